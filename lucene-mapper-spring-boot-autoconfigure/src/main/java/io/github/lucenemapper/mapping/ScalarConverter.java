package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.ValueCoercion;
import io.github.lucenemapper.schema.ValueType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A converter made of two functions. As a record, its parts are constants to the compiler. The functions are called with
 * no lambda in between, which newer JVMs often judge too rarely used to inline.
 */
record ScalarConverter<V, R>(
        Form form, Class<V> valueClass, Class<R> rowClass, Function<V, R> writer, Function<R, V> reader)
        implements Converter {

    static <V, R> ScalarConverter<V, R> of(
            ValueType type, Class<V> valueClass, Class<R> rowClass, Function<V, R> writer, Function<R, V> reader) {
        return new ScalarConverter<>(
                Form.of(type, format(valueClass), valueClass), valueClass, rowClass, writer, reader);
    }

    ScalarConverter<V, R> with(Form other) {
        return new ScalarConverter<>(other, valueClass, rowClass, writer, reader);
    }

    private static String format(Class<?> type) {
        // Two of the JDK's classes are called Date.
        return type.getPackageName().equals("java.sql") ? type.getName() : type.getSimpleName();
    }

    @Override
    public @Nullable Class<?> unconverted() {
        return writer.equals(Function.identity()) ? valueClass : null;
    }

    @Override
    public @Nullable Object write(Object value) {
        return writer.apply(valueClass.cast(value));
    }

    @Override
    public @Nullable Object read(Object rowValue) {
        return reader.apply(rowClass.cast(rowValue));
    }

    @Override
    public @Nullable Object adopt(Object loose) {
        try {
            return writeNullable(read(ValueCoercion.to(form.type(), loose)));
        } catch (RuntimeException e) {
            String constants = form.constants().isEmpty() ? "" : " " + form.constants();
            throw MappingFault.unconvertible(loose, form.valueClass().getSimpleName() + constants, e);
        }
    }
}
