package io.github.lucenemapper.plain;

import io.github.lucenemapper.mapping.ValueModel;
import io.github.lucenemapper.schema.PropertySchema;
import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexableField;
import org.jspecify.annotations.Nullable;
import org.springframework.data.mapping.MappingException;
import tools.jackson.core.JacksonException;

/**
 * Makes objects of stored fields. It first takes each field to be as this mapper writes it; only if that fails does it
 * read the document again, converting each value with care and naming the field that it cannot convert.
 */
final class DocumentReader<T> {

    private record Target(String name, int slot, PropertySchema schema, ValueType type, boolean list, boolean json) {}

    private final ValueModel<T> model;
    private final List<StoredProperty> properties;
    private final StoredProperty[] nested;
    private final Map<String, Target> byName = new HashMap<>();
    private final Target[] asDeclared;
    private final Set<String> aliases = new HashSet<>();
    private final int slots;

    DocumentReader(ValueModel<T> model, List<StoredProperty> properties) {
        this.model = model;
        this.properties = properties;
        nested = properties.stream()
                .filter(property -> !property.children().isEmpty())
                .toArray(StoredProperty[]::new);
        List<StoredProperty> all =
                properties.stream().flatMap(StoredProperty::withDescendants).toList();
        slots = model.schema().properties().size() + all.size() - properties.size();
        for (StoredProperty property : all) {
            PropertySchema schema = property.schema();
            byName.put(
                    property.name(),
                    new Target(property.name(), property.slot(), schema, schema.type(), schema.listDepth() > 0, false));
            byName.put(
                    property.jsonName(),
                    new Target(property.jsonName(), property.slot(), schema, schema.type(), false, true));
            aliases.addAll(property.aliases());
        }
        asDeclared = all.stream().map(property -> byName.get(property.name())).toArray(Target[]::new);
        aliases.removeAll(byName.keySet());
    }

    T read(Document document, float score) {
        try {
            @Nullable Object[] values = asWritten(document);
            if (values != null) {
                return model.create(values, score);
            }
        } catch (RuntimeException foreign) {
            return model.create(converted(document), score);
        }
        return model.create(converted(document), score);
    }

    /** Returns null as soon as it meets a field that needs converting. */
    private @Nullable Object @Nullable [] asWritten(Document document) {
        @Nullable Object[] values = new Object[slots];
        int next = 0;
        for (IndexableField field : document) {
            if (!field.fieldType().stored()) {
                continue;
            }
            // Fields mostly come in the order of the properties, which spares a look-up.
            Target target = next < asDeclared.length && asDeclared[next].name.equals(field.name())
                    ? asDeclared[next++]
                    : byName.get(field.name());
            if (target == null) {
                if (aliases.contains(field.name())) {
                    return null;
                }
                continue;
            }
            Object value = target.json
                    ? RowJson.read(RowJson.parse(field.stringValue()), target.schema)
                    : StoredValues.exact(field, target.type);
            if (value == null) {
                return null;
            }
            if (target.list) {
                append(values, target.slot, value);
            } else if (values[target.slot] == null) {
                values[target.slot] = value;
            }
        }
        for (StoredProperty property : nested) {
            values[property.slot()] = gather(property, values);
        }
        return values;
    }

    @SuppressWarnings("unchecked") // Lists of row values are all that a list's slot holds.
    private static void append(@Nullable Object[] values, int slot, Object value) {
        List<Object> list = (List<Object>) values[slot];
        if (list == null) {
            list = new ArrayList<>();
            values[slot] = list;
        }
        list.add(value);
    }

    private static @Nullable Object gather(StoredProperty property, @Nullable Object[] values) {
        Object whole = values[property.slot()];
        return whole != null ? whole : members(property, child -> gather(child, values));
    }

    private static @Nullable Object members(
            StoredProperty property, Function<StoredProperty, @Nullable Object> reader) {
        Map<String, @Nullable Object> members = new HashMap<>();
        property.children().forEach(child -> members.put(child.schema().name(), reader.apply(child)));
        return members.values().stream().allMatch(Objects::isNull) ? null : members;
    }

    private @Nullable Object[] converted(Document document) {
        Map<String, List<IndexableField>> fields = new HashMap<>();
        for (IndexableField field : document) {
            if (field.fieldType().stored()) {
                fields.computeIfAbsent(field.name(), name -> new ArrayList<>()).add(field);
            }
        }
        @Nullable Object[] values = new Object[slots];
        for (StoredProperty property : properties) {
            try {
                values[property.slot()] = model.convert(property.slot(), loose(property, fields));
            } catch (MappingException | JacksonException e) {
                throw new MappingException(
                        "The stored field " + Quoted.of(nameIn(fields, property)) + " does not fit. " + e.getMessage(),
                        e);
            }
        }
        return values;
    }

    private @Nullable Object loose(StoredProperty property, Map<String, List<IndexableField>> fields) {
        List<IndexableField> json = fields.get(property.jsonName());
        if (json != null) {
            return RowJson.read(RowJson.parse(String.valueOf(json.get(0).stringValue())), null);
        }
        List<IndexableField> own = fields.get(nameIn(fields, property));
        if (own == null) {
            return members(property, child -> loose(child, fields));
        }
        List<@Nullable Object> values = new ArrayList<>();
        own.forEach(
                field -> values.add(StoredValues.loose(field, property.schema().type())));
        // Of several values for a single property the first counts, as in Document.get.
        return property.schema().listDepth() > 0 ? values : values.get(0);
    }

    private String nameIn(Map<String, List<IndexableField>> fields, StoredProperty property) {
        return fields.containsKey(property.name())
                ? property.name()
                : property.aliases().stream()
                        .filter(alias -> aliases.contains(alias) && fields.containsKey(alias))
                        .findFirst()
                        .orElse(property.name());
    }
}
