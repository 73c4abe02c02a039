package io.github.lucenemapper.plain;

import io.github.lucenemapper.mapping.HandleComposer;
import io.github.lucenemapper.mapping.ValueModel;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.Term;
import org.jspecify.annotations.Nullable;

/** One class as ordinary documents. */
final class DocumentMapping<T> {

    private final ValueModel<T> model;
    private final BiConsumer<@Nullable Object[], Document> writer;
    private final DocumentReader<T> reader;
    private final boolean writesIdText;

    DocumentMapping(ValueModel<T> model) {
        this.model = model;
        TypeSchema schema = model.schema();
        List<StoredProperty> stored = StoredProperty.of(model);
        List<BiConsumer<@Nullable Object[], Document>> steps = new ArrayList<>();
        List<FieldSchema> pending = schema.fields().stream()
                .filter(field -> field.role() != FieldRole.PRESENCE
                        && field.role() != FieldRole.COLLATED
                        && !field.sources().isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        for (StoredProperty property : stored) {
            // Text that is stored and indexed under one name needs only one Lucene field.
            FieldSchema both = pending.stream()
                    .filter(field -> storesToo(schema, field, property))
                    .findFirst()
                    .orElse(null);
            pending.remove(both);
            steps.add(at(property.slot(), both == null ? property.writer() : storing(schema, both, property)));
        }
        pending.forEach(field -> steps.add(indexing(schema, field)));
        writer = HandleComposer.sequence(steps);
        reader = new DocumentReader<>(model, stored);
        writesIdText =
                !model.idPositions().isEmpty() && schema.idField().sources().isEmpty();
    }

    private static boolean storesToo(TypeSchema schema, FieldSchema field, StoredProperty property) {
        return field.sources().equals(List.of(property.schema().name()))
                && IndexedFields.name(schema, field).equals(property.name())
                && property.schema().listDepth() <= 1
                && !field.convertsValues()
                && IndexedFields.canStore(field);
    }

    private static BiConsumer<Object, Document> storing(TypeSchema schema, FieldSchema field, StoredProperty property) {
        BiConsumer<Object, Document> single = IndexedFields.storing(field);
        return property.schema().listDepth() == 0
                ? single
                : property.listWriter(single, IndexedFields.indexing(schema, field));
    }

    private static BiConsumer<@Nullable Object[], Document> at(int position, BiConsumer<Object, Document> step) {
        return (values, document) -> {
            Object value = values[position];
            if (value != null) {
                step.accept(value, document);
            }
        };
    }

    private static BiConsumer<@Nullable Object[], Document> indexing(TypeSchema schema, FieldSchema field) {
        BiConsumer<Object, Document> step = IndexedFields.indexing(schema, field);
        int position =
                schema.properties().indexOf(schema.property(field.sources().get(0)));
        if (!field.multiValued()
                && !field.convertsValues()
                && !field.sources().get(0).contains(".")) {
            return at(position, step);
        }
        return (values, document) ->
                schema.forEachValue(field, new Row(schema, "", values), value -> step.accept(value, document));
    }

    TypeSchema schema() {
        return model.schema();
    }

    Document write(T object) {
        Document document = new Document();
        @Nullable Object[] values = model.values(object);
        writer.accept(values, document);
        if (writesIdText && model.idPositions().stream().allMatch(position -> values[position] != null)) {
            document.add(new StringField(schema().idField().name(), model.idOf(object), StringField.Store.NO));
        }
        return document;
    }

    Row row(T object) {
        return new Row(schema(), "", model.values(object));
    }

    Term idTerm(T object) {
        return new Term(IndexedFields.name(schema(), schema().idField()), model.idOf(object));
    }

    T read(Document document, float score) {
        return reader.read(document, score);
    }
}
