package io.github.lucenemapper.springai;

import io.github.lucenemapper.embedding.Embedder;
import io.github.lucenemapper.support.Internal;
import org.springframework.ai.embedding.EmbeddingModel;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;

/** Makes the application's {@link EmbeddingModel} the embedder. It runs after the models and before the local one. */
@AutoConfiguration
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE - 1)
@Internal
public final class EmbeddingModelAutoConfiguration {

    EmbeddingModelAutoConfiguration() {}

    @Bean
    @ConditionalOnBean(EmbeddingModel.class)
    @ConditionalOnMissingBean
    Embedder luceneMapperSpringAiEmbedder(EmbeddingModel model) {
        return new EmbeddingModelEmbedder(model);
    }
}
