package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.opensearch.client.Json;
import java.util.function.ObjLongConsumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes and reads OpenSearch's {@code terms} aggregation. */
final class TermsAggregation {

    /** All facets of a search must stay within OpenSearch's 65,535 buckets. */
    static final int MAX_VALUES = 2_000;

    /** How many values each shard reports. With no more than these, counts are exact in one request. */
    private static final int VALUES_PER_SHARD = 5_000;

    private TermsAggregation() {}

    static ObjectNode of(String field, int max) {
        return of(Json.object().put("field", field), max);
    }

    static ObjectNode of(ObjectNode source, int max) {
        return Json.object("terms", source.deepCopy().put("size", max).put("shard_size", VALUES_PER_SHARD));
    }

    /** Tells whether a result has every key with its true count. */
    static boolean isComplete(JsonNode result) {
        return isExact(result) && result.path("sum_other_doc_count").asLong(-1) == 0;
    }

    /** Tells whether a result is there, and has the true commonest keys with their true counts. */
    static boolean isExact(JsonNode result) {
        return result.path("doc_count_error_upper_bound").asLong(-1) == 0;
    }

    static void forEachKey(JsonNode result, ObjLongConsumer<Object> action) {
        for (JsonNode bucket : result.required("buckets")) {
            action.accept(
                    SearchedIndexes.key(bucket.required("key")),
                    bucket.required("doc_count").asLong());
        }
    }
}
