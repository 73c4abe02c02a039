package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.schema.KeyRange;
import java.util.Collection;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** The query DSL's forms that this engine uses. */
final class QueryDsl {

    /** OpenSearch's default for {@code indices.query.bool.max_clause_count}, which counts nested clauses too. */
    static final int MAX_CLAUSES = 1024;

    private QueryDsl() {}

    static ObjectNode all() {
        return Json.object("match_all", Json.object());
    }

    static ObjectNode none() {
        return Json.object("match_none", Json.object());
    }

    static ObjectNode term(String field, Object value) {
        return Json.object("term", Json.object(field, Json.value(value)));
    }

    /** Matches any of the values, as one clause with a score of 1. */
    static ObjectNode terms(String field, Collection<?> values) {
        return Json.object("terms", Json.object(field, Json.value(values)));
    }

    static ObjectNode exists(String field) {
        return Json.object("exists", Json.object().put("field", field));
    }

    /** Returns a query of the form that {@code prefix}, {@code wildcard}, {@code regexp} and others share. */
    static ObjectNode onField(String kind, String field, ObjectNode options) {
        return Json.object(kind, Json.object(field, options));
    }

    static ObjectNode pattern(String kind, String field, String value) {
        return onField(kind, field, Json.object().put("value", value));
    }

    static ObjectNode regexp(String field, String regex) {
        return onField("regexp", field, Json.object().put("value", regex).put("flags", "NONE"));
    }

    /** Matches every term within the distance, where OpenSearch would by default keep the fifty nearest. */
    static ObjectNode fuzzy(String field, String term, int edits) {
        return fuzzy(field, "", term, edits);
    }

    /** The same, after a start that must be there as it is. */
    static ObjectNode fuzzy(String field, String start, String term, int edits) {
        return onField(
                "fuzzy",
                field,
                Json.object()
                        .put("value", start + term)
                        .put("prefix_length", start.length())
                        .put("fuzziness", edits)
                        .put("rewrite", "constant_score"));
    }

    static ObjectNode range(String field, KeyRange keys) {
        ObjectNode ends = Json.object();
        if (keys.lower() != null) {
            ends.set(keys.includesLower() ? "gte" : "gt", Json.value(keys.lower()));
        }
        if (keys.upper() != null) {
            ends.set(keys.includesUpper() ? "lte" : "lt", Json.value(keys.upper()));
        }
        return ends.isEmpty() ? exists(field) : onField("range", field, ends);
    }

    static ObjectNode allOf(List<ObjectNode> parts) {
        return parts.size() == 1 ? parts.get(0) : bool(Json.object("must", Json.array(parts)));
    }

    static ObjectNode anyOf(List<ObjectNode> parts) {
        if (parts.isEmpty()) {
            return none();
        }
        return parts.size() == 1 ? parts.get(0) : bool(Json.object("should", Json.array(parts)));
    }

    /** Matches any part, and scores by the best. */
    static ObjectNode bestOf(List<ObjectNode> parts, float shareOfOthers) {
        return parts.size() < 2
                ? anyOf(parts)
                : Json.object(
                        "dis_max", Json.object("queries", Json.array(parts)).put("tie_breaker", shareOfOthers));
    }

    static ObjectNode filtered(ObjectNode scored, ObjectNode filter) {
        return bool(Json.object("must", scored).set("filter", filter));
    }

    static ObjectNode without(ObjectNode required, ObjectNode excluded) {
        return bool(Json.object("must", required).set("must_not", excluded));
    }

    static ObjectNode preferring(ObjectNode required, ObjectNode preferred) {
        return bool(Json.object("must", required).set("should", preferred));
    }

    static ObjectNode boosted(ObjectNode part, float boost) {
        return boost == 1 ? part : bool(Json.object("must", part).put("boost", boost));
    }

    static ObjectNode constant(ObjectNode part, float score) {
        return Json.object("constant_score", Json.object("filter", part).put("boost", score));
    }

    /** Scores the matches by a Painless expression. The server compiles each source once, so values go in the params. */
    static ObjectNode scripted(ObjectNode matches, String source, ObjectNode params) {
        return Json.object("script_score", Json.object("query", matches).set("script", script(source, params)));
    }

    static ObjectNode script(String source, ObjectNode params) {
        return Json.object("params", params).put("source", source);
    }

    static ObjectNode bool(ObjectNode clauses) {
        return Json.object("bool", clauses);
    }
}
