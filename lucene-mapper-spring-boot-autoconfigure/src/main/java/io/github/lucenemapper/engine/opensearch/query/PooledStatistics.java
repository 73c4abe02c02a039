package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.engine.opensearch.layout.Tokens;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.SearchedType;
import io.github.lucenemapper.engine.text.Vocabulary;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * How rare words are in a search over several types. OpenSearch weighs a word by the objects that have its field, so a
 * small type's matches would rank last; a boost puts the weight over all types in the place of that. Its answers are
 * {@link Lookups}.
 */
final class PooledStatistics {

    private final SearchedIndexes scope;
    private final Lookups lookups;
    private final List<SearchedType> types;
    private final Set<String> searchedFields = new TreeSet<>();

    PooledStatistics(SearchedIndexes scope, Lookups lookups, List<SearchedType> types) {
        this.scope = scope;
        this.lookups = lookups;
        this.types = types;
        types.forEach(type -> type.groups().forEach(group -> searchedFields.addAll(fields(group))));
    }

    /** Returns the frequency that ranks a term in these fields. */
    long frequency(FieldGroup group, String term) {
        JsonNode census = census(group, term);
        return group.fields().stream()
                .mapToLong(field -> pooled(census, field))
                .max()
                .orElse(0);
    }

    /** Returns the boost for terms in a field, which is one of the group's or else their blend. */
    float boost(FieldGroup group, String field, List<String> terms) {
        AnalyzedSchema indexed = scope.indexed(group.schema());
        List<FieldSchema> sources = group.fields().stream()
                .filter(source ->
                        indexed.name(source).equals(field) || !fields(group).contains(field))
                .toList();
        long documents = lookups.count(QueryDsl.all());
        long havingField = lookups.count(QueryDsl.exists(field));
        double wanted = 0;
        double given = 0;
        for (String term : terms) {
            JsonNode census = census(group, term);
            long frequency = sources.stream()
                    .filter(source -> inType(census, group.schema(), indexed.name(source)) > 0)
                    .mapToLong(source -> pooled(census, source))
                    .max()
                    .orElse(0);
            wanted += Vocabulary.idf(frequency, documents);
            given += Vocabulary.idf(lookups.count(QueryDsl.term(field, Tokens.escape(term))), havingField);
        }
        return (float) (wanted / given);
    }

    private List<String> fields(FieldGroup group) {
        return group.fields().stream().map(scope.indexed(group.schema())::name).toList();
    }

    /** Counts the objects that have a term, by type and by field. */
    private JsonNode census(FieldGroup group, String term) {
        ObjectNode byField = Json.object();
        Stream.concat(searchedFields.stream(), fields(group).stream())
                .forEach(field -> byField.set(field, QueryDsl.term(field, Tokens.escape(term))));
        ObjectNode request = Json.object(
                        "query",
                        QueryDsl.anyOf(byField.valueStream()
                                .map(ObjectNode.class::cast)
                                .toList()))
                .put("size", 0);
        ObjectNode byType = request.putObject("aggs").putObject("types");
        byType.putObject("terms").put("field", FieldNames.TYPE).put("size", types.size());
        byType.putObject("aggs").putObject("fields").putObject("filters").set("filters", byField);
        return lookups.answer(request).at("/aggregations/types/buckets");
    }

    private long pooled(JsonNode census, FieldSchema property) {
        long inProperty = types.stream()
                .mapToLong(type -> type.rivalsOf(property).stream()
                        .mapToLong(rival -> inType(census, type.target().schema(), FieldNames.of(rival)))
                        .max()
                        .orElse(0))
                .sum();
        long anywhere = census.valueStream()
                .mapToLong(type -> type.required("doc_count").asLong())
                .sum();
        return Vocabulary.pooledFrequency(inProperty, anywhere, lookups.count(QueryDsl.all()));
    }

    private static long inType(JsonNode census, TypeSchema schema, String field) {
        return census.valueStream()
                .filter(type -> type.required("key").stringValue().equals(schema.name()))
                .mapToLong(type -> count(type, field))
                .sum();
    }

    private static long count(JsonNode type, String field) {
        return type.at("/fields/buckets").path(field).path("doc_count").asLong(0);
    }
}
