package io.github.lucenemapper.plain;

import io.github.lucenemapper.mapping.ValueModel;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.PropertySchema;
import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.StoredField;
import org.jspecify.annotations.Nullable;

/**
 * Where a property's value is stored: under its name, once for each element of a list, and by path for a nested
 * object. What repeated fields cannot express, such as an empty list, is JSON under {@link #jsonName}.
 *
 * @param slot the property's position in its class; for a nested one, a position after all of those
 * @param aliases other names that a document may have it under
 */
record StoredProperty(
        int slot, String name, List<String> aliases, PropertySchema schema, List<StoredProperty> children) {

    static List<StoredProperty> of(ValueModel<?> model) {
        TypeSchema schema = model.schema();
        List<PropertySchema> properties = schema.properties();
        List<String> wanted =
                IntStream.range(0, properties.size()).mapToObj(model::fieldName).toList();
        int[] slots = {properties.size()};
        List<StoredProperty> stored = new ArrayList<>();
        for (int i = 0; i < properties.size(); i++) {
            PropertySchema property = properties.get(i);
            boolean free = Collections.frequency(wanted, wanted.get(i)) == 1 && schema.property(wanted.get(i)) == null;
            if (property.stored()) {
                stored.add(of(schema, property.name(), free ? wanted.get(i) : property.name(), i, slots));
            }
        }
        return stored;
    }

    private static StoredProperty of(TypeSchema schema, String path, String name, int slot, int[] slots) {
        PropertySchema property = Objects.requireNonNull(schema.property(path));
        String parent = path.substring(0, path.length() - property.name().length());
        List<String> aliases = Stream.of(
                        Stream.of(path),
                        schema.fields().stream()
                                .filter(field -> field.sources().equals(List.of(path)))
                                .map(FieldSchema::name),
                        property.formerly().stream().map(former -> parent + former))
                .flatMap(names -> names)
                .toList();
        List<StoredProperty> children = new ArrayList<>();
        for (PropertySchema child : property.listDepth() == 0 ? property.children() : List.<PropertySchema>of()) {
            if (child.stored()) {
                children.add(of(schema, path + "." + child.name(), name + "." + child.name(), slots[0]++, slots));
            }
        }
        return new StoredProperty(slot, name, aliases, property, children);
    }

    String jsonName() {
        return name + "#json";
    }

    Stream<StoredProperty> withDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(StoredProperty::withDescendants));
    }

    /** Stores a value that is not null. */
    BiConsumer<Object, Document> writer() {
        BiConsumer<Object, Document> single = single(name, schema);
        if (single == null || schema.listDepth() > 1) {
            return children.isEmpty() ? this::storeJson : nested();
        }
        return schema.listDepth() == 0 ? single : listWriter(single, (element, document) -> {});
    }

    /**
     * Stores a list.
     *
     * @param storing stores one element
     * @param besideJson takes its place for the elements of a list that must be stored as JSON
     */
    BiConsumer<Object, Document> listWriter(
            BiConsumer<Object, Document> storing, BiConsumer<Object, Document> besideJson) {
        return (value, document) -> {
            List<?> elements = (List<?>) value;
            if (elements.isEmpty() || elements.contains(null)) {
                storeJson(value, document);
                elements.stream().filter(Objects::nonNull).forEach(element -> besideJson.accept(element, document));
                return;
            }
            for (Object element : elements) {
                storing.accept(element, document);
            }
        };
    }

    private void storeJson(Object value, Document document) {
        document.add(new StoredField(
                jsonName(), RowJson.write(schema.withoutUnstored(value), schema).toString()));
    }

    private BiConsumer<Object, Document> nested() {
        Map<String, BiConsumer<Object, Document>> writers = new LinkedHashMap<>();
        children.forEach(child -> writers.put(child.schema.name(), child.writer()));
        return (value, document) -> {
            Map<?, ?> members = (Map<?, ?>) value;
            boolean subclass = members.size() > schema.children().size();
            if (subclass || writers.keySet().stream().allMatch(child -> members.get(child) == null)) {
                storeJson(value, document);
                return;
            }
            writers.forEach((child, writer) -> {
                Object member = members.get(child);
                if (member != null) {
                    writer.accept(member, document);
                }
            });
        };
    }

    private static @Nullable BiConsumer<Object, Document> single(String name, PropertySchema schema) {
        boolean wide = schema.format().toLowerCase(Locale.ROOT).contains("long");
        return switch (schema.type()) {
            case OBJECT, POINT, VECTOR -> null;
            case LONG ->
                wide
                        ? (value, document) -> document.add(new StoredField(name, (Long) value))
                        : (value, document) -> document.add(new StoredField(name, ((Long) value).intValue()));
            case FLOAT -> (value, document) -> document.add(new StoredField(name, ((Double) value).floatValue()));
            case DOUBLE -> (value, document) -> document.add(new StoredField(name, (Double) value));
            case BYTES -> (value, document) -> document.add(new StoredField(name, (byte[]) value));
            default -> (value, document) -> document.add(new StoredField(name, value.toString()));
        };
    }
}
