package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyRange;
import io.github.lucenemapper.schema.ListElements;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.List;

/**
 * Criteria, or a query in Lucene syntax, resolved against one type: no name or value is left to look up. A key is a
 * {@code Long} or a {@code String}, as its field says. On a field with several values, a condition holds when any of
 * them meets it.
 *
 * <p>Where a filter scores, as {@link Target#query} does, words score by relevance, {@link Not} scores 0, every other
 * condition scores 1, and the scores of parts add up.
 */
@Internal
public sealed interface Filter {

    Filter ALL = new All();
    Filter NONE = new None();

    <R> R accept(Visitor<R> visitor);

    /** Has a method for each kind of filter, so that a new kind does not compile until every engine translates it. */
    interface Visitor<R> {

        R all(All filter);

        R none(None filter);

        R and(And filter);

        R or(Or filter);

        R not(Not filter);

        R preferring(Preferring filter);

        R boosted(Boosted filter);

        R exists(Exists filter);

        R in(In filter);

        R notIn(NotIn filter);

        R range(Range filter);

        R text(Text filter);

        R fuzzyValue(FuzzyValue filter);

        R within(Within filter);

        R anyElement(AnyElement filter);

        R nativeQuery(Native filter);

        R onWords(OnWords filter);
    }

    interface WordsVisitor<R> {

        R words(Words filter);

        R phrase(Phrase filter);

        R wordLike(WordLike filter);

        R wordRegex(WordRegex filter);

        R fuzzy(Fuzzy filter);
    }

    /** Returns the conditions on words that a match may meet, in order; those under a {@link Not} are left out. */
    static List<OnWords> wantedWords(Filter filter) {
        return filter.accept(new WantedWords());
    }

    record All() implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.all(this);
        }
    }

    record None() implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.none(this);
        }
    }

    record And(List<Filter> parts) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.and(this);
        }
    }

    record Or(List<Filter> parts) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.or(this);
        }
    }

    /** Every object of the type that the part does not match. */
    record Not(Filter part) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.not(this);
        }
    }

    /** Matches what {@code required} matches, and ranks higher what {@code preferred} matches too. */
    record Preferring(Filter required, Filter preferred) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.preferring(this);
        }
    }

    record Boosted(Filter part, float boost) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.boosted(this);
        }
    }

    /** The field, of any role, has a value. */
    record Exists(FieldSchema field) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.exists(this);
        }
    }

    /** Has one of the keys, which are distinct, in rising order, and at least one. */
    record In(FieldSchema field, List<Object> keys) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.in(this);
        }
    }

    /** Has a key that is none of these, which are distinct, in rising order, and at least one. */
    record NotIn(FieldSchema field, List<Object> keys) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.notIn(this);
        }
    }

    /** Has a key in a range, which is not empty and has at least one end. The ends of numeric keys are inclusive. */
    record Range(FieldSchema field, KeyRange keys) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.range(this);
        }
    }

    /** Has a whole string value that passes the test; where the key was shortened, the value decides, not the key. */
    record Text(FieldSchema field, StringPredicate test) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.text(this);
        }
    }

    /** Has a whole value at most one or two edits from this key. */
    record FuzzyValue(FieldSchema field, String key, int edits) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.fuzzyValue(this);
        }
    }

    /** A condition on a field of words. */
    sealed interface OnWords extends Filter {

        FieldSchema field();

        <R> R accept(WordsVisitor<R> visitor);

        @Override
        default <R> R accept(Visitor<R> visitor) {
            return visitor.onWords(this);
        }
    }

    /** Has all the words of the text. A text with no words matches nothing. */
    record Words(FieldSchema field, String text) implements OnWords {
        @Override
        public <R> R accept(WordsVisitor<R> visitor) {
            return visitor.words(this);
        }
    }

    /** Has the words of the text in order, at most {@code slop} moves apart. */
    record Phrase(FieldSchema field, String text, int slop) implements OnWords {
        @Override
        public <R> R accept(WordsVisitor<R> visitor) {
            return visitor.phrase(this);
        }
    }

    /** Has a word that matches the pattern, whose letters the engine normalizes as it does the field's words. */
    record WordLike(FieldSchema field, StringPredicate.Like pattern) implements OnWords {
        @Override
        public <R> R accept(WordsVisitor<R> visitor) {
            return visitor.wordLike(this);
        }
    }

    record WordRegex(FieldSchema field, String regex) implements OnWords {
        @Override
        public <R> R accept(WordsVisitor<R> visitor) {
            return visitor.wordRegex(this);
        }
    }

    /** Has a word at most one or two edits from this one. */
    record Fuzzy(FieldSchema field, String word, int edits) implements OnWords {
        @Override
        public <R> R accept(WordsVisitor<R> visitor) {
            return visitor.fuzzy(this);
        }
    }

    record Within(FieldSchema field, GeoArea area) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.within(this);
        }
    }

    /**
     * One element of a list meets the condition. The index does not say which element a value came from, so an engine
     * finds the candidates there and confirms each on its stored row.
     *
     * @param candidates matches at least the objects that match, and holds no filter of this kind
     */
    record AnyElement(ListElements list, Filter condition, Filter candidates) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.anyElement(this);
        }
    }

    /** A query that only one engine understands; any other engine refuses it. */
    record Native(Object query) implements Filter {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.nativeQuery(this);
        }
    }

    static Filter and(List<Filter> parts) {
        List<Filter> kept = new ArrayList<>();
        for (Filter part : parts) {
            if (part instanceof None) {
                return NONE;
            } else if (part instanceof And and) {
                kept.addAll(and.parts());
            } else if (!(part instanceof All)) {
                kept.add(part);
            }
        }
        return switch (kept.size()) {
            case 0 -> ALL;
            case 1 -> kept.get(0);
            default -> new And(kept);
        };
    }

    static Filter or(List<Filter> parts) {
        List<Filter> kept = new ArrayList<>();
        for (Filter part : parts) {
            if (part instanceof Or or) {
                kept.addAll(or.parts());
            } else if (!(part instanceof None)) {
                kept.add(part);
            }
        }
        return switch (kept.size()) {
            case 0 -> NONE;
            case 1 -> kept.get(0);
            default -> new Or(kept);
        };
    }

    static Filter not(Filter part) {
        if (part instanceof All) {
            return NONE;
        }
        if (part instanceof None) {
            return ALL;
        }
        return part instanceof Not not ? not.part() : new Not(part);
    }
}
