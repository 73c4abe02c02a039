package io.github.lucenemapper.benchmarks.speed;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchTenant;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Search;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.store.Directory;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;

/** What many small tenants cost, beside the same objects in a shared type that is searched with a plain filter. */
public final class TenantBenchmark {

    private static final int TOP = 20;
    private static final int SEARCHES = 100;
    private static final int ROUNDS = 9;

    record Owned(
            String id,
            @SearchTenant String tenant,
            @FullText String words,
            @FullText String gloss,
            @Keyword String kind) {}

    record Filtered(
            String id,
            @Keyword String tenant,
            @FullText String words,
            @FullText String gloss,
            @Keyword String kind) {}

    /** The text is two words of one of the tenant's objects. */
    private record Question(String tenant, String text) {}

    private final List<Synset> synsets;
    private final int objects;
    private final int tenants;
    private final Random random = new Random(1);

    private TenantBenchmark(List<Synset> synsets, int objects, int tenants) {
        this.synsets = synsets;
        this.objects = objects;
        this.tenants = tenants;
    }

    public static void main(String[] arguments) throws IOException {
        int objects = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000_000;
        int tenants = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 10_000;
        System.out.println(run(Path.of(Corpus.WORDNET), objects, tenants, Duration.ofSeconds(4)));
    }

    static String run(Path wordNet, int objects, int tenants, Duration warmUp) throws IOException {
        TenantBenchmark benchmark = new TenantBenchmark(Corpus.wordNet(wordNet), objects, tenants);
        try (Indexes indexes = Indexes.temporary();
                MapperContestant owned = new MapperContestant(indexes.folder().resolve("owned"));
                MapperContestant filtered =
                        new MapperContestant(indexes.folder().resolve("filtered"))) {
            return benchmark.sizes(owned, filtered) + benchmark.searches(owned.template, filtered.template, warmUp);
        }
    }

    private Synset synset(int object) {
        return synsets.get(object % synsets.size());
    }

    /** Each tenant's objects are spread over the whole index, as when all tenants write at once. */
    private String tenant(int object) {
        return "tenant-" + object % tenants;
    }

    private Owned owned(int object) {
        Synset synset = synset(object);
        return new Owned(Integer.toString(object), tenant(object), synset.words(), synset.gloss(), synset.kind());
    }

    private String sizes(MapperContestant owned, MapperContestant filtered) throws IOException {
        owned.template
                .acrossTenants()
                .saveAll(IntStream.range(0, objects / tenants).mapToObj(i -> owned(i * tenants)));
        String one = size("One tenant", owned);
        owned.template.admin().clear();
        owned.template.acrossTenants().saveAll(IntStream.range(0, objects).mapToObj(this::owned));
        filtered.template.saveAll(IntStream.range(0, objects)
                .mapToObj(this::owned)
                .map(each -> new Filtered(each.id(), each.tenant(), each.words(), each.gloss(), each.kind())));
        return "| Index, merged | Objects | Fields | Files | MB |\n| --- | --- | --- | --- | --- |\n" + one
                + size(String.format(Locale.ROOT, "%,d tenants", tenants), owned) + size("A plain property", filtered);
    }

    private static String size(String name, MapperContestant index) throws IOException {
        index.template.admin().optimize();
        Directory directory = index.context.getBean(Directory.class);
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
            Collection<String> files = reader.getIndexCommit().getFileNames();
            long bytes = 0;
            for (String file : files) {
                bytes += directory.fileLength(file);
            }
            return String.format(
                    Locale.ROOT,
                    "| %s | %,d | %d | %d | %.1f |%n",
                    name,
                    reader.numDocs(),
                    FieldInfos.getMergedFieldInfos(reader).size(),
                    files.size(),
                    bytes / 1e6);
        }
    }

    private String searches(LuceneTemplate owned, LuceneTemplate filtered, Duration warmUp) {
        Map<String, BiFunction<Search<?>, String, List<?>>> shapes = new LinkedHashMap<>();
        shapes.put("Two words", (search, text) -> search.text(text).list(TOP));
        shapes.put(
                "A page with a total and a facet",
                (search, text) -> search.text(text)
                        .facet("kind")
                        .page(PageRequest.of(0, TOP))
                        .objects());
        shapes.put(
                "No text, sorted",
                (search, text) -> search.sort(Sort.by("kind")).list(TOP));
        shapes.put(
                "Typos and a prefix",
                (search, text) -> search.text(unfinished(text)).typos().prefix().list(TOP));
        shapes.put(
                "Forgiving, with a typo",
                (search, text) -> search.text(misspelt(text)).forgiving().list(TOP));
        StringBuilder table = new StringBuilder(
                "\n| One tenant's search, µs | `@SearchTenant` | A plain filter | Ratio |\n| --- | --- | --- | --- |\n");
        shapes.forEach((name, shape) -> table.append(race(
                name,
                List.of(
                        asked -> shape.apply(owned.forTenant(asked.tenant()).search(Owned.class), asked.text()),
                        asked -> shape.apply(
                                filtered.search(Filtered.class)
                                        .filter(Criteria.where("tenant").is(asked.tenant())),
                                asked.text())),
                warmUp)));
        return table.toString();
    }

    private static String unfinished(String text) {
        return text.substring(0, text.indexOf(' ') + 4);
    }

    private static String misspelt(String text) {
        return text.substring(0, 2) + text.substring(3);
    }

    /** The two answer the same new questions in each round, and take turns at going first. */
    private String race(String name, List<Function<Question, List<?>>> both, Duration warmUp) {
        for (long end = System.nanoTime() + warmUp.toNanos(); System.nanoTime() < end; ) {
            List<Question> questions = questions();
            both.forEach(search -> micros(search, questions));
        }
        double[][] micros = new double[2][ROUNDS];
        double[] ratios = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            List<Question> questions = questions();
            for (int turn = round; turn < round + 2; turn++) {
                micros[turn % 2][round] = micros(both.get(turn % 2), questions);
            }
            ratios[round] = micros[0][round] / micros[1][round];
        }
        Stream.of(micros[0], micros[1], ratios).forEach(Arrays::sort);
        return String.format(
                Locale.ROOT,
                "| %s | %,.0f | %,.0f | %.2f (%.2f to %.2f) |%n",
                name,
                micros[0][ROUNDS / 2],
                micros[1][ROUNDS / 2],
                ratios[ROUNDS / 2],
                ratios[0],
                ratios[ROUNDS - 1]);
    }

    private static double micros(Function<Question, List<?>> search, List<Question> questions) {
        long started = System.nanoTime();
        List<Question> unanswered = questions.stream()
                .filter(question -> search.apply(question).isEmpty())
                .toList();
        // A misspelt word of three letters beside a stop word rightly finds nothing.
        if (unanswered.size() > questions.size() / 10) {
            throw new IllegalStateException("Nothing was found for " + unanswered);
        }
        return (System.nanoTime() - started) / 1e3 / questions.size();
    }

    private List<Question> questions() {
        List<Question> questions = new ArrayList<>();
        while (questions.size() < SEARCHES) {
            int object = random.nextInt(objects);
            List<String> words = Corpus.words(synset(object).gloss());
            if (words.size() >= 2) {
                Collections.shuffle(words, random);
                questions.add(new Question(tenant(object), words.get(0) + " " + words.get(1)));
            }
        }
        return questions;
    }
}
