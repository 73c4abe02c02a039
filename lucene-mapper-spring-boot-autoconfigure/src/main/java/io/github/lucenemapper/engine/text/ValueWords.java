package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.analysis.TermSequence;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Tests values for the words of a {@code matchesWords} as an index that held only those values would. */
@Internal
public final class ValueWords {

    private final NamedAnalyzer analyzer;
    private final Clause clause;

    public ValueWords(TypeSchema schema, Filter.Words filter, Analyzers analyzers) {
        Target target = new Target(schema, Filter.ALL, null, List.of(filter.field()));
        SearchedType type = SearchedType.of(analyzers, List.of(target)).get(0);
        this.analyzer = analyzers.get(filter.field().analyzer());
        this.clause = WordFilters.lower(filter, type, EmptyVocabulary.INSTANCE);
    }

    public boolean matches(List<String> values) {
        return matches(clause, values.stream().map(this::positions).toList());
    }

    private Map<String, Set<Integer>> positions(String value) {
        Map<String, Set<Integer>> byTerm = new HashMap<>();
        for (Token token : Token.all(analyzer.index(), value)) {
            byTerm.computeIfAbsent(token.term(), term -> new HashSet<>()).add(token.position());
        }
        return byTerm;
    }

    /** Finished words lower to terms and, for synonyms, to exact phrases, and to no other leaves. */
    private static boolean matches(Clause clause, List<Map<String, Set<Integer>>> values) {
        if (clause instanceof Clause.Term term) {
            return values.stream().anyMatch(value -> value.containsKey(term.term()));
        }
        if (clause instanceof Clause.Phrase phrase) {
            return values.stream().anyMatch(value -> hasPhrase(phrase.reading(), value));
        }
        if (clause instanceof Clause.Group group) {
            return group.required().isEmpty()
                    ? group.optional().stream().anyMatch(part -> matches(part, values))
                    : group.required().stream().allMatch(part -> matches(part, values));
        }
        if (clause instanceof Clause.Best best) {
            return best.parts().stream().anyMatch(part -> matches(part, values));
        }
        if (clause instanceof Clause.Boosted boosted) {
            return matches(boosted.part(), values);
        }
        if (clause instanceof Clause.None) {
            return false;
        }
        throw new IllegalStateException("Finished words do not lower to " + clause);
    }

    private static boolean hasPhrase(TermSequence phrase, Map<String, Set<Integer>> value) {
        return value.getOrDefault(phrase.terms().get(0), Set.of()).stream()
                .anyMatch(start -> IntStream.range(1, phrase.size())
                        .allMatch(i -> value.getOrDefault(phrase.terms().get(i), Set.of())
                                .contains(start + phrase.positions().get(i))));
    }
}
