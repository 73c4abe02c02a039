package io.github.lucenemapper.core.types;

import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.write.RebuildRun;
import io.github.lucenemapper.core.write.WritePipeline;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Progress;
import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.SetupException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.data.mapping.MappingException;

/** Brings what the index holds for a class in line with the class's mapping of today. */
@Internal
public final class Migration {

    private static final Log LOG = LogFactory.getLog(Migration.class);
    private static final int ATTEMPTS = 5;

    private final Engine engine;
    private final WritePipeline pipeline;
    private final RowGateway gateway;
    private final Mappings mappings;
    private final Sources sources;
    private final boolean allowed;

    public Migration(
            Engine engine,
            WritePipeline pipeline,
            RowGateway gateway,
            Mappings mappings,
            Sources sources,
            boolean allowed) {
        this.engine = engine;
        this.pipeline = pipeline;
        this.gateway = gateway;
        this.mappings = mappings;
        this.sources = sources;
        this.allowed = allowed;
    }

    /** A type that is owned elsewhere has only a part of each object in the index, so only its source can fill it. */
    void prepare(TypeModel<?> model, boolean ownedElsewhere) {
        for (int attempt = 1; ; attempt++) {
            try {
                prepareOnce(model, ownedElsewhere);
                return;
            } catch (ConcurrencyFailureException anotherInstanceWasFirst) {
                if (attempt == ATTEMPTS) {
                    throw anotherInstanceWasFirst;
                }
            }
        }
    }

    private void prepareOnce(TypeModel<?> model, boolean ownedElsewhere) {
        TypeSchema schema = model.schema();
        List<TypeSchema> recorded = engine.types().stream()
                .filter(type ->
                        type.name().equals(schema.name()) || schema.formerly().contains(type.name()))
                .sorted(Comparator.comparing(type -> !type.name().equals(schema.name())))
                .toList();
        if (recorded.isEmpty() && ownedElsewhere) {
            rebuildFromSource(model, schema.name(), Objects.requireNonNull(sources.of(model.type(), mappings)));
        } else if (recorded.isEmpty() || engine.holds(schema)) {
            engine.register(schema);
        } else {
            migrate(model, new MappingChange(recorded.get(0), schema), ownedElsewhere);
        }
        recorded.stream().skip(1).forEach(former -> absorb(model, new MappingChange(former, schema), ownedElsewhere));
    }

    private void migrate(TypeModel<?> model, MappingChange change, boolean ownedElsewhere) {
        long count = gateway.count(change.before());
        requireAllowed(change, count);
        LOG.info(change.describe());
        try {
            if (!ownedElsewhere) {
                rebuildFromStored(model, change, count);
                return;
            }
        } catch (MappingException lack) {
            if (sources.of(model.type(), mappings) == null) {
                throw cannotMigrate(change, lack);
            }
            LOG.info("The stored objects cannot serve, so the source is read. " + lack.getMessage());
        }
        rebuildFromSource(model, change.before().name(), Objects.requireNonNull(sources.of(model.type(), mappings)));
    }

    private void requireAllowed(MappingChange change, long count) {
        if (!allowed && count > 0) {
            throw new SetupException(
                    change.describe() + " lucene.on-mapping-change is 'fail', so nothing was changed.",
                    "Set lucene.on-mapping-change to 'migrate' for one start, or undo the change.");
        }
    }

    private void rebuildFromStored(TypeModel<?> model, MappingChange change, long count) {
        TypeSchema before = change.before();
        List<String> removed =
                count == 0 ? List.of() : change.removedProperties(engine.removedProperties(before.name()));
        try (RebuildRun rebuilding = pipeline.rebuild(new Progress(LOG, "Migrating " + before.name(), count))) {
            rebuilding.include(model.schema(), before.name(), removed);
            forEachAdopted(model, change, rebuilding::add);
            rebuilding.commit();
        }
        for (String property : removed) {
            LOG.warn(
                    model.schema().name() + "." + property + " is orphaned: the class has no such property. Its values "
                            + "are carried along until each object is next saved. If it was renamed, add "
                            + "@SearchField(formerly = \"" + property.substring(property.lastIndexOf('.') + 1)
                            + "\") to the new property.");
        }
    }

    private void forEachAdopted(TypeModel<?> model, MappingChange change, Consumer<Row> sink) {
        List<String> lacking = change.unstoredAndStillMapped();
        Set<String> ids = change.mayMergeIds() ? new HashSet<>() : null;
        try (Stream<Row> rows = gateway.rows(change.before())) {
            rows.forEach(stored -> {
                if (!lacking.isEmpty()) {
                    throw new MappingException(
                            "The index does not store " + stored.schema().name() + "." + String.join(" or ", lacking)
                                    + ", so it cannot index those values anew.");
                }
                Row row = model.adopt(stored.id(), stored.byName());
                if (ids != null && !ids.add(row.id())) {
                    throw new MappingException("Several stored objects would have " + Quoted.of(row.id()) + " as their "
                            + model.schema().idField().name() + ", the new id.");
                }
                sink.accept(row);
            });
        }
    }

    private <T> void rebuildFromSource(TypeModel<T> model, String replaces, Sources.Source source) {
        Progress progress = new Progress(LOG, "Loading " + model.schema().name() + " from its source", source.size());
        try (RebuildRun rebuilding = pipeline.rebuild(progress)) {
            rebuilding.include(model.schema(), replaces, List.of());
            try (Stream<?> objects = source.objects().get()) {
                objects.sequential()
                        .forEach(object -> rebuilding.add(pipeline.checked(
                                model.write(model.withId(model.type().cast(object))))));
            }
            rebuilding.commit();
        }
    }

    /**
     * Takes in the objects under a former name when the new name is in use too, as it is when {@code formerly} came a
     * release late. An object under the new name is the newer one. After a crash, this simply runs again.
     */
    private void absorb(TypeModel<?> model, MappingChange change, boolean ownedElsewhere) {
        long count = gateway.count(change.before());
        requireAllowed(change, count);
        if (!ownedElsewhere) {
            try {
                forEachAdopted(model, change, dryRun -> {});
            } catch (MappingException lack) {
                throw cannotMigrate(change, lack);
            }
            pipeline.writeAll(
                    new Progress(LOG, "Migrating " + change.before().name(), count),
                    sink -> forEachAdopted(model, change, row -> {
                        if (gateway.get(model.schema(), List.of(row.id())).get(0) == null) {
                            sink.accept(row);
                        }
                    }));
        }
        gateway.drop(change.before());
    }

    private static SetupException cannotMigrate(MappingChange change, MappingException lack) {
        String name = change.after().name();
        return new SetupException(
                change.describe() + " Its stored objects cannot be migrated, and nothing was changed. "
                        + lack.getMessage(),
                "Declare an IndexSource<" + name + "> bean to rebuild the type from; or undo the change; or, to start "
                        + "empty and leave the old objects orphaned, give the class another @Searchable(name).",
                lack);
    }
}
