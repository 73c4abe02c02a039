package io.github.lucenemapper.engine.lucene.text;

import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.Lexicon;
import io.github.lucenemapper.engine.text.SearchedType;
import io.github.lucenemapper.engine.text.Vocabulary;
import io.github.lucenemapper.schema.FieldSchema;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermStatistics;
import org.jspecify.annotations.Nullable;

/**
 * The term statistics of one type within a search. Over several types a word is as rare as it is in all of them
 * together, or a small type's matches would always rank last; lengths are still compared within the type.
 */
final class Statistics implements Vocabulary {

    private static final int COMPLETIONS_READ = 5000;
    private static final int COMPLETIONS_KEPT = 32;

    private final Snapshot snapshot;

    private final SearchedType type;
    private final List<SearchedType> pool;
    private final TermLookups lookups;
    private final @Nullable Supplier<TenantDocs> tenant;

    /** The tenant is null unless the type is confined to one. */
    Statistics(
            Snapshot snapshot,
            SearchedType type,
            List<SearchedType> pool,
            TermLookups lookups,
            @Nullable Supplier<TenantDocs> tenant) {
        this.tenant = tenant;
        this.snapshot = snapshot;

        this.type = type;
        this.pool = pool;
        this.lookups = lookups;
    }

    IndexSearcher applyTo(IndexSearcher plain) {
        if (pool.size() == 1) {
            return plain;
        }
        long documents = documents();
        double scale = (double) documents / Math.max(1, documents(type));
        IndexSearcher pooled = new IndexSearcher(plain.getTopReaderContext()) {
            @Override
            public TermStatistics termStatistics(Term term, int docFreq, long totalTermFreq) {
                long frequency = Math.max(docFreq, pooledFrequency(term));
                return new TermStatistics(term.bytes(), frequency, Math.max(frequency, totalTermFreq));
            }

            @Override
            public @Nullable CollectionStatistics collectionStatistics(String field) throws IOException {
                CollectionStatistics own = super.collectionStatistics(field);
                if (own == null) {
                    return null;
                }
                long length = Math.max(documents, Math.round(own.sumTotalTermFreq() * scale));
                return new CollectionStatistics(field, Math.max(documents, own.maxDoc()), documents, length, length);
            }
        };
        pooled.setSimilarity(plain.getSimilarity());
        pooled.setQueryCache(null);
        return pooled;
    }

    @Override
    public long frequency(FieldGroup group, String term) {
        long frequency = 0;
        for (String field : ClauseQueries.names(snapshot, group)) {
            Term indexed = new Term(field, term);
            frequency = Math.max(frequency, pool.size() == 1 ? docFreq(indexed) : pooledFrequency(indexed));
        }
        return frequency;
    }

    @Override
    public double distinctiveness(FieldGroup group, String term) {
        return tenant == null
                ? idf(group, term)
                : Vocabulary.idf(ownFrequency(group, term), tenant.get().size());
    }

    @Override
    public long ownFrequency(FieldGroup group, String term) {
        return ClauseQueries.names(snapshot, group).stream()
                .mapToLong(field -> ownFrequency(field, term))
                .sum();
    }

    private int ownFrequency(String field, String term) {
        return tenant == null
                ? docFreq(new Term(field, term))
                : (int) Dictionary.oneOf(List.of(term)).total(snapshot, field, tally());
    }

    @Override
    public Map<String, Integer> frequencies(FieldGroup group, Collection<String> words) {
        return Dictionary.oneOf(words).frequencies(snapshot, group, Lexicon.WORDS, tally(), Integer.MAX_VALUE);
    }

    @Override
    public Map<String, Integer> within(FieldGroup group, Lexicon lexicon, int edits, String word) {
        Map<String, Integer> frequencies = new HashMap<>();
        for (String field : ClauseQueries.names(snapshot, group, lexicon)) {
            for (String near : lookups.within(field, edits, word)) {
                int count = ownFrequency(field, near);
                if (count > 0) {
                    frequencies.merge(near, count, Math::max);
                }
            }
        }
        return frequencies;
    }

    @Override
    public Map<String, Integer> startingNear(FieldGroup group, String prefix) {
        return Dictionary.startingNear(prefix).frequencies(snapshot, group, Lexicon.WORDS, tally(), COMPLETIONS_READ);
    }

    @Override
    public Map<String, Integer> startingWith(FieldGroup group, String prefix) {
        return Dictionary.startingWith(prefix)
                .commonest(snapshot, group, Lexicon.WORDS, tally(), COMPLETIONS_READ, COMPLETIONS_KEPT);
    }

    private Dictionary.Tally tally() {
        return tenant == null ? TermsEnum::docFreq : tenant.get();
    }

    private @Nullable FieldSchema propertyOf(String luceneName) {
        IndexedType indexed = indexed(type);
        for (FieldSchema field : type.target().schema().fields()) {
            if (indexed.fieldName(field).equals(luceneName)) {
                return field;
            }
        }
        return null;
    }

    private IndexedType indexed(SearchedType member) {
        return snapshot.indexed(member.target().schema());
    }

    private long pooledFrequency(Term term) {
        FieldSchema property = propertyOf(term.field());
        long inProperty = 0;
        long anywhere = 0;
        for (SearchedType member : pool) {
            int most = 0;
            for (FieldSchema rival : property == null ? List.<FieldSchema>of() : member.rivalsOf(property)) {
                most = Math.max(most, docFreq(new Term(indexed(member).fieldName(rival), term.bytes())));
            }
            inProperty += most;
            for (FieldGroup group : member.groups()) {
                for (String field : ClauseQueries.names(snapshot, group)) {
                    most = Math.max(most, docFreq(new Term(field, term.bytes())));
                }
            }
            anywhere += most;
        }
        return Vocabulary.pooledFrequency(inProperty, anywhere, documents());
    }

    @Override
    public long documents() {
        return pool.stream().mapToLong(this::documents).sum();
    }

    private long documents(SearchedType member) {
        return docFreq(indexed(member).generationTerm());
    }

    private int docFreq(Term term) {
        return lookups.find(term).docFreq();
    }
}
