package io.github.lucenemapper.core.admin;

import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.types.Sources;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.core.write.RebuildRun;
import io.github.lucenemapper.core.write.WritePipeline;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Progress;
import io.github.lucenemapper.support.Quoted;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** Indexes one type anew in the current format, beside its live content, and loses nothing that the type stores. */
final class Reindex {
    private static final Log LOG = LogFactory.getLog(IndexAdmin.class);

    private final TypeRegistry types;
    private final Engine engine;
    private final WritePipeline pipeline;
    private final RowGateway gateway;
    private final TypeModel<?> model;
    private final TypeSchema schema;
    private final Sources.@Nullable Source source;

    /** Fails at once if neither the stored objects nor a source can serve. */
    Reindex(Engine engine, TypeRegistry types, WritePipeline pipeline, RowGateway gateway, TypeModel<?> model) {
        this.types = types;
        this.engine = engine;
        this.pipeline = pipeline;
        this.gateway = gateway;
        this.model = model;
        this.schema = model.schema();
        boolean lacksValues = !schema.unstoredProperties().isEmpty();
        this.source = lacksValues ? types.sources().of(model.type(), types.mappings()) : null;
        if (lacksValues && source == null && gateway.count(schema) > 0) {
            throw noSource();
        }
    }

    Progress newProgress() {
        return new Progress(LOG, "Reindexing " + schema.name(), gateway.count(schema));
    }

    /** Returns the number of objects that were read. */
    long run(Progress progress) {
        try (RebuildRun rebuilding = pipeline.rebuild(progress)) {
            // Rows are read only after this, so each write is either among them or copied to the new content.
            rebuilding.include(schema, schema.name(), engine.removedProperties(schema.name()));
            if (source == null) {
                readStored(rebuilding);
            } else {
                readSource(source, rebuilding);
            }
            return rebuilding.commit();
        }
    }

    private void readStored(RebuildRun rebuilding) {
        try (Stream<Row> rows = gateway.rows(schema)) {
            rows.forEach(row -> {
                if (!schema.unstoredProperties().isEmpty()) {
                    throw noSource();
                }
                rebuilding.add(row);
            });
        }
    }

    private void readSource(Sources.Source from, RebuildRun rebuilding) {
        // A table or a folder is the truth. An IndexSource bean need not know the objects that were saved directly.
        UnseenIds unseen = types.sources().isFed(model.type()) ? new UnseenIds(Stream.empty()) : storedIds();

        try (Stream<?> objects = from.objects().get()) {
            CarriedValues carried = new CarriedValues(gateway, schema, rebuilding::add);
            objects.sequential().forEach(object -> {
                Row row = row(model, object);
                unseen.see(row.id());
                carried.add(row);
            });
            carried.flush();
        }
        if (!unseen.isEmpty()) {
            requireDeleted(unseen);
        }
    }

    private UnseenIds storedIds() {
        try (Stream<Row> rows = gateway.rows(schema)) {
            return new UnseenIds(rows.map(Row::id));
        }
    }

    private void requireDeleted(UnseenIds unseen) {
        try (Stream<Row> rows = gateway.rows(schema)) {
            rows.map(Row::id).filter(unseen::contains).findFirst().ifPresent(id -> {
                throw refusal("its source lacks the stored object " + Quoted.of(id) + ". Add it to the source or "
                        + "delete it, or call rebuild(type) to keep only what the source has.");
            });
        }
    }

    private <T> Row row(TypeModel<T> typed, @Nullable Object object) {
        if (object == null) {
            throw refusal("its source gave null. Leave that out of the stream.");
        }
        return pipeline.row(typed, typed.withId(typed.type().cast(object)));
    }

    private DataAccessException noSource() {
        return refusal("it has no source. Declare an IndexSource<"
                + model.type().getSimpleName() + "> bean, or pass the objects to rebuild(type, objects).");
    }

    private DataAccessException refusal(String reason) {
        return new InvalidDataAccessApiUsageException("Cannot reindex " + schema.name() + ", and nothing was changed: "
                + "the index does not store " + String.join(" or ", schema.unstoredProperties()) + ", and " + reason);
    }
}
