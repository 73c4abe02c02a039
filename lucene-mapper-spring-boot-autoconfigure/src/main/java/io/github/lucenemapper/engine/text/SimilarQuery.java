package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds objects like a given one, by the words that are frequent in it and rare elsewhere. */
@Internal
public final class SimilarQuery {

    private static final int MAX_TERMS = 30;

    /** The start of a long text is enough to tell what it is about. */
    private static final int MAX_TOKENS = 20_000;

    private record Weighted(FieldGroup group, String term, double count, double weight) {}

    private final Function<FieldSchema, Map<String, Long>> termVectors;
    private final SearchedType source;
    private final Row row;

    /** Takes what gives the terms that a field of the row was indexed with, and how often each occurs. */
    public SimilarQuery(SearchedType source, Row row, Function<FieldSchema, Map<String, Long>> termVectors) {
        this.termVectors = termVectors;
        this.source = source;
        this.row = row;
        List<FieldSchema> fields = source.target().textFields();
        if (!fields.isEmpty() && fields.stream().noneMatch(field -> field.stored() || field.termVectors())) {
            throw new InvalidQueryException("Cannot find objects like a "
                    + row.schema().name() + ": its words are not stored. " + "Add termVectors = true to @FullText on '"
                    + fields.get(0).name() + "', or store the property.");
        }
    }

    public Clause in(SearchedType type, Vocabulary vocabulary) {
        List<Weighted> terms = new ArrayList<>();
        for (FieldGroup group : type.groups()) {
            counts(group.analyzer()).forEach((term, count) -> {
                // A word that only the object itself has finds nothing.
                if (vocabulary.ownFrequency(group, term) > (type.equals(source) ? 1 : 0)) {
                    terms.add(new Weighted(
                            group, term, count, Math.sqrt(count) * vocabulary.distinctiveness(group, term)));
                }
            });
        }
        return Clause.any(terms.stream()
                .sorted(Comparator.comparingDouble((Weighted term) -> -term.weight())
                        .thenComparing(Weighted::term))
                .limit(MAX_TERMS)
                .map(term -> Clause.boosted(term.group().term(term.term()), Math.sqrt(term.count())))
                .toList());
    }

    private Map<String, Double> counts(NamedAnalyzer analyzer) {
        Map<String, Double> counts = new HashMap<>();
        for (FieldGroup group : source.groups()) {
            for (int i = 0; i < group.fields().size(); i++) {
                FieldSchema field = group.fields().get(i);
                double weight = group.weight(i);
                if (!field.stored() && field.termVectors()) {
                    termVectors.apply(field).forEach((term, count) -> counts.merge(term, weight * count, Double::sum));
                    continue;
                }
                for (String value : SurfaceForms.values(row, field)) {
                    Token.scan(analyzer.query(), value, token -> {
                        counts.merge(token.term(), weight, Double::sum);
                        return token.position() < MAX_TOKENS;
                    });
                }
            }
        }
        return counts;
    }
}
