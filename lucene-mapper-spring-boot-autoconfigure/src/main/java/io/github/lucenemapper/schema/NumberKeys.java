package io.github.lucenemapper.schema;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Year;
import java.util.Locale;
import java.util.Set;

/** The {@code Long} keys of booleans, whole numbers and floating-point numbers. */
enum NumberKeys implements KeyCodec {
    BOOLEAN {
        @Override
        public Object key(Object rowValue) {
            return (Boolean) rowValue ? 1L : 0L;
        }

        @Override
        public String text(Object key) {
            return String.valueOf((Long) key != 0);
        }

        @Override
        public Place locate(Object value) {
            return Place.at(key(truth(value)));
        }

        @Override
        public String expected() {
            return "true or false";
        }
    },
    LONG {
        @Override
        public Object key(Object rowValue) {
            return rowValue;
        }

        @Override
        public String text(Object key) {
            return key.toString();
        }

        @Override
        public Place locate(Object value) {
            if (value instanceof Long || value instanceof Integer) {
                return Place.at(((Number) value).longValue());
            }
            int infinity = infinity(value);
            BigDecimal number = infinity == 0 ? decimal(value) : BigDecimal.ZERO;
            if (infinity > 0 || number.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
                return new Place(null, Long.MAX_VALUE);
            }
            if (infinity < 0 || number.compareTo(BigDecimal.valueOf(Long.MIN_VALUE)) < 0) {
                return new Place(Long.MIN_VALUE, null);
            }
            if (number.abs().compareTo(BigDecimal.ONE) < 0) {
                // Rounding 1e-999999999 would first compute that power of ten.
                return new Place(number.signum() > 0 ? 1L : 0L, number.signum() < 0 ? -1L : 0L);
            }
            return new Place(
                    number.setScale(0, RoundingMode.CEILING).longValue(),
                    number.setScale(0, RoundingMode.FLOOR).longValue());
        }
    },
    /** A caller's number means the nearest {@code float}, so that 0.1 finds {@code 0.1f}. */
    FLOAT {
        @Override
        public String text(Object key) {
            return Float.toString((float) fromKey(key));
        }

        @Override
        public Place locate(Object value) {
            return isFinite(value) ? nearest(value, decimal(value).floatValue()) : special(value);
        }
    },
    DOUBLE {
        @Override
        public String text(Object key) {
            return Double.toString(fromKey(key));
        }

        @Override
        public Place locate(Object value) {
            return isFinite(value) ? nearest(value, decimal(value).doubleValue()) : special(value);
        }
    };

    /** Parsing takes time that grows with the square of the length. */
    private static final int MAX_DIGITS = 10_000;

    private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

    @Override
    public boolean numeric() {
        return true;
    }

    /** Orders as {@link Double#compare} does, but for the two zeros, which are equal. */
    @Override
    public Object key(Object rowValue) {
        long bits = Double.doubleToLongBits((Double) rowValue + 0.0);
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }

    @Override
    public String expected() {
        return "a number";
    }

    Place nearest(Object value, double rounded) {
        long key = (Long) key(rounded);
        boolean outOfRange =
                Double.isInfinite(rounded) || (rounded == 0 && decimal(value).signum() != 0);
        if (!outOfRange) {
            return Place.at(key);
        }
        boolean below = (rounded == 0) == (decimal(value).signum() < 0);
        return below ? new Place(key, key - 1) : new Place(key + 1, key);
    }

    Place special(Object value) {
        return Place.at(key(Double.valueOf(value.toString())));
    }

    static double fromKey(Object key) {
        long bits = (Long) key;
        return Double.longBitsToDouble(bits ^ ((bits >> 63) & Long.MAX_VALUE));
    }

    static boolean isFinite(Object value) {
        return !NOT_FINITE.contains(value.toString());
    }

    /** Returns the sign of an infinity, and 0 for all else. */
    static int infinity(Object value) {
        return isFinite(value) ? 0 : (int) Math.signum(Double.parseDouble(value.toString()));
    }

    /** Reads a number as a person would: the double 0.1 is one tenth. */
    static BigDecimal decimal(Object value) {
        if (value instanceof BigDecimal number) {
            return number;
        }
        if (value instanceof BigInteger number) {
            return new BigDecimal(number);
        }
        if ((value instanceof Double || value instanceof Float) && isWholeLong(((Number) value).doubleValue())) {
            return BigDecimal.valueOf(((Number) value).longValue());
        }
        if (value instanceof Number || value instanceof CharSequence || value instanceof Year) {
            String text = value.toString().strip();
            if (text.length() <= MAX_DIGITS) {
                return new BigDecimal(text);
            }
        }
        throw new IllegalArgumentException("it is not a number");
    }

    private static boolean isWholeLong(double number) {
        return number == Math.rint(number) && number >= -0x1p63 && number < 0x1p63;
    }

    static boolean truth(Object value) {
        return switch (value.toString().strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new IllegalArgumentException("it is neither true nor false");
        };
    }
}
