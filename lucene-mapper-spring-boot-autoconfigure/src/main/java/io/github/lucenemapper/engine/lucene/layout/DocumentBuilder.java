package io.github.lucenemapper.engine.lucene.layout;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.engine.text.DerivedField;
import io.github.lucenemapper.engine.text.DerivedFields;
import io.github.lucenemapper.schema.Collation;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.document.LatLonDocValuesField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.apache.lucene.util.BytesRef;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** Turns the rows of one generation into Lucene documents. Threads may share it. */
@Internal
public final class DocumentBuilder {

    private final IndexedType type;
    private final List<BiConsumer<Row, List<IndexableField>>> writers = new ArrayList<>();
    private final Map<String, Analyzer> analyzers = new HashMap<>();
    private final Map<FieldSchema, NamedAnalyzer> userSupplied = new HashMap<>();
    private final byte[] generation;

    DocumentBuilder(IndexedType type, Analyzers named) {
        this.type = type;
        ValueOutput out = new ValueOutput();
        out.writeCount(type.generation());
        this.generation = out.toBytes();
        for (FieldSchema field : type.schema().fields()) {
            if (field.role() == FieldRole.COLLATED && !Collation.isAvailable()) {
                // Only a replay of the log gets here, which must lose no row, and marks the type for a migration.
                continue;
            }
            BiConsumer<Object, List<IndexableField>> writer = writer(field, type.fieldName(field), named);
            writers.add(
                    (row, document) -> type.schema().forEachValue(field, row, value -> writer.accept(value, document)));
        }
        for (DerivedField field : DerivedFields.of(type.schema(), named, type.format())) {
            String name = type.derivedName(field.name());
            writers.add((row, document) -> {
                TermsField terms = new TermsField(name);
                field.terms().accept(row, terms::add);
                if (!terms.isEmpty()) {
                    document.add(terms);
                }
            });
        }
        if (!type.idField().equals(type.fieldName(type.schema().idField()))) {
            writers.add((row, document) -> document.add(new StringField(type.idField(), row.id(), Field.Store.NO)));
        }
    }

    private BiConsumer<Object, List<IndexableField>> writer(FieldSchema field, String name, Analyzers named) {
        return switch (field.role()) {
            case EXACT, PRESENCE, COLLATED, ENTRIES ->
                field.numericKeys()
                        ? (value, document) ->
                                document.add(new LongField(name, (Long) field.key(value), Field.Store.NO))
                        : (value, document) ->
                                document.add(new KeywordField(name, (String) field.key(value), Field.Store.NO));
            case WORDS -> wordsWriter(field, name, named.forIndexing(field.analyzer()));
            case POINT ->
                (value, document) -> {
                    double longitude = (Double) ((List<?>) value).get(0);
                    double latitude = (Double) ((List<?>) value).get(1);
                    document.add(new LatLonPoint(name, latitude, longitude));
                    document.add(new LatLonDocValuesField(name, latitude, longitude));
                };
            case VECTOR ->
                (value, document) ->
                        document.add(new KnnFloatVectorField(name, (float[]) value, VectorSimilarityFunction.COSINE));
        };
    }

    private BiConsumer<Object, List<IndexableField>> wordsWriter(
            FieldSchema field, String name, NamedAnalyzer analyzer) {
        analyzers.putAll(WordsFields.analyzers(name, analyzer));
        if (analyzer.userSupplied()) {
            userSupplied.put(field, analyzer);
        }
        return (value, document) -> WordsFields.add(document, name, field, analyzer, (String) value);
    }

    Map<String, Analyzer> analyzers() {
        return analyzers;
    }

    /** Returns the document of a row, given also as {@link RowCodec} writes it. */
    public List<IndexableField> build(Row row, byte[] encoded) {
        List<IndexableField> document = new ArrayList<>(2 * writers.size() + 3);
        document.add(new StringField(
                IndexedType.GENERATION_FIELD, type.generationTerm().bytes(), Field.Store.NO));
        for (BiConsumer<Row, List<IndexableField>> writer : writers) {
            writer.accept(row, document);
        }
        byte[] stored = type.schema().unstoredProperties().isEmpty() ? encoded : RowCodec.write(row.withoutUnstored());
        byte[] docValue = generation;
        if (LargeRows.isLarge(stored)) {
            document.add(new StoredField(LargeRows.FIELD, LargeRows.pack(stored)));
        } else {
            docValue = Arrays.copyOf(generation, generation.length + stored.length);
            System.arraycopy(stored, 0, docValue, generation.length, stored.length);
        }
        document.add(new BinaryDocValuesField(StoredRowReader.ROW_FIELD, new BytesRef(docValue)));
        return document;
    }

    /**
     * Tries the row's text on any analyzer that the application supplied. A row is logged before it is indexed, so one
     * that cannot be indexed must be found out earlier.
     */
    public void check(Row row) {
        userSupplied.forEach((field, analyzer) -> type.schema().forEachValue(field, row, value -> {
            try (TokenStream tokens = analyzer.index().tokenStream(type.fieldName(field), (String) value)) {
                tokens.reset();
                while (tokens.incrementToken()) {
                    tokens.clearAttributes();
                }
                tokens.end();
            } catch (IOException | RuntimeException e) {
                throw unindexable(row, e);
            }
        }));
    }

    public static DataAccessException unindexable(Row row, Exception cause) {
        return new InvalidDataAccessApiUsageException(
                "Cannot index " + row.schema().name() + " " + Quoted.of(row.id()) + ": " + cause
                        + ". Change the text, or the Analyzer bean that reads it.",
                cause);
    }
}
