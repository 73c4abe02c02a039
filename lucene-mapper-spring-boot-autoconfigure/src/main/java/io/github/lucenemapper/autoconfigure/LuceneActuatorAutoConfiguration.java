package io.github.lucenemapper.autoconfigure;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.actuate.EngineObserver;
import io.github.lucenemapper.actuate.LuceneEndpoint;
import io.github.lucenemapper.actuate.LuceneHealthIndicator;
import io.github.lucenemapper.actuate.LuceneMetrics;
import io.github.lucenemapper.actuate.LuceneWebEndpoint;
import io.github.lucenemapper.core.admin.SourceSync;
import io.github.lucenemapper.core.types.Feeder;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.support.Internal;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.observation.ObservationRegistry;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.health.autoconfigure.contributor.ConditionalOnEnabledHealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Adds health, metrics, observations and the endpoint, each when the application has the library that it needs. */
@Internal
@AutoConfiguration(
        after = LuceneAutoConfiguration.class,
        afterName = "org.springframework.boot.micrometer.observation.autoconfigure.ObservationAutoConfiguration")
@ConditionalOnBean(TypeRegistry.class)
public final class LuceneActuatorAutoConfiguration {

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ConditionalOnEnabledHealthIndicator.class)
    static class HealthConfiguration {

        @Bean
        @ConditionalOnEnabledHealthIndicator("lucene")
        @ConditionalOnMissingBean(name = {"luceneHealthIndicator", "luceneHealthContributor"})
        LuceneHealthIndicator luceneHealthIndicator(Engine engine, ObjectProvider<Feeder> feeders, SourceSync sync) {
            return new LuceneHealthIndicator(engine, feeders, sync);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
    static class EndpointConfiguration {

        @Bean
        @ConditionalOnAvailableEndpoint
        LuceneEndpoint luceneEndpoint(LuceneTemplate template, TypeRegistry types) {
            return new LuceneEndpoint(template.admin(), types);
        }

        @Bean
        @ConditionalOnBean(LuceneEndpoint.class)
        LuceneWebEndpoint luceneWebEndpoint(LuceneEndpoint endpoint) {
            return new LuceneWebEndpoint(endpoint);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(MeterBinder.class)
    static class MetricsConfiguration {

        @Bean
        LuceneMetrics luceneMapperMetrics(Engine engine, SourceSync sync) {
            return new LuceneMetrics(engine, sync);
        }
    }

    @Bean
    @ConditionalOnBean(ObservationRegistry.class)
    static EngineObserver luceneMapperObserver(ObjectProvider<ObservationRegistry> registry) {
        return new EngineObserver(() -> registry.getIfUnique(() -> ObservationRegistry.NOOP));
    }
}
