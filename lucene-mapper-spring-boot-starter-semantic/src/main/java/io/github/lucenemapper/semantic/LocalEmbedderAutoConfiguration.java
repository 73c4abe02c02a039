package io.github.lucenemapper.semantic;

import io.github.lucenemapper.embedding.Embedder;
import io.github.lucenemapper.support.Internal;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;

/** Makes the local model the embedder, unless the application or another auto-configuration has one. */
@AutoConfiguration
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@Internal
public final class LocalEmbedderAutoConfiguration {

    LocalEmbedderAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean(Embedder.class)
    LocalEmbedder luceneMapperLocalEmbedder() {
        return new LocalEmbedder();
    }
}
