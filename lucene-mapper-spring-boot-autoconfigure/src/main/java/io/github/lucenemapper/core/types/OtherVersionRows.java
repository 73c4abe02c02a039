package io.github.lucenemapper.core.types;

import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.PropertySchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Quoted;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.data.mapping.MappingException;

/** Converts the rows that an older or a newer version of a class writes while this one runs. */
record OtherVersionRows(TypeModel<?> model) {

    /** The row is the whole object, as any save is. */
    Row replacing(Row foreign) {
        return adopt(foreign, valuesOf(foreign));
    }

    /**
     * The row is the part of a source's object that the other version indexes, so the rest keeps its current values. The
     * source has the exact ones, and is read once the other version has stopped.
     */
    Row updating(Row foreign, @Nullable Row current) {
        Map<String, @Nullable Object> values = valuesOf(foreign);
        try {
            return adopt(foreign, completed(values, current));
        } catch (MappingException retyped) {
            List<PropertySchema> own = model.schema().properties();
            foreign.schema().properties().stream()
                    .filter(property -> !own.contains(property))
                    .forEach(property -> values.remove(property.name()));
            return adopt(foreign, completed(values, current));
        }
    }

    private Map<String, @Nullable Object> completed(Map<String, @Nullable Object> values, @Nullable Row current) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(values);
        Map<String, @Nullable Object> kept = current == null ? Map.of() : current.byName();
        for (PropertySchema property : model.schema().properties()) {
            boolean given = values.containsKey(property.name())
                    || property.formerly().stream().anyMatch(values::containsKey);
            if (!given && kept.containsKey(property.name())) {
                all.put(property.name(), kept.get(property.name()));
            }
        }
        return all;
    }

    private Row adopt(Row foreign, Map<String, @Nullable Object> values) {
        Row row = model.adopt(foreign.schema().objectId(foreign.id()), values);
        if (!row.id().equals(foreign.id())) {
            throw new MappingException("Its id would become " + Quoted.of(row.id()) + ".");
        }
        return row;
    }

    /** Unlike a stored row, one that was just written has its unstored values too. */
    private Map<String, @Nullable Object> valuesOf(Row foreign) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>(foreign.carried());
        List<PropertySchema> properties = foreign.schema().properties();
        for (int i = 0; i < properties.size(); i++) {
            values.put(properties.get(i).name(), foreign.values()[i]);
        }
        return withFormerNames(values, properties, model.schema().properties());
    }

    /** Only the newer class knows of a renaming, so its values are also given the names that the older one reads. */
    static Map<String, @Nullable Object> withFormerNames(
            Map<?, ?> values, List<PropertySchema> written, List<PropertySchema> read) {
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        values.forEach((name, value) -> named.put((String) name, value));
        for (PropertySchema writer : written) {
            PropertySchema reader = readerOf(writer, read);
            if (reader != null && named.containsKey(writer.name())) {
                String name = writer.formerly().contains(reader.name()) ? reader.name() : writer.name();
                named.put(name, nested(named.get(writer.name()), writer, reader));
            }
        }
        return named;
    }

    private static @Nullable PropertySchema readerOf(PropertySchema writer, List<PropertySchema> read) {
        return read.stream()
                .filter(reader ->
                        reader.name().equals(writer.name()) || reader.formerly().contains(writer.name()))
                .findFirst()
                .or(() -> read.stream()
                        .filter(reader -> writer.formerly().contains(reader.name()))
                        .findFirst())
                .orElse(null);
    }

    private static @Nullable Object nested(@Nullable Object value, PropertySchema writer, PropertySchema reader) {
        if (writer.children().isEmpty()) {
            return value;
        }
        if (value instanceof List<?> elements) {
            return elements.stream()
                    .<@Nullable Object>map(element -> nested(element, writer, reader))
                    .toList();
        }
        return value instanceof Map<?, ?> members
                ? withFormerNames(members, writer.children(), reader.children())
                : value;
    }
}
