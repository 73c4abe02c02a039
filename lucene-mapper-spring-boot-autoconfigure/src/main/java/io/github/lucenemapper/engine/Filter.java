package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyRange;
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

    record All() implements Filter {}

    record None() implements Filter {}

    record And(List<Filter> parts) implements Filter {}

    record Or(List<Filter> parts) implements Filter {}

    /** Every object of the type that the part does not match. */
    record Not(Filter part) implements Filter {}

    /** Matches what {@code required} matches, and ranks higher what {@code preferred} matches too. */
    record Preferring(Filter required, Filter preferred) implements Filter {}

    record Boosted(Filter part, float boost) implements Filter {}

    /** The field, of any role, has a value. */
    record Exists(FieldSchema field) implements Filter {}

    /** Has one of the keys, which are distinct, in rising order, and at least one. */
    record In(FieldSchema field, List<Object> keys) implements Filter {}

    /** Has a key that is none of these, which are distinct, in rising order, and at least one. */
    record NotIn(FieldSchema field, List<Object> keys) implements Filter {}

    /** Has a key in a range, which is not empty and has at least one end. The ends of numeric keys are inclusive. */
    record Range(FieldSchema field, KeyRange keys) implements Filter {}

    /** Has a whole string value that passes the test; where the key was shortened, the value decides, not the key. */
    record Text(FieldSchema field, StringPredicate test) implements Filter {}

    /** Has all the words of the text. A text with no words matches nothing. */
    record Words(FieldSchema field, String text) implements Filter {}

    /** Has the words of the text in order, at most {@code slop} moves apart. */
    record Phrase(FieldSchema field, String text, int slop) implements Filter {}

    /** Has a word that matches the pattern, whose letters the engine normalizes as it does the field's words. */
    record WordLike(FieldSchema field, StringPredicate.Like pattern) implements Filter {}

    record WordRegex(FieldSchema field, String regex) implements Filter {}

    /** Has a word, or in an exact field a whole value, at most one or two edits from this one. */
    record Fuzzy(FieldSchema field, String word, int edits) implements Filter {}

    record Within(FieldSchema field, double latitude, double longitude, double meters) implements Filter {}

    /** A query that only one engine understands; any other engine refuses it. */
    record Native(Object query) implements Filter {}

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
        return kept.isEmpty() ? ALL : kept.size() == 1 ? kept.get(0) : new And(kept);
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
        return kept.isEmpty() ? NONE : kept.size() == 1 ? kept.get(0) : new Or(kept);
    }

    static Filter not(Filter part) {
        if (part instanceof All) {
            return NONE;
        }
        return part instanceof None ? ALL : part instanceof Not not ? not.part() : new Not(part);
    }
}
