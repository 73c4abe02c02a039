package io.github.lucenemapper.autoconfigure;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.core.DefaultLuceneTemplate;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.mapping.PropertyCodec;
import io.github.lucenemapper.support.Internal;
import java.util.Objects;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;

/** Defines the template, on whichever engine is configured. */
@AutoConfiguration(after = EmbeddedEngineAutoConfiguration.class)
@Internal
public final class LuceneAutoConfiguration {

    @Bean
    Mappings luceneMapperMappings(ObjectProvider<PropertyCodec<?>> codecs) {
        return new Mappings(codecs.orderedStream().toList());
    }

    @Bean
    TypeRegistry luceneMapperTypes(
            Engine engine, Mappings mappings, LuceneProperties properties, ApplicationContext context) {
        return new TypeRegistry(
                engine,
                mappings,
                ApplicationTypes.sources(context),
                new TypeRegistry.Settings(
                        properties.getOnMappingChange() == LuceneProperties.OnMappingChange.MIGRATE,
                        properties.getLimits().getObjectSize().toBytes(),
                        Objects.requireNonNullElse(
                                context.getClassLoader(), getClass().getClassLoader())));
    }

    @Bean
    @ConditionalOnMissingBean
    LuceneTemplate luceneTemplate(TypeRegistry types, LuceneProperties properties) {
        return new DefaultLuceneTemplate(types, properties.getLimits().forSearches());
    }

    /** Runs once every bean exists, because a migration may need the application's sources. */
    @Bean
    SmartInitializingSingleton luceneMapperStart(TypeRegistry types, ApplicationContext context) {
        return () -> types.start(ApplicationTypes.declared(context));
    }
}
