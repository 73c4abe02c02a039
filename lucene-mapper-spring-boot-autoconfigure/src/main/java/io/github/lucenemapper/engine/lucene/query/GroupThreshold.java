package io.github.lucenemapper.engine.lucene.query;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The score of the last group on a page so far. A match that scores less is the first of no group on that page. */
final class GroupThreshold {

    /** The least score is found by a scan, which would cost a longer page more than skipping saves. */
    private static final int MAX_GROUPS = 500;

    private final int wanted;
    private final Map<Object, Float> best = new HashMap<>();
    private float value = Float.NEGATIVE_INFINITY;

    private GroupThreshold(int wanted) {
        this.wanted = wanted;
    }

    /** Returns null for a page that reaches too far. */
    static @Nullable GroupThreshold of(int wanted) {
        return wanted <= MAX_GROUPS ? new GroupThreshold(wanted) : null;
    }

    float value() {
        return value;
    }

    /** Takes the score of a member of a group. */
    void raise(Object group, float score) {
        best.merge(group, score, Math::max);
        if (best.size() > wanted) {
            best.remove(Collections.min(best.entrySet(), Map.Entry.comparingByValue())
                    .getKey());
        }
        if (best.size() == wanted) {
            value = Collections.min(best.values());
        }
    }
}
