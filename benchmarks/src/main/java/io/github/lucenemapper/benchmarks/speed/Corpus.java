package io.github.lucenemapper.benchmarks.speed;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.charfilter.HTMLStripCharFilter;

/** The data, from the Debian packages wordnet-base and postgresql-doc-15. */
final class Corpus {

    static final String WORDNET = "/usr/share/wordnet";
    static final String MANUAL = "/usr/share/doc/postgresql-doc-15/html";

    private static final Pattern WORD = Pattern.compile("(?<!\\S)[a-z]{4,}(?!\\S)");

    private Corpus() {}

    static List<Synset> wordNet(Path folder) throws IOException {
        List<Synset> synsets = new ArrayList<>();
        for (String kind : List.of("noun", "verb", "adj", "adv")) {
            try (Stream<String> lines = Files.lines(folder.resolve("data." + kind))) {
                lines.filter(line -> !line.startsWith(" ")).forEach(line -> synsets.add(parse(line, kind)));
            }
        }
        return synsets;
    }

    /** Reads "offset topic kind count (word sense)... pointers | gloss". */
    private static Synset parse(String line, String kind) {
        int bar = line.indexOf(" | ");
        String[] head = line.substring(0, bar).split(" ", -1);
        String words = IntStream.range(0, Integer.parseInt(head[3], 16))
                .mapToObj(i -> head[4 + 2 * i].replace('_', ' '))
                .collect(Collectors.joining(", "));
        return new Synset(
                kind + "-" + head[0], words, line.substring(bar + 3).strip(), kind, Integer.parseInt(head[1]));
    }

    /** Reads HTML pages as records whose long text is the gloss. */
    static List<Synset> pages(Path folder) throws IOException {
        List<Synset> pages = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".html"))
                    .sorted()
                    .toList()) {
                StringWriter text = new StringWriter();
                try (Reader plain = new HTMLStripCharFilter(Files.newBufferedReader(file))) {
                    plain.transferTo(text);
                }
                String name = file.getFileName().toString();
                pages.add(
                        new Synset(name, name.replace('-', ' '), text.toString().replaceAll("\\s+", " "), "page", 0));
            }
        }
        return pages;
    }

    static Stream<Synset> copies(List<Synset> synsets, int copies) {
        return IntStream.range(0, copies)
                .boxed()
                .flatMap(copy -> synsets.stream().map(synset -> copy(synset, copy)));
    }

    private static Synset copy(Synset synset, int copy) {
        String id = copy == 0 ? synset.id() : synset.id() + "-" + copy;
        return new Synset(id, synset.words(), synset.gloss(), synset.kind(), synset.topic());
    }

    /** Returns the different words of four letters or more. */
    static List<String> words(String gloss) {
        return new ArrayList<>(
                WORD.matcher(gloss).results().map(MatchResult::group).distinct().toList());
    }

    /** Returns searches of two different words of four letters or more, each pair from one random gloss. */
    static List<String> searches(List<Synset> synsets, int count) {
        Random random = new Random(1);
        List<String> searches = new ArrayList<>();
        while (searches.size() < count) {
            String gloss = synsets.get(random.nextInt(synsets.size())).gloss();
            List<String> words = words(gloss);
            if (words.size() >= 2) {
                Collections.shuffle(words, random);
                searches.add(words.get(0) + " " + words.get(1));
            }
        }
        return searches;
    }
}
