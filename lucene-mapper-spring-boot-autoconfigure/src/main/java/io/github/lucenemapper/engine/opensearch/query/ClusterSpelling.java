package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.TypedQuery;
import io.github.lucenemapper.engine.text.TypoCandidate;
import io.github.lucenemapper.engine.text.Typos;
import io.github.lucenemapper.engine.text.WordOccurrences;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** One typed word, the visible objects that have it, and the words that it may be a misspelling of. */
final class ClusterSpelling {

    /** So many of the other words choose among corrections, which keeps a query within the limit on clauses. */
    static final int MAX_CONTEXT = 4;

    private static final int MAX_CANDIDATES = 20;

    private record Candidate(String word, int edits, boolean doubling, ObjectNode holders, long count) {}

    private final Lookups lookups;
    private final VisibleWords visible;
    private final TypoCandidate word;
    private final ObjectNode holders;
    private final List<Candidate> candidates;

    ClusterSpelling(SearchedIndexes scope, Lookups lookups, VisibleWords visible, TypoCandidate word) {
        this.lookups = lookups;
        this.visible = visible;
        this.word = word;
        ObjectNode whole = visible.inAny(word.groups(), group -> {
            String folded = group.analyzer().fold(word.typed());
            return word.unfinished()
                    ? visible.dictionary(group).havingStart(folded)
                    : visible.dictionary(group).having(folded);
        });
        ObjectNode stemmed = visible.inAny(
                word.groups(),
                group -> ClauseDsl.of(scope, group.schema(), TypedQuery.phrase(word.typed(), 0, group), null));
        this.holders = QueryDsl.anyOf(List.of(whole, stemmed));
        this.candidates = word.isKnown() || lookups.exists(whole) ? List.of() : candidates();
    }

    private List<Candidate> candidates() {
        Map<String, String> typedByWord = new TreeMap<>();
        for (FieldGroup group : word.groups()) {
            String folded = group.analyzer().fold(word.typed());
            if (Typos.correctable(folded) > 0) {
                visible.dictionary(group)
                        .within(Typos.correctable(folded), folded)
                        .keySet()
                        .forEach(near -> typedByWord.putIfAbsent(near, folded));
            }
        }
        List<Candidate> found = new ArrayList<>();
        typedByWord.forEach((near, typed) -> {
            ObjectNode having = visible.inAny(
                    word.groups(), group -> visible.dictionary(group).having(near));
            found.add(new Candidate(
                    near,
                    Typos.distance(typed, near),
                    Typos.differOnlyInDoubling(typed, near),
                    having,
                    lookups.count(having)));
        });
        return found.stream()
                .filter(candidate -> candidate.count() > 0)
                .sorted(Comparator.comparingInt(Candidate::edits).thenComparingLong(candidate -> -candidate.count()))
                .limit(MAX_CANDIDATES)
                .toList();
    }

    /** Returns the query for the objects that have the word or one of its nearest corrections. */
    ObjectNode company() {
        List<String> nearest = candidates.stream()
                .filter(candidate -> candidate.edits() == candidates.get(0).edits())
                .map(Candidate::word)
                .toList();
        return QueryDsl.anyOf(List.of(
                holders,
                visible.inAny(word.groups(), group -> visible.dictionary(group).havingAny(nearest))));
    }

    /** Returns the word that was probably meant, or null. Takes the objects that have the text's other words. */
    @Nullable
    String correction(Supplier<Optional<ObjectNode>> others) {
        if (candidates.isEmpty()) {
            return null;
        }
        ObjectNode context = others.get().orElse(null);
        Map<String, Long> counts = new HashMap<>();
        if (context != null) {
            candidates.forEach(candidate ->
                    counts.put(candidate.word(), lookups.count(QueryDsl.filtered(candidate.holders(), context))));
        }
        ToLongFunction<Candidate> together = candidate -> counts.getOrDefault(candidate.word(), 0L);
        Candidate best =
                Collections.min(candidates, Typos.likeliestFirst(together, Candidate::edits, Candidate::doubling));
        // A word that is found by its stem is corrected only if that alone brings it together with the others.
        boolean apart = context != null
                && together.applyAsLong(best) > 0
                && !lookups.exists(QueryDsl.filtered(holders, context));
        if (lookups.exists(holders) && !apart) {
            return null;
        }
        WordOccurrences sighting = new WordOccurrences(best.word());
        word.groups()
                .forEach(
                        group -> visible.findPlaces(sighting, group, visible.among(group.schema(), QueryDsl.all()), 1));
        return sighting.asWritten(visible::row);
    }
}
