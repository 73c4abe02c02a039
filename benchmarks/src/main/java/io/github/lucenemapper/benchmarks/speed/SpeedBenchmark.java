package io.github.lucenemapper.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Prepares the indexes, runs JMH on reads by id, highlights and writes, and prints the table of ratios. */
public final class SpeedBenchmark {

    /** A machine's speed drifts, so what is compared runs back to back. */
    private static final List<String> GROUPS = List.of(
            "Contest.save$|append$", "OnEightThreads$", "Contest.(highlights|findById|mixed|upsert)|Conversion");

    private SpeedBenchmark() {}

    /** The arguments are JMH's own, such as a pattern of benchmarks or {@code -prof jfr}. */
    public static void main(String[] arguments) throws IOException, RunnerException, CommandLineOptionException {
        System.out.println(run(Path.of(Corpus.WORDNET), Path.of(Corpus.MANUAL), arguments));
    }

    static String run(Path wordNet, Path manual, String... arguments)
            throws IOException, RunnerException, CommandLineOptionException {
        try (Indexes indexes = Indexes.temporary()) {
            Path folder = indexes.folder();
            Arena arena = new Arena(folder, wordNet);
            List<Synset> pages = Corpus.pages(manual);
            Report report = new Report(arena.synsets.size());
            for (String name : Contestant.ALL) {
                report.size("WordNet", name, Indexes.bytes(indexes.prepared(name, "wordnet", arena.synsets.stream())));
                report.size("manual", name, Indexes.bytes(indexes.prepared(name, "manual", pages.stream())));
            }
            arena.requireAnswers();
            System.setProperty(Arena.FOLDER, folder.toString());
            System.setProperty(Arena.DATA, wordNet.toString());
            Options given = new CommandLineOptions(arguments);
            for (String group :
                    given.getIncludes().isEmpty() ? GROUPS : List.of(String.join("|", given.getIncludes()))) {
                new Runner(new OptionsBuilder()
                                .parent(given)
                                .include(group)
                                .jvmArgsAppend(
                                        "-Xms2g",
                                        "-Xmx2g",
                                        "-XX:+AlwaysPreTouch",
                                        "-D" + Arena.FOLDER + "=" + folder,
                                        "-D" + Arena.DATA + "=" + wordNet)
                                .shouldFailOnError(true)
                                .build())
                        .run()
                        .forEach(report::rate);
            }
            return report.toString();
        }
    }
}
