package io.github.lucenemapper.core.types;

import io.github.lucenemapper.core.write.WritePipeline;
import io.github.lucenemapper.engine.Rollout;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.UnstoredDigest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** This instance's version of a class, for an engine that it shares with instances of other versions. */
record RunningVersion(
        TypeModel<?> model, boolean ownedElsewhere, Sources sources, Migration migration, WritePipeline pipeline)
        implements Rollout.ClassVersion {

    @Override
    public TypeSchema schema() {
        return model.schema();
    }

    @Override
    public Optional<String> obstacleTo(TypeSchema other) {
        MappingChange change = new MappingChange(other, schema());
        return change.keepsIds() || new MappingChange(schema(), other).keepsIds()
                ? Optional.empty()
                : Optional.of(change.describe() + " Its objects get other ids.");
    }

    @Override
    public Row convert(Row foreign, @Nullable Row current) {
        OtherVersionRows rows = new OtherVersionRows(model);
        Row row = followsSource() ? rows.updating(foreign, current) : rows.replacing(foreign);
        return pipeline.embedded(UnstoredDigest.attach(pipeline.checked(row)), current);
    }

    @Override
    public boolean followsSource() {
        return ownedElsewhere || sources.isFollowed(model.type());
    }

    @Override
    public void reload() {
        migration.rebuildFromSource(model, schema().name());
    }

    @Override
    public void restore() {
        migration.prepare(model, followsSource());
    }
}
