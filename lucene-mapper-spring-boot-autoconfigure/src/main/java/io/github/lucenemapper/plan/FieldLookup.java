package io.github.lucenemapper.plan;

import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.PropertySchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.Quoted;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the field that an operation needs, or says why there is none and what to add. */
final class FieldLookup {

    private FieldLookup() {}

    /** The verb holds {@code %s} for the type's name and reads on into the property, as in "sort %s by". */
    static FieldSchema require(TypeSchema schema, String property, FieldRole role, String verb) {
        FieldSchema field = schema.field(property, role);
        if (field == null) {
            throw refusal(schema, property, verb, reason(schema, property, role));
        }
        return field;
    }

    static InvalidQueryException refusal(TypeSchema schema, String property, String verb, String reason) {
        return new InvalidQueryException(
                "Cannot " + verb.replace("%s", schema.name()) + " " + Quoted.of(property) + ": " + reason);
    }

    private static String reason(TypeSchema schema, String property, FieldRole role) {
        String member = schema.name() + "." + property;
        List<FieldSchema> fields = schema.fieldsOf(property);
        for (FieldSchema field : fields) {
            if (field.role() == role) {
                return "it shares the field '" + field.name() + "' with other properties. Use that name, or give "
                        + member + " a field of its own.";
            }
        }
        PropertySchema described = schema.property(property);
        ValueType type = described == null ? fields.get(0).type() : described.type();
        if (described != null && !described.children().isEmpty()) {
            return "it is a nested object. Name one of its properties, such as '" + property + "."
                    + described.children().get(0).name() + "'.";
        }
        if (role == FieldRole.VECTOR) {
            return "it is not an embedding. Add @Embedding to a float[] property.";
        }
        if (role == FieldRole.WORDS
                && described == null
                && fields.get(0).terms().shared()) {
            return "the words of a map are not kept apart by key. Search those of the whole map '"
                    + fields.get(0).holder().name() + "', which needs @FullText, or compare this entry's whole value.";
        }
        if (role == FieldRole.EXACT && (isMap(described) || schema.field(property, FieldRole.ENTRIES) != null)) {
            return "it is a map. "
                    + (schema.field(property, FieldRole.ENTRIES) == null
                            ? "Add @Keyword to " + member + ", and name"
                            : "Name")
                    + " one of its keys, as in '" + property + ".key'.";
        }
        if (role == FieldRole.WORDS && isMap(described)) {
            return "it is a map whose words are not indexed. Add @FullText to " + member + ".";
        }
        String needed = needed(role, type);
        if (needed != null) {
            return "it holds " + describe(type) + ", and this needs " + needed;
        }
        if (fields.stream().allMatch(field -> field.role() == FieldRole.PRESENCE)) {
            return "it is stored but not indexed. Remove indexed = false from " + member + ".";
        }
        return role == FieldRole.WORDS
                ? "it is indexed as a whole value only. Add @FullText to " + member + " to search its words."
                : "it is indexed as words only. Add @Keyword to " + member + " to use its whole value.";
    }

    static boolean isMap(@Nullable PropertySchema property) {
        return property != null
                && (property.mapValues() != null
                        || (property.type() == ValueType.JSON
                                && property.format().matches("\\w*Map<.*")));
    }

    /** Returns what a field of this role is made from, or null if values of the type will do. */
    private static @Nullable String needed(FieldRole role, ValueType type) {
        if (role == FieldRole.POINT) {
            return type == ValueType.POINT ? null : "a Point.";
        }
        if (role == FieldRole.WORDS && !type.hasKeys()) {
            return "text.";
        }
        return type.hasKeys() ? null : "a plain value. A PropertyCodec bean can give it one.";
    }

    static String describe(ValueType type) {
        return switch (type) {
            case STRING -> "text";
            case LONG -> "whole numbers";
            case FLOAT -> "floats";
            case DOUBLE -> "doubles";
            case JSON -> "JSON";
            default -> type.name().toLowerCase(Locale.ROOT).replace('_', '-') + " values";
        };
    }
}
