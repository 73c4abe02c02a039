package io.github.lucenemapper.core.types;

import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.write.ObjectSize;
import io.github.lucenemapper.core.write.RebuildRun;
import io.github.lucenemapper.core.write.WritePipeline;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * Takes in the objects under a class's former name when its present name is in use too, as it is after a roll-back or a
 * late {@code formerly}. Nothing tells which of two objects with one id is the newer, so both are kept: the one under the
 * former name moves to a type of its own. It cannot stay, or it would come back once the other is deleted. After a crash,
 * all of this simply runs again.
 */
final class FormerType {

    private static final Log LOG = LogFactory.getLog(Migration.class);
    private static final String SUPERSEDED = "_superseded";
    private static final Pattern SUPERSEDED_NAME = Pattern.compile(".+" + SUPERSEDED + "\\d*");
    private static final int BATCH_ROWS = 256;
    private static final long BATCH_BYTES = 1 << 20;

    /** A former row, that row in today's mapping, and the row that has its id under the present name. */
    private record Meeting(
            Row stored, Row converted, @Nullable Row present) {

        boolean conflicts() {
            return present != null && !RowJson.write(present).equals(RowJson.write(converted));
        }
    }

    private final Engine engine;
    private final WritePipeline pipeline;
    private final RowGateway gateway;
    private final StoredRows rows;
    private final TypeSchema former;
    private final TypeSchema target;
    private final List<Meeting> batch = new ArrayList<>();
    private long batchBytes;

    FormerType(Engine engine, WritePipeline pipeline, StoredRows rows) {
        this.engine = engine;
        this.pipeline = pipeline;
        this.gateway = rows.gateway();
        this.rows = rows;
        this.former = rows.change().before();
        this.target = rows.change().after();
    }

    static boolean holdsSuperseded(TypeSchema schema) {
        return SUPERSEDED_NAME.matcher(schema.name()).matches();
    }

    /** Copies the objects. If one cannot be converted, it throws before anything is written. */
    void takeIn() {
        // Look-ups may be stale, but never older than the last stream of rows.
        gateway.rows(target).close();
        MigrationReport report = new MigrationReport(rows.change(), engine.removedProperties(former.name()));
        IdSample conflicts = new IdSample();
        forEach(meeting -> {
            report.see(meeting.stored(), meeting.converted());
            if (meeting.conflicts()) {
                conflicts.add(meeting.converted().id());
            }
        });
        if (conflicts.count() > 0) {
            setAside(conflicts);
        }
        pipeline.writeAll(
                new Progress(LOG, "Migrating " + former.name(), rows.count()),
                sink -> forEach(meeting -> {
                    if (meeting.present() == null) {
                        sink.accept(meeting.converted());
                    }
                }));
        report.writeTo(LOG);
    }

    private void setAside(IdSample conflicts) {
        TypeSchema aside = former.storedOnly(freeName());
        try (RebuildRun filling = pipeline.rebuild(new Progress(LOG, "Filling " + aside.name(), conflicts.count()))) {
            filling.include(aside, aside.name(), engine.removedProperties(former.name()));
            forEach(meeting -> {
                if (meeting.conflicts()) {
                    Row row = meeting.stored();
                    filling.add(new Row(aside, row.id(), row.values(), row.carried()));
                }
            });
            filling.commit();
        }
        LOG.warn(former.name() + " and " + target.name() + " both have " + conflicts + ", with different values. "
                + target.name() + " keeps its own. Those of " + former.name()
                + ", which may be the newer ones, are now "
                + "the orphaned type " + aside.name() + ".");
    }

    private String freeName() {
        Set<String> taken = engine.types().stream().map(TypeSchema::name).collect(Collectors.toSet());
        String name = former.name() + SUPERSEDED;
        for (int number = 2; taken.contains(name); number++) {
            name = former.name() + SUPERSEDED + number;
        }
        return name;
    }

    private void forEach(Consumer<Meeting> action) {
        rows.forEach((stored, converted) -> {
            batch.add(new Meeting(stored, converted, null));
            batchBytes += ObjectSize.estimate(stored);
            if (batch.size() >= BATCH_ROWS || batchBytes >= BATCH_BYTES) {
                lookUpBatch(action);
            }
        });
        lookUpBatch(action);
    }

    private void lookUpBatch(Consumer<Meeting> action) {
        List<@Nullable Row> present = gateway.get(
                target, batch.stream().map(each -> each.converted().id()).toList());
        for (int i = 0; i < batch.size(); i++) {
            action.accept(new Meeting(batch.get(i).stored(), batch.get(i).converted(), present.get(i)));
        }
        batch.clear();
        batchBytes = 0;
    }
}
