package io.github.lucenemapper.autoconfigure;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.opensearch.OpenSearchEngine;
import io.github.lucenemapper.engine.opensearch.client.ConnectionSettings;
import io.github.lucenemapper.engine.opensearch.layout.IndexSettings;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.SetupException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Connects to an OpenSearch cluster. */
@Internal
@AutoConfiguration(after = AnalysisAutoConfiguration.class, before = LuceneAutoConfiguration.class)
@ConditionalOnProperty(name = "lucene.engine", havingValue = "opensearch")
public final class OpenSearchEngineAutoConfiguration {

    private static final String CLIENT_CLASS = "org.opensearch.client.opensearch.generic.OpenSearchGenericClient";

    @Bean
    Engine luceneMapperEngine(
            LuceneProperties properties,
            Analyzers analyzers,
            ObjectProvider<SslBundles> bundles,
            ApplicationContext context) {
        if (!ClassUtils.isPresent(CLIENT_CLASS, context.getClassLoader())) {
            throw new SetupException(
                    "lucene.engine is opensearch, but OpenSearch's client is not on the class path.",
                    "Add the dependency org.opensearch.client:opensearch-java, in version 3.");
        }
        OpenSearchProperties settings = properties.getOpensearch();
        ConnectionSettings connection = new ConnectionSettings(
                settings.getUris(),
                settings.getUsername(),
                settings.getPassword(),
                bundle(settings.getSsl().getBundle(), bundles.getIfAvailable()),
                settings.getConnectionTimeout(),
                settings.getSocketTimeout(),
                settings.getRetryTimeout());
        IndexSettings indexes = new IndexSettings(
                settings.getIndexPrefix(), settings.getShards(), settings.getReplicas(), settings.isRollBack());
        return OpenSearchEngine.open(
                connection, indexes, analyzers, properties.getLimits().forSearches());
    }

    private static @Nullable SslBundle bundle(@Nullable String name, @Nullable SslBundles bundles) {
        if (!StringUtils.hasText(name)) {
            return null;
        }
        if (bundles == null || !bundles.getBundleNames().contains(name)) {
            throw new SetupException(
                    "lucene.opensearch.ssl.bundle is " + Quoted.of(name) + ", but there is no such SSL bundle.",
                    "Define it under spring.ssl.bundle.pem or spring.ssl.bundle.jks.");
        }
        return bundles.getBundle(name);
    }
}
