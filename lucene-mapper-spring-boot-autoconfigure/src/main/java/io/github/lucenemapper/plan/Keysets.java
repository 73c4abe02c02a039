package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Position;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.KeysetScrollPosition;

/**
 * Turns a match into the keys of a {@link KeysetScrollPosition}, and back. The keys are the sorted properties, the id
 * and {@code _type}. Their values are numbers and texts, which survive a trip through JSON or a URL.
 */
@Internal
public final class Keysets {

    private static final String TYPE = "_type";

    private final SearchedTypes types;
    private final List<SortKey> order;
    private final List<String> names = new ArrayList<>();

    public Keysets(SearchedTypes types, List<SortKey> order) {
        this.types = types;
        this.order = order;
        for (SortKey key : order) {
            names.add(unused(
                    key instanceof SortKey.Field field
                            ? field.name()
                            : key instanceof SortKey.Distance ? "_distance" : "_score"));
        }
    }

    public Map<String, @Nullable Object> keysOf(RowMatch match) {
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        for (int i = 0; i < order.size(); i++) {
            Object value = match.sortValues().get(i);
            if (value != null && order.get(i) instanceof SortKey.Field key) {
                value = shown(owner(key).schema().field(key.name(), FieldRole.EXACT), value);
            }
            keys.put(names.get(i), value);
        }
        TypeSchema schema = match.row().schema();
        FieldSchema id = schema.idField();
        keys.put(unused(id.name()), shown(id, match.position().idKey()));
        keys.put(TYPE, schema.name());
        return keys;
    }

    public Position positionOf(Map<String, ?> keys) {
        try {
            List<@Nullable Object> values = new ArrayList<>();
            for (int i = 0; i < order.size(); i++) {
                if (!keys.containsKey(names.get(i))) {
                    throw new IllegalArgumentException("it has no " + Quoted.of(names.get(i)));
                }
                values.add(sortValue(order.get(i), keys.get(names.get(i))));
            }
            TypeModel<?> model = typeNamed(keys.get(TYPE));
            FieldSchema field = model.schema().idField();
            Object id = keys.get(keys.containsKey(unused(field.name())) ? unused(field.name()) : field.name());
            if (id == null) {
                throw new IllegalArgumentException("it has no " + Quoted.of(field.name()));
            }
            return new Position(values, model.schema().name(), key(model, field, id));
        } catch (IllegalArgumentException e) {
            throw new InvalidQueryException(
                    "The scroll position does not fit this search: " + e.getMessage()
                            + ". Use a position that a search with the same order gave, or start again.",
                    e);
        }
    }

    private @Nullable Object sortValue(SortKey key, @Nullable Object value) {
        if (key instanceof SortKey.Score) {
            return Float.valueOf(String.valueOf(value));
        }
        if (value == null) {
            return null;
        }
        if (key instanceof SortKey.Field field) {
            TypeModel<?> model = owner(field);
            Object exact =
                    key(model, Objects.requireNonNull(model.schema().field(field.name(), FieldRole.EXACT)), value);
            return field.ignoreCase() ? FieldSchema.fold((String) exact) : exact;
        }
        return Double.valueOf(value.toString());
    }

    private static Object shown(@Nullable FieldSchema field, Object key) {
        ValueType type = Objects.requireNonNull(field).type();
        return type.isText() || type == ValueType.LONG ? key : field.text(key);
    }

    private static Object key(TypeModel<?> model, FieldSchema field, Object value) {
        if (field.type().isText() && value instanceof String text && FieldSchema.isShortened(text)) {
            return text;
        }
        Object key = field.equalTo(value instanceof String ? value : model.queryValue(field, value))
                .single();
        if (key == null) {
            throw new IllegalArgumentException(Quoted.of(value) + " is not a value of " + Quoted.of(field.name()));
        }
        return key;
    }

    private TypeModel<?> owner(SortKey.Field key) {
        return types.models().stream()
                .filter(model -> model.schema().field(key.name(), FieldRole.EXACT) != null)
                .findFirst()
                .orElseThrow();
    }

    private TypeModel<?> typeNamed(@Nullable Object name) {
        return types.models().stream()
                .filter(model ->
                        name == null ? types.size() == 1 : model.schema().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("its " + TYPE + " is " + Quoted.of(name)));
    }

    private String unused(String name) {
        return names.contains(name) ? name + "#" + names.size() : name;
    }
}
