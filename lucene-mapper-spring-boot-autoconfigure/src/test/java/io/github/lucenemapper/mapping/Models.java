package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.List;

/** Short ways to a model and through it. */
final class Models {

    static final Mappings MAPPINGS = new Mappings(List.of());

    private Models() {}

    static TypeSchema schema(Class<?> type) {
        return MAPPINGS.model(type).schema();
    }

    static List<String> fields(Class<?> type) {
        return schema(type).fields().stream().map(FieldSchema::toString).toList();
    }

    @SuppressWarnings("unchecked")
    static <T> TypeModel<T> modelOf(T object) {
        return (TypeModel<T>) MAPPINGS.model(MAPPINGS.userClass(object));
    }

    static <T> Row row(T object) {
        return modelOf(object).write(object);
    }

    /** Goes through the stored forms of the schema and of the row, as after a restart. */
    static <T> T roundTrip(T object) {
        return roundTrip(modelOf(object), object);
    }

    static <T> T roundTrip(TypeModel<T> model, T object) {
        Row row = model.write(object);
        TypeSchema recorded = TypeSchema.fromJson(model.schema().toJson());
        return model.read(
                RowJson.read(
                        recorded, row.id(), RowJson.parse(RowJson.write(row).toString())),
                Float.NaN);
    }

    static List<Object> values(Object object, String field, FieldRole role) {
        Row row = row(object);
        List<Object> values = new ArrayList<>();
        row.schema().forEachValue(row.schema().field(field, role), row, values::add);
        return values;
    }
}
