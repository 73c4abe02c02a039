package io.github.lucenemapper.core.admin;

import io.github.lucenemapper.Drift;
import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.IndexStats;
import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.tenant.TenantScope;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.core.write.WritePipeline;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The admin operations that can be confined to one tenant. They leave the types that all tenants share alone. */
@Internal
public record TenantAdmin(
        Engine engine, TypeRegistry types, WritePipeline pipeline, RowGateway gateway, SourceSync sync)
        implements IndexAdmin {

    @Override
    public void clear() {
        tenantTypes().forEach(gateway::deleteAll);
    }

    @Override
    public long exportTo(Path jsonLines) {
        JsonLinesExport.requireWhole(gateway, tenantTypes());
        return exportStoredValuesTo(jsonLines);
    }

    @Override
    public long exportStoredValuesTo(Path jsonLines) {
        return JsonLinesExport.write(gateway, tenantTypes(), jsonLines);
    }

    @Override
    public long importFrom(Path jsonLines) {
        return new JsonLinesImport(
                        types, pipeline, jsonLines, model -> model.schema().tenancy() != null)
                .run(sync);
    }

    /** Orphaned types are among them. The tenant is checked against each first, so that a refusal changes nothing. */
    private List<TypeSchema> tenantTypes() {
        return engine.types().stream()
                .filter(schema -> gateway.scope().tenantOf(schema) != null)
                .sorted(Comparator.comparing(TypeSchema::name))
                .toList();
    }

    @Override
    public <T> long rebuild(Class<T> type, Stream<? extends T> objects) {
        objects.close();
        return rebuild(type);
    }

    @Override
    public long rebuild(Class<?> type) {
        throw TenantScope.concernsAll("rebuild a type");
    }

    @Override
    public long reindex(Class<?> type) {
        throw TenantScope.concernsAll("reindex a type");
    }

    @Override
    public Drift verify(Class<?> type) {
        throw TenantScope.concernsAll("verify a type");
    }

    @Override
    public Drift repair(Class<?> type) {
        throw TenantScope.concernsAll("repair a type");
    }

    @Override
    public void optimize() {
        throw TenantScope.concernsAll("optimize the index");
    }

    @Override
    public void backup(Path emptyFolder) {
        throw TenantScope.concernsAll("back up the index");
    }

    @Override
    public IndexStats stats() {
        throw TenantScope.concernsAll("give the statistics of the index");
    }
}
