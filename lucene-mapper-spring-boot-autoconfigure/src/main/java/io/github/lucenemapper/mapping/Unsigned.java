package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Kotlin's unsigned numbers, which the JVM holds as the signed ones of the same bits. They are stored as the numbers that
 * they mean. The first release stored the signed ones, so those are read too.
 */
enum Unsigned {
    BYTE("UByte", Byte.SIZE),
    SHORT("UShort", Short.SIZE),
    INT("UInt", Integer.SIZE),
    LONG("ULong", Long.SIZE);

    private final String className;
    private final int size;

    Unsigned(String className, int size) {
        this.className = className;
        this.size = size;
    }

    static @Nullable Unsigned of(Class<?> type) {
        return named(type, "");
    }

    /** The elements of a {@code UIntArray} or the like. Bytes are not searched, so they can stay as they are. */
    static @Nullable Unsigned ofArray(Class<?> type) {
        Unsigned element = named(type, "Array");
        return element == BYTE ? null : element;
    }

    private static @Nullable Unsigned named(Class<?> type, String suffix) {
        return Arrays.stream(values())
                .filter(unsigned -> type.getName().equals("kotlin." + unsigned.className + suffix))
                .findFirst()
                .orElse(null);
    }

    /** Converts between the signed numbers and row values. */
    Converter converter() {
        ValueType type = this == LONG ? ValueType.DECIMAL : ValueType.LONG;
        Converter.Form form = Converter.Form.of(type, className, bits(0).getClass());
        return new ScalarConverter<>(form, Number.class, Number.class, this::meaning, this::signed);
    }

    Number meaning(Number signed) {
        if (this == LONG) {
            return new BigDecimal(Long.toUnsignedString(signed.longValue()));
        }
        return signed.longValue() & ((1L << size) - 1);
    }

    private Number signed(Number meaning) {
        BigInteger whole = meaning instanceof BigDecimal decimal
                ? Scalars.whole(decimal)
                : BigInteger.valueOf(meaning.longValue());
        if (whole.bitLength() > (whole.signum() < 0 ? size - 1 : size)) {
            throw new ArithmeticException("it is beyond the range of " + className);
        }
        return bits(whole.longValue());
    }

    private Number bits(long number) {
        return switch (this) {
            case BYTE -> (byte) number;
            case SHORT -> (short) number;
            case INT -> (int) number;
            case LONG -> number;
        };
    }
}
