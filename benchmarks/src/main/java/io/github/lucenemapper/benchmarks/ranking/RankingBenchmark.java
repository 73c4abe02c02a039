package io.github.lucenemapper.benchmarks.ranking;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.benchmarks.ranking.JudgedCollection.Paper;
import io.github.lucenemapper.benchmarks.ranking.JudgedCollection.Question;
import io.github.lucenemapper.search.Search;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** Prints nDCG@10 of {@code text(...)} and of Lucene's {@code MultiFieldQueryParser} for each collection named. */
public final class RankingBenchmark {

    @EnableAutoConfiguration(exclude = DataSourceAutoConfiguration.class)
    static class Application {}

    private RankingBenchmark() {}

    interface TableRow {
        String of(Path folder) throws IOException;
    }

    public static void main(String[] folders) {
        printTable(
                "| nDCG@10 | Documents | Queries | text(...) | forgiving() | MultiFieldQueryParser | The same, no boost |",
                folders,
                RankingBenchmark::row);
    }

    static ConfigurableApplicationContext start() {
        return new SpringApplicationBuilder(Application.class)
                .properties("lucene.analyzer=english", "logging.level.root=error", "spring.main.banner-mode=off")
                .run();
    }

    static void printTable(String header, String[] folders, TableRow row) {
        if (folders.length == 0) {
            System.err.println("Name one or more folders, each with docs.jsonl, queries.jsonl and qrels.tsv.");
            System.exit(2);
        }
        System.out.println(header);
        System.out.println(header.replaceAll("[^|]+", " --- "));
        try {
            for (String folder : folders) {
                System.out.println(row.of(Path.of(folder)));
            }
        } catch (IOException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    static String row(Path folder) throws IOException {
        JudgedCollection collection = JudgedCollection.read(folder);
        try (ParserRanker parser = new ParserRanker(collection.papers());
                ConfigurableApplicationContext context = start()) {
            LuceneTemplate template = context.getBean(LuceneTemplate.class);
            template.saveAll(collection.papers().stream());
            return String.format(
                    Locale.ROOT,
                    "| %s | %,d | %d | %.3f | %.3f | %.3f | %.3f |",
                    folder.toAbsolutePath().normalize().getFileName(),
                    collection.papers().size(),
                    collection.questions().size(),
                    collection.meanNdcg(
                            question -> ids(template.search(Paper.class).text(question))),
                    collection.meanNdcg(question ->
                            ids(template.search(Paper.class).text(question).forgiving())),
                    collection.meanNdcg(question -> parser.rank(question, JudgedCollection.TITLE_BOOST)),
                    collection.meanNdcg(question -> parser.rank(question, 1)));
        }
    }

    private static List<String> ids(Search<Paper> search) {
        return search.list(Question.DEPTH).stream().map(Paper::id).toList();
    }
}
