package io.github.lucenemapper.benchmarks.speed;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.util.ListStatistics;
import org.openjdk.jmh.util.Statistics;

/** The figures of one run, as Markdown tables. A rate is the mean of the iterations, with their standard deviation. */
final class Report {

    private final Map<String, ListStatistics> rates = new HashMap<>();
    private final Map<String, Map<String, Long>> sizes = new LinkedHashMap<>();
    private final int records;

    Report(int records) {
        this.records = records;
    }

    void size(String corpus, String contestant, long bytes) {
        sizes.computeIfAbsent(corpus, key -> new HashMap<>()).put(contestant, bytes);
    }

    void rate(RunResult result) {
        String benchmark = result.getParams().getBenchmark();
        String work = benchmark.substring(benchmark.lastIndexOf('.') + 1);
        String contestant = result.getParams().getParam("name");
        ListStatistics iterations =
                rates.computeIfAbsent(contestant == null ? work : work + " " + contestant, key -> new ListStatistics());
        for (BenchmarkResult fork : result.getBenchmarkResults()) {
            for (IterationResult iteration : fork.getIterationResults()) {
                iterations.addValue(iteration.getPrimaryResult().getScore() * (work.equals("upsert") ? records : 1));
            }
        }
    }

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        out.append(
                "| Work, per second | Lucene Mapper | Hibernate Search | Lucene by hand | x Hibernate Search | x Lucene by hand |\n");
        out.append("| --- | --- | --- | --- | --- | --- |\n");
        for (String work : List.of("highlights", "findById", "save", "saveOnEightThreads", "mixed", "upsert")) {
            String ours = work + " " + Contestant.MAPPER;
            String hibernate = work + " " + Contestant.HIBERNATE;
            String lucene = work + " " + Contestant.LUCENE;
            row(out, work, rate(ours), rate(hibernate), rate(lucene), ratio(ours, hibernate), ratio(ours, lucene));
        }
        out.append("\n| Lucene Mapper | Rate | Floor | Its rate | Share |\n| --- | --- | --- | --- | --- |\n");
        floor(out, "save mapper", "append");
        floor(out, "saveOnEightThreads mapper", "appendOnEightThreads");
        floor(out, "documentMapped", "documentByHand");
        floor(out, "rowMapped", "rowByHand");
        out.append(
                "\n| Index size, MB | Lucene Mapper | Hibernate Search | Lucene by hand |\n| --- | --- | --- | --- |\n");
        sizes.forEach((corpus, bytes) -> row(
                out,
                Stream.concat(
                                Stream.of(corpus),
                                Contestant.ALL.stream()
                                        .map(name ->
                                                String.format(Locale.ROOT, "%.2f", bytes.getOrDefault(name, 0L) / 1e6)))
                        .toArray(String[]::new)));
        return out.toString();
    }

    private void floor(StringBuilder out, String ours, String floor) {
        row(out, ours, rate(ours), floor, rate(floor), ratio(ours, floor));
    }

    private static void row(StringBuilder out, String... cells) {
        out.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    private String rate(String key) {
        Statistics rate = rates.get(key);
        return rate == null
                ? "not run"
                : String.format(Locale.ROOT, "%,.0f ± %.0f%%", rate.getMean(), 100 * spread(rate));
    }

    private String ratio(String ours, String theirs) {
        Statistics a = rates.get(ours);
        Statistics b = rates.get(theirs);
        if (a == null || b == null) {
            return "not run";
        }
        double ratio = a.getMean() / b.getMean();
        return String.format(Locale.ROOT, "%.2f ± %.2f", ratio, ratio * Math.hypot(spread(a), spread(b)));
    }

    private static double spread(Statistics rate) {
        return rate.getStandardDeviation() / rate.getMean();
    }
}
