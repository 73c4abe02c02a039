package io.github.lucenemapper.core.types;

import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.write.RebuildRun;
import io.github.lucenemapper.core.write.WritePipeline;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.Rollout;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Progress;
import io.github.lucenemapper.support.SetupException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
        Rollout rollout = engine.rollout();
        rollout.use(new RunningVersion(model, ownedElsewhere, sources, this, pipeline));
        for (int attempt = 1; ; attempt++) {
            try {
                rollout.awaitOtherInstances(model.schema());
                prepareOnce(model, ownedElsewhere);
                rollout.prepared(model.schema());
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
        List<TypeSchema> catalog = List.copyOf(engine.types());
        List<MappingChange> changes = Stream.concat(Stream.of(schema.name()), schema.formerly().stream())
                .distinct()
                .flatMap(name -> catalog.stream().filter(type -> type.name().equals(name)))
                .map(recorded -> new MappingChange(recorded, schema))
                .toList();
        List<MappingChange> formers = changes.stream().skip(1).toList();
        formers.forEach(former -> requireAllowed(former, gateway.count(former.before())));
        formers.forEach(former -> requireStopped(former, "Both names have objects, which must be merged."));
        Optional<TypeSchema> renamed = changes.isEmpty() ? engine.rollout().renamedSuccessor(schema) : Optional.empty();
        if (renamed.isPresent()) {
            migrate(model, new MappingChange(renamed.get(), schema), ownedElsewhere);
        } else if (ownedElsewhere && changes.isEmpty()) {
            rebuildFromSource(model, schema.name());
        } else if (changes.isEmpty() || isCurrent(model, changes, ownedElsewhere)) {
            engine.register(schema);
        } else {
            migrate(model, changes.get(0), ownedElsewhere);
        }
        formers.forEach(former -> absorb(model, former, ownedElsewhere));
    }

    private boolean isCurrent(TypeModel<?> model, List<MappingChange> changes, boolean ownedElsewhere) {
        if (!engine.holds(model.schema())) {
            return false;
        }
        if (ownedElsewhere) {
            // While a release that knew only the former name ran, the source's changes went to that type.
            return changes.size() == 1;
        }
        return !new StoredRows(gateway, model, changes.get(0)).carryNewlyClaimedValues();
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
            if (change.unstoredAndStillMapped().isEmpty()) {
                requireStopped(change, String.valueOf(lack.getMessage()));
            }
            LOG.warn("The stored objects of " + change.before().name() + " cannot be migrated, so those of its source "
                    + "replace them all. " + lack.getMessage());
        }
        rebuildFromSource(model, change.before().name());
    }

    /** Refuses a change that the instances which still run with the recorded mapping could not live with. */
    private void requireStopped(MappingChange change, String reason) {
        if (engine.rollout().isUsedInAnotherVersion(change.before().name())) {
            throw new SetupException(
                    change.describe() + " " + reason + " That cannot be rolled out while instances of the other "
                            + "version run, so nothing was changed.",
                    "Stop them all first.");
        }
    }

    private void requireAllowed(MappingChange change, long count) {
        if (!allowed && count > 0) {
            throw new SetupException(
                    change.describe() + " lucene.on-mapping-change is 'fail', so nothing was changed.",
                    "Set lucene.on-mapping-change to 'migrate' for one start, or undo the change.");
        }
    }

    private void rebuildFromStored(TypeModel<?> model, MappingChange change, long count) {
        String name = change.before().name();
        StoredRows rows = new StoredRows(gateway, model, change);
        MigrationReport report = new MigrationReport(change, engine.removedProperties(name));
        if (report.needsRows()) {
            // The catalog's entry, which lists what is orphaned, is fixed before the first row is written.
            rows.forEach(report::see);
        }
        try (RebuildRun rebuilding = pipeline.rebuild(new Progress(LOG, "Migrating " + name, count))) {
            rebuilding.include(model.schema(), name, count == 0 ? List.of() : report.orphaned());
            rows.forEach((stored, converted) -> rebuilding.add(converted));
            rebuilding.commit();
        }
        if (count > 0) {
            report.writeTo(LOG);
        }
    }

    <T> void rebuildFromSource(TypeModel<T> model, String replaces) {
        Sources.Source source = Objects.requireNonNull(sources.of(model.type(), mappings));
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

    private void absorb(TypeModel<?> model, MappingChange change, boolean ownedElsewhere) {
        if (!ownedElsewhere && gateway.count(change.before()) > 0) {
            try {
                new FormerType(engine, pipeline, new StoredRows(gateway, model, change)).takeIn();
            } catch (MappingException lack) {
                throw cannotMigrate(change, lack);
            }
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
