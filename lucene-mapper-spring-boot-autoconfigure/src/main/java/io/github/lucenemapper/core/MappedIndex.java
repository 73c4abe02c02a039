package io.github.lucenemapper.core;

import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.tenant.TenantScope;
import io.github.lucenemapper.core.types.Migration;
import io.github.lucenemapper.core.types.Sources;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.core.types.TypeStartUp;
import io.github.lucenemapper.core.write.WritePipeline;
import io.github.lucenemapper.embedding.CheckedEmbedder;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.support.Internal;
import java.util.Collection;

/**
 * An engine together with one application's classes: the parts that the template and the feeders work with.
 *
 * @param engine for its catalog and its condition only. Rows go in through the pipeline, and out through the gateway.
 * @param pipeline like the gateway, it covers all tenants
 */
@Internal
public record MappedIndex(
        Engine engine, TypeRegistry types, WritePipeline pipeline, RowGateway gateway, CheckedEmbedder embedder) {

    /**
     * What the application has set.
     *
     * @param migrate whether a changed mapping is migrated, or refused
     * @param objectSize the most bytes in one object
     * @param classLoader loads the classes that the catalog names
     */
    public record Settings(boolean migrate, long objectSize, ClassLoader classLoader) {}

    public static MappedIndex of(
            Engine engine, Mappings mappings, Sources sources, CheckedEmbedder embedder, Settings settings) {
        WritePipeline pipeline = new WritePipeline(engine, settings.objectSize(), embedder);
        RowGateway gateway = new RowGateway(engine, pipeline.watches(), TenantScope.ALL);
        Migration migration = new Migration(engine, pipeline, gateway, mappings, sources, settings.migrate());
        TypeRegistry types = new TypeRegistry(engine, mappings, sources, migration, settings.classLoader());
        return new MappedIndex(engine, types, pipeline, gateway, embedder);
    }

    /** Prepares the classes that start-up knows, migrates any other whose mapping changed, and logs orphaned data. */
    public void start(Collection<Class<?>> declared) {
        new TypeStartUp(engine, types, gateway).run(declared);
    }
}
