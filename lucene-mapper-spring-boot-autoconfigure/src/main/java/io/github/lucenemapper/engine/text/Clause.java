package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.TermSequence;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.Collection;
import java.util.List;

/** What a text asks of one type, and how its matches score, in terms that each engine turns into its own queries. */
@Internal
public sealed interface Clause {

    Clause NONE = new None();

    record None() implements Clause {}

    /** Every object of the type. */
    record Everything(TypeSchema schema) implements Clause {}

    /** Scores by BM25F. */
    record Term(FieldGroup group, String term) implements Clause {}

    /** Has one of the terms. It is not meant to score. */
    record AnyTerm(FieldGroup group, Collection<String> terms) implements Clause {}

    /** Has a real word that starts so. It is not meant to score. */
    record Prefix(FieldGroup group, String start) implements Clause {}

    /** Has the terms at most {@code slop} moves from their places, and scores by BM25. */
    record Phrase(FieldGroup group, FieldSchema field, TermSequence reading, int slop) implements Clause {}

    /** Has one of the first terms, then the holes, then one of the second. It is not meant to score. */
    record Pair(FieldGroup group, FieldSchema field, List<String> first, int holes, List<String> second)
            implements Clause {}

    /** Has all the required parts, or without any, one of the optional ones. Their scores add up. */
    record Group(List<Clause> required, List<Clause> optional, List<Clause> excluded) implements Clause {}

    record Best(List<Clause> parts) implements Clause {}

    record Constant(List<Clause> parts, double score) implements Clause {}

    record Boosted(Clause part, double boost) implements Clause {}

    /** Matches any of the parts, and adds up their scores. */
    static Clause any(List<Clause> parts) {
        return of(List.of(), parts, List.of());
    }

    static Clause all(List<Clause> parts) {
        return of(parts, List.of(), List.of());
    }

    /** Matches any of the parts, with the best of their scores. */
    static Clause best(List<Clause> parts) {
        return parts.size() < 2 ? any(parts) : new Best(parts);
    }

    /** Matches any of the parts, with one score for all. */
    static Clause constant(List<Clause> parts, double score) {
        return new Constant(parts, score);
    }

    static Clause boosted(Clause part, double boost) {
        return boost == 1 ? part : new Boosted(part, boost);
    }

    static Clause of(List<Clause> required, List<Clause> optional, List<Clause> excluded) {
        if (required.isEmpty() && optional.isEmpty()) {
            return NONE;
        }
        if (required.size() + optional.size() == 1 && excluded.isEmpty()) {
            return required.isEmpty() ? optional.get(0) : required.get(0);
        }
        return new Group(required, optional, excluded);
    }
}
