package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns one kind of single row value into another, and throws an unchecked exception where that would lose something. */
@Internal
public final class ValueCoercion {

    /** A postcode such as 01067 is not the number 1067. */
    private static final Pattern PADDED = Pattern.compile("\\s*[+-]?0\\d.*");

    private ValueCoercion() {}

    public static Object to(ValueType type, Object loose) {
        return switch (type) {
            case BOOLEAN -> NumberKeys.truth(loose);
            case LONG -> loose instanceof Long ? loose : (Object) decimal(loose).longValueExact();
            case FLOAT -> single(real(loose), loose);
            case DOUBLE -> real(loose);
            case DECIMAL -> decimal(loose);
            case INSTANT -> TemporalValues.instant(moment(loose));
            case DATE_TIME -> local(loose);
            case DATE -> {
                LocalDateTime time = local(loose);
                require(time.toLocalTime().equals(LocalTime.MIDNIGHT));
                yield time.toLocalDate();
            }
            case ZONED -> {
                Object moment = moment(loose);
                yield (moment instanceof ZonedDateTime ? moment : TemporalValues.instant(moment)).toString();
            }
            case BYTES -> bytes(loose);
            case POINT -> point(loose);
            case VECTOR -> vector(loose);
            default -> TextKeys.textOf(loose);
        };
    }

    private static BigDecimal decimal(Object loose) {
        require(!(loose instanceof String text && PADDED.matcher(text).matches()));
        return NumberKeys.decimal(loose);
    }

    private static double real(Object loose) {
        if (loose instanceof Double number) {
            return number;
        }
        if (!NumberKeys.isFinite(loose) || loose.equals("-0.0")) {
            return Double.parseDouble(loose.toString());
        }
        BigDecimal exact = decimal(loose);
        double rounded = exact.doubleValue();
        require(Double.isFinite(rounded)
                && (showsAs(rounded, exact) || BigDecimal.valueOf(rounded).compareTo(exact) == 0));
        return rounded;
    }

    private static double single(double number, Object loose) {
        float rounded = (float) number;
        if (Double.compare(rounded, number) != 0) {
            BigDecimal exact = decimal(loose);
            require(Float.isFinite(rounded)
                    && (showsAs(rounded, exact) || new BigDecimal(Float.toString(rounded)).compareTo(exact) == 0));
        }
        return rounded;
    }

    /** Whether a binary number has all the digits of a decimal one, as the double nearest to 0.1 has. */
    private static boolean showsAs(double binary, BigDecimal decimal) {
        return new BigDecimal(binary)
                        .round(new MathContext(decimal.precision()))
                        .compareTo(decimal)
                == 0;
    }

    /** A year or a month does not say which day it means. */
    private static Object moment(Object loose) {
        Object moment = TemporalValues.of(loose);
        require(!(moment instanceof Year || moment instanceof YearMonth));
        return moment;
    }

    private static LocalDateTime local(Object loose) {
        Object moment = moment(loose);
        require(!(moment instanceof ZonedDateTime time) || time.getOffset().equals(ZoneOffset.UTC));
        return TemporalValues.local(moment);
    }

    private static byte[] bytes(Object loose) {
        if (loose instanceof List<?> numbers) {
            byte[] bytes = new byte[numbers.size()];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = decimal(numbers.get(i)).byteValueExact();
            }
            return bytes;
        }
        return loose instanceof String text ? Base64.getDecoder().decode(text) : (byte[]) loose;
    }

    private static List<Double> point(Object loose) {
        if (loose instanceof Map<?, ?> named) {
            require(named.size() == 2);
            return point(Arrays.asList(named.get("x"), named.get("y")));
        }
        List<?> pair = (List<?>) loose;
        require(pair.size() == 2);
        return List.of(real(pair.get(0)), real(pair.get(1)));
    }

    private static float[] vector(Object loose) {
        if (loose instanceof List<?> numbers) {
            float[] vector = new float[numbers.size()];
            for (int i = 0; i < vector.length; i++) {
                vector[i] = Float.parseFloat(numbers.get(i).toString());
            }
            return vector;
        }
        return (float[]) loose;
    }

    private static void require(boolean lossless) {
        if (!lossless) {
            throw new IllegalArgumentException("part of it would be lost");
        }
    }
}
