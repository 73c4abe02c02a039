package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyTerms;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;

/** The names of the fields of a document. These are a storage format. */
@Internal
public final class FieldNames {

    /** The id and the stored values, as JSON text. It is all that {@code _source} keeps. */
    public static final String ROW = "row";

    public static final String TYPE = "type";

    /** The key of the id, under one of two names so that ties fall in order across types. */
    public static final String NUMERIC_ID = "id_number";

    public static final String TEXT_ID = "id_text";

    /** The names of the exact fields in which this document has a shortened key. */
    public static final String SHORTENED = "shortened";

    /** Marks a row that was deleted while its generation was being filled. */
    static final String DELETED = "deleted";

    /** The format that a document was written in, from format 2 on. */
    static final String FORMAT = "format";

    /** The object that holds the derived fields. */
    static final String DERIVED = "derived";

    private FieldNames() {}

    /** Returns the name by which a query reaches a derived field. */
    public static String derived(String name) {
        return DERIVED + "." + withinDerived(name);
    }

    static String withinDerived(String name) {
        return SafeNames.field("terms", name);
    }

    public static String of(FieldSchema field) {
        return of(field.holder(), field.holder().name());
    }

    /** Returns the name of a field under another name that it answers to. */
    static String of(FieldSchema field, String name) {
        return switch (field.role()) {
            case EXACT -> exact(name, field.numericKeys());
            case WORDS -> SafeNames.field("words", name);
            case POINT -> point(name);
            case VECTOR -> SafeNames.field("vector", name);
            case PRESENCE -> SafeNames.field("presence", name);
            case COLLATED -> collated(name, false);
            case ENTRIES -> SafeNames.field("entries", name);
        };
    }

    public static String exact(String name, boolean numericKeys) {
        return SafeNames.field(numericKeys ? "number" : "exact", name);
    }

    /** Returns the value of {@link #SHORTENED} for a field, or for one entry of a map. */
    public static String shortened(String field, KeyTerms terms) {
        return field + terms.prefix();
    }

    /** Tells whether a field has a second one, with the case of its keys folded. */
    static boolean hasFolded(FieldSchema field) {
        return field.role() == FieldRole.ENTRIES
                ? field.type().isText()
                : field.role().hasKeys() && !field.numericKeys();
    }

    /** Returns the name of the keys of an exact text field with their case folded. */
    public static String folded(String name) {
        return SafeNames.field("folded", name);
    }

    /** Returns {@link #folded(String)} for a field of any role, under a name that it answers to. */
    static String folded(FieldSchema field, String name) {
        return switch (field.role()) {
            case COLLATED -> collated(name, true);
            case ENTRIES -> SafeNames.field("folded_entries", name);
            default -> folded(name);
        };
    }

    public static String collated(String name, boolean ignoreCase) {
        return SafeNames.field(ignoreCase ? "caseless" : "collated", name);
    }

    public static String point(String name) {
        return SafeNames.field("point", name);
    }

    /** Returns the name of the list of a field's real words, neither stemmed nor dropped, which suggestions count. */
    static String wordList(FieldSchema field) {
        return SafeNames.field("whole", field.name());
    }

    public static String id(TypeSchema schema) {
        return schema.idField().numericKeys() ? NUMERIC_ID : TEXT_ID;
    }
}
