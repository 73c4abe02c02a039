package io.github.lucenemapper.benchmarks.speed;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * Times searches in one JVM and on one thread. In each round every contestant answers the same new texts of each shape, one
 * after the other, so that a machine whose speed drifts slows them alike.
 */
final class Race {

    private static final int FIRST_TEXTS = 4;
    private static final int WARM_UP_ROUNDS = 6;
    private static final int ROUNDS = 6;

    private final Map<String, Contestant> contestants;
    private final List<Synset> records;
    private final LongSupplier clock;
    private final Random random = new Random(1);

    /** @param clock gives nanoseconds */
    Race(Map<String, Contestant> contestants, List<Synset> records, LongSupplier clock) {
        this.contestants = contestants;
        this.records = records;
        this.clock = clock;
    }

    /** Fails unless all contestants have the same matches, totals and facet counts. */
    void requireSameAnswers(Shape shape, int texts) throws IOException {
        for (int i = 0; shape.isExact() && i < texts; i++) {
            String text = shape.text(records, random);
            Set<Object> answers = new HashSet<>();
            for (Contestant contestant : contestants.values()) {
                Contestant.Answer answer = contestant.search(shape, text);
                List<?> top = answer.top();
                // They rank differently, so only a list that is not full must hold the same records.
                answers.add(List.of(
                        top.size() < Contestant.TOP ? Set.copyOf(top) : "full", answer.total(), answer.kinds()));
            }
            if (answers.size() > 1) {
                throw new IllegalStateException("The contestants disagree on " + shape + " '" + text + "': " + answers);
            }
        }
    }

    /** Warms up for half of the time, and measures for the other half. */
    SearchTable run(List<Shape> shapes, Duration time) throws IOException {
        double nanosPerTurn = (double) time.toNanos() / (WARM_UP_ROUNDS + ROUNDS) / shapes.size();
        Map<Shape, Integer> counts = new EnumMap<>(Shape.class);
        SearchTable table = new SearchTable(List.copyOf(contestants.keySet()));
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (Shape shape : shapes) {
                int count = counts.getOrDefault(shape, FIRST_TEXTS);
                double[] nanos = turn(shape, count, round);
                if (round >= 0) {
                    table.add(shape, nanos);
                } else {
                    counts.put(shape, (int) Math.max(
                            1, nanosPerTurn / Math.max(1, Arrays.stream(nanos).sum())));
                }
            }
        }
        return table;
    }

    /** Returns each contestant's mean time. They take turns at going first. */
    private double[] turn(Shape shape, int count, int round) throws IOException {
        List<String> texts =
                Stream.generate(() -> shape.text(records, random)).limit(count).toList();
        List<Contestant> all = List.copyOf(contestants.values());
        double[] nanos = new double[all.size()];
        for (int i = 0; i < nanos.length; i++) {
            int next = Math.floorMod(i + round, nanos.length);
            long started = clock.getAsLong();
            for (String text : texts) {
                all.get(next).search(shape, text);
            }
            nanos[next] = (double) (clock.getAsLong() - started) / count;
        }
        return nanos;
    }
}
