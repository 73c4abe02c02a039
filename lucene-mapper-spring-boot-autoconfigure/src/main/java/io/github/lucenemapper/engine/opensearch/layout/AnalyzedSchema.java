package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.text.DerivedField;
import io.github.lucenemapper.engine.text.DerivedFields;
import io.github.lucenemapper.schema.Collation;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A schema with the analyzers that this instance reads its words with. */
@Internal
public final class AnalyzedSchema {

    private final TypeSchema schema;
    private final Analyzers analyzers;
    private final List<CombinedField> blends;
    private final List<String> fieldNames;
    private final List<String> companionNames;
    private final boolean indexesVectors;
    private final String shape;
    private final List<DerivedField> derived;

    AnalyzedSchema(TypeSchema schema, Analyzers analyzers, KnnPlugin knn) {
        this.schema = schema;
        this.analyzers = analyzers;
        this.derived = DerivedFields.of(schema, analyzers, IndexFormat.CURRENT);
        this.fieldNames = schema.fields().stream().map(FieldNames::of).toList();
        this.companionNames =
                schema.fields().stream().map(AnalyzedSchema::companionOf).toList();
        StringBuilder content = new StringBuilder(schema.fingerprint());
        Map<String, List<FieldSchema>> byAnalysis = new LinkedHashMap<>();
        for (FieldSchema field : schema.fields()) {
            if (field.role() == FieldRole.WORDS) {
                String analysis = analyzer(field).fingerprint();
                content.append(' ').append(analysis);
                if (field.searchedByDefault()) {
                    byAnalysis
                            .computeIfAbsent(analysis, key -> new ArrayList<>())
                            .add(field);
                }
            }
        }
        this.blends = byAnalysis.values().stream()
                .map(fields -> CombinedField.of(analyzer(fields.get(0)), fields))
                .toList();
        blends.forEach(blend -> content.append(' ').append(blend.name()));
        this.indexesVectors =
                schema.fields().stream().anyMatch(field -> field.role() == FieldRole.VECTOR) && knn.isInstalled();
        if (indexesVectors) {
            content.append(" knn");
        }
        if (schema.isCollated()) {
            content.append(" icu-").append(Collation.isAvailable() ? Collation.version() : "");
        }
        this.shape = SafeNames.hash(content.toString()).substring(0, 16);
    }

    private static String companionOf(FieldSchema field) {
        if (field.role() == FieldRole.WORDS) {
            return FieldNames.wordList(field);
        }
        return FieldNames.hasFolded(field) ? FieldNames.folded(field, field.name()) : FieldNames.of(field);
    }

    public TypeSchema schema() {
        return schema;
    }

    public NamedAnalyzer analyzer(FieldSchema field) {
        return analyzers.get(field.analyzer());
    }

    List<CombinedField> blends() {
        return blends;
    }

    /** Returns the derived fields of the current format, which the shape leaves out. */
    List<DerivedField> derived() {
        return derived;
    }

    /** Returns the blend of exactly these fields, if there is one. */
    public @Nullable CombinedField blend(List<FieldSchema> fields) {
        return blends.stream().filter(blend -> blend.covers(fields)).findFirst().orElse(null);
    }

    /** Returns the name of the field in which a field's real words are indexed. */
    public String wholeWords(FieldSchema field) {
        return analyzer(field).changesWords() ? companion(field) : name(field);
    }

    /** Returns {@link FieldNames#of}, without working it out again. */
    public String name(FieldSchema field) {
        return fieldNames.get(field.index());
    }

    /** Returns the name of a field's folded keys or list of words, or its own name if it needs neither. */
    public String companion(FieldSchema field) {
        return companionNames.get(field.index());
    }

    /** Tells whether it has vectors that can be searched. Otherwise a vector field only says that there is one. */
    public boolean indexesVectors() {
        return indexesVectors;
    }

    /** Returns a hash of all that decides what its documents hold. */
    public String shape() {
        return shape;
    }
}
