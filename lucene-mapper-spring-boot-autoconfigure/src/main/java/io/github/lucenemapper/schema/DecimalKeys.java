package io.github.lucenemapper.schema;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;

/**
 * Text keys for numbers of any size: a sign class, nine hex digits of biased exponent, and the significant digits.
 * Negative numbers have both complemented, and end in a character above the digits so that -1.5 sorts after -1.55.
 */
final class DecimalKeys implements KeyCodec {

    private static final String ZERO = "1";
    private static final long BIAS = 1L << 35;
    private static final int EXPONENT_DIGITS = 9;
    private static final int MAX_PLAIN_ZEROS = 100;

    @Override
    public boolean numeric() {
        return false;
    }

    @Override
    public Object key(Object rowValue) {
        BigDecimal number = (BigDecimal) rowValue;
        if (number.signum() == 0) {
            return ZERO;
        }
        boolean negative = number.signum() < 0;
        String digits = number.unscaledValue().abs().toString();
        long exponent = (long) digits.length() - number.scale();
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        String magnitude = HexFormat.of().toHexDigits(BIAS + (negative ? -exponent : exponent), EXPONENT_DIGITS);
        String significant = digits.substring(0, end);
        return TextKeys.fit(negative ? "0" + magnitude + complement(significant) + "~" : "2" + magnitude + significant);
    }

    @Override
    public String text(Object key) {
        if (ZERO.equals(key)) {
            return "0";
        }
        String text = (String) key;
        boolean negative = text.charAt(0) == '0';
        long exponent = HexFormat.fromHexDigitsToLong(text, 1, 1 + EXPONENT_DIGITS) - BIAS;
        String digits = text.substring(1 + EXPONENT_DIGITS).replaceAll("\\D", "");
        BigDecimal number = new BigDecimal(
                new BigInteger(negative ? "-" + complement(digits) : digits),
                Math.toIntExact(digits.length() - (negative ? -exponent : exponent)));
        return Math.abs(exponent) <= MAX_PLAIN_ZEROS ? number.toPlainString() : number.toString();
    }

    @Override
    public Place locate(Object value) {
        return switch (NumberKeys.infinity(value)) {
            case 1 -> new Place(null, "3");
            case -1 -> new Place("0", null);
            default -> Place.at(key(NumberKeys.decimal(value)));
        };
    }

    @Override
    public String expected() {
        return "a number";
    }

    private static String complement(String digits) {
        char[] flipped = digits.toCharArray();
        for (int i = 0; i < flipped.length; i++) {
            flipped[i] = (char) ('9' - flipped[i] + '0');
        }
        return new String(flipped);
    }
}
