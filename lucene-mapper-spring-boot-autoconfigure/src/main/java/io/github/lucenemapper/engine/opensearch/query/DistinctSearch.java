package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.Position;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Shaping;
import io.github.lucenemapper.engine.opensearch.client.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Finds the first match of each group. OpenSearch's {@code collapse} joins all matches without a value, takes no keyset
 * and gives no total, so this walks the matches in batches, each of which leaves out the groups that were seen. Groups
 * are left out by a post-filter, so that every request scores alike.
 */
final class DistinctSearch {

    private static final int FIRST_BATCH = 64;

    private final SearchedIndexes scope;
    private final SearchPlan plan;
    private final ObjectNode query;

    private final NamedKeys field;

    DistinctSearch(SearchedIndexes scope, SearchPlan plan, ObjectNode query, Shaping.Distinct distinct) {
        this.scope = scope;
        this.plan = plan;
        this.query = query;

        this.field = new NamedKeys(scope, plan.targets(), distinct.field(), distinct.numericKeys());
    }

    /** Counts the groups and the matches without one. It reads every key, since {@code cardinality} only estimates. */
    long total() {
        long[] total = {
            scope.search(Json.object("query", QueryDsl.without(query, field.exists()))
                            .put("size", 0)
                            .put("track_total_hits", true))
                    .requiredAt("/hits/total/value")
                    .asLong()
        };
        scope.forEachKey(query, field.source(), (key, count) -> total[0]++);
        return total[0];
    }

    /** Takes the request for a scroll through all matches in order. It remembers every group that it has passed. */
    Stream<JsonNode> scroll(ObjectNode request) {
        field.addTo(request);
        Set<Object> seen = new HashSet<>();
        return scope.scroll(request, plan.scores()).filter(hit -> {
            Object key = field.keyOf(hit);
            return key == null || seen.add(key);
        });
    }

    List<RowMatch> matches(Fetch fetch) {
        long wanted = fetch.size() == 0 ? 0 : (long) fetch.offset() + fetch.size();
        Comparator<Position> forward = Position.order(plan.order());
        Comparator<Position> direction = fetch.backward() ? forward.reversed() : forward;
        // From the very start, the first match that is met of a group is its first.
        boolean fromStart = fetch.after() == null && !fetch.backward();
        SortDsl order = new SortDsl(scope, plan, query, fetch.backward());
        NavigableMap<Position, RowMatch> firsts = new TreeMap<>(direction);
        Set<Object> seen = new HashSet<>();
        JsonNode last = null;
        long certain = 0;
        for (long size = Math.max(FIRST_BATCH, 2 * wanted); certain < wanted; size *= 2) {
            int asked = (int) Math.min(size, TermsAggregation.MAX_VALUES);
            List<JsonNode> batch = batch(
                    order,
                    last == null ? fetch.after() : order.match(scope, last).position(),
                    seen,
                    asked);
            List<JsonNode> found = new ArrayList<>();
            List<Object> unsettled = new ArrayList<>();
            for (JsonNode hit : batch) {
                Object key = field.keyOf(hit);
                boolean isNew = key != null && seen.add(key);
                if (key == null || (isNew && fromStart)) {
                    found.add(hit);
                } else if (isNew) {
                    unsettled.add(key);
                }
            }
            found.addAll(firstsOf(unsettled));
            for (JsonNode hit : found) {
                RowMatch match = order.match(scope, hit);
                if (fetch.after() == null || direction.compare(match.position(), fetch.after()) > 0) {
                    firsts.put(match.position(), match);
                }
            }
            if (batch.size() < asked) {
                break;
            }
            last = batch.get(asked - 1);
            certain = firsts.headMap(order.match(scope, last).position(), true).size();
        }
        return firsts.values().stream().skip(fetch.offset()).limit(fetch.size()).toList();
    }

    private List<JsonNode> batch(SortDsl order, @Nullable Position after, Set<Object> seen, int size) {
        ObjectNode request = Json.object("query", query)
                .put("size", size)
                .put("track_total_hits", false)
                .put("track_scores", plan.scores())
                .set("sort", order.columns());
        field.addTo(request);
        if (after != null) {
            request.set("search_after", order.after(after));
        }
        if (!seen.isEmpty()) {
            request.set("post_filter", QueryDsl.without(QueryDsl.all(), field.in(List.copyOf(seen))));
        }
        return search(request).at("/hits/hits").valueStream().toList();
    }

    /** Asks for the first match of each of these groups, wherever in the order it lies. */
    private List<JsonNode> firstsOf(List<Object> keys) {
        if (keys.isEmpty()) {
            return List.of();
        }
        ObjectNode first = Json.object("sort", new SortDsl(scope, plan, query, false).columns())
                .put("size", 1)
                .put("track_scores", plan.scores());
        ObjectNode groups = TermsAggregation.of(field.source(), keys.size())
                .set("aggs", Json.object("first", Json.object("top_hits", first)));
        ObjectNode named = Json.object("filter", field.in(keys)).set("aggs", Json.object("groups", groups));
        ObjectNode request = Json.object("query", query)
                .put("size", 0)
                .put("track_total_hits", false)
                .set("aggs", Json.object("named", named));
        return search(request)
                .requiredAt("/aggregations/named/groups/buckets")
                .valueStream()
                .map(bucket -> bucket.requiredAt("/first/hits/hits/0"))
                .toList();
    }

    private JsonNode search(ObjectNode request) {
        return plan.scores() ? scope.searchWithScores(request) : scope.search(request);
    }
}
