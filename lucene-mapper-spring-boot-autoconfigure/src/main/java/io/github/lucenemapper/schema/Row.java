package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object as plain values. A row value is null, a Boolean, Long, Double, String, BigDecimal, Instant, LocalDate,
 * LocalDateTime, {@code byte[]} or {@code float[]}, a List of row values, or a Map from names to row values. Lists and
 * maps may hold nulls. Nothing is copied, so nobody changes a row once it is made.
 */
@Internal
public final class Row {

    /**
     * The name of a carried list, in a row or a nested object that carries other values too. It names the values that
     * nobody saved, because they were filled in with the class's defaults, so that a carried value may replace them later.
     */
    public static final String DEFAULTED = "$defaulted";

    private final TypeSchema schema;
    private final String id;
    private final @Nullable Object[] values;
    private final Map<String, Object> carried;

    public Row(TypeSchema schema, String id, @Nullable Object[] values) {
        this(schema, id, values, Map.of());
    }

    public Row(TypeSchema schema, String id, @Nullable Object[] values, Map<String, Object> carried) {
        this.schema = schema;
        this.id = id;
        this.values = values;
        this.carried = carried;
    }

    /** Returns the {@link #DEFAULTED} names among the values of a row or a nested object. */
    public static List<?> defaulted(Map<?, ?> byName) {
        return byName.get(DEFAULTED) instanceof List<?> names ? names : List.of();
    }

    public TypeSchema schema() {
        return schema;
    }

    /** Returns the tenant, or null if the row or its type has none. */
    public @Nullable String tenant() {
        Tenancy tenancy = schema.tenancy();
        return tenancy == null ? null : tenancy.tenantOf(this);
    }

    /** The id within the type, which may name the tenant too: see {@link TypeSchema#objectId}. */
    public String id() {
        return id;
    }

    /** One value for each of the schema's properties, in their order. */
    public @Nullable Object[] values() {
        return values;
    }

    /** The values of properties that the class no longer has, by name. They are stored and never indexed. */
    public Map<String, Object> carried() {
        return carried;
    }

    public Row withoutUnstored() {
        if (schema.unstoredProperties().isEmpty()) {
            return this;
        }
        @Nullable Object[] kept = new Object[values.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = schema.properties().get(i).withoutUnstored(values[i]);
        }
        return new Row(schema, id, kept, carried);
    }

    /** The stored properties, null ones included, and the carried values. */
    public Map<String, @Nullable Object> byName() {
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            PropertySchema property = schema.properties().get(i);
            if (property.stored()) {
                named.put(property.name(), property.withoutUnstored(values[i]));
            }
        }
        named.putAll(carried);
        return named;
    }

    @Override
    public String toString() {
        return schema.name() + " " + Quoted.of(id);
    }
}
