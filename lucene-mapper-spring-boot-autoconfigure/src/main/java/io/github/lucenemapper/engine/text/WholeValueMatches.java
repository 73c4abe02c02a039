package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.schema.FieldSchema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Tells which values of a field of words a query matches as a whole, through the exact field of the same property. */
final class WholeValueMatches {

    private final FieldSchema words;
    private final List<Predicate<String>> tests = new ArrayList<>();

    WholeValueMatches(FieldSchema words, Filter query) {
        this.words = words;
        add(query);
    }

    boolean matches(String value) {
        return tests.stream().anyMatch(test -> test.test(value));
    }

    /** A negation and a mere test for presence say nothing about a value, and are left out. */
    private void add(Filter filter) {
        if (filter instanceof Filter.And and) {
            and.parts().forEach(this::add);
        } else if (filter instanceof Filter.Or or) {
            or.parts().forEach(this::add);
        } else if (filter instanceof Filter.Preferring preferring) {
            add(preferring.required());
            add(preferring.preferred());
        } else if (filter instanceof Filter.Boosted boosted) {
            add(boosted.part());
        } else if (filter instanceof Filter.In in) {
            addKeyTest(in.field(), Set.copyOf(in.keys())::contains);
        } else if (filter instanceof Filter.Range range) {
            addKeyTest(range.field(), range.keys()::contains);
        } else if (filter instanceof Filter.FuzzyValue fuzzy) {
            addKeyTest(fuzzy.field(), key -> Typos.within(fuzzy.edits(), fuzzy.key(), (String) key));
        } else if (filter instanceof Filter.Text text && sharesProperty(text.field())) {
            tests.add(StringTests.compile(text.test()));
        }
    }

    private void addKeyTest(FieldSchema exact, Predicate<Object> test) {
        if (sharesProperty(exact)) {
            tests.add(value -> {
                Object key = exact.keyOfText(value);
                return key != null && test.test(key);
            });
        }
    }

    private boolean sharesProperty(FieldSchema exact) {
        return !Collections.disjoint(exact.sources(), words.sources());
    }
}
