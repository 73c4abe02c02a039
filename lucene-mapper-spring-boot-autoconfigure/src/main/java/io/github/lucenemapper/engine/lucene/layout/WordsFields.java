package io.github.lucenemapper.engine.lucene.layout;

import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;

/**
 * The Lucene fields of a property's words. Where the analyzer stems or drops words, a lean second field lists the
 * words as they are, for prefixes, typos and suggestions.
 */
@Internal
public final class WordsFields {

    private static final String WHOLE_SUFFIX = "#whole";

    private static final FieldType TERMS = type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, false);
    private static final FieldType TERMS_WITH_VECTORS = type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, true);
    private static final FieldType WHOLE = type(IndexOptions.DOCS, false);

    private WordsFields() {}

    public static void add(
            List<IndexableField> document, String luceneName, FieldSchema field, NamedAnalyzer analyzer, String value) {
        document.add(new Field(luceneName, value, field.termVectors() ? TERMS_WITH_VECTORS : TERMS));
        if (analyzer.changesWords()) {
            document.add(new Field(wholeWords(luceneName, analyzer), value, WHOLE));
        }
    }

    /** Returns every field that {@link #add} writes, with its analyzer. */
    public static Map<String, Analyzer> analyzers(String luceneName, NamedAnalyzer analyzer) {
        return analyzer.changesWords()
                ? Map.of(luceneName, analyzer.index(), wholeWords(luceneName, analyzer), analyzer.words())
                : Map.of(luceneName, analyzer.index());
    }

    /** Returns the name of the field whose terms are real words. */
    public static String wholeWords(String luceneName, NamedAnalyzer analyzer) {
        return analyzer.changesWords() ? luceneName + WHOLE_SUFFIX : luceneName;
    }

    private static FieldType type(IndexOptions options, boolean vectors) {
        FieldType type = new FieldType();
        type.setIndexOptions(options);
        type.setOmitNorms(options == IndexOptions.DOCS);
        type.setStoreTermVectors(vectors);
        type.setStoreTermVectorPositions(vectors);
        type.setStoreTermVectorOffsets(vectors);
        type.freeze();
        return type;
    }
}
