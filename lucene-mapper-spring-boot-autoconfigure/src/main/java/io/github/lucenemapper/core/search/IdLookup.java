package io.github.lucenemapper.core.search;

import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.gateway.RowGateway.RowId;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.BadInput;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.IncorrectResultSizeDataAccessException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.data.mapping.MappingException;

/** Finds objects by id among a type and its subtypes. */
@Internal
public record IdLookup<T>(TypeRegistry types, RowGateway gateway, Class<T> type) {

    /** Returns the objects that exist, each once, in the order of the ids. */
    public List<T> objects(Iterable<?> ids) {
        List<Row> rows = rows(ids);
        float[] noScores = new float[rows.size()];
        Arrays.fill(noScores, Float.NaN);
        List<T> found = new ArrayList<>(rows.size());
        for (Object object : new ObjectLoader(types).load(rows, noScores)) {
            if (object != null) {
                found.add(type.cast(object));
            }
        }
        return found;
    }

    /** Names the rows of the ids. It reads them only if they could be of several types or tenants. */
    public List<RowId> rowIds(Iterable<?> ids) {
        List<TypeModel<?>> models = types.subtypes(type);
        if (models.size() != 1 || spansTenants(models.get(0).schema())) {
            return rows(ids).stream()
                    .map(row -> new RowId(row.schema(), row.id()))
                    .toList();
        }
        TypeModel<?> model = models.get(0);
        List<String> named = new ArrayList<>();
        ids.forEach(id -> named.add(id(model, requireId(id))));
        return gateway.rowIds(model.schema(), named).stream()
                .map(id -> new RowId(model.schema(), id))
                .toList();
    }

    private boolean spansTenants(TypeSchema schema) {
        return schema.hasIdsPerTenant() && gateway.scope().tenantOf(schema) == null;
    }

    /** Returns the rows that exist, each once, in the order of the ids. */
    public List<Row> rows(Iterable<?> ids) {
        List<Object> keys = new ArrayList<>();
        ids.forEach(id -> keys.add(requireId(id)));
        List<TypeModel<?>> models = types.subtypes(type);
        @Nullable Row[] found = new Row[keys.size()];
        for (TypeModel<?> model : models) {
            Map<String, Integer> places = new LinkedHashMap<>();
            for (int i = 0; i < keys.size(); i++) {
                String id = models.size() == 1 ? id(model, keys.get(i)) : idIfPossible(model, keys.get(i));
                if (id != null) {
                    places.putIfAbsent(id, i);
                }
            }
            TypeSchema schema = model.schema();
            for (Row row : gateway.get(schema, gateway.rowIds(schema, places.keySet()))) {
                Integer i = row == null ? null : places.get(schema.objectId(row.id()));
                if (row != null && i != null) {
                    requireAlone(row, found[i]);
                    found[i] = row;
                }
            }
        }
        List<Row> rows = new ArrayList<>(found.length);
        for (Row row : found) {
            if (row != null) {
                rows.add(row);
            }
        }
        return rows;
    }

    private static String id(TypeModel<?> model, Object key) {
        return BadInput.refusing(() -> model.idOfKey(key));
    }

    /** Subtypes may differ in the type of their id, and a key that cannot be a subtype's id is simply not among them. */
    private static @Nullable String idIfPossible(TypeModel<?> model, Object key) {
        try {
            return model.idOfKey(key);
        } catch (MappingException e) {
            return null;
        }
    }

    private void requireAlone(Row row, @Nullable Row other) {
        String id = row.schema().objectId(row.id());
        if (other != null && other.schema().name().equals(row.schema().name())) {
            throw new IncorrectResultSizeDataAccessException(
                    "Several tenants have a " + row.schema().name() + " with the id " + Quoted.of(id)
                            + ". Ask through forTenant(id), or search with a filter on the id.",
                    1,
                    2);
        }
        if (other != null) {
            throw new IncorrectResultSizeDataAccessException(
                    "Both " + other.schema().name() + " and " + row.schema().name() + " have an object with the id "
                            + Quoted.of(id) + ". Ask through one of those classes, not through "
                            + type.getSimpleName() + ".",
                    1,
                    2);
        }
    }

    private static Object requireId(@Nullable Object id) {
        if (id == null) {
            throw new InvalidDataAccessApiUsageException("The id is null. Pass the id of an object.");
        }
        return id;
    }
}
