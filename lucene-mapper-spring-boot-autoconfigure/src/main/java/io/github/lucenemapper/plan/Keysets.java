package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Position;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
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
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
    private final Function<TypeSchema, @Nullable String> tenants;
    private final @Nullable String boostOrigins;
    private final List<String> names = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();

    /** The name of one sort key in a keyset, and the conversions of its values, null aside, to the keyset and back. */
    private record Column(
            String name, boolean nullable, BiFunction<Object, Row, Object> write, UnaryOperator<Object> read) {}

    /** Takes what gives the tenant that a type is confined to, or null. */
    public Keysets(SearchedTypes types, SearchPlan plan, Function<TypeSchema, @Nullable String> tenants) {
        this.tenants = tenants;
        this.types = types;
        this.boostOrigins = BoostOrigins.write(plan.shaping().boosts());
        for (SortKey key : plan.order()) {
            Column column = key.accept(new Translation());
            columns.add(column);
            names.add(unused(column.name()));
        }
    }

    public Map<String, @Nullable Object> keysOf(RowMatch match) {
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            Object value = match.sortValues().get(i);
            keys.put(names.get(i), value == null ? null : columns.get(i).write().apply(value, match.row()));
        }
        TypeSchema schema = match.row().schema();
        FieldSchema id = shownId(schema);
        if (id.equals(schema.idField())) {
            keys.put(unused(id.name()), shown(id, match.position().idKey()));
        } else {
            id.forEachSourceValue(match.row(), value -> keys.put(unused(id.name()), shown(id, id.key(value))));
        }
        keys.put(TYPE, schema.name());
        if (boostOrigins != null) {
            keys.put(BoostOrigins.KEY, boostOrigins);
        }
        return keys;
    }

    public Position positionOf(Map<String, ?> keys) {
        try {
            List<@Nullable Object> values = new ArrayList<>();
            for (int i = 0; i < columns.size(); i++) {
                Object value = keys.get(names.get(i));
                if (value == null && !(columns.get(i).nullable() && keys.containsKey(names.get(i)))) {
                    throw new IllegalArgumentException("it has no " + Quoted.of(names.get(i)));
                }
                values.add(value == null ? null : columns.get(i).read().apply(value));
            }
            TypeModel<?> model = typeNamed(keys.get(TYPE));
            TypeSchema schema = model.schema();
            FieldSchema field = shownId(schema);
            Object id = keys.get(keys.containsKey(unused(field.name())) ? unused(field.name()) : field.name());
            if (id == null) {
                throw new IllegalArgumentException("it has no " + Quoted.of(field.name()));
            }
            Object key = key(model, field, id);
            if (!field.equals(schema.idField())) {
                String objectId = field.type().isText() ? key.toString() : model.idOfKey(field.text(key));
                key = schema.idKey(schema.rowId(tenants.apply(schema), objectId));
            }
            return new Position(values, schema.name(), key);
        } catch (IllegalArgumentException e) {
            throw misfit(e);
        }
    }

    /** Within one tenant a keyset does not name it, so it means the same place whichever tenant goes on from it. */
    private FieldSchema shownId(TypeSchema schema) {
        return tenants.apply(schema) == null ? schema.idField() : schema.objectIdField();
    }

    static InvalidQueryException misfit(IllegalArgumentException reason) {
        return new InvalidQueryException(
                "The scroll position does not fit this search: " + reason.getMessage()
                        + ". Use a position that a search with the same order gave, or start again.",
                reason);
    }

    private static Object shown(FieldSchema field, Object key) {
        ValueType type = field.type();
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

    private final class Translation implements SortKey.Visitor<Column> {

        @Override
        public Column score(SortKey.Score key) {
            return new Column("_score", false, (value, row) -> value, value -> Float.valueOf(value.toString()));
        }

        @Override
        public Column field(SortKey.Field key) {
            if (key.collation() != null) {
                CollatedPlaces places = new CollatedPlaces(key, key.collation());
                return new Column(key.name(), true, places::write, places::read);
            }
            return new Column(key.name(), true, (value, row) -> shown(fieldOf(key), value), value -> {
                Object exact = key(owner(key), fieldOf(key), value);
                return key.ignoreCase() ? FieldSchema.fold((String) exact) : exact;
            });
        }

        @Override
        public Column distance(SortKey.Distance key) {
            return new Column("_distance", true, (value, row) -> value, value -> Double.valueOf(value.toString()));
        }

        private FieldSchema fieldOf(SortKey.Field key) {
            return Objects.requireNonNull(owner(key).schema().field(key.name(), FieldRole.EXACT));
        }
    }
}
