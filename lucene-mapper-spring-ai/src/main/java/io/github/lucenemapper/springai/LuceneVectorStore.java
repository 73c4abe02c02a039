package io.github.lucenemapper.springai;

import io.github.lucenemapper.LuceneTemplate;
import java.util.List;
import java.util.Optional;
import org.springframework.ai.document.Document;
import org.springframework.ai.embedding.EmbeddingModel;
import org.springframework.ai.observation.conventions.VectorStoreSimilarityMetric;
import org.springframework.ai.vectorstore.AbstractVectorStoreBuilder;
import org.springframework.ai.vectorstore.SearchRequest;
import org.springframework.ai.vectorstore.filter.Filter;
import org.springframework.ai.vectorstore.observation.AbstractObservationVectorStore;
import org.springframework.ai.vectorstore.observation.VectorStoreObservationContext;

/** Keeps Spring AI's documents as one type of the application's index, which embeds them as it does any other. */
final class LuceneVectorStore extends AbstractObservationVectorStore {

    private final LuceneTemplate lucene;
    private final DocumentRanking ranking;

    private LuceneVectorStore(Builder builder) {
        super(builder);
        this.lucene = builder.lucene;
        this.ranking = builder.ranking;
    }

    @Override
    public void doAdd(List<Document> documents) {
        lucene.saveAll(documents.stream().map(StoredDocument::of).toList());
    }

    @Override
    public void doDelete(List<String> ids) {
        lucene.deleteAllById(ids, StoredDocument.class);
    }

    @Override
    protected void doDelete(Filter.Expression filter) {
        lucene.deleteMatching(MetadataCriteria.of(filter), StoredDocument.class);
    }

    @Override
    public List<Document> doSimilaritySearch(SearchRequest request) {
        return ranking.search(request);
    }

    @Override
    public VectorStoreObservationContext.Builder createObservationContextBuilder(String operation) {
        return VectorStoreObservationContext.builder("lucene", operation)
                .collectionName(StoredDocument.TYPE)
                .dimensions(embeddingModel.dimensions())
                .similarityMetric(VectorStoreSimilarityMetric.COSINE.value());
    }

    @Override
    @SuppressWarnings("unchecked") // The interface leaves the type to the caller.
    public <T> Optional<T> getNativeClient() {
        return Optional.of((T) lucene);
    }

    static final class Builder extends AbstractVectorStoreBuilder<Builder> {

        private final LuceneTemplate lucene;
        private final DocumentRanking ranking;

        Builder(LuceneTemplate lucene, EmbeddingModel model, DocumentRanking ranking) {
            super(model);
            this.lucene = lucene;
            this.ranking = ranking;
        }

        @Override
        public LuceneVectorStore build() {
            return new LuceneVectorStore(this);
        }
    }
}
