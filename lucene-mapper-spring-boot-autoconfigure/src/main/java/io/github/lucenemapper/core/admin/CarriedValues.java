package io.github.lucenemapper.core.admin;

import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.write.ObjectSize;
import io.github.lucenemapper.schema.PropertySchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives rows from a source the values of removed properties that their stored rows carry, a batch at a time. */
final class CarriedValues {
    private static final int BATCH_ROWS = 256;
    private static final long BATCH_BYTES = 1 << 20;

    private final RowGateway gateway;
    private final TypeSchema schema;
    private final Consumer<Row> sink;
    private final List<Row> batch = new ArrayList<>();
    private long bytes;

    CarriedValues(RowGateway gateway, TypeSchema schema, Consumer<Row> sink) {
        this.gateway = gateway;
        this.schema = schema;
        this.sink = sink;
    }

    void add(Row row) {
        batch.add(row);
        bytes += ObjectSize.estimate(row);
        if (batch.size() >= BATCH_ROWS || bytes >= BATCH_BYTES) {
            flush();
        }
    }

    void flush() {
        List<@Nullable Row> stored =
                gateway.get(schema, batch.stream().map(Row::id).toList());
        for (int i = 0; i < batch.size(); i++) {
            Row old = stored.get(i);
            sink.accept(old == null ? batch.get(i) : merge(batch.get(i), old));
        }
        batch.clear();
        bytes = 0;
    }

    private Row merge(Row fresh, Row stored) {
        @Nullable Object[] values = fresh.values().clone();
        for (int i = 0; i < values.length; i++) {
            values[i] = merge(schema.properties().get(i), values[i], stored.values()[i]);
        }
        Map<String, Object> carried = new LinkedHashMap<>(stored.carried());
        // The source has given real values in the place of any defaults.
        carried.remove(Row.DEFAULTED);
        return new Row(schema, fresh.id(), values, carried);
    }

    /** A nested object carries values among its own. The elements of two lists pair up if the lists are equally long. */
    private static @Nullable Object merge(PropertySchema property, @Nullable Object fresh, @Nullable Object stored) {
        if (property.children().isEmpty()) {
            return fresh;
        }
        if (fresh instanceof List<?> elements && stored instanceof List<?> old && elements.size() == old.size()) {
            List<@Nullable Object> merged = new ArrayList<>();
            for (int i = 0; i < elements.size(); i++) {
                merged.add(merge(property, elements.get(i), old.get(i)));
            }
            return merged;
        }
        if (fresh instanceof Map<?, ?> members && stored instanceof Map<?, ?> old) {
            Map<Object, @Nullable Object> merged = new LinkedHashMap<>(old);
            property.children().forEach(child -> merged.remove(child.name()));
            merged.remove(Row.DEFAULTED);
            merged.putAll(members);
            for (PropertySchema child : property.children()) {
                merged.computeIfPresent(child.name(), (name, value) -> merge(child, value, old.get(name)));
            }
            return merged;
        }
        return fresh;
    }
}
