package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.KeyOrder;
import io.github.lucenemapper.engine.StringPredicate;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyRange;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.search.CriteriaNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Makes filters on one exact field out of the values that a caller passes. */
final class ExactField {

    private final TypeModel<?> model;
    private final String property;
    private final FieldSchema field;
    private final String verb;

    /** Whether case is to be ignored although the keys keep it. */
    private final boolean folding;

    ExactField(TypeModel<?> model, String property, String verb, boolean ignoreCase) {
        this.model = model;
        this.property = property;
        this.verb = verb;
        this.field = FieldLookup.require(model.schema(), property, FieldRole.EXACT, verb);
        this.folding = ignoreCase && field.type() == ValueType.STRING && !field.ignoreCase();
    }

    FieldSchema field() {
        return field;
    }

    boolean accepts(Object value) {
        try {
            field.equalTo(model.queryValue(field, value));
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    Filter in(Collection<?> values) {
        return among(values, false);
    }

    Filter notIn(Collection<?> values) {
        return among(values, true);
    }

    private Filter among(Collection<?> values, boolean negated) {
        TreeSet<Object> keys = new TreeSet<>(KeyOrder::compare);
        List<KeyRange> stretches = new ArrayList<>();
        for (Object value : values) {
            KeyRange range = locate(value, FieldSchema::equalTo);
            Object single = range.single();
            if (single != null) {
                keys.add(single);
            } else if (!range.isEmpty()) {
                stretches.add(range);
            }
        }
        if (keys.isEmpty() && stretches.isEmpty()) {
            return negated ? new Filter.Exists(field) : Filter.NONE;
        }
        if (folding) {
            Set<String> folded = new HashSet<>();
            values.forEach(value -> folded.add(FieldSchema.fold(text(value))));
            return new Filter.Text(field, new StringPredicate.InIgnoringCase(folded, negated));
        }
        if (stretches.isEmpty()) {
            return negated ? new Filter.NotIn(field, List.copyOf(keys)) : new Filter.In(field, List.copyOf(keys));
        }
        // A day among instants, say, equals many keys.
        keys.forEach(key -> stretches.add(new KeyRange(key, true, key, true)));
        return Filter.or((negated ? gaps(stretches) : stretches)
                .stream().map(this::filter).toList());
    }

    private List<KeyRange> gaps(List<KeyRange> closed) {
        closed.sort(Comparator.comparing(range -> Objects.requireNonNull(range.lower()), KeyOrder::compare));
        List<KeyRange> gaps = new ArrayList<>();
        KeyRange rest = KeyRange.ALL;
        for (KeyRange range : closed) {
            gaps.add(rest.intersect(field.lessThan(field.text(Objects.requireNonNull(range.lower())))));
            rest = rest.intersect(field.greaterThan(field.text(Objects.requireNonNull(range.upper()))));
        }
        gaps.add(rest);
        return gaps;
    }

    /** A null end is open. */
    Filter range(@Nullable Object lower, boolean includeLower, @Nullable Object upper, boolean includeUpper) {
        KeyRange keys = keys(lower, includeLower, upper, includeUpper);
        return folding && !keys.isEmpty()
                ? new Filter.Text(field, new StringPredicate.RangeIgnoringCase(keys))
                : filter(keys);
    }

    KeyRange keys(@Nullable Object lower, boolean includeLower, @Nullable Object upper, boolean includeUpper) {
        KeyRange above = lower == null
                ? KeyRange.ALL
                : locate(lower, includeLower ? FieldSchema::atLeast : FieldSchema::greaterThan);
        KeyRange below = upper == null
                ? KeyRange.ALL
                : locate(upper, includeUpper ? FieldSchema::atMost : FieldSchema::lessThan);
        return above.intersect(below);
    }

    Filter like(String wildcard) {
        return text(new StringPredicate.Like(wildcard, ignoresCase()));
    }

    Filter regex(String regex) {
        return text(new StringPredicate.Regex(regex, ignoresCase()));
    }

    /** Returns a value as text that the field takes back. */
    @SuppressWarnings("JavaUtilDate") // The toInstant of a java.sql.Date throws.
    String text(Object value) {
        Object converted = model.queryValue(field, value);
        if (converted instanceof Date date) {
            return Instant.ofEpochMilli(date.getTime()).toString();
        }
        if (converted instanceof Locale locale) {
            return locale.toLanguageTag();
        }
        return converted instanceof Enum<?> constant ? constant.name() : converted.toString();
    }

    private boolean ignoresCase() {
        return folding || field.ignoreCase() || field.type() == ValueType.UUID;
    }

    private Filter text(StringPredicate test) {
        if (!field.type().isText()) {
            throw FieldLookup.refusal(
                    model.schema(),
                    property,
                    verb,
                    "it holds " + FieldLookup.describe(field.type())
                            + ", and a pattern needs text. Use a range instead.");
        }
        return new Filter.Text(field, test);
    }

    private Filter filter(KeyRange keys) {
        if (keys.isEmpty()) {
            return Filter.NONE;
        }
        return keys.lower() == null && keys.upper() == null ? new Filter.Exists(field) : new Filter.Range(field, keys);
    }

    private KeyRange locate(Object value, BiFunction<FieldSchema, Object, KeyRange> place) {
        if (value == CriteriaNode.Unbound.VALUE) {
            return KeyRange.NONE;
        }
        try {
            return place.apply(field, folding ? FieldSchema.fold(text(value)) : model.queryValue(field, value));
        } catch (IllegalArgumentException e) {
            String hint = value instanceof Collection<?> ? " Use in(...) for several values." : "";
            throw FieldLookup.refusal(model.schema(), property, verb, e.getMessage() + "." + hint);
        }
    }
}
