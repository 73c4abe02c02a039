package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.Position;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The order of a search as OpenSearch's sort columns, and the way between their values and the plan's. */
final class SortDsl {

    private final SortScripts scripts;
    private final SearchPlan plan;
    private final boolean backward;
    private final List<Column> keys;

    /** The sort clauses of one sort key, and the conversions between their values and the key's. */
    private record Column(
            List<ObjectNode> clauses,
            Function<Iterator<JsonNode>, @Nullable Object> read,
            BiConsumer<ArrayNode, @Nullable Object> write) {}

    /** The query is that of the matches to be sorted. */
    SortDsl(SearchedIndexes scope, SearchPlan plan, ObjectNode query, boolean backward) {
        this.scripts = new SortScripts(scope, plan.targets(), query);
        this.plan = plan;
        this.backward = backward;
        this.keys =
                plan.order().stream().map(key -> key.accept(new Translation())).toList();
    }

    ArrayNode columns() {
        ArrayNode columns = Json.array(List.of());
        keys.forEach(key -> key.clauses().forEach(columns::add));
        tieBreakers().forEach(field -> columns.add(Json.object(field, direction(backward))));
        return columns;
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

    RowMatch match(SearchedIndexes scope, JsonNode hit) {
        float score = plan.scores() ? Float.parseFloat(hit.required("_score").asString()) : Float.NaN;
        return new RowMatch(scope.row(hit), score, values(hit));
    }

    /** Returns the value of each of the plan's sort keys in a hit. */
    private List<@Nullable Object> values(JsonNode hit) {
        List<@Nullable Object> values = new ArrayList<>();
        Iterator<JsonNode> columns = hit.path("sort").iterator();
        for (Column key : keys) {
            values.add(key.read().apply(columns));
        }
        return values;
    }

    /** Returns the {@code search_after} of a position. */
    ArrayNode after(Position position) {
        ArrayNode after = Json.array(List.of());
        for (int i = 0; i < keys.size(); i++) {
            keys.get(i).write().accept(after, position.sortValues().get(i));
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

    private final class Translation implements SortKey.Visitor<Column> {

        @Override
        public Column score(SortKey.Score key) {
            return new Column(
                    List.of(Json.object("_score", direction(!backward))),
                    columns -> Float.valueOf(columns.next().asString()),
                    (after, value) -> after.add(Json.value(Objects.requireNonNull(value))));
        }

        @Override
        public Column field(SortKey.Field key) {
            if (scripts.areNeededFor(key)) {
                return scripted(key);
            }
            return key.numericKeys() ? numbers(key) : strings(key);
        }

        @Override
        public Column distance(SortKey.Distance key) {
            ObjectNode options = direction(backward).put("mode", "min").put("ignore_unmapped", true);
            options.putArray(FieldNames.point(key.name())).add(key.longitude()).add(key.latitude());
            return new Column(
                    List.of(Json.object("_geo_distance", options)),
                    columns -> {
                        JsonNode meters = columns.next();
                        return meters.isNumber() ? Double.valueOf(meters.doubleValue()) : null;
                    },
                    (after, value) -> after.add(Json.value(value == null ? "Infinity" : value)));
        }

        /**
         * OpenSearch sorts a missing number as the largest or the smallest {@code long}, where it would tie with that very
         * value. A second clause in the other direction tells the two apart, and orders nothing else.
         */
        private Column numbers(SortKey.Field key) {
            String name = FieldNames.exact(key.name(), true);
            boolean descending = key.descending() != backward;
            long missing = key.nullsFirst() == key.descending() ? Long.MAX_VALUE : Long.MIN_VALUE;
            return new Column(
                    List.of(clause(name, key, descending), clause(name, key, !descending)),
                    columns -> {
                        long first = columns.next().longValue();
                        return first == columns.next().longValue() ? Long.valueOf(first) : null;
                    },
                    (after, value) -> {
                        long first = value instanceof Long number ? number : missing;
                        after.add(first).add(value == null ? ~missing : first);
                    });
        }

        private Column strings(SortKey.Field key) {
            String plain = key.ignoreCase() ? FieldNames.folded(key.name()) : FieldNames.exact(key.name(), false);
            String name = key.collation() == null ? plain : FieldNames.collated(key.name(), key.ignoreCase());
            return new Column(
                    List.of(clause(name, key, key.descending() != backward)),
                    columns -> {
                        JsonNode text = columns.next();
                        return text.isNull() ? null : text.stringValue();
                    },
                    (after, value) -> after.add(value == null ? after.nullNode() : Json.value(value)));
        }

        private Column scripted(SortKey.Field key) {
            ObjectNode options = direction(key.descending() != backward)
                    .put("type", "string")
                    .set("script", scripts.script(key));
            return new Column(
                    List.of(Json.object("_script", options)),
                    columns -> SortScripts.read(key, columns.next().stringValue()),
                    (after, value) -> after.add(SortScripts.write(key, value)));
        }

        private ObjectNode clause(String name, SortKey.Field key, boolean descending) {
            return Json.object(
                    name,
                    direction(descending)
                            .put("mode", key.descending() ? "max" : "min")
                            .put("missing", key.nullsFirst() != backward ? "_first" : "_last")
                            .put("unmapped_type", key.numericKeys() ? "long" : "keyword"));
        }
    }
}
