package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** Turns the filters of one type into queries, which score as {@link Filter} says. */
final class FilterDsl {

    private final AnalyzedSchema type;
    private final KeyDsl keys;
    private final TextDsl words;

    FilterDsl(SearchedIndexes scope, TypeSchema schema, TextDsl words) {
        this.type = scope.indexed(schema);
        this.keys = new KeyDsl(scope, type);
        this.words = words;
    }

    ObjectNode of(Filter filter) {
        if (filter instanceof Filter.And and) {
            return all(and.parts());
        } else if (filter instanceof Filter.Not) {
            return all(List.of(filter));
        } else if (filter instanceof Filter.Or or) {
            return QueryDsl.anyOf(or.parts().stream().map(this::of).toList());
        } else if (filter instanceof Filter.Preferring preferring) {
            return QueryDsl.preferring(of(preferring.required()), of(preferring.preferred()));
        } else if (filter instanceof Filter.Boosted boosted) {
            return QueryDsl.boosted(of(boosted.part()), boosted.boost());
        } else if (filter instanceof Filter.All) {
            return QueryDsl.all();
        } else if (filter instanceof Filter.None) {
            return QueryDsl.none();
        }
        ObjectNode onWords = words.of(type.schema(), filter);
        return onWords != null ? onWords : QueryDsl.constant(condition(filter), 1);
    }

    private ObjectNode all(List<Filter> parts) {
        ObjectNode clauses = Json.object();
        for (Filter part : parts) {
            if (part instanceof Filter.Not not) {
                clauses.withArrayProperty("must_not").add(of(not.part()));
            } else {
                clauses.withArrayProperty("must").add(of(part));
            }
        }
        // Alone, exclusions would score 1.
        return QueryDsl.bool(clauses.has("must") ? clauses : clauses.set("filter", QueryDsl.all()));
    }

    private ObjectNode condition(Filter filter) {
        if (filter instanceof Filter.Exists exists) {
            return QueryDsl.exists(type.name(exists.field()));
        } else if (filter instanceof Filter.In in) {
            return QueryDsl.terms(type.name(in.field()), in.keys());
        } else if (filter instanceof Filter.NotIn notIn) {
            return keys.notIn(type.name(notIn.field()), notIn.field(), notIn.keys());
        } else if (filter instanceof Filter.Range range) {
            return keys.range(type.name(range.field()), range.keys());
        } else if (filter instanceof Filter.Text text) {
            return keys.text(text.field(), text.test());
        } else if (filter instanceof Filter.Fuzzy fuzzy) {
            return QueryDsl.fuzzy(type.name(fuzzy.field()), fuzzy.word(), fuzzy.edits());
        } else if (filter instanceof Filter.Within within) {
            // OpenSearch refuses a distance of zero.
            ObjectNode circle = Json.object().put("distance", Math.max(within.meters(), Double.MIN_NORMAL));
            circle.putArray(type.name(within.field())).add(within.longitude()).add(within.latitude());
            return Json.object("geo_distance", circle);
        }
        throw new InvalidQueryException("LuceneCriteria builds a query for the embedded index, and lucene.engine is "
                + "opensearch. Use Criteria or syntax(...), which work on both.");
    }
}
