package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.text.RowPredicates;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.dao.QueryTimeoutException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Fetches the candidates of a filter and tests their rows, once for all the requests of one attempt at a search. */
final class Confirmations {

    private static final int ROWS_PER_PAGE = 1_000;

    private final SearchedIndexes scope;
    private final Duration allowed;
    private final Map<Filter, List<String>> known = new HashMap<>();

    Confirmations(SearchedIndexes scope, Duration allowed) {
        this.scope = scope;
        this.allowed = allowed;
    }

    /** Returns the document ids of the candidates whose rows match the filter. */
    List<String> ids(TypeSchema schema, Filter filter, ObjectNode candidates) {
        return known.computeIfAbsent(
                filter, key -> fetch(schema, candidates, RowPredicates.of(filter, schema, scope.analyzers())));
    }

    private List<String> fetch(TypeSchema schema, ObjectNode candidates, Predicate<Row> test) {
        long started = System.nanoTime();
        ObjectNode request =
                Json.object("query", candidates).put("size", ROWS_PER_PAGE).put("sort", "_doc");
        SearchedIndexes own = scope.only(schema);
        List<String> passed = new ArrayList<>();
        try (Stream<JsonNode> hits = own.scroll(request, false)) {
            hits.forEach(hit -> {
                checkTime(started);
                if (test.test(own.row(hit))) {
                    passed.add(hit.required("_id").stringValue());
                }
            });
        }
        return passed;
    }

    private void checkTime(long started) {
        if (Duration.ofNanos(System.nanoTime() - started).compareTo(allowed) > 0) {
            throw new QueryTimeoutException("Reading the objects that anyElement(...) may match took longer than "
                    + allowed.toMillis() + " ms and was stopped. Narrow its conditions, or raise"
                    + " lucene.limits.search-timeout.");
        }
    }
}
