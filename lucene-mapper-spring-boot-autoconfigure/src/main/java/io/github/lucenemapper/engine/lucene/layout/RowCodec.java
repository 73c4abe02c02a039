package io.github.lucenemapper.engine.lucene.layout;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The binary form of a row: its id, a value for each property in the order of the recorded schema, and then any carried
 * values, by name. The schema's additions stand among the latter, so that rows with and without them read alike.
 */
@Internal
public final class RowCodec {

    private RowCodec() {}

    public static byte[] write(Row row) {
        ValueOutput out = new ValueOutput();
        out.writeValue(row.id());
        TypeSchema schema = row.schema();
        Map<String, Object> named = schema.additions().isEmpty() ? row.carried() : new LinkedHashMap<>(row.carried());
        for (int i = 0; i < row.values().length; i++) {
            Object value = row.values()[i];
            if (isAddition(schema, i)) {
                if (value != null) {
                    named.put(schema.properties().get(i).name(), value);
                }
            } else if (row.id().equals(value)) {
                out.writeByte(ValueTag.SAME_AS_ID);
            } else {
                out.writeValue(value);
            }
        }
        if (!named.isEmpty()) {
            out.writeValue(named);
        }
        return out.toBytes();
    }

    public static Row read(TypeSchema schema, byte[] bytes) {
        return read(schema, new ValueInput(bytes, 0, bytes.length));
    }

    @SuppressWarnings("unchecked") // Only a map can follow the values.
    static Row read(TypeSchema schema, ValueInput in) {
        String id = in.readText();
        @Nullable Object[] values = new Object[schema.properties().size()];
        for (int i = 0; i < values.length; i++) {
            if (!isAddition(schema, i)) {
                values[i] = in.skipIf(ValueTag.SAME_AS_ID) ? id : in.readValue();
            }
        }
        if (in.atEnd()) {
            return new Row(schema, id, values);
        }
        Map<String, Object> named = new LinkedHashMap<>((Map<String, Object>) Objects.requireNonNull(in.readValue()));
        for (int i = 0; i < values.length; i++) {
            if (isAddition(schema, i)) {
                values[i] = named.remove(schema.properties().get(i).name());
            }
        }
        return new Row(schema, id, values, named);
    }

    private static boolean isAddition(TypeSchema schema, int property) {
        return !schema.additions().isEmpty()
                && schema.additions().contains(schema.properties().get(property).name());
    }
}
