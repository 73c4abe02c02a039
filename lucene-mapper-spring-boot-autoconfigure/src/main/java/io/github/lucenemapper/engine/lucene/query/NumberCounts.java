package io.github.lucenemapper.engine.lucene.query;

import java.util.stream.IntStream;

/** A count for each of some numbers. It is asked once for each match, where a map's boxing would be most of the cost. */
final class NumberCounts {

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private long[] numbers = new long[64];

    /** A slot is free while its count is 0. */
    private int[] counts = new int[numbers.length];

    private int size;

    void increment(long number) {
        int slot = slotOf(number);
        if (counts[slot]++ == 0) {
            numbers[slot] = number;
            if (++size > numbers.length / 2) {
                grow();
            }
        }
    }

    int get(long number) {
        return counts[slotOf(number)];
    }

    int size() {
        return size;
    }

    /** Returns the numbers that have a count, in rising order. */
    long[] numbers() {
        return IntStream.range(0, counts.length)
                .filter(slot -> counts[slot] > 0)
                .mapToLong(slot -> numbers[slot])
                .sorted()
                .toArray();
    }

    private int slotOf(long number) {
        int mask = numbers.length - 1;
        int slot = (int) ((number * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
        while (counts[slot] > 0 && numbers[slot] != number) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldNumbers = numbers;
        int[] oldCounts = counts;
        numbers = new long[2 * oldNumbers.length];
        counts = new int[numbers.length];
        for (int old = 0; old < oldNumbers.length; old++) {
            if (oldCounts[old] > 0) {
                int slot = slotOf(oldNumbers[old]);
                numbers[slot] = oldNumbers[old];
                counts[slot] = oldCounts[old];
            }
        }
    }
}
