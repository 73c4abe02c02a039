package io.github.lucenemapper.engine.lucene.layout;

import io.github.lucenemapper.support.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;

/** Reads what {@link ValueOutput} wrote. */
@Internal
public final class ValueInput {

    private final byte[] buffer;
    private final int end;
    private int position;

    public ValueInput(byte[] buffer, int offset, int length) {
        this.buffer = buffer;
        this.position = offset;
        this.end = offset + length;
    }

    public @Nullable Object readValue() {
        int tag = readByte();
        if (tag >= ValueTag.SHORT_UTF8) {
            return readUtf8(tag - ValueTag.SHORT_UTF8);
        }
        return switch (tag) {
            case ValueTag.NULL -> null;
            case ValueTag.FALSE -> false;
            case ValueTag.TRUE -> true;
            case ValueTag.LONG -> readSigned();
            case ValueTag.DOUBLE -> Double.longBitsToDouble(readFixed(Long.BYTES));
            case ValueTag.UTF8 -> readUtf8(readCount());
            case ValueTag.UTF16 -> readUtf16();
            case ValueTag.DECIMAL -> readDecimal();
            case ValueTag.INSTANT -> Instant.ofEpochSecond(readSigned(), readCount());
            case ValueTag.DATE -> LocalDate.ofEpochDay(readSigned());
            case ValueTag.DATE_TIME -> LocalDate.ofEpochDay(readSigned()).atTime(LocalTime.ofNanoOfDay(readSigned()));
            case ValueTag.BYTES -> readBytes();
            case ValueTag.FLOATS -> readFloats();
            case ValueTag.LIST -> readList();
            case ValueTag.MAP -> readMap();
            default ->
                throw new DataAccessResourceFailureException("The index is damaged: a stored value starts with " + tag
                        + ". Restore a backup, or rebuild the type from its source.");
        };
    }

    public String readText() {
        return (String) Objects.requireNonNull(readValue());
    }

    private String readUtf8(int length) {
        String text = new String(buffer, position, length, StandardCharsets.UTF_8);
        position += length;
        return text;
    }

    private String readUtf16() {
        char[] units = new char[readCount()];
        for (int i = 0; i < units.length; i++) {
            units[i] = (char) readFixed(Character.BYTES);
        }
        return new String(units);
    }

    private BigDecimal readDecimal() {
        int scale = (int) readSigned();
        return new BigDecimal(new BigInteger(readBytes()), scale);
    }

    private float[] readFloats() {
        float[] floats = new float[readCount()];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = Float.intBitsToFloat((int) readFixed(Float.BYTES));
        }
        return floats;
    }

    private List<@Nullable Object> readList() {
        int size = readCount();
        List<@Nullable Object> list = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            list.add(readValue());
        }
        return list;
    }

    private Map<String, @Nullable Object> readMap() {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (int left = readCount(); left > 0; left--) {
            map.put(readText(), readValue());
        }
        return map;
    }

    public byte[] readBytes() {
        int length = readCount();
        position += length;
        return Arrays.copyOfRange(buffer, position - length, position);
    }

    public int readCount() {
        return (int) readUnsigned();
    }

    private long readSigned() {
        long number = readUnsigned();
        return (number >>> 1) ^ -(number & 1);
    }

    private long readUnsigned() {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            int next = readByte();
            number |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                return number;
            }
        }
    }

    private long readFixed(int bytes) {
        long bits = 0;
        for (int i = 0; i < bytes; i++) {
            bits |= (long) readByte() << (Byte.SIZE * i);
        }
        return bits;
    }

    public int readByte() {
        return buffer[position++] & 0xFF;
    }

    /** Consumes the next byte if it is this tag. */
    boolean skipIf(int tag) {
        boolean found = buffer[position] == tag;
        if (found) {
            position++;
        }
        return found;
    }

    public boolean atEnd() {
        return position >= end;
    }
}
