package io.github.lucenemapper.engine.lucene.layout;

import io.github.lucenemapper.support.Internal;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/** Writes row values in a compact form that describes itself. {@link ValueInput} reads it. */
@Internal
public final class ValueOutput {

    private byte[] buffer = new byte[256];
    private int length;

    public void writeValue(@Nullable Object value) {
        if (value == null) {
            writeByte(ValueTag.NULL);
        } else if (value instanceof String text) {
            writeText(text);
        } else if (value instanceof Long number) {
            writeByte(ValueTag.LONG);
            writeSigned(number);
        } else if (value instanceof Boolean flag) {
            writeByte(flag ? ValueTag.TRUE : ValueTag.FALSE);
        } else if (value instanceof Double number) {
            writeByte(ValueTag.DOUBLE);
            writeFixed(Double.doubleToRawLongBits(number), Long.BYTES);
        } else if (value instanceof List<?> list) {
            writeByte(ValueTag.LIST);
            writeCount(list.size());
            list.forEach(this::writeValue);
        } else if (value instanceof Map<?, ?> map) {
            writeByte(ValueTag.MAP);
            writeCount(map.size());
            map.forEach((name, entry) -> {
                writeText((String) name);
                writeValue(entry);
            });
        } else {
            writeRarer(value);
        }
    }

    private void writeRarer(Object value) {
        if (value instanceof Instant instant) {
            writeByte(ValueTag.INSTANT);
            writeSigned(instant.getEpochSecond());
            writeCount(instant.getNano());
        } else if (value instanceof LocalDate date) {
            writeByte(ValueTag.DATE);
            writeSigned(date.toEpochDay());
        } else if (value instanceof LocalDateTime dateTime) {
            writeByte(ValueTag.DATE_TIME);
            writeSigned(dateTime.toLocalDate().toEpochDay());
            writeSigned(dateTime.toLocalTime().toNanoOfDay());
        } else if (value instanceof BigDecimal decimal) {
            writeByte(ValueTag.DECIMAL);
            writeSigned(decimal.scale());
            writeBytes(decimal.unscaledValue().toByteArray());
        } else if (value instanceof byte[] bytes) {
            writeByte(ValueTag.BYTES);
            writeBytes(bytes);
        } else if (value instanceof float[] floats) {
            writeByte(ValueTag.FLOATS);
            writeCount(floats.length);
            for (float element : floats) {
                writeFixed(Float.floatToRawIntBits(element), Float.BYTES);
            }
        } else {
            throw new IllegalArgumentException("Not a row value: " + value.getClass());
        }
    }

    public void writeText(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        // Encoding turns half a surrogate pair into '?', so only text with a '?' in its bytes can have been harmed.
        if (hasQuestionMark(utf8) && !text.equals(new String(utf8, StandardCharsets.UTF_8))) {
            writeByte(ValueTag.UTF16);
            writeCount(text.length());
            text.chars().forEach(unit -> writeFixed(unit, Character.BYTES));
        } else if (ValueTag.SHORT_UTF8 + utf8.length <= 0xFF) {
            writeByte(ValueTag.SHORT_UTF8 + utf8.length);
            writeRaw(utf8);
        } else {
            writeByte(ValueTag.UTF8);
            writeBytes(utf8);
        }
    }

    private static boolean hasQuestionMark(byte[] utf8) {
        for (byte b : utf8) {
            if (b == '?') {
                return true;
            }
        }
        return false;
    }

    /** Writes the length and then the bytes. */
    public void writeBytes(byte[] bytes) {
        writeCount(bytes.length);
        writeRaw(bytes);
    }

    void writeRaw(byte[] bytes) {
        reserve(bytes.length);
        System.arraycopy(bytes, 0, buffer, length, bytes.length);
        length += bytes.length;
    }

    public void writeCount(int count) {
        writeUnsigned(count);
    }

    private void writeSigned(long number) {
        writeUnsigned((number << 1) ^ (number >> 63));
    }

    private void writeUnsigned(long number) {
        long rest = number;
        while ((rest & ~0x7FL) != 0) {
            writeByte((int) rest | 0x80);
            rest >>>= 7;
        }
        writeByte((int) rest);
    }

    private void writeFixed(long bits, int bytes) {
        for (int i = 0; i < bytes; i++) {
            writeByte((int) (bits >>> (Byte.SIZE * i)));
        }
    }

    public void writeByte(int value) {
        reserve(1);
        buffer[length++] = (byte) value;
    }

    private void reserve(int more) {
        if (more > buffer.length - length) {
            buffer = ArrayUtil.grow(buffer, Math.addExact(length, more));
        }
    }

    public int length() {
        return length;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer, length);
    }
}
