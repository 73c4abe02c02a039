package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.List;

/**
 * Declares the derived fields, once for both engines. No query may rely on them alone: on OpenSearch, an instance
 * of an older release writes documents without them.
 */
@Internal
public final class DerivedFields {
    private DerivedFields() {}

    /** Returns the derived fields of a type in a format. They may depend only on what its fingerprints cover. */
    public static List<DerivedField> of(TypeSchema schema, Analyzers analyzers, IndexFormat format) {
        List<DerivedField> derived = new ArrayList<>();
        for (FieldSchema field : schema.fields()) {
            if (field.role() == FieldRole.WORDS && format.hasDerivedFields()) {
                NamedAnalyzer analyzer = analyzers.forIndexing(field.analyzer());
                derived.add(new DerivedField(
                        forms(field),
                        (row, terms) -> schema.forEachValue(
                                field,
                                row,
                                value -> WordForms.scan(
                                        analyzer, (String) value, (form, start, end) -> terms.accept(form)))));
                derived.add(new DerivedField(
                        keys(field),
                        (row, terms) ->
                                schema.forEachValue(field, row, value -> ValueKeys.scan((String) value, terms))));
            }
        }
        return derived;
    }

    /** Returns the name of the field that holds {@link Lexicon#FORMS}. */
    public static String forms(FieldSchema words) {
        return "forms:" + words.name();
    }

    /** Returns the name of the field that holds {@link Lexicon#KEYS}. */
    public static String keys(FieldSchema words) {
        return "keys:" + words.name();
    }
}
