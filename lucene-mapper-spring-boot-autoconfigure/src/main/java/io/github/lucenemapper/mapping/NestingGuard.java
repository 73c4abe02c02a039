package io.github.lucenemapper.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Watches the parts of an object whose depth its class does not bound, so that a cycle is an error and no overflow. */
final class NestingGuard {

    private static final int MAX_DEPTH = 100;
    private static final ThreadLocal<List<Object>> OPEN = new ThreadLocal<>();

    private NestingGuard() {}

    @SuppressWarnings("ReferenceEquality") // The equals of a cyclic object may itself never end.
    static <R> R inside(Object value, Supplier<R> work) {
        List<Object> open = OPEN.get();
        if (open == null) {
            open = new ArrayList<>();
            OPEN.set(open);
        }
        for (Object outer : open) {
            if (outer == value) {
                throw new MappingFault("these form a cycle, in which the same "
                        + value.getClass().getSimpleName()
                        + " contains itself. Cut it with @SearchIgnore on one of these properties.");
            }
        }
        if (open.size() == MAX_DEPTH) {
            throw new MappingFault("it is nested more than " + MAX_DEPTH
                    + " levels deep. Cut it with @SearchIgnore, or refer to the deeper objects by their ids.");
        }
        open.add(value);
        try {
            return work.get();
        } finally {
            open.remove(open.size() - 1);
            if (open.isEmpty()) {
                OPEN.remove();
            }
        }
    }
}
