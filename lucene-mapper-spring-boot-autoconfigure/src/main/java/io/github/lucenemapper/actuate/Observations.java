package io.github.lucenemapper.actuate;

import io.github.lucenemapper.schema.TypeSchema;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Names and tags the observations. Every tag comes from the code or the mapping, never from what a user typed. */
final class Observations {

    private final Supplier<ObservationRegistry> registry;

    Observations(Supplier<ObservationRegistry> registry) {
        this.registry = registry;
    }

    Observation search(String operation, Stream<TypeSchema> types) {
        return of("lucene.search", operation, types);
    }

    Observation write(String operation, Stream<TypeSchema> types) {
        return of("lucene.write", operation, types);
    }

    Observation admin(String operation, Stream<TypeSchema> types) {
        return of("lucene.admin", operation, types);
    }

    private Observation of(String name, String operation, Stream<TypeSchema> types) {
        Observation observation = Observation.createNotStarted(name, registry.get());
        if (observation.isNoop()) {
            return observation;
        }
        return observation
                .contextualName("lucene " + operation)
                .lowCardinalityKeyValue("operation", operation)
                .lowCardinalityKeyValue("type", nameOf(types));
    }

    private static String nameOf(Stream<TypeSchema> types) {
        List<String> names = types.filter(schema -> !schema.isHidden())
                .map(TypeSchema::name)
                .distinct()
                .limit(2)
                .toList();
        return switch (names.size()) {
            case 0 -> "none";
            case 1 -> names.get(0);
            default -> "several";
        };
    }
}
