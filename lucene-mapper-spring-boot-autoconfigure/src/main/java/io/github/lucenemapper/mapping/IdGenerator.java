package io.github.lucenemapper.mapping;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives a random id to an object whose {@code String} or {@code UUID} id is null. */
final class IdGenerator {

    private final Property id;
    private final List<MethodHandle> getters = new ArrayList<>();
    private final int position;
    private final boolean copies;

    /** Sets the id, or makes a copy from the values of all members. */
    private final MethodHandle handle;

    private IdGenerator(ClassShape shape, Property id) {
        this.id = id;
        copies = id.member().isFinal();
        List<Member> state =
                shape.members().stream().filter(member -> !member.computed()).toList();
        position = state.indexOf(id.member());
        if (copies) {
            Map<String, MethodHandle> sources = new HashMap<>();
            for (Member member : state) {
                sources.put(member.name(), HandleComposer.element(getters.size()));
                getters.add(member.getter());
            }
            handle = ObjectCreator.of(shape.type(), state).compose(sources);
        } else {
            handle = HandleComposer.setter(Objects.requireNonNull(id.member().writer()));
        }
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
        if (copies) {
            @Nullable
            Object[] values = getters.stream()
                    .map(getter -> HandleComposer.call(getter, object))
                    .toArray();
            values[position] = generated;
            return HandleComposer.make(handle, values);
        }
        try {
            handle.invokeExact(object, generated);
            return object;
        } catch (Throwable e) {
            throw HandleComposer.fault(e).at(id.member().label());
        }
    }
}
