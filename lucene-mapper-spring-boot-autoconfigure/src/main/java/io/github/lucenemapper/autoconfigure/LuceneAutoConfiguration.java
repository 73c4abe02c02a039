package io.github.lucenemapper.autoconfigure;

import io.github.lucenemapper.CurrentTenant;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.core.DefaultLuceneTemplate;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.core.admin.SourceSync;
import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.embedding.CheckedEmbedder;
import io.github.lucenemapper.embedding.Embedder;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.mapping.PropertyCodec;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.sync.DefaultSourceSync;
import io.github.lucenemapper.sync.SyncSettings;
import java.time.Clock;
import java.util.Objects;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.util.function.SingletonSupplier;

/** Defines the template, on whichever engine is configured. */
@AutoConfiguration(after = EmbeddedEngineAutoConfiguration.class)
@Internal
public final class LuceneAutoConfiguration {

    @Bean
    CheckedEmbedder luceneMapperEmbedder(ObjectProvider<Embedder> embedder) {
        return new CheckedEmbedder(embedder::getIfAvailable);
    }

    @Bean
    Mappings luceneMapperMappings(
            ObjectProvider<PropertyCodec<?>> codecs, CheckedEmbedder embedder, ObjectProvider<Engine> engine) {
        return new Mappings(
                codecs.orderedStream().toList(),
                embedder::model,
                schema -> RowGateway.hasRowsUnder(engine.getObject(), schema));
    }

    @Bean
    MappedIndex luceneMapperIndex(
            Engine engine,
            Mappings mappings,
            CheckedEmbedder embedder,
            LuceneProperties properties,
            ApplicationContext context) {
        return MappedIndex.of(
                engine,
                mappings,
                ApplicationTypes.sources(context),
                embedder,
                new MappedIndex.Settings(
                        properties.getOnMappingChange() == LuceneProperties.OnMappingChange.MIGRATE,
                        properties.getLimits().getObjectSize().toBytes(),
                        Objects.requireNonNullElse(
                                context.getClassLoader(), getClass().getClassLoader())));
    }

    @Bean
    DefaultSourceSync luceneMapperSync(MappedIndex index, LuceneProperties properties, ApplicationContext context) {
        RepairProperties repair = properties.getRepair();
        return new DefaultSourceSync(
                index,
                new SyncSettings(
                        properties.getCommitWait(),
                        repair.getOnStart(),
                        repair.getInterval(),
                        () -> ApplicationTypes.databasesAreInMemory(context)));
    }

    @Bean
    TypeRegistry luceneMapperTypes(MappedIndex index) {
        return index.types();
    }

    @Bean
    @ConditionalOnMissingBean
    LuceneTemplate luceneTemplate(
            MappedIndex index,
            SourceSync sync,
            LuceneProperties properties,
            ObjectProvider<Clock> clocks,
            ObjectProvider<CurrentTenant> tenants) {
        SingletonSupplier<CurrentTenant> tenant = SingletonSupplier.of(() -> tenants.getIfAvailable(() -> () -> null));
        return new DefaultLuceneTemplate(
                index,
                sync,
                properties.getLimits().forSearches(),
                SingletonSupplier.of(() -> clocks.getIfUnique(Clock::systemUTC))::obtain,
                () -> tenant.obtain().id());
    }

    /** Runs once every bean exists, because a migration may need the application's sources. */
    @Bean
    SmartInitializingSingleton luceneMapperStart(MappedIndex index, ApplicationContext context) {
        return () -> index.start(ApplicationTypes.declared(context));
    }
}
