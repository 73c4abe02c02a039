package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.KeyOrder;
import io.github.lucenemapper.engine.Position;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.springframework.data.mapping.MappingException;

/** The ids that a search puts first, resolved against its types. */
@Internal
public final class Pins {

    /** By type name and then by the key of the id, the place among the pins. */
    private final Map<String, Map<Object, Integer>> places = new HashMap<>();

    /** An id may belong to several types. It is a mistake only if none of them can have it. */
    Pins(
            List<Object> ids,
            SearchedTypes types,
            SearchLimits limits,
            BiFunction<TypeSchema, Collection<String>, List<String>> rowIds) {
        if (ids.size() > limits.pageWindow()) {
            throw new InvalidQueryException("The search pins " + ids.size() + " ids, and the limit is "
                    + limits.pageWindow() + ". Pin fewer, or raise lucene.limits.page-window.");
        }
        Map<TypeSchema, Map<String, Integer>> byObjectId = new HashMap<>();
        for (int place = 0; place < ids.size(); place++) {
            add(ids.get(place), place, types, byObjectId);
        }
        byObjectId.forEach((schema, objects) -> {
            for (String rowId : rowIds.apply(schema, objects.keySet())) {
                places.computeIfAbsent(schema.name(), name -> new HashMap<>())
                        .merge(
                                schema.idKey(rowId),
                                objects.getOrDefault(schema.objectId(rowId), ids.size()),
                                Math::min);
            }
        });
    }

    private static void add(
            Object id, int place, SearchedTypes types, Map<TypeSchema, Map<String, Integer>> byObjectId) {
        MappingException refusal = null;
        boolean served = false;
        for (TypeModel<?> model : types.models()) {
            try {
                String objectId = model.idOfKey(id);
                byObjectId
                        .computeIfAbsent(model.schema(), schema -> new HashMap<>())
                        .putIfAbsent(objectId, place);
                served = true;
            } catch (MappingException e) {
                refusal = e;
            }
        }
        if (!served && refusal != null) {
            throw new InvalidQueryException("Cannot pin " + Quoted.of(id) + ". " + refusal.getMessage(), refusal);
        }
    }

    public boolean isEmpty() {
        return places.isEmpty();
    }

    /** Returns the most objects that the pins can name. */
    public int size() {
        return places.values().stream().mapToInt(Map::size).sum();
    }

    /** Returns the filter for the pinned objects of a type. */
    public Filter filter(TypeSchema schema) {
        Map<Object, Integer> ofType = places.get(schema.name());
        return ofType == null
                ? Filter.NONE
                : new Filter.In(
                        schema.idField(),
                        ofType.keySet().stream().sorted(KeyOrder::compare).toList());
    }

    public boolean contains(Position position) {
        return places.getOrDefault(position.type(), Map.of()).containsKey(position.idKey());
    }

    /** Returns the order of the positions that this {@link #contains}. */
    public Comparator<Position> order() {
        return Comparator.comparing(this::placeOf)
                .thenComparing(Position::type)
                .thenComparing(Position::idKey, KeyOrder::compare);
    }

    private int placeOf(Position position) {
        return Objects.requireNonNull(
                places.getOrDefault(position.type(), Map.of()).get(position.idKey()));
    }
}
