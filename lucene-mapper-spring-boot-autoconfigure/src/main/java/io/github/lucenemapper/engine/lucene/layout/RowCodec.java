package io.github.lucenemapper.engine.lucene.layout;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The binary form of a row: its id, a value for each property in the order of the recorded schema, and then any carried
 * values, by name.
 */
@Internal
public final class RowCodec {

    private RowCodec() {}

    public static byte[] write(Row row) {
        ValueOutput out = new ValueOutput();
        out.writeValue(row.id());
        for (Object value : row.values()) {
            if (row.id().equals(value)) {
                out.writeByte(ValueTag.SAME_AS_ID);
            } else {
                out.writeValue(value);
            }
        }
        if (!row.carried().isEmpty()) {
            out.writeValue(row.carried());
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
            values[i] = in.skipIf(ValueTag.SAME_AS_ID) ? id : in.readValue();
        }
        return in.atEnd()
                ? new Row(schema, id, values)
                : new Row(schema, id, values, (Map<String, Object>) Objects.requireNonNull(in.readValue()));
    }
}
