package io.github.lucenemapper.core.admin;

import io.github.lucenemapper.Drift;
import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.IndexStats;
import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.types.Sources;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.core.write.RebuildRun;
import io.github.lucenemapper.core.write.WritePipeline;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** The admin operations, on any engine. */
@Internal
public final class DefaultIndexAdmin implements IndexAdmin {

    private static final Log LOG = LogFactory.getLog(IndexAdmin.class);

    private final Engine engine;
    private final TypeRegistry types;
    private final WritePipeline pipeline;
    private final RowGateway gateway;
    private final SourceSync sync;
    private final Map<Progress, String> running = new ConcurrentHashMap<>();

    public DefaultIndexAdmin(
            Engine engine, TypeRegistry types, WritePipeline pipeline, RowGateway gateway, SourceSync sync) {
        this.sync = sync;
        this.engine = engine;
        this.types = types;
        this.pipeline = pipeline;
        this.gateway = gateway;
    }

    @Override
    public <T> long rebuild(Class<T> type, Stream<? extends T> objects) {
        try (objects) {
            return rebuild(type, types.subtypes(type), List.of(new Sources.Source(() -> objects, Progress.UNKNOWN)));
        }
    }

    @Override
    public long rebuild(Class<?> type) {
        types.sources().types().stream().filter(type::isAssignableFrom).forEach(types::model);
        List<TypeModel<?>> models = types.subtypes(type);
        models.forEach(model -> sync.rebuilding(model.type()));
        Sources.Source declared = types.sources().declaredFor(type);
        if (declared != null) {
            return rebuild(type, models, List.of(declared));
        }
        if (models.isEmpty()) {
            throw noSource(type);
        }
        List<Sources.Source> sources = new ArrayList<>();
        for (TypeModel<?> model : models) {
            Sources.Source source = types.sources().of(model.type(), types.mappings());
            if (source == null) {
                throw noSource(model.type());
            }
            sources.add(source);
        }
        return rebuild(type, models, sources);
    }

    private static DataAccessException noSource(Class<?> type) {
        String name = type.getSimpleName();
        return new InvalidDataAccessApiUsageException("Cannot rebuild " + name + ": it has no source. Declare an "
                + "IndexSource<" + name + "> bean, or pass the objects to rebuild(type, objects).");
    }

    private long rebuild(Class<?> type, List<TypeModel<?>> models, List<Sources.Source> sources) {
        String name = models.size() == 1 ? models.get(0).schema().name() : type.getSimpleName();
        long total = sources.stream().anyMatch(source -> source.size() == Progress.UNKNOWN)
                ? Progress.UNKNOWN
                : sources.stream().mapToLong(Sources.Source::size).sum();
        Progress progress = new Progress(LOG, "Rebuilding " + name, total);
        try (RebuildRun rebuilding = pipeline.rebuild(progress)) {
            models.forEach(model -> rebuilding.include(model.schema()));
            running.put(progress, name);
            for (Sources.Source source : sources) {
                try (Stream<?> objects = source.objects().get()) {
                    objects.sequential().forEach(object -> {
                        Row row = row(types.model(classOf(object, type)), object);
                        rebuilding.include(row.schema());
                        rebuilding.add(row);
                    });
                }
            }
            return rebuilding.commit();
        } finally {
            running.remove(progress);
        }
    }

    private Class<?> classOf(@Nullable Object object, Class<?> type) {
        if (object == null || !type.isInstance(object)) {
            throw new InvalidDataAccessApiUsageException("Cannot rebuild " + type.getSimpleName()
                    + ": its objects include "
                    + (object == null ? "null" : "a " + object.getClass().getName())
                    + ". Leave that out of the stream.");
        }
        return types.mappings().userClass(object);
    }

    private <T> Row row(TypeModel<T> model, Object object) {
        return pipeline.row(model, model.withId(model.type().cast(object)));
    }

    @Override
    public long reindex(Class<?> type) {
        types.sources().types().stream().filter(type::isAssignableFrom).forEach(types::model);
        Map<String, Reindex> each = new TreeMap<>();
        for (TypeModel<?> model : types.subtypes(type)) {
            each.put(model.schema().name(), new Reindex(engine, types, pipeline, gateway, model));
        }
        long objects = 0;
        for (Map.Entry<String, Reindex> one : each.entrySet()) {
            Progress progress = one.getValue().newProgress();
            running.put(progress, one.getKey());
            try {
                objects += one.getValue().run(progress);
            } finally {
                running.remove(progress);
            }
        }
        return objects;
    }

    @Override
    public Drift verify(Class<?> type) {
        return sync.verify(type);
    }

    @Override
    public Drift repair(Class<?> type) {
        return sync.repair(type);
    }

    @Override
    public void clear() {
        for (TypeSchema schema : visibleTypes()) {
            if (types.reader(schema) == null) {
                gateway.drop(schema);
            } else {
                gateway.deleteAll(schema);
            }
        }
    }

    @Override
    public void optimize() {
        engine.optimize();
    }

    @Override
    public void backup(Path emptyFolder) {
        sync.backUp(() -> engine.backup(emptyFolder));
    }

    @Override
    public long exportTo(Path jsonLines) {
        JsonLinesExport.requireWhole(gateway, visibleTypes());
        return exportStoredValuesTo(jsonLines);
    }

    @Override
    public long exportStoredValuesTo(Path jsonLines) {
        return JsonLinesExport.write(gateway, visibleTypes(), jsonLines);
    }

    @Override
    public long importFrom(Path jsonLines) {
        return new JsonLinesImport(types, pipeline, jsonLines, model -> true).run(sync);
    }

    @Override
    public IndexStats stats() {
        Map<String, Long> counts = new HashMap<>();
        List<String> orphaned = new ArrayList<>();
        for (TypeSchema schema : visibleTypes()) {
            long count = gateway.count(schema);
            boolean unread = types.reader(schema) == null;
            if (count > 0 || !unread) {
                counts.put(schema.name(), count);
            }
            if (count > 0 && unread) {
                orphaned.add(schema.name());
            } else if (count > 0) {
                engine.removedProperties(schema.name())
                        .forEach(property -> orphaned.add(schema.name() + "." + property));
            }
        }
        Map<String, Long> rebuilding = new HashMap<>();
        running.forEach((progress, name) -> rebuilding.put(name, progress.count()));
        return new IndexStats(engine.status(), counts, orphaned, types.outdated(), rebuilding, sync.lastResults());
    }

    private List<TypeSchema> visibleTypes() {
        return engine.types().stream()
                .filter(schema -> !schema.isHidden())
                .sorted(Comparator.comparing(TypeSchema::name))
                .toList();
    }
}
