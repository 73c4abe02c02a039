package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a type's objects belong to tenants. A tenant is named by the text of its value. Where each tenant has ids of its
 * own, a row's id is {@code tenant/id}, with {@code %} and {@code /} in the tenant escaped as in a URL.
 *
 * @param field the exact field of the tenant, which one property of the class itself feeds
 * @param objectIdField the exact field of the id that users know
 * @param ownIds whether one id in two tenants is two objects. It is not for an entity, whose id names one row of a table.
 */
@Internal
public record Tenancy(FieldSchema field, FieldSchema objectIdField, boolean ownIds) {

    /** The field of the id's text, where the id has no exact field of its own. */
    public static final String OBJECT_ID = "$objectId";

    private static final char SEPARATOR = '/';

    /** Names the two fields. */
    @Internal
    public record Spec(String field, String objectIdField) {}

    public String property() {
        return field.sources().get(0);
    }

    /** Returns the tenant of a row, or null if it has none. */
    public @Nullable String tenantOf(Row row) {
        List<Object> values = new ArrayList<>(1);
        field.forEachSourceValue(row, values::add);
        return values.isEmpty() ? null : nameOf(values.get(0));
    }

    /** Returns the tenant that a row value names, or null. */
    public static @Nullable String nameOf(@Nullable Object rowValue) {
        return rowValue == null || rowValue.toString().isBlank() ? null : rowValue.toString();
    }

    /**
     * Returns a tenant as rows spell it, such as a UUID in small letters.
     *
     * @throws IllegalArgumentException if the property cannot hold it
     */
    public String canonical(String tenant) {
        Object key = key(tenant);
        return field.type() == ValueType.STRING ? tenant : field.text(key);
    }

    public Object key(String tenant) {
        Object key = TextKeys.isWellFormed(tenant) ? field.equalTo(tenant).single() : null;
        if (key == null) {
            throw new IllegalArgumentException(Quoted.of(tenant) + " is not one of its values");
        }
        return key;
    }

    /** Without a tenant, it returns a text that is the id of no row. */
    public String rowId(@Nullable String tenant, String objectId) {
        if (!ownIds) {
            return objectId;
        }
        String escaped = tenant == null ? "" : tenant.replace("%", "%25").replace("/", "%2F");
        return escaped + SEPARATOR + objectId;
    }

    /** Returns the tenant that a row's id names, if it names one. */
    public @Nullable String tenantIn(String rowId) {
        int end = ownIds ? rowId.indexOf(SEPARATOR) : -1;
        return end <= 0 ? null : rowId.substring(0, end).replace("%2F", "/").replace("%25", "%");
    }

    public String objectId(String rowId) {
        return ownIds ? rowId.substring(rowId.indexOf(SEPARATOR) + 1) : rowId;
    }

    /** Tells whether {@link #idValue} differs from the row's id. */
    public boolean reordersIds() {
        return ownIds && objectIdField.type() == ValueType.LONG;
    }

    /** Returns a row's value in {@link TypeSchema#idField}. It breaks ties, so 9 must come before 10 as in any type. */
    public String idValue(String rowId) {
        if (!reordersIds()) {
            return rowId;
        }
        int start = rowId.indexOf(SEPARATOR) + 1;
        long id = Long.parseLong(rowId.substring(start));
        return rowId.substring(0, start) + HexFormat.of().toHexDigits(id ^ Long.MIN_VALUE);
    }
}
