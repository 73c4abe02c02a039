package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyTerms;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.Quoted;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Sorts by Painless where no one field holds just the sort values of every type. Such a sort has no missing values, so the
 * script's text begins with a mark that puts them first or last.
 */
final class SortScripts {

    private static final int MAX_COLLATED_VALUES = 20_000;

    private static final String LOW = "0";
    private static final String PRESENT = "1";
    private static final String HIGH = "2";

    private static final String SOURCE = KeyScripts.KEYS_OF + """
            def source = params.types[doc[params.typeField].value];
            if (source == null) { return params.missing; }
            List keys = keysOf(doc[source.field], source);
            String chosen = null;
            if (source.table != null) {
              for (def key : keys) {
                String value = source.table[key];
                if (value != null && (chosen == null || value.compareTo(chosen) > 0 == params.greatest)) { chosen = value; }
              }
            } else if (!keys.isEmpty()) {
              def key = keys.get(params.greatest ? keys.size() - 1 : 0);
              if (source.numeric) {
                String digits = Long.toHexString((long) key ^ Long.MIN_VALUE);
                chosen = '0000000000000000'.substring(digits.length()) + digits;
              } else {
                chosen = key;
              }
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
                .anyMatch(field -> field.terms().shared() || lacksCollation(field, key));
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
            return KeyScripts.describe(type.name(field), field).set("table", collated(schema, field, key));
        }
        return KeyScripts.describe(key.ignoreCase() ? type.companion(field) : type.name(field), field);
    }

    /** The cluster cannot collate, so it is sent the key of each value among the matches. */
    private ObjectNode collated(TypeSchema schema, FieldSchema field, SortKey.Field key) {
        UnaryOperator<String> conversion = Objects.requireNonNull(key.conversion(field));
        ObjectNode table = Json.object();
        scope.only(schema).forEachKey(query, KeyScripts.source(field), (text, count) -> {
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
        return PRESENT + KeyTerms.asText(value);
    }

    static @Nullable Object read(SortKey.Field key, String text) {
        return text.startsWith(PRESENT) ? KeyTerms.fromText(text.substring(PRESENT.length()), key.numericKeys()) : null;
    }
}
