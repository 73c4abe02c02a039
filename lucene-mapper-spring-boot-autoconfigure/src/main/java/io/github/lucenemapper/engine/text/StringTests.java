package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.engine.StringPredicate;
import java.util.function.Predicate;

/** Runs a condition on strings against values in memory. */
final class StringTests implements StringPredicate.Visitor<Predicate<String>> {

    private StringTests() {}

    static Predicate<String> compile(StringPredicate predicate) {
        return predicate.accept(new StringTests());
    }

    @Override
    public Predicate<String> inIgnoringCase(StringPredicate.InIgnoringCase test) {
        return test::matches;
    }

    @Override
    public Predicate<String> rangeIgnoringCase(StringPredicate.RangeIgnoringCase test) {
        return test::matches;
    }

    @Override
    public Predicate<String> regex(StringPredicate.Regex test) {
        return Regexes.compile(test);
    }

    @Override
    public Predicate<String> like(StringPredicate.Like test) {
        return test.compile();
    }
}
