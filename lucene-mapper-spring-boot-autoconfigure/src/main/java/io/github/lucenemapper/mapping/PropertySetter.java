package io.github.lucenemapper.mapping;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives one property of an object a value: in the object itself, or in a copy if the property is final. */
final class PropertySetter {

    private final Member member;
    private final List<MethodHandle> getters = new ArrayList<>();
    private final int position;

    /** Sets the value, or makes a copy from the values of all members. */
    private final MethodHandle handle;

    PropertySetter(ClassShape shape, Member member) {
        this.member = member;
        List<Member> state =
                shape.members().stream().filter(each -> !each.computed()).toList();
        position = state.indexOf(member);
        if (member.isFinal()) {
            Map<String, MethodHandle> sources = new HashMap<>();
            for (Member each : state) {
                sources.put(each.name(), HandleComposer.element(getters.size()));
                getters.add(each.getter());
            }
            handle = ObjectCreator.of(shape.type(), state, each -> true).compose(sources);
        } else {
            handle = HandleComposer.setter(Objects.requireNonNull(member.writer()));
        }
    }

    /** Returns the object, or its copy. */
    Object with(Object object, Object value) {
        if (member.isFinal()) {
            @Nullable
            Object[] values = getters.stream()
                    .map(getter -> HandleComposer.call(getter, object))
                    .toArray();
            values[position] = value;
            return HandleComposer.make(handle, values);
        }
        try {
            handle.invokeExact(object, value);
            return object;
        } catch (Throwable e) {
            throw HandleComposer.fault(e).at(member.label());
        }
    }
}
