package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.CompactText;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** One typed word, the visible objects that have it, and the words that it may be a misspelling of. */
final class Spelling {

    private static final int MAX_CANDIDATES = 20;

    private record Candidate(WordOccurrences occurrences, int edits, boolean doubling) {}

    private final VisibleObjects visible;
    private final TypoCandidate word;
    private final List<Candidate> candidates;

    Spelling(VisibleObjects visible, TypoCandidate word) {
        this.visible = visible;
        this.word = word;
        this.candidates = word.isKnown() || visible.exists(this::asTyped) ? List.of() : candidates();
    }

    /** When the word is unfinished, any word that starts with it makes it right. */
    private Clause asTyped(SearchedType type) {
        return inAny(type, group -> {
            String folded = group.analyzer().fold(word.typed());
            return word.unfinished()
                    ? group.startingWith(Lexicon.WORDS, folded)
                    : group.having(Lexicon.WORDS, List.of(folded));
        });
    }

    private Clause holders(SearchedType type) {
        return Clause.any(List.of(asTyped(type), inAny(type, group -> TypedQuery.phrase(word.typed(), 0, group))));
    }

    private Clause having(SearchedType type, List<String> words) {
        return inAny(type, group -> group.having(Lexicon.WORDS, words));
    }

    private Clause inAny(SearchedType type, Function<FieldGroup, Clause> clause) {
        return Clause.any(word.groups().stream()
                .filter(group -> group.belongsTo(type))
                .map(clause)
                .toList());
    }

    /** Returns the nearest words, and among those the commonest, with a use in a boosted field counted more. */
    private List<Candidate> candidates() {
        Map<String, Candidate> found = new TreeMap<>();
        for (FieldGroup group : word.groups()) {
            String folded = group.analyzer().fold(word.typed());
            int edits = Typos.correctable(folded);
            if (edits == 0) {
                continue;
            }
            Vocabulary vocabulary = visible.vocabulary(SearchedType.find(visible.types(), group.schema()));
            List<Map<String, Integer>> byField = visible.countWords(
                    group,
                    vocabulary.within(group, Lexicon.WORDS, edits, folded).keySet());
            for (int field = 0; field < byField.size(); field++) {
                for (Map.Entry<String, Integer> near : byField.get(field).entrySet()) {
                    found.computeIfAbsent(near.getKey(), key -> candidate(folded, key))
                            .occurrences()
                            .count(near.getValue(), group, field);
                }
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparingInt(Candidate::edits)
                        .thenComparingDouble(
                                candidate -> -candidate.occurrences().weight()))
                .limit(MAX_CANDIDATES)
                .toList();
    }

    private static Candidate candidate(String typed, String near) {
        return new Candidate(
                new WordOccurrences(near), Typos.distance(typed, near), Typos.differOnlyInDoubling(typed, near));
    }

    /** Returns the clause for the objects that have the word or one of its nearest corrections. */
    Clause company(SearchedType type) {
        List<String> nearest = candidates.stream()
                .filter(candidate -> candidate.edits() == candidates.get(0).edits())
                .map(candidate -> candidate.occurrences().word())
                .toList();
        return Clause.any(List.of(holders(type), having(type, nearest)));
    }

    /** Returns the clause for the objects that have all of these words, or their nearest corrections. */
    static Clause together(List<Spelling> words, SearchedType type) {
        return Clause.all(words.stream().map(other -> other.company(type)).toList());
    }

    boolean isDoubtful() {
        return !candidates.isEmpty();
    }

    /** Returns what a doubtful word was probably meant to be, beside these others, or null if that is the typed one. */
    @Nullable
    Correction correction(List<Spelling> context) {
        Map<Candidate, Long> together = new HashMap<>();
        for (Candidate candidate : candidates) {
            List<String> near = List.of(candidate.occurrences().word());
            together.put(
                    candidate,
                    context.isEmpty() ? 0 : visible.count(type -> beside(context, type, having(type, near))));
        }
        ToLongFunction<Candidate> company = candidate -> together.getOrDefault(candidate, 0L);
        Candidate best =
                Collections.min(candidates, Typos.likeliestFirst(company, Candidate::edits, Candidate::doubling));
        // A word that is found by its stem is corrected only if that alone brings it together with the others.
        boolean apart = company.applyAsLong(best) > 0 && !visible.exists(type -> beside(context, type, holders(type)));
        if (visible.exists(this::holders) && !apart) {
            return null;
        }
        WordOccurrences completion = company.applyAsLong(best) == 0 ? completion(context) : null;
        Correction correction = correctionTo(completion == null ? best.occurrences() : completion);
        // "antman" is no misspelling of "batman" where an object has "Ant-Man".
        return correction.edits() > 0 && visible.exists(this::otherwisePunctuated) ? null : correction;
    }

    /** Returns the commonest word that starts with the last typed one in the objects that have the others, if any. */
    private @Nullable WordOccurrences completion(List<Spelling> context) {
        if (context.isEmpty() || !word.isLast()) {
            return null;
        }
        Map<String, WordOccurrences> found = new TreeMap<>();
        for (FieldGroup group : word.groups()) {
            Clause among = together(context, SearchedType.find(visible.types(), group.schema()));
            List<Map<String, Integer>> byField =
                    visible.countCompletions(group, group.analyzer().fold(word.typed()), among, MAX_CANDIDATES);
            for (int field = 0; field < byField.size(); field++) {
                for (Map.Entry<String, Integer> longer : byField.get(field).entrySet()) {
                    found.computeIfAbsent(longer.getKey(), WordOccurrences::new).count(longer.getValue(), group, field);
                }
            }
        }
        return found.values().stream()
                .max(Comparator.comparingDouble(WordOccurrences::weight))
                .orElse(null);
    }

    private Correction correctionTo(WordOccurrences meant) {
        word.groups().forEach(group -> visible.findPlaces(meant, group, new Clause.Everything(group.schema()), 1));
        return Correction.of(word, meant.asWritten(visible::row));
    }

    private Clause otherwisePunctuated(SearchedType type) {
        List<String> letters = List.of(CompactText.of(word.place().withAffixes().words()));
        return inAny(
                type,
                group ->
                        Clause.any(List.of(group.having(Lexicon.FORMS, letters), group.having(Lexicon.KEYS, letters))));
    }

    private static Clause beside(List<Spelling> context, SearchedType type, Clause clause) {
        return Clause.all(List.of(clause, together(context, type)));
    }
}
