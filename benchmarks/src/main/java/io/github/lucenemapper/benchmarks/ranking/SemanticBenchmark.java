package io.github.lucenemapper.benchmarks.ranking;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.benchmarks.ranking.JudgedCollection.Question;
import io.github.lucenemapper.search.Search;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.springframework.context.ConfigurableApplicationContext;

/** Prints the nDCG@10 and the cost of search by meaning, on the local model, for each collection named. */
public final class SemanticBenchmark {

    record Paper(
            @Keyword String id,

            @FullText(boost = JudgedCollection.TITLE_BOOST, semantic = true)
            String title,

            @FullText(semantic = true) String text) {}

    private SemanticBenchmark() {}

    public static void main(String[] folders) {
        RankingBenchmark.printTable(
                "| nDCG@10 | Words | Vectors | semantic() | With forgiving() | Documents a second | Search, ms |",
                folders,
                SemanticBenchmark::row);
    }

    static String row(Path folder) throws IOException {
        JudgedCollection collection = JudgedCollection.read(folder);
        try (ConfigurableApplicationContext context = RankingBenchmark.start()) {
            LuceneTemplate lucene = context.getBean(LuceneTemplate.class);
            long start = System.nanoTime();
            lucene.saveAll(
                    collection.papers().stream().map(paper -> new Paper(paper.id(), paper.title(), paper.text())));
            double perSecond = collection.papers().size() * 1e9 / (System.nanoTime() - start);
            double words = ndcg(collection, lucene, search -> search);
            double vectors = ndcg(collection, lucene, search -> search.semantic(1));
            double forgiving =
                    ndcg(collection, lucene, search -> search.forgiving().semantic());
            start = System.nanoTime();
            double both = ndcg(collection, lucene, Search::semantic);
            double millis =
                    (System.nanoTime() - start) / 1e6 / collection.questions().size();
            return String.format(
                    Locale.ROOT,
                    "| %s | %.3f | %.3f | %.3f | %.3f | %.0f | %.1f |",
                    folder.toAbsolutePath().normalize().getFileName(),
                    words,
                    vectors,
                    both,
                    forgiving,
                    perSecond,
                    millis);
        }
    }

    private static double ndcg(JudgedCollection collection, LuceneTemplate lucene, UnaryOperator<Search<Paper>> steps) {
        return collection.meanNdcg(
                question -> steps.apply(lucene.search(Paper.class).text(question)).list(Question.DEPTH).stream()
                        .map(Paper::id)
                        .toList());
    }
}
