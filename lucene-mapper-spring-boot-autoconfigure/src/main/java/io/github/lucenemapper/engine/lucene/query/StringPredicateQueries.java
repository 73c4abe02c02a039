package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.StringPredicate;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.text.Regexes;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;

/** Makes the queries that test whole strings, and decides by the row wherever a key holds only the start of one. */
final class StringPredicateQueries {

    private final Snapshot snapshot;
    private final Deadline deadline;

    StringPredicateQueries(Snapshot snapshot, Deadline deadline) {
        this.snapshot = snapshot;
        this.deadline = deadline;
    }

    Query query(String name, FieldSchema field, StringPredicate test) throws IOException {
        TermTest compiled = test.accept(new Compiler());
        CompiledAutomaton starts = compiled.starts();
        Predicate<String> matches = compiled.matches();
        if (compiled.startDecides()) {
            return new TermPredicateQuery(
                    name, field.terms(), test, starts, key -> matches.test((String) key), deadline);
        }
        Set<String> passed = shortenedKeysThatPass(name, field, starts, matches);
        Predicate<String> byKey = key -> FieldSchema.isShortened(key) ? passed.contains(key) : matches.test(key);
        return new TermPredicateQuery(
                name, field.terms(), List.of(test, passed), starts, key -> byKey.test((String) key), deadline);
    }

    private static boolean fitsKey(String text) {
        return text.length() < FieldSchema.MAX_KEY_LENGTH
                && text.codePoints().noneMatch(letter -> Character.getType(letter) == Character.SURROGATE);
    }

    private Set<String> shortenedKeysThatPass(
            String name, FieldSchema field, @Nullable CompiledAutomaton starts, Predicate<String> matches)
            throws IOException {
        Set<String> passed = new HashSet<>();
        for (LeafReaderContext leaf : snapshot.searcher().getIndexReader().leaves()) {
            Terms terms = Terms.getTerms(leaf.reader(), name);
            TermsEnum keys = TermPredicateQuery.candidates(terms, field.terms(), starts);
            for (BytesRef term = keys.next(); term != null; term = keys.next()) {
                // A shortened key ends in a character of three bytes, which spares decoding nearly all others.
                if (term.length > 3 && term.bytes[term.offset + term.length - 3] == (byte) 0xEF) {
                    String key = (String) field.terms().key(term.utf8ToString());
                    String value = FieldSchema.isShortened(key) ? valueOf(key, field, leaf, keys) : null;
                    if (value != null && matches.test(value)) {
                        passed.add(key);
                    }
                    deadline.check();
                }
            }
        }
        return passed;
    }

    /** Returns null when only deleted documents have the key. */
    private @Nullable String valueOf(String key, FieldSchema field, LeafReaderContext leaf, TermsEnum keys)
            throws IOException {
        Bits live = leaf.reader().getLiveDocs();
        PostingsEnum docs = keys.postings(null, PostingsEnum.NONE);
        int doc = docs.nextDoc();
        while (doc != DocIdSetIterator.NO_MORE_DOCS && live != null && !live.get(doc)) {
            doc = docs.nextDoc();
        }
        if (doc == DocIdSetIterator.NO_MORE_DOCS) {
            return null;
        }
        Row row = snapshot.rowReader().read(leaf.docBase + doc);
        List<Object> values = new ArrayList<>();
        row.schema().forEachValue(field, row, values::add);
        return (String) values.stream()
                .filter(value -> field.key(value).equals(key))
                .findFirst()
                .orElseThrow(() -> StringPredicate.needsStoredValue(row.schema(), field));
    }

    /**
     * A predicate, ready to run over terms.
     *
     * @param starts selects the terms that are worth testing; null for all
     * @param startDecides whether the start of a value, which is all that a shortened key holds, settles the test
     */
    private record TermTest(@Nullable CompiledAutomaton starts, Predicate<String> matches, boolean startDecides) {}

    private static final class Compiler implements StringPredicate.Visitor<TermTest> {

        @Override
        public TermTest inIgnoringCase(StringPredicate.InIgnoringCase test) {
            return new TermTest(
                    test.negated() ? null : PrefixAutomata.inAnyCase(test.folded()),
                    test::matches,
                    test.folded().stream().allMatch(StringPredicateQueries::fitsKey));
        }

        @Override
        public TermTest rangeIgnoringCase(StringPredicate.RangeIgnoringCase test) {
            return new TermTest(null, test::matches, true);
        }

        @Override
        public TermTest regex(StringPredicate.Regex test) {
            return new TermTest(null, Regexes.compile(test), false);
        }

        @Override
        public TermTest like(StringPredicate.Like test) {
            String start = test.start();
            CompiledAutomaton starts =
                    test.ignoreCase() ? PrefixAutomata.inAnyCase(List.of(start)) : PrefixAutomata.exactly(start);
            return new TermTest(starts, test.compile(), test.isPrefix() && fitsKey(start));
        }
    }
}
