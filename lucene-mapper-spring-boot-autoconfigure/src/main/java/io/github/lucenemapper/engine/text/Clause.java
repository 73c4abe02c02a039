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

    <R> R accept(Visitor<R> visitor);

    /** Has a method for each kind of clause, so that a new kind does not compile until every engine translates it. */
    interface Visitor<R> {

        R none(None clause);

        R everything(Everything clause);

        R term(Term clause);

        R anyTerm(AnyTerm clause);

        R prefix(Prefix clause);

        R wildcard(Wildcard clause);

        R regex(Regex clause);

        R fuzzy(Fuzzy clause);

        R phrase(Phrase clause);

        R pair(Pair clause);

        R group(Group clause);

        R best(Best clause);

        R constant(Constant clause);

        R boosted(Boosted clause);
    }

    record None() implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.none(this);
        }
    }

    /** Every object of the type. */
    record Everything(TypeSchema schema) implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.everything(this);
        }
    }

    /** Scores by BM25F. */
    record Term(FieldGroup group, String term) implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.term(this);
        }
    }

    /** Has one of the terms. It is not meant to score. */
    record AnyTerm(FieldGroup group, Lexicon lexicon, Collection<String> terms) implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.anyTerm(this);
        }
    }

    /** Has a term that starts so and has at most {@code longest} code points. It is not meant to score. */
    record Prefix(FieldGroup group, Lexicon lexicon, String start, int longest) implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.prefix(this);
        }

        /** Returns how many code points may follow the start, or -1 for any number. */
        public int longestRest() {
            return longest == Integer.MAX_VALUE ? -1 : longest - start.codePointCount(0, start.length());
        }
    }

    /** Has a whole word that fits a pattern of {@code *} and {@code ?}, in the group's one field. It scores 1. */
    record Wildcard(FieldGroup group, String pattern) implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.wildcard(this);
        }
    }

    /** Has a whole word that matches, in the group's one field. It scores 1. */
    record Regex(FieldGroup group, String regex) implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.regex(this);
        }
    }

    /** Has a whole word within some edits of this one, in the group's one field. It scores 1. */
    record Fuzzy(FieldGroup group, String word, int edits) implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.fuzzy(this);
        }
    }

    /** Has the terms at most {@code slop} moves from their places, and scores by BM25. */
    record Phrase(FieldGroup group, FieldSchema field, TermSequence reading, int slop) implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.phrase(this);
        }
    }

    /** Has one of the first terms, then the holes, then one of the second. It is not meant to score. */
    record Pair(FieldGroup group, FieldSchema field, List<String> first, int holes, List<String> second)
            implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pair(this);
        }
    }

    /** Has all the required parts, or without any, one of the optional ones. Their scores add up. */
    record Group(List<Clause> required, List<Clause> optional, List<Clause> excluded) implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.group(this);
        }
    }

    record Best(List<Clause> parts) implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.best(this);
        }
    }

    record Constant(List<Clause> parts, double score) implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    record Boosted(Clause part, double boost) implements Clause {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.boosted(this);
        }
    }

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
