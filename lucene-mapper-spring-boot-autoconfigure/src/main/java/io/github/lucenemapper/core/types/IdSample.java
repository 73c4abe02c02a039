package io.github.lucenemapper.core.types;

import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.List;

/** Counts objects for a log line, and keeps the first few ids. */
final class IdSample {

    private static final int SHOWN = 10;

    private final List<String> first = new ArrayList<>();
    private long count;

    void add(String id) {
        if (count++ < SHOWN) {
            first.add(Quoted.of(id));
        }
    }

    long count() {
        return count;
    }

    @Override
    public String toString() {
        return count + " objects (" + String.join(", ", first) + (count > SHOWN ? ", ...)" : ")");
    }
}
