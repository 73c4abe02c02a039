package io.github.lucenemapper.engine.lucene.text;

import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.TypedQuery;
import io.github.lucenemapper.engine.text.TypoCandidate;
import io.github.lucenemapper.engine.text.Typos;
import io.github.lucenemapper.engine.text.WordOccurrences;
import io.github.lucenemapper.schema.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** One typed word, the visible objects that have it, and the words that it may be a misspelling of. */
final class Spelling {

    private static final int MAX_CANDIDATES = 20;

    private static final class Candidate {

        private final WordOccurrences sighting;
        private final int edits;
        private final boolean doubling;
        private final IntStream.Builder found = IntStream.builder();
        private int[] docs = new int[0];

        private Candidate(String word, String typed) {
            this.sighting = new WordOccurrences(word);
            this.edits = Typos.distance(typed, word);
            this.doubling = Typos.differOnlyInDoubling(typed, word);
        }
    }

    private final Snapshot snapshot;
    private final String typed;
    private final FixedBitSet holders;
    private List<Candidate> candidates = List.of();

    /** Looks the word up; when it is unfinished, any word that starts with it makes it right. */
    Spelling(Snapshot snapshot, TypoCandidate correctable, FixedBitSet visible) throws IOException {
        this.snapshot = snapshot;
        this.typed = correctable.typed();
        List<Query> whole = new ArrayList<>();
        List<Query> stemmed = new ArrayList<>();
        for (FieldGroup group : correctable.groups()) {
            String word = group.analyzer().fold(typed);
            for (String field : ClauseQueries.wholeWordNames(snapshot, group)) {
                whole.add(
                        correctable.unfinished()
                                ? new PrefixQuery(new Term(field, word))
                                : new TermQuery(new Term(field, word)));
            }
            stemmed.add(new ClauseQueries(snapshot).of(TypedQuery.phrase(typed, 0, group)));
        }
        boolean spelledRight = correctable.isKnown() || among(visible, whole).cardinality() > 0;
        stemmed.addAll(whole);
        this.holders = among(visible, stemmed);
        if (!spelledRight) {
            candidates = candidates(correctable.groups(), visible);
        }
    }

    private FixedBitSet among(FixedBitSet visible, List<Query> any) throws IOException {
        FixedBitSet docs = LiveMatches.matching(snapshot.searcher(), new SealedQuery(BooleanQueries.any(any), null));
        docs.and(visible);
        return docs;
    }

    private List<Candidate> candidates(List<FieldGroup> groups, FixedBitSet visible) {
        Map<String, Candidate> found = new TreeMap<>();
        for (FieldGroup group : groups) {
            String folded = group.analyzer().fold(typed);
            int edits = Typos.correctable(folded);
            if (edits == 0) {
                continue;
            }
            Dictionary similar = Dictionary.within(edits, folded);
            for (int i = 0; i < group.fields().size(); i++) {
                int field = i;
                similar.scan(
                        snapshot.searcher().getIndexReader(),
                        ClauseQueries.wholeWordNames(snapshot, group).get(i),
                        (word, entry) -> {
                            LiveMatches.forEach(entry, visible, doc -> {
                                Candidate candidate = found.computeIfAbsent(word, key -> new Candidate(key, folded));
                                candidate.sighting.add(doc, group, field);
                                candidate.found.add(doc);
                            });
                            return true;
                        });
            }
        }
        List<Candidate> best = found.values().stream()
                .sorted(Comparator.<Candidate>comparingInt(candidate -> candidate.edits)
                        .thenComparingDouble(candidate -> -candidate.sighting.weight()))
                .limit(MAX_CANDIDATES)
                .toList();
        best.forEach(candidate -> candidate.docs = candidate.found.build().toArray());
        return best;
    }

    /** Returns the objects that have the word or one of its nearest corrections. */
    FixedBitSet company() {
        FixedBitSet docs = holders.clone();
        for (Candidate candidate : candidates) {
            if (candidate.edits == candidates.get(0).edits) {
                Arrays.stream(candidate.docs).forEach(docs::set);
            }
        }
        return docs;
    }

    /**
     * Returns the word that was probably meant, or null if that is the typed one.
     *
     * @param context the objects that have the text's other words, or null if it has none
     */
    @Nullable
    String correction(@Nullable FixedBitSet context, IntFunction<Row> rows) {
        Map<Candidate, Long> together = new HashMap<>();
        if (context != null) {
            candidates.forEach(candidate -> together.put(
                    candidate,
                    Arrays.stream(candidate.docs).filter(context::get).count()));
        }
        Candidate best = candidates.stream()
                .min(Typos.likeliestFirst(
                        candidate -> together.getOrDefault(candidate, 0L),
                        candidate -> candidate.edits,
                        candidate -> candidate.doubling))
                .orElse(null);
        if (best == null) {
            return null;
        }
        // A word that is found by its stem is corrected only if that alone brings it together with the others.
        boolean apart = context != null && !holders.intersects(context) && together.getOrDefault(best, 0L) > 0;
        return holders.cardinality() == 0 || apart ? best.sighting.asWritten(rows) : null;
    }
}
