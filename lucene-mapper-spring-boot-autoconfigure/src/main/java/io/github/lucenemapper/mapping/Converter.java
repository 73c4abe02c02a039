package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the values of one Java type into row values and back. No method is given null. */
interface Converter {

    Form form();

    @Nullable
    Object write(Object value);

    /** Reads what {@link #write} or {@link #adopt} gave. */
    @Nullable
    Object read(Object rowValue);

    /** Turns any row value into one of this converter's own, or throws a {@link MappingFault} if something would be lost. */
    @Nullable
    Object adopt(Object loose);

    /** The class of the values if they are row values as they are, or else null. */
    default @Nullable Class<?> unconverted() {
        return null;
    }

    /** What null reads as. */
    default @Nullable Object empty() {
        return null;
    }

    default @Nullable Object writeNullable(@Nullable Object value) {
        return value == null ? null : write(value);
    }

    default @Nullable Object readNullable(@Nullable Object rowValue) {
        return rowValue == null ? empty() : read(rowValue);
    }

    /**
     * Reads any row value. Whatever can hold objects of its own kind must do so in one pass: adopting and then reading
     * at every level would double the work for each.
     */
    default @Nullable Object readLoose(Object loose) {
        return readNullable(adopt(loose));
    }

    default @Nullable Object adoptNullable(@Nullable Object loose) {
        Object value = unlisted(loose);
        return value == null ? null : adopt(value);
    }

    default @Nullable Object readLooseNullable(@Nullable Object loose) {
        Object value = unlisted(loose);
        return value == null ? empty() : readLoose(value);
    }

    /** Takes a list of one, or of none, where a single value is due. */
    private @Nullable Object unlisted(@Nullable Object loose) {
        if (loose instanceof List<?> list
                && list.size() <= 1
                && form().listDepth() == 0
                && (form().type().hasKeys() || form().type() == ValueType.OBJECT)) {
            return list.isEmpty() ? null : unlisted(list.get(0));
        }
        return loose;
    }

    /** The converter of the single values, inside any collection or Optional. */
    default Converter leaf() {
        return this;
    }

    /**
     * What a converter's row values are like.
     *
     * @param valueClass the declared class of the single values
     * @param shape the indexed properties of a nested object
     */
    record Form(
            ValueType type,
            String format,
            int listDepth,
            Class<?> valueClass,
            List<String> constants,
            @Nullable ClassShape shape) {

        static Form of(ValueType type, String format, Class<?> valueClass) {
            return new Form(type, format, 0, valueClass, List.of(), null);
        }

        Form inList(String container) {
            return new Form(type, container + "<" + format + ">", listDepth + 1, valueClass, constants, shape);
        }
    }
}
