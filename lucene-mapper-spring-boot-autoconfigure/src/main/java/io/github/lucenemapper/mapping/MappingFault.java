package io.github.lucenemapper.mapping;

import io.github.lucenemapper.support.Quoted;
import java.util.ArrayDeque;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.data.mapping.MappingException;

/** A mapping mistake or a bad value on its way up, gathering the properties that lead to it. */
final class MappingFault extends RuntimeException {

    private static final long serialVersionUID = 1L;
    private static final int MAX_STEPS = 8;

    private final ArrayDeque<String> path = new ArrayDeque<>();

    /** The problem ends a sentence that starts with "Cannot map Book.title: ", and goes on to name the fix. */
    MappingFault(String problem) {
        this(problem, null);
    }

    MappingFault(String problem, @Nullable Throwable cause) {
        super(problem, cause, false, false);
    }

    /** Takes an exception from a user's code, or passes a fault on. */
    static MappingFault of(Throwable thrown) {
        return thrown instanceof MappingFault fault
                ? fault
                : new MappingFault("it failed with " + Quoted.of(thrown) + ".", thrown);
    }

    static MappingFault unconvertible(Object value, Object target, @Nullable Throwable cause) {
        Object shown =
                value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 32)) : value;
        return new MappingFault(
                "the value " + Quoted.of(shown) + " cannot be converted to " + target
                        + " without loss. Correct the value, or give the property a type that holds it.",
                cause);
    }

    MappingFault at(String property) {
        path.addFirst(property);
        return this;
    }

    MappingException toException(String verb, Class<?> type) {
        String where = path.isEmpty()
                ? type.getName()
                : path.stream().limit(MAX_STEPS).collect(Collectors.joining(" -> "))
                        + (path.size() > MAX_STEPS ? " -> ..." : "");
        String message = "Cannot " + verb + " " + where + ": " + getMessage();
        return getCause() == null ? new MappingException(message) : new MappingException(message, getCause());
    }
}
