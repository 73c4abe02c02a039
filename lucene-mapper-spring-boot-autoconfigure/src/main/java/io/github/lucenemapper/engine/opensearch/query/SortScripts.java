package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.Quoted;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Sorts by Painless where no one field holds the sort values of every type. Such a sort has no missing values, so the
 * script's text begins with a mark that puts them first or last.
 */
final class SortScripts {

    private static final int MAX_COLLATED_VALUES = 20_000;

    private static final String LOW = "0";
    private static final String PRESENT = "1";
    private static final String HIGH = "2";

    private static final String SOURCE = """
            def source = params.types[doc[params.typeField].value];
            if (source == null) { return params.missing; }
            String chosen = null;
            for (def key : doc[source.field]) {
              String value = source.table == null ? key : source.table[key];
              if (value != null && (chosen == null || value.compareTo(chosen) > 0 == params.greatest)) { chosen = value; }
            }
            return chosen == null ? params.missing : params.present + chosen;
            """;

    private final SearchedIndexes scope;
    private final List<Target> targets;
    private final ObjectNode query;

    SortScripts(SearchedIndexes scope, List<Target> targets, ObjectNode query) {
        this.scope = scope;
        this.targets = targets;
        this.query = query;
    }

    boolean areNeededFor(SortKey.Field key) {
        return targets.stream()
                .map(target -> key.in(target.schema()))
                .filter(Objects::nonNull)
                .anyMatch(field -> lacksCollation(field, key));
    }

    private static boolean lacksCollation(FieldSchema field, SortKey.Field key) {
        return key.collation() != null && field.collation() == null;
    }

    ObjectNode script(SortKey.Field key) {
        ObjectNode params = Json.object()
                .put("typeField", FieldNames.TYPE)
                .put("greatest", key.descending())
                .put("present", PRESENT)
                .put("missing", write(key, null));
        ObjectNode types = params.putObject("types");
        for (Target target : targets) {
            FieldSchema field = key.in(target.schema());
            if (field != null) {
                types.set(target.schema().name(), source(target.schema(), field, key));
            }
        }
        return QueryDsl.script(SOURCE, params);
    }

    private ObjectNode source(TypeSchema schema, FieldSchema field, SortKey.Field key) {
        AnalyzedSchema type = scope.indexed(schema);
        if (lacksCollation(field, key)) {
            return Json.object().put("field", type.name(field)).set("table", collated(schema, field, key));
        }
        return Json.object().put("field", key.ignoreCase() ? type.companion(field) : type.name(field));
    }

    /** The cluster cannot collate, so it is sent the key of each value among the matches. */
    private ObjectNode collated(TypeSchema schema, FieldSchema field, SortKey.Field key) {
        UnaryOperator<String> conversion = Objects.requireNonNull(key.conversion(field));
        ObjectNode table = Json.object();
        scope.only(schema).forEachKey(query, FieldNames.of(field), (text, count) -> {
            if (table.size() == MAX_COLLATED_VALUES) {
                throw new InvalidQueryException("Cannot sort " + schema.name() + " by " + Quoted.of(key.name())
                        + " on OpenSearch: only other types of this search collate it, and the matches have over "
                        + MAX_COLLATED_VALUES + " different values. Add " + key.collation() + " to " + schema.name()
                        + "." + key.name() + ", or narrow the search.");
            }
            table.put((String) text, conversion.apply((String) text));
        });
        return table;
    }

    /** Returns the script's text for a sort value. */
    static String write(SortKey.Field key, @Nullable Object value) {
        if (value == null) {
            return key.nullsFirst() == key.descending() ? HIGH : LOW;
        }
        return PRESENT + value;
    }

    static @Nullable Object read(SortKey.Field key, String text) {
        return text.startsWith(PRESENT) ? text.substring(PRESENT.length()) : null;
    }
}
