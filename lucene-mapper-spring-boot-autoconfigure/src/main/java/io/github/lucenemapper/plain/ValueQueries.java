package io.github.lucenemapper.plain;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyRange;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.ValueCoercion;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.search.InvalidQueryException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.FloatPoint;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The queries for values and ranges of values in an exact field, as {@link IndexedFields} wrote it. */
final class ValueQueries {

    private final TypeSchema schema;
    private final FieldSchema field;
    private final String name;

    ValueQueries(TypeSchema schema, FieldSchema field) {
        this.schema = schema;
        this.field = field;
        this.name = IndexedFields.name(schema, field);
    }

    Query equalTo(String text) {
        KeyRange keys = checked(() -> field.equalTo(text));
        if (keys.isEmpty()) {
            return new MatchNoDocsQuery();
        }
        return switch (field.type()) {
            case LONG, FLOAT, DOUBLE, DATE, INSTANT, DATE_TIME, ZONED, ENUM -> between(text, true, text, true);
            case DECIMAL, BOOLEAN, UUID -> term(field.text(Objects.requireNonNull(keys.lower())));
            default -> term(IndexedFields.termOf(field, ValueCoercion.to(field.type(), text)));
        };
    }

    /** A null end is open. */
    Query between(@Nullable String from, boolean withFrom, @Nullable String to, boolean withTo) {
        KeyRange keys = checked(() -> above(from, withFrom).intersect(below(to, withTo)));
        if (keys.isEmpty()) {
            return new MatchNoDocsQuery();
        }
        return switch (field.type()) {
            case LONG, DATE -> wholeNumbers(keys, key -> (Long) key);
            case INSTANT, DATE_TIME, ZONED -> wholeNumbers(keys, this::epochMillis);
            case FLOAT -> FloatPoint.newRangeQuery(name, lowFloat(from, withFrom, 1), -lowFloat(to, withTo, -1));
            case DOUBLE, DECIMAL ->
                DoublePoint.newRangeQuery(name, lowDouble(from, withFrom, 1), -lowDouble(to, withTo, -1));
            case ENUM -> new TermInSetQuery(name, constantsIn(keys));
            case STRING, UUID ->
                TermRangeQuery.newStringRange(name, (String) keys.lower(), (String) keys.upper(), withFrom, withTo);
            default ->
                throw new InvalidQueryException("Cannot search a range of " + schema + "." + field.name()
                        + ", whose terms have no order. List its values with OR.");
        };
    }

    private KeyRange above(@Nullable String from, boolean inclusive) {
        if (from == null) {
            return KeyRange.ALL;
        }
        return inclusive ? field.atLeast(from) : field.greaterThan(from);
    }

    private KeyRange below(@Nullable String to, boolean inclusive) {
        if (to == null) {
            return KeyRange.ALL;
        }
        return inclusive ? field.atMost(to) : field.lessThan(to);
    }

    private Query wholeNumbers(KeyRange keys, ToLongFunction<Object> point) {
        long low = keys.lower() == null ? Long.MIN_VALUE : point.applyAsLong(keys.lower());
        long high = keys.upper() == null ? Long.MAX_VALUE : point.applyAsLong(keys.upper());
        low += keys.includesLower() || low == Long.MAX_VALUE ? 0 : 1;
        high -= keys.includesUpper() || high == Long.MIN_VALUE ? 0 : 1;
        if (field.type() != ValueType.LONG || !IndexedFields.isNarrow(schema, field)) {
            return LongPoint.newRangeQuery(name, low, high);
        }
        if (low > Integer.MAX_VALUE || high < Integer.MIN_VALUE) {
            return new MatchNoDocsQuery();
        }
        return IntPoint.newRangeQuery(
                name, (int) Math.max(low, Integer.MIN_VALUE), (int) Math.min(high, Integer.MAX_VALUE));
    }

    private long epochMillis(Object key) {
        String text = field.text(key);
        return IndexedFields.epochMillis(
                field.type() == ValueType.DATE_TIME ? LocalDateTime.parse(text) : Instant.parse(text));
    }

    /** Returns the least point of a lower end, or with the sign -1 that of a mirrored upper end. Zero covers -0.0. */
    private static double lowDouble(@Nullable String end, boolean inclusive, int sign) {
        if (end == null) {
            return Double.NEGATIVE_INFINITY;
        }
        double value = sign * Double.parseDouble(end);
        if (!inclusive) {
            return Math.nextUp(value);
        }
        return value == 0 ? -0.0 : value;
    }

    private static float lowFloat(@Nullable String end, boolean inclusive, int sign) {
        float value = (float) lowDouble(end, true, sign);
        return inclusive || end == null ? value : Math.nextUp(value);
    }

    private List<BytesRef> constantsIn(KeyRange keys) {
        return field.constants().stream()
                .filter(constant -> keys.contains(field.key(constant)))
                .map(BytesRef::new)
                .toList();
    }

    private Query term(String text) {
        return new TermQuery(new Term(name, text));
    }

    private KeyRange checked(Supplier<KeyRange> keys) {
        try {
            return keys.get();
        } catch (IllegalArgumentException e) {
            throw new InvalidQueryException(
                    "Cannot search " + schema + "." + field.name() + ": " + e.getMessage() + ".", e);
        }
    }
}
