package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.Position;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The order of a search as OpenSearch's sort columns, and the way between their values and the plan's. */
final class SortDsl {

    private final SearchPlan plan;
    private final boolean backward;

    SortDsl(SearchPlan plan, boolean backward) {
        this.plan = plan;
        this.backward = backward;
    }

    ArrayNode columns() {
        ArrayNode columns = Json.array(List.of());
        for (SortKey key : plan.order()) {
            if (key instanceof SortKey.Field field) {
                addField(columns, field);
            } else if (key instanceof SortKey.Distance distance) {
                ObjectNode options = direction(backward).put("mode", "min").put("ignore_unmapped", true);
                options.putArray(FieldNames.point(distance.name()))
                        .add(distance.longitude())
                        .add(distance.latitude());
                columns.add(Json.object("_geo_distance", options));
            } else {
                columns.add(Json.object("_score", direction(!backward)));
            }
        }
        tieBreakers().forEach(field -> columns.add(Json.object(field, direction(backward))));
        return columns;
    }

    /**
     * OpenSearch sorts a missing number as the largest or the smallest {@code long}, where it would tie with that very
     * value. A second column in the other direction tells the two apart, and orders nothing else.
     */
    private void addField(ArrayNode columns, SortKey.Field field) {
        String name = field.ignoreCase() && !field.numericKeys()
                ? FieldNames.folded(field.name())
                : FieldNames.exact(field.name(), field.numericKeys());
        boolean descending = field.descending() != backward;
        ObjectNode options = Json.object()
                .put("mode", field.descending() ? "max" : "min")
                .put("missing", field.nullsFirst() != backward ? "_first" : "_last")
                .put("unmapped_type", field.numericKeys() ? "long" : "keyword");
        columns.add(Json.object(name, direction(descending).setAll(options)));
        if (field.numericKeys()) {
            columns.add(Json.object(name, direction(!descending).setAll(options)));
        }
    }

    private List<String> tieBreakers() {
        Stream<String> ids = plan.targets().stream()
                .map(target -> FieldNames.id(target.schema()))
                .distinct();
        return (plan.targets().size() == 1 ? ids : Stream.concat(Stream.of(FieldNames.TYPE), ids)).toList();
    }

    private static ObjectNode direction(boolean descending) {
        return Json.object().put("order", descending ? "desc" : "asc");
    }

    /** Returns the value of each of the plan's sort keys in a hit. */
    List<@Nullable Object> values(JsonNode hit) {
        List<@Nullable Object> values = new ArrayList<>();
        Iterator<JsonNode> columns = hit.path("sort").iterator();
        for (SortKey key : plan.order()) {
            JsonNode column = columns.next();
            if (key instanceof SortKey.Field field && field.numericKeys()) {
                values.add(column.longValue() == columns.next().longValue() ? Long.valueOf(column.longValue()) : null);
            } else if (key instanceof SortKey.Field) {
                values.add(column.isNull() ? null : column.stringValue());
            } else if (key instanceof SortKey.Distance) {
                values.add(column.isNumber() ? Double.valueOf(column.doubleValue()) : null); // Else "Infinity".
            } else {
                values.add(Float.valueOf(column.asString()));
            }
        }
        return values;
    }

    /** Returns the {@code search_after} of a position. */
    ArrayNode after(Position position) {
        ArrayNode after = Json.array(List.of());
        for (int i = 0; i < plan.order().size(); i++) {
            SortKey key = plan.order().get(i);
            Object value = position.sortValues().get(i);
            if (key instanceof SortKey.Field field && field.numericKeys()) {
                long missing = field.nullsFirst() == field.descending() ? Long.MAX_VALUE : Long.MIN_VALUE;
                long first = value instanceof Long number ? number : missing;
                after.add(first).add(value == null ? ~missing : first);
            } else if (value != null) {
                after.add(Json.value(value));
            } else if (key instanceof SortKey.Distance) {
                after.add("Infinity");
            } else {
                after.addNull();
            }
        }
        String ownId = position.idKey() instanceof Long ? FieldNames.NUMERIC_ID : FieldNames.TEXT_ID;
        for (String field : tieBreakers()) {
            if (field.equals(FieldNames.TYPE) || field.equals(ownId)) {
                after.add(Json.value(field.equals(ownId) ? position.idKey() : position.type()));
            } else if (field.equals(FieldNames.NUMERIC_ID)) {
                after.add(backward ? Long.MIN_VALUE : Long.MAX_VALUE);
            } else {
                after.addNull();
            }
        }
        return after;
    }
}
