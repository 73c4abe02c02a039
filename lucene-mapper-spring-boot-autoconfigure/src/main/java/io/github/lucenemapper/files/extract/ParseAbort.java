package io.github.lucenemapper.files.extract;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Stops a parser for good. Parsers swallow or wrap exceptions, so throwing once could leave text silently cut. */
final class ParseAbort {

    private final AtomicReference<@Nullable RuntimeException> reason = new AtomicReference<>();

    /** Records the reason, unless there is an earlier one, and returns it for throwing. */
    RuntimeException pull(RuntimeException why) {
        reason.compareAndSet(null, why);
        return why;
    }

    void check() {
        RuntimeException why = reason.get();
        if (why != null) {
            throw why;
        }
    }

    Throwable reasonOr(Throwable thrown) {
        return Objects.requireNonNullElse(reason.get(), thrown);
    }
}
