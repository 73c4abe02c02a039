package io.github.lucenemapper.sync;

import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Cuts many ids into lists that any database takes as the parameters of one statement. */
@Internal
public final class Batches {

    public static final int SIZE = 500;

    private Batches() {}

    public static <T> List<List<T>> of(Collection<? extends T> elements) {
        List<T> all = new ArrayList<>(elements);
        List<List<T>> batches = new ArrayList<>();
        for (int from = 0; from < all.size(); from += SIZE) {
            batches.add(all.subList(from, Math.min(all.size(), from + SIZE)));
        }
        return batches;
    }

    /**
     * Runs an action on a batch. If it fails, the batch is halved until the elements at fault stand alone, so that they
     * hold no other back. A failure that is an outage is thrown.
     */
    public static <T> void isolatingFaults(
            List<T> batch,
            Consumer<List<T>> action,
            Predicate<RuntimeException> isOutage,
            BiConsumer<T, RuntimeException> faulty) {
        if (batch.isEmpty()) {
            return;
        }
        try {
            action.accept(batch);
        } catch (RuntimeException e) {
            if (isOutage.test(e)) {
                throw e;
            }
            if (batch.size() == 1) {
                faulty.accept(batch.get(0), e);
                return;
            }
            int half = batch.size() / 2;
            isolatingFaults(batch.subList(0, half), action, isOutage, faulty);
            isolatingFaults(batch.subList(half, batch.size()), action, isOutage, faulty);
        }
    }
}
