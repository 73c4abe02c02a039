package io.github.lucenemapper.engine.lucene.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.text.Clause;
import io.github.lucenemapper.engine.text.SearchedType;
import io.github.lucenemapper.engine.text.SimilarQuery;
import io.github.lucenemapper.engine.text.TypedQuery;
import io.github.lucenemapper.engine.text.VisibleObjects;
import io.github.lucenemapper.engine.text.WordFilters;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Internal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;

/**
 * The Lucene queries for the words of one search, on one snapshot. Each matches only its own type, counts as one clause
 * towards Lucene's limit, and has scores that compare with those of the search's other types. Failures to read the
 * index are {@link UncheckedIOException}s.
 */
@Internal
public final class TextQueries {

    private final Snapshot snapshot;
    private final ClauseQueries queries;
    private final List<SearchedType> types;
    private final TermLookups lookups;
    private final Function<Target, Query> tenants;
    private final Map<SearchedType, TenantDocs> tenantDocs = new HashMap<>();

    /** Takes what gives the query for the {@link Target#tenant} of a target. */
    public TextQueries(Snapshot snapshot, Analyzers analyzers, List<Target> targets, Function<Target, Query> tenants) {
        this.tenants = tenants;
        this.snapshot = snapshot;
        this.queries = new ClauseQueries(snapshot);
        this.lookups = new TermLookups(snapshot.searcher().getIndexReader());
        this.types = SearchedType.of(analyzers, targets);
    }

    public Query text(Target target, TextRequest text) {
        SearchedType type = SearchedType.find(types, target.schema());
        Statistics statistics = statistics(type);
        return ranked(TypedQuery.ranked(text, type, types, statistics), statistics);
    }

    private Query ranked(Clause clause, Statistics statistics) {
        return new TextQuery(snapshot, lookups, clause, statistics.applyTo(snapshot.searcher()), null);
    }

    /** The row's own type is one of the search's. The query matches the row too. */
    public Query similarTo(Target target, Row row) {
        SearchedType type = SearchedType.find(types, target.schema());
        Statistics statistics = statistics(type);
        SimilarQuery similar =
                new SimilarQuery(SearchedType.find(types, row.schema()), row, field -> termVector(row, field));
        return ranked(similar.in(type, statistics), statistics);
    }

    private Map<String, Long> termVector(Row row, FieldSchema field) {
        IndexedType type = snapshot.indexed(row.schema());
        IndexSearcher searcher = snapshot.searcher();
        Map<String, Long> counts = new HashMap<>();
        try {
            for (ScoreDoc hit : searcher.search(new TermQuery(type.idTerm(row.id())), 1).scoreDocs) {
                Terms vector = searcher.getIndexReader().termVectors().get(hit.doc, type.fieldName(field));
                TermsEnum terms = vector == null ? TermsEnum.EMPTY : vector.iterator();
                for (BytesRef term = terms.next(); term != null; term = terms.next()) {
                    counts.put(term.utf8ToString(), terms.totalTermFreq());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return counts;
    }

    public Query of(Target target, Filter.OnWords condition) {
        SearchedType type = SearchedType.find(types, target.schema());
        Statistics statistics = statistics(type);
        return new SealedQuery(queries.of(WordFilters.lower(condition, type, statistics)), statistics);
    }

    /** The filter of a target matches the objects that the search may see, and no object of another type. */
    public VisibleObjects visible(Function<Target, Query> filters) {
        return new SnapshotObjects(snapshot, lookups, types, this::statistics, filters);
    }

    private Statistics statistics(SearchedType type) {
        return new Statistics(
                snapshot, type, types, lookups, type.target().isConfined() ? () -> tenantDocs(type) : null);
    }

    private TenantDocs tenantDocs(SearchedType type) {
        return tenantDocs.computeIfAbsent(
                type, key -> new TenantDocs(snapshot.searcher(), tenants.apply(type.target())));
    }
}
