package io.github.lucenemapper.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.springframework.util.FileSystemUtils;

/** The folder with each contestant's prepared index, and the inputs that all are given. */
final class Arena {

    /** The system properties that tell a forked JVM where the indexes and the data are. */
    static final String FOLDER = "arena.folder";

    static final String DATA = "arena.data";

    private static final int SEARCHES = 20_000;

    final List<Synset> synsets;
    final List<String> searches;

    private final Path folder;

    Arena(Path folder, Path wordNet) throws IOException {
        this.folder = folder;
        this.synsets = Corpus.wordNet(wordNet);
        this.searches = Corpus.searches(synsets, SEARCHES);
    }

    static Arena ofThisJvm() throws IOException {
        return new Arena(Path.of(System.getProperty(FOLDER)), Path.of(System.getProperty(DATA)));
    }

    String anySearch() {
        return searches.get(ThreadLocalRandom.current().nextInt(searches.size()));
    }

    Synset anySynset() {
        return synsets.get(ThreadLocalRandom.current().nextInt(synsets.size()));
    }

    /** Opens a fresh copy of a contestant's prepared index, so that no run sees another's writes. */
    Contestant openCopy(String contestant) throws IOException {
        Path copy = Files.createTempDirectory(folder, "copy");
        FileSystemUtils.copyRecursively(
                new Indexes(folder, true).prepared(contestant, "wordnet", synsets.stream()), copy);
        return Contestant.open(contestant, copy);
    }

    Path scratchFile() throws IOException {
        return Files.createTempFile(folder, "scratch", null);
    }

    /** Fails unless every contestant finds a record by its id, and marks a typed word. */
    void requireAnswers() throws IOException {
        for (String name : Contestant.ALL) {
            try (Contestant contestant = openCopy(name)) {
                boolean marks = contestant.highlighted(searches.get(0)).stream()
                        .anyMatch(hit -> hit.fragments().toString().contains("<mark>"));
                if (!marks
                        || !synsets.get(1)
                                .equals(contestant.findById(synsets.get(1).id()))) {
                    throw new IllegalStateException(name + " does not give back what was saved");
                }
            }
        }
    }
}
