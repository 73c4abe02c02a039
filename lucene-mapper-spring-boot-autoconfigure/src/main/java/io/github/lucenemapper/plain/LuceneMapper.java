package io.github.lucenemapper.plain;

import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.mapping.ClassCache;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.mapping.PropertyCodec;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.springframework.data.mapping.MappingException;

/**
 * Turns objects into ordinary Lucene documents and back, with no Spring context. It is immutable, threads may share it,
 * and it inspects each class once, so keep one. It never commits or closes what it is given.
 *
 * <p>A class or a value that cannot be mapped raises a {@link MappingException}, and a failure of the index an {@link
 * UncheckedIOException}.
 */
public final class LuceneMapper {

    private final List<PropertyCodec<?>> codecs;
    private final Map<String, Analyzer> analyzers;
    private final Mappings mappings;
    private final ClassCache<DocumentMapping<?>> documents;

    private LuceneMapper(List<PropertyCodec<?>> codecs, Map<String, Analyzer> analyzers) {
        this.codecs = List.copyOf(codecs);
        this.analyzers = Map.copyOf(analyzers);
        Mappings own = new Mappings(codecs);
        mappings = own;
        documents = new ClassCache<>(type -> new DocumentMapping<>(own.valueModel(type)));
    }

    public static LuceneMapper create() {
        return new LuceneMapper(List.of(), Map.of());
    }

    /** Returns a mapper that also knows a value type. */
    public LuceneMapper withCodec(PropertyCodec<?> codec) {
        List<PropertyCodec<?>> more = new ArrayList<>(codecs);
        more.add(codec);
        return new LuceneMapper(more, analyzers);
    }

    /**
     * Returns a mapper in which annotations can name an analyzer of yours. It replaces a built-in one of that name, so
     * {@code "standard"} changes the default. You close it.
     */
    public LuceneMapper withAnalyzer(String name, Analyzer analyzer) {
        Map<String, Analyzer> more = new HashMap<>(analyzers);
        more.put(name, analyzer);
        return new LuceneMapper(codecs, more);
    }

    /** Adds a document for each object. If one fails, those before it stay with the writer. */
    public void write(IndexWriter writer, Iterable<?> objects) {
        try {
            for (Object object : objects) {
                writer.addDocument(toDocument(object));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds each object, in place of every document that has its id, whatever class that document came from. */
    public void update(IndexWriter writer, Iterable<?> objects) {
        try {
            for (Object object : objects) {
                DocumentMapping<Object> mapping = mappingOf(object);
                writer.updateDocument(mapping.idTerm(object), mapping.write(object));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds each object, in place of every document that its query matches. No reader sees one without the other. */
    public <T> void update(IndexWriter writer, Iterable<T> objects, Function<? super T, Query> identifyingQuery) {
        try {
            for (T object : objects) {
                Document document = toDocument(object);
                Query query = Objects.requireNonNull(identifyingQuery.apply(object), "The identifying query is null");
                writer.updateDocuments(query, List.of(document));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns an analyzer for a class's fields, for an {@code IndexWriterConfig} or a query parser. */
    public Analyzer analyzer(Class<?> type) {
        return FieldAnalyzers.of(mapping(type).schema(), analyzers, NamedAnalyzer::index);
    }

    /**
     * Parses Lucene's query syntax over a class's fields, with their analyzers and boosts. A word without a field looks in
     * the properties that are searched by default, and numbers, dates and enums compare as such. It reaches every indexed
     * property, so it is for trusted callers.
     *
     * @throws InvalidQueryException with the position of a syntax error, or the name nearest to an unknown field
     */
    public Query parse(String query, Class<?> type) {
        TypeSchema schema = mapping(type).schema();
        try (Analyzer analyzer = FieldAnalyzers.of(schema, analyzers, NamedAnalyzer::query)) {
            return new ClassQueryParser(schema, analyzer).read(Objects.requireNonNull(query, "The query is null"));
        }
    }

    /**
     * Returns up to three fragments of an object's property, HTML-escaped, with what the query matches there in {@code
     * <mark>}. The list is empty if it matches nothing there. No index is read.
     *
     * @throws InvalidQueryException if the class has no such field
     */
    public List<String> highlight(Query query, Object object, String property) {
        Objects.requireNonNull(query, "The query is null");
        Objects.requireNonNull(property, "The property is null");
        DocumentMapping<Object> mapping = mappingOf(object);
        try (Analyzer analyzer = FieldAnalyzers.of(mapping.schema(), analyzers, NamedAnalyzer::index)) {
            return new PropertyHighlighter(analyzer, query).fragments(mapping.row(object), property);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the objects of the best {@code max} documents, best first. */
    public <T> List<T> query(IndexSearcher searcher, Query query, int max, Class<T> type) {
        if (max < 0) {
            throw new IllegalArgumentException("The number of objects must not be negative, but is " + max + ".");
        }
        DocumentMapping<T> mapping = mapping(type);
        try {
            ScoreDoc[] hits = max == 0 ? new ScoreDoc[0] : searcher.search(query, max).scoreDocs;
            StoredFields stored = searcher.storedFields();
            List<T> objects = new ArrayList<>(hits.length);
            for (ScoreDoc hit : hits) {
                objects.add(mapping.read(stored.document(hit.doc), hit.score));
            }
            return objects;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a new document, to which you may add fields of your own. */
    public Document toDocument(Object object) {
        return mappingOf(object).write(object);
    }

    /** Reads the stored fields of a document, whoever wrote it. Fields that the class does not know are ignored. */
    public <T> T fromDocument(Document document, Class<T> type) {
        return mapping(type).read(document, Float.NaN);
    }

    @SuppressWarnings("unchecked") // It is only ever given this object.
    private DocumentMapping<Object> mappingOf(Object object) {
        Objects.requireNonNull(object, "The object is null");
        // The class of a proxy is never a key, so a hit spares the search for what lies behind one.
        DocumentMapping<?> known = documents.getIfKnown(object.getClass());
        return (DocumentMapping<Object>) (known != null ? known : documents.get(mappings.userClass(object)));
    }

    @SuppressWarnings("unchecked") // The cache holds a mapping of T under the class of T.
    private <T> DocumentMapping<T> mapping(Class<T> type) {
        return (DocumentMapping<T>) documents.get(type);
    }
}
