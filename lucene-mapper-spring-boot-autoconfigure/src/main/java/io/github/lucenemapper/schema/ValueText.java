package io.github.lucenemapper.schema;

import java.math.BigDecimal;

/** The text under which a single value is searched as words. Indexes hold its words, so this is a storage format. */
final class ValueText {

    /** A number with more zeros than this keeps its exponent. */
    private static final int MAX_SCALE = 40;

    private ValueText() {}

    static String of(ValueType type, Object value) {
        return switch (type) {
            case FLOAT -> binary((Double) value, Float.toString(((Double) value).floatValue()));
            case DOUBLE -> binary((Double) value, value.toString());
            case DECIMAL -> plain((BigDecimal) value);
            // ISO's T would join the day and the hour into one word.
            case INSTANT, ZONED, DATE_TIME -> value.toString().replaceFirst("T", " ");
            default -> value.toString();
        };
    }

    /** Returns such a text in the form that queries give values in. */
    static String parseable(String text) {
        return text.replace(' ', 'T');
    }

    private static String binary(double value, String digits) {
        return Double.isFinite(value) ? plain(new BigDecimal(digits).stripTrailingZeros()) : digits;
    }

    private static String plain(BigDecimal number) {
        return Math.abs((long) number.scale()) <= MAX_SCALE ? number.toPlainString() : number.toString();
    }
}
