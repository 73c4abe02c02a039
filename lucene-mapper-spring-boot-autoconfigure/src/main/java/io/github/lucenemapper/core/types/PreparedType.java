package io.github.lucenemapper.core.types;

import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.support.Internal;
import org.jspecify.annotations.Nullable;

/** The model of a class that is ready for use, and the feeder of its objects if it has one. */
@Internal
public record PreparedType(TypeModel<?> model, @Nullable Feeder feeder) {

    /** Returns the feeder that holds the whole objects, if the index has only a part of each. */
    public @Nullable Feeder owner() {
        return feeder != null && feeder.ownsObjects() ? feeder : null;
    }
}
