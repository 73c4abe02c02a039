package io.github.lucenemapper.springai;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.embedding.CheckedEmbedder;
import io.github.lucenemapper.embedding.Embedder;
import io.github.lucenemapper.support.Internal;
import io.micrometer.observation.ObservationRegistry;
import org.springframework.ai.vectorstore.SpringAIVectorStoreTypes;
import org.springframework.ai.vectorstore.VectorStore;
import org.springframework.ai.vectorstore.observation.VectorStoreObservationConvention;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;

/** Defines the {@link VectorStore}, unless the application has or names another. */
@AutoConfiguration
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@ConditionalOnProperty(name = SpringAIVectorStoreTypes.TYPE, havingValue = "lucene", matchIfMissing = true)
@ConditionalOnMissingBean(VectorStore.class)
@Internal
public final class LuceneVectorStoreAutoConfiguration {

    LuceneVectorStoreAutoConfiguration() {}

    @Bean
    VectorStore vectorStore(
            LuceneTemplate lucene,
            CheckedEmbedder checked,
            ObjectProvider<Embedder> embedder,
            ObjectProvider<ObservationRegistry> observations,
            ObjectProvider<VectorStoreObservationConvention> convention,
            @Value("${spring.ai.vectorstore.lucene.word-weight:0}") double wordWeight) {
        // This comes first, because it names the dependency to add when there is no embedder.
        checked.model();
        LuceneVectorStore.Builder builder = new LuceneVectorStore.Builder(
                lucene, new EmbedderModel(embedder.getObject()), new DocumentRanking(lucene, checked, wordWeight));
        observations.ifUnique(builder::observationRegistry);
        convention.ifUnique(builder::customObservationConvention);
        return builder.build();
    }
}
