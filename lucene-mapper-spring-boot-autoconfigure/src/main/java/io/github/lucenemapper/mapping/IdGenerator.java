package io.github.lucenemapper.mapping;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives a random id to an object whose {@code String} or {@code UUID} id is null. */
final class IdGenerator {

    private final Property id;
    private final PropertySetter setter;

    private IdGenerator(ClassShape shape, Property id) {
        this.id = id;
        this.setter = new PropertySetter(shape, id.member());
    }

    /** Returns null if this class's ids are not generated. */
    static @Nullable IdGenerator of(ClassShape shape) {
        if (shape.ids().size() != 1 || shape.isEntity() || !shape.ids().get(0).readBack()) {
            return null;
        }
        Class<?> type = shape.ids().get(0).member().type().raw();
        return type == String.class || type == UUID.class
                ? new IdGenerator(shape, shape.ids().get(0))
                : null;
    }

    String next() {
        return UUID.randomUUID().toString();
    }

    Object withId(Object object) {
        if (HandleComposer.call(id.getter(), object) != null) {
            return object;
        }
        Object generated = id.member().type().raw() == UUID.class ? UUID.randomUUID() : next();
        return setter.with(object, generated);
    }
}
