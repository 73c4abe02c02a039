package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.text.Completer;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.SearchedType;
import io.github.lucenemapper.engine.text.SurfaceForms;
import io.github.lucenemapper.engine.text.TypoCandidate;
import io.github.lucenemapper.engine.text.WordOccurrences;
import io.github.lucenemapper.search.text.TextRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** Completions and corrections of a typed text. A word that only hidden or deleted objects have is never offered. */
final class ClusterSuggestions {

    private static final int MAX_COMPLETIONS = 1_000;

    private final SearchedIndexes scope;
    private final Lookups lookups;
    private final VisibleWords visible;
    private final List<SearchedType> types;

    ClusterSuggestions(SearchedIndexes scope, SearchPlan plan) {
        this.scope = scope;
        this.lookups = new Lookups(scope);
        this.visible = new VisibleWords(scope, plan, lookups);
        this.types = SearchedType.of(scope.analyzers(), plan.targets());
    }

    List<String> complete(TextRequest request, int max) {
        return lookups.settle(() -> {
            Completer completer = Completer.of(request);
            return completer == null ? List.of() : complete(completer, Math.min(max, MAX_COMPLETIONS));
        });
    }

    private List<String> complete(Completer completer, int max) {
        Map<WordOccurrences, Map<FieldGroup, ObjectNode>> sources = new HashMap<>();
        for (SearchedType type : types) {
            List<FieldGroup> groups = type.groups(completer.typed().property());
            for (FieldGroup group : groups) {
                List<Token> words =
                        SurfaceForms.words(group.analyzer(), completer.typed().text());
                if (words.isEmpty()) {
                    continue;
                }
                Token last = words.get(words.size() - 1);
                ObjectNode within =
                        visible.among(group.schema(), havingAll(groups, words.subList(0, words.size() - 1)));
                List<Map<String, Integer>> byField =
                        visible.dictionary(group).startingWith(last.term(), within, max + Completer.SPARE_CANDIDATES);
                for (int field = 0; field < byField.size(); field++) {
                    for (Map.Entry<String, Integer> word : byField.get(field).entrySet()) {
                        WordOccurrences sighting = completer.sighting(word.getKey(), last);
                        sighting.count(word.getValue(), group, field);
                        sources.computeIfAbsent(sighting, key -> new LinkedHashMap<>())
                                .put(group, within);
                    }
                }
            }
        }
        for (Completer.Candidate candidate : completer.candidates(max)) {
            // Any one object shows how a first word is written; a later one should follow the words before it.
            int places = candidate.start() == 0 ? 1 : WordOccurrences.MAX_PLACES;
            sources.getOrDefault(candidate.sighting(), Map.of())
                    .forEach((group, within) -> visible.findPlaces(candidate.sighting(), group, within, places));
        }
        return completer.best(max, visible::row);
    }

    private ObjectNode havingAll(List<FieldGroup> groups, List<Token> words) {
        List<ObjectNode> required = words.stream()
                .map(Token::term)
                .distinct()
                .map(word -> QueryDsl.anyOf(groups.stream()
                        .map(group -> visible.dictionary(group).having(word))
                        .toList()))
                .toList();
        return QueryDsl.allOf(required);
    }

    Optional<String> didYouMean(TextRequest request) {
        List<TypoCandidate> words = TypoCandidate.in(request, scope.analyzers(), types);
        return lookups.settle(() -> {
            List<ClusterSpelling> spellings = words.stream()
                    .map(word -> new ClusterSpelling(scope, lookups, visible, word))
                    .toList();
            return TypoCandidate.corrected(
                    request.text(), words, i -> spellings.get(i).correction(() -> context(spellings, i)));
        });
    }

    /** Returns the objects that have as many of the other words as can be had together. */
    private Optional<ObjectNode> context(List<ClusterSpelling> spellings, int word) {
        List<ObjectNode> together = new ArrayList<>();
        for (int i = 0; i < spellings.size() && together.size() < ClusterSpelling.MAX_CONTEXT; i++) {
            if (i != word) {
                together.add(spellings.get(i).company());
                if (!lookups.exists(QueryDsl.allOf(together))) {
                    together.remove(together.size() - 1);
                }
            }
        }
        return together.isEmpty() ? Optional.empty() : Optional.of(QueryDsl.allOf(together));
    }
}
