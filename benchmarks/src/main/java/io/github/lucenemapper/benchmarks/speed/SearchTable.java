package io.github.lucenemapper.benchmarks.speed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.util.ListStatistics;

/** The times of a {@link Race} as a Markdown table. Each ratio is a peer's time divided by the first contestant's. */
final class SearchTable {

    private final List<String> contestants;
    private final Map<Shape, List<double[]>> rounds = new LinkedHashMap<>();

    SearchTable(List<String> contestants) {
        this.contestants = contestants;
    }

    void add(Shape shape, double[] nanosByContestant) {
        rounds.computeIfAbsent(shape, key -> new ArrayList<>()).add(nanosByContestant);
    }

    @Override
    public String toString() {
        List<String> peers = contestants.subList(1, contestants.size());
        List<String> head = new ArrayList<>(List.of("Search"));
        contestants.forEach(name -> head.add(name + ", ms"));
        peers.forEach(name -> head.add("x " + name));
        StringBuilder out = new StringBuilder(row(head)).append(row(Collections.nCopies(head.size(), "---")));
        rounds.forEach((shape, times) -> {
            List<String> cells = new ArrayList<>(List.of(shape.title));
            for (int i = 0; i < contestants.size(); i++) {
                cells.add(String.format(Locale.ROOT, "%.2f", mean(times, i) / 1e6));
            }
            for (int i = 1; i < contestants.size(); i++) {
                cells.add(String.format(Locale.ROOT, "%.2f ± %.2f", ratio(times, i), spread(times, i)));
            }
            out.append(row(cells));
        });
        List<String> means = new ArrayList<>(List.of("Geometric mean"));
        means.addAll(Collections.nCopies(contestants.size(), ""));
        for (int i = 1; i < contestants.size(); i++) {
            means.add(String.format(Locale.ROOT, "%.2f", geometricMean(i)));
        }
        return out.append(row(means)).toString();
    }

    private double geometricMean(int peer) {
        return Math.exp(rounds.values().stream()
                .mapToDouble(times -> Math.log(ratio(times, peer)))
                .average()
                .orElseThrow());
    }

    private static double mean(List<double[]> times, int contestant) {
        return times.stream().mapToDouble(round -> round[contestant]).average().orElseThrow();
    }

    private static double ratio(List<double[]> times, int peer) {
        return mean(times, peer) / mean(times, 0);
    }

    /** Returns the standard deviation of the rounds' ratios. */
    private static double spread(List<double[]> times, int peer) {
        return new ListStatistics(times.stream()
                        .mapToDouble(round -> round[peer] / round[0])
                        .toArray())
                .getStandardDeviation();
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
