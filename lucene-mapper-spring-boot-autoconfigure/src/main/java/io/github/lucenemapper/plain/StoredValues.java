package io.github.lucenemapper.plain;

import io.github.lucenemapper.schema.ValueType;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The row value of one stored field. */
final class StoredValues {

    private static final Pattern PADDING = Pattern.compile("^\\s*([+-]?)0+(?=\\d)");

    /** Fewer or more digits could as well be seconds, or a date without its separators. */
    private static final Pattern EPOCH_MILLIS = Pattern.compile("\\d{13}");

    private static final int MAX_QUICK_DIGITS = 100;

    private StoredValues() {}

    /** The value in the form that its type has in a row. For a field in another form it returns null, or throws. */
    static @Nullable Object exact(IndexableField field, ValueType type) {
        if (type == ValueType.STRING) {
            return field.stringValue();
        }
        Number number = field.numericValue();
        if (number != null) {
            if (type == ValueType.LONG) {
                return number instanceof Integer || number instanceof Long ? (Object) number.longValue() : null;
            }
            boolean same = type == ValueType.DOUBLE
                    ? number instanceof Double
                    : type == ValueType.FLOAT && number instanceof Float;
            return same ? (Object) number.doubleValue() : null;
        }
        String text = field.stringValue();
        if (text == null) {
            return type == ValueType.BYTES ? bytes(field.binaryValue()) : null;
        }
        return switch (type) {
            case BOOLEAN -> text.equals("true") ? (Object) true : text.equals("false") ? (Object) false : null;
            case LONG -> Long.valueOf(text);
            case DECIMAL -> text.length() <= MAX_QUICK_DIGITS ? new BigDecimal(text) : null;
            case INSTANT -> Instant.parse(text);
            case DATE -> LocalDate.parse(text);
            case DATE_TIME -> LocalDateTime.parse(text);
            case FLOAT, DOUBLE, BYTES, POINT, VECTOR, OBJECT -> null;
            default -> text;
        };
    }

    /** The value as other code may have meant it, for the model to convert. */
    static @Nullable Object loose(IndexableField field, ValueType type) {
        Number number = field.numericValue();
        String text = field.stringValue();
        if (text == null) {
            return type == ValueType.BYTES ? bytes(field.binaryValue()) : decoded(bytes(field.binaryValue()));
        }
        if (type == ValueType.STRING) {
            return text;
        }
        if (text.isBlank()) {
            return null;
        }
        if (type == ValueType.BOOLEAN && (text.equals("0") || text.equals("1"))) {
            return text.equals("1");
        }
        if ((type == ValueType.INSTANT || type == ValueType.ZONED)
                && (number instanceof Long || EPOCH_MILLIS.matcher(text).matches())) {
            return Instant.ofEpochMilli(Long.parseLong(text));
        }
        return type.isNumber() ? PADDING.matcher(text).replaceFirst("$1") : text.strip();
    }

    private static byte[] bytes(BytesRef binary) {
        return Arrays.copyOfRange(binary.bytes, binary.offset, binary.offset + binary.length);
    }

    private static Object decoded(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notText) {
            return bytes;
        }
    }
}
