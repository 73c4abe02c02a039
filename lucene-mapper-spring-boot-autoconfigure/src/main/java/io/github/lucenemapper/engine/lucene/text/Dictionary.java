package io.github.lucenemapper.engine.lucene.text;

import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.Lexicon;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.apache.lucene.util.automaton.Operations;

/** A selection of the terms in the index. It includes those that only deleted or filtered objects have. */
final class Dictionary {

    @FunctionalInterface
    interface Visitor {

        /** Returns whether to go on. The entry stands on the word. */
        boolean visit(String word, TermsEnum entry) throws IOException;
    }

    /** Counts the documents that have a term. A term that it counts in none is left out. */
    @FunctionalInterface
    interface Tally {
        int of(TermsEnum entry) throws IOException;
    }

    @FunctionalInterface
    private interface Walk {

        void over(Terms terms, Visitor visitor) throws IOException;
    }

    private final Walk walk;

    private Dictionary(Walk walk) {
        this.walk = walk;
    }

    static Dictionary oneOf(Collection<String> words) {
        return new Dictionary((terms, visitor) -> {
            TermsEnum entry = terms.iterator();
            for (String word : words) {
                if (entry.seekExact(new BytesRef(word)) && !visitor.visit(word, entry)) {
                    return;
                }
            }
        });
    }

    static Dictionary startingWith(String start) {
        BytesRef prefix = new BytesRef(start);
        return new Dictionary((terms, visitor) -> {
            TermsEnum entry = terms.iterator();
            BytesRef word = entry.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : entry.term();
            while (word != null && StringHelper.startsWith(word, prefix) && visitor.visit(word.utf8ToString(), entry)) {
                word = entry.next();
            }
        });
    }

    /** Selects the words whose start is one edit from this one and has its first letter. */
    static Dictionary startingNear(String start) {
        int second = start.offsetByCodePoints(0, 1);
        Automaton near =
                new LevenshteinAutomata(start.substring(second), true).toAutomaton(1, start.substring(0, second));
        Automaton words = Operations.concatenate(List.of(near, Automata.makeAnyString()));
        CompiledAutomaton automaton =
                new CompiledAutomaton(Operations.determinize(words, Operations.DEFAULT_DETERMINIZE_WORK_LIMIT));
        return new Dictionary((terms, visitor) -> {
            TermsEnum entry = automaton.getTermsEnum(terms);
            BytesRef word = entry.next();
            while (word != null && visitor.visit(word.utf8ToString(), entry)) {
                word = entry.next();
            }
        });
    }

    void scan(IndexReader reader, String field, Visitor visitor) {
        try {
            Terms terms = MultiTerms.getTerms(reader, field);
            if (terms != null) {
                walk.over(terms, visitor);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds up the counts of the terms in one field. */
    long total(Snapshot snapshot, String field, Tally tally) {
        long[] total = {0};
        scan(snapshot.searcher().getIndexReader(), field, (word, entry) -> {
            total[0] += tally.of(entry);
            return true;
        });
        return total[0];
    }

    /** Like {@link #frequencies}, but keeps only so many of each field's terms: the commonest, and of equals the first. */
    Map<String, Integer> commonest(
            Snapshot snapshot, FieldGroup group, Lexicon lexicon, Tally tally, int limit, int kept) {
        Map<String, Integer> frequencies = new HashMap<>();
        for (String field : ClauseQueries.names(snapshot, group, lexicon)) {
            PriorityQueue<Map.Entry<String, Integer>> rarestFirst =
                    new PriorityQueue<>(Map.Entry.<String, Integer>comparingByValue()
                            .thenComparing(Map.Entry.comparingByKey(Comparator.reverseOrder())));
            int[] left = {limit};
            scan(snapshot.searcher().getIndexReader(), field, (word, entry) -> {
                int count = tally.of(entry);
                if (count == 0) {
                    return true;
                }
                if (rarestFirst.size() == kept && count > rarestFirst.element().getValue()) {
                    rarestFirst.remove();
                }
                if (rarestFirst.size() < kept) {
                    rarestFirst.add(Map.entry(word, count));
                }
                return --left[0] > 0;
            });
            rarestFirst.forEach(word -> frequencies.merge(word.getKey(), word.getValue(), Math::max));
        }
        return frequencies;
    }

    /** Returns terms with the number of documents that have them, from at most {@code limit} entries of each field. */
    Map<String, Integer> frequencies(Snapshot snapshot, FieldGroup group, Lexicon lexicon, Tally tally, int limit) {
        Map<String, Integer> frequencies = new HashMap<>();
        for (String field : ClauseQueries.names(snapshot, group, lexicon)) {
            int[] left = {limit};
            scan(snapshot.searcher().getIndexReader(), field, (word, entry) -> {
                int count = tally.of(entry);
                if (count == 0) {
                    return true;
                }
                frequencies.merge(word, count, Math::max);
                return --left[0] > 0;
            });
        }
        return frequencies;
    }
}
