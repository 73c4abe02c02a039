package io.github.lucenemapper.core.types;

import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Prepares types before the application serves, so that no request waits for a migration or meets its failure. */
@Internal
public record TypeStartUp(Engine engine, TypeRegistry types, RowGateway gateway) {

    private static final Log LOG = LogFactory.getLog(TypeStartUp.class);

    public void run(Collection<Class<?>> declared) {
        Stream.concat(declared.stream(), types.sources().types().stream())
                .filter(TypeRegistry::isConcrete)
                .forEach(types::model);
        for (TypeSchema schema : List.copyOf(engine.types())) {
            TypeModel<?> model = types.reader(schema);
            if (model != null && hasChanged(schema, model.schema())) {
                types.model(model.type());
            }
        }
        engine.rollout().started();
        engine.types().forEach(this::warnIfOrphaned);
        List<String> outdated = types.outdated();
        if (!outdated.isEmpty()) {
            LOG.warn("An older release of Lucene Mapper indexed " + String.join(", ", outdated) + ". Searches work, "
                    + "and get better once admin().reindex(type) has added the index fields of this release.");
        }
    }

    private boolean hasChanged(TypeSchema recorded, TypeSchema mapped) {
        return !engine.holds(mapped)
                || !new MappingChange(recorded, mapped).newFormerNames().isEmpty();
    }

    private void warnIfOrphaned(TypeSchema schema) {
        long count = schema.isHidden() || types.reader(schema) != null ? 0 : gateway.count(schema);
        if (count > 0 && FormerType.holdsSuperseded(schema)) {
            LOG.warn("The index holds " + count + " orphaned objects of the type " + schema.name() + ", whose ids were "
                    + "taken when their class was renamed. To read them, and then save or delete them, give a copy of "
                    + "the old class @Searchable(name = \"" + schema.name() + "\").");
        } else if (count > 0) {
            LOG.warn("The index holds " + count + " orphaned objects of the type " + schema.name()
                    + ", which no class reads (it was " + schema.className() + "). If the class was renamed, add "
                    + "@Searchable(formerly = \"" + schema.name() + "\") to it.");
        }
    }
}
