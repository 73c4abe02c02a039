package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.support.Internal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One extra field that counts the words of all the fields that a type searches by default with one analyzer, each as
 * often as its boost says. BM25 on it is BM25F, for which OpenSearch 2 has no query. It has no positions. Types whose
 * blends are alike give them one name, and so share their statistics; others compare lengths among their own.
 *
 * @param weights how often each word of each field counts
 */
@Internal
public record CombinedField(String name, Map<FieldSchema, Integer> weights) {

    /** With the limit on the size of an object, this keeps the length of the field within an {@code int}. */
    private static final int MAX_WEIGHT = 64;

    static CombinedField of(NamedAnalyzer analyzer, List<FieldSchema> fields) {
        double least = fields.stream()
                .mapToDouble(FieldSchema::boost)
                .filter(boost -> boost > 0)
                .min()
                .orElse(1);
        Map<FieldSchema, Integer> weights = new LinkedHashMap<>();
        for (FieldSchema field : fields) {
            weights.put(field, (int) Math.min(MAX_WEIGHT, Math.max(1, Math.round(field.boost() / least))));
        }
        StringBuilder content = new StringBuilder(analyzer.fingerprint());
        weights.forEach((field, weight) ->
                content.append(' ').append(field.name()).append('^').append(weight));
        return new CombinedField("blend_" + SafeNames.hash(content.toString()).substring(0, 16), weights);
    }

    /** Tells whether it holds exactly these fields, of this schema or of an equal one. */
    boolean covers(List<FieldSchema> fields) {
        return indexes(weights.keySet()).equals(indexes(fields));
    }

    private static Set<Integer> indexes(Collection<FieldSchema> fields) {
        return fields.stream().map(FieldSchema::index).collect(Collectors.toSet());
    }
}
