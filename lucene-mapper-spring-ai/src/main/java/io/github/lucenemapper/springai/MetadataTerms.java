package io.github.lucenemapper.springai;

import io.github.lucenemapper.schema.ValueType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes metadata as exact terms of one field, so that any number of keys adds no field to the index. A term is the key's
 * length, a colon, the key, a letter for the kind of value, and the value. Within one key and kind, terms sort as their
 * values do. This is a stored format.
 */
final class MetadataTerms {

    private MetadataTerms() {}

    /** Gives each key a term of its own, which shows that it is present, and one for each of its values. */
    static List<String> of(Map<String, Object> metadata) {
        List<String> terms = new ArrayList<>();
        metadata.forEach((key, value) -> {
            terms.add(present(key));
            for (Object element : elements(value)) {
                if (element != null && !(element instanceof Map<?, ?>)) {
                    terms.add(of(key, element));
                }
            }
        });
        return terms;
    }

    /** Returns the elements of a collection or an array, or else the value alone. */
    static Collection<? extends @Nullable Object> elements(Object value) {
        if (value instanceof Object[] array) {
            return Arrays.asList(array);
        }
        return value instanceof Collection<?> collection ? collection : List.of(value);
    }

    static String present(String key) {
        return key.length() + ":" + key;
    }

    static String of(String key, Object value) {
        return present(key) + kindOf(value) + textOf(value);
    }

    /** Returns a term that no value of this key and kind is below. */
    static String lowest(String key, Object value) {
        return present(key) + kindOf(value);
    }

    /** Returns a term that is above every value of this key and kind, and is no value's. */
    static String aboveAll(String key, Object value) {
        return present(key) + (char) (kindOf(value) + 1);
    }

    private static char kindOf(Object value) {
        if (value instanceof Boolean) {
            return 'b';
        }
        return value instanceof Number number && Double.isFinite(number.doubleValue()) ? 'n' : 's';
    }

    private static String textOf(Object value) {
        if (kindOf(value) == 'n') {
            return (String) Objects.requireNonNull(ValueType.DECIMAL.keys()).key(new BigDecimal(value.toString()));
        }
        Instant moment = momentOf(value);
        if (moment != null) {
            // Spring AI's own form of a date in a filter.
            return moment.truncatedTo(ChronoUnit.SECONDS).toString();
        }
        return value instanceof Enum<?> constant ? constant.name() : value.toString();
    }

    private static @Nullable Instant momentOf(Object value) {
        if (value instanceof Date date) {
            return Instant.ofEpochMilli(millisOf(date));
        }
        if (value instanceof OffsetDateTime time) {
            return time.toInstant();
        }
        if (value instanceof ZonedDateTime time) {
            return time.toInstant();
        }
        return value instanceof Instant instant ? instant : null;
    }

    @SuppressWarnings("JavaUtilDate") // Spring AI's filters take a Date, and java.sql.Date refuses toInstant().
    private static long millisOf(Date date) {
        return date.getTime();
    }
}
