package io.github.lucenemapper.engine.opensearch;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.annotation.Embedding;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.engine.lucene.LuceneCriteria;
import io.github.lucenemapper.engine.opensearch.layout.SafeNames;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.TestIndex;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;

/** What lies at or beyond the limits of OpenSearch itself. */
class OpenSearchLimitsTest {

    record Memo(String id, String text, List<String> tags) {}

    @Searchable(name = "MEMO")
    record Shouted(String id) {}

    @Searchable(name = "備忘録")
    record Japanese(long id) {}

    record Vectored(String id, @Embedding(dimensions = 3) float[] vector) {}

    record Unstored(
            String id,
            @FullText(stored = false, termVectors = true) String text) {}

    record Coded(String id, @FullText(analyzer = "whole") String code) {}

    record Numbered(int id) {}

    @AutoClose
    private final TestServer server = new TestServer();

    private TestIndex index;
    private LuceneTemplate template;

    @BeforeEach
    void start() {
        TestIndex.Options options = new TestIndex.Options();
        options.analyzers = new Analyzers("standard", Map.of(), Map.of("whole", new KeywordAnalyzer()));
        index = server.open(options);
        template = index.template();
    }

    @AfterEach
    void stop() {
        if (index != null) {
            index.close();
        }
    }

    private List<String> ids(Criteria criteria) {
        return template.search(Memo.class).filter(criteria).list(9).stream()
                .map(Memo::id)
                .toList();
    }

    private static String words(int count) {
        return IntStream.range(0, count).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
    }

    @Test
    void anyTypeNameAndAnyIdHaveTheirOwnPlace() {
        String start = "語".repeat(7_999);
        List<Object> objects = List.of(
                new Memo(start + "a", "a", null),
                new Memo(start + "b", "b", null),
                new Memo("#/?& \"%", "half \ud83d of a pair", List.of("\udc00")),
                new Shouted("1"),
                new Japanese(1));
        template.saveAll(objects);
        assertThat(template.search(Object.class).list(9)).containsExactlyInAnyOrderElementsOf(objects);
        assertThat(template.findById(start + "b", Memo.class)).contains((Memo) objects.get(1));
        assertThat(ids(where("text").containsText("\ud83d of"))).containsExactly("#/?& \"%");
        assertThat(server.indexes()).hasSize(3);
        assertThat(SafeNames.alias("app", "$Folder")).matches("app-_folder-[0-9a-f]{12}");
    }

    @Test
    void pagesAndTotalsGoPastTenThousand() {
        template.saveAll(IntStream.range(0, 12_000).mapToObj(Numbered::new));
        SearchPage<Numbered> page = template.search(Numbered.class)
                .facet(Facet.values("id", 20_000))
                .page(PageRequest.of(5_500, 2, Sort.by("id")));
        assertThat(page.getTotalElements()).isEqualTo(12_000);
        assertThat(page.objects()).containsExactly(new Numbered(11_000), new Numbered(11_001));
        assertThat(page.facet("id")).hasSize(12_000);
        assertThat(template.search(Numbered.class)
                        .filter(where("id")
                                .in(IntStream.range(11_000, 81_000).boxed().toList()))
                        .count())
                .isEqualTo(1_000);
    }

    @Test
    void searchThatOpenSearchCutsShortIsAnError() {
        template.saveAll(IntStream.range(0, 500).mapToObj(i -> new Memo("m" + i, words(300), null)));
        TestIndex.Options options = new TestIndex.Options();
        options.limits = new SearchLimits(100_000, 50, 100_000, Duration.ofMillis(1));
        try (TestIndex hasty = server.open(options)) {
            assertThatThrownBy(() ->
                            hasty.template().search(Memo.class).text(words(300)).list(500))
                    .isInstanceOf(QueryTimeoutException.class)
                    .hasMessageContaining("lucene.limits.search-timeout");
        }
    }

    @Test
    void patternsAndExclusionsThatOpenSearchWouldRefuseStillWork() {
        String text = "語".repeat(1_500);
        template.saveAll(List.of(
                new Memo("1", text + "a", List.of("w1", "other")), new Memo("2", "b" + text, List.of("w1", "w2"))));
        assertThat(ids(where("text").startsWith(text))).containsExactly("1");
        assertThat(ids(where("text").endsWith(text))).containsExactly("2");
        assertThat(ids(where("text").greaterThan(text))).containsExactly("1");
        assertThat(ids(where("text").like("%語" + "_".repeat(30) + "a"))).containsExactly("1");
        assertThat(ids(where("tags").notIn(List.of(words(2_000).split(" "))))).containsExactly("1");
    }

    @Test
    void textsRunPastTheLimitOnClausesAndCriteriaAreRefusedThere() {
        template.save(new Memo("1", words(2_000), null));
        Search<Memo> search = template.search(Memo.class);
        assertThat(search.text(words(2_000)).in("text", "tags").count()).isOne();
        assertThat(search.text(words(2_000).replace(" ", " OR ")).count()).isOne();
        assertThat(search.text(words(2_000)).allWords().count()).isOne();
        assertThat(search.text("absent " + words(2_000)).allWords().count()).isZero();
        Criteria many = Criteria.anyOf(IntStream.range(0, 1_100)
                .mapToObj(i -> where("id").startsWith("s" + i))
                .toList());
        assertThatThrownBy(() -> search.filter(many).count())
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContaining("more conditions than OpenSearch allows");
    }

    @Test
    void analyzerBeansWorkAndTheirTermsMayHoldAnyCharacter() {
        List<Coded> saved = template.saveAll(
                List.of(new Coded("1", "a b|c"), new Coded("2", "a"), new Coded("3", "`"), new Coded("4", "x|7")));
        assertThat(template.search(Coded.class).list(9)).hasSize(4).containsExactlyInAnyOrderElementsOf(saved);
        for (Coded coded : saved) {
            assertThat(template.search(Coded.class)
                            .filter(where("code").matchesWords(coded.code()))
                            .list(9))
                    .containsExactly(coded);
            assertThat(template.search(Coded.class)
                            .text('"' + coded.code() + '"')
                            .in("code")
                            .list(9))
                    .containsExactly(coded);
        }
    }

    @Test
    void unstoredWordsAreNotKeptAndAreComparedByTermVectors() {
        template.saveAll(
                List.of(new Unstored("a", "spice desert"), new Unstored("b", "spice"), new Unstored("c", "pasta")));
        assertThat(template.search(Unstored.class).similarTo("a").list(9)).containsExactly(new Unstored("b", null));
        assertThat(template.search(Unstored.class).text("pas").suggest(3)).containsExactly("pasta");
        assertThat(TestServer.ask("GET", "/" + server.indexes().get(0) + "/_doc/c")
                        .get("_source")
                        .toString())
                .contains("row")
                .doesNotContain("pasta");
    }

    @Test
    void nearestReachesAsFarAsThePluginDoes() {
        Random random = new Random(3);
        template.saveAll(IntStream.range(0, 10_500)
                .mapToObj(id -> new Vectored(
                        "v" + id, new float[] {random.nextFloat(), random.nextFloat() - 0.5f, random.nextFloat()}))
                .toList());
        Search<Vectored> search = template.search(Vectored.class);

        assertThat(search.nearest("vector", new float[] {1, 0, 0}, 10_000).count())
                .isEqualTo(10_000);
        assertThatThrownBy(() ->
                        search.nearest("vector", new float[] {1, 0, 0}, 10_001).count())
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContainingAll("10001", "10000 at most");
    }

    @Test
    void whatNeedsTheEmbeddedEngineSaysSo(@TempDir Path folder) {
        Search<Memo> search = template.search(Memo.class);
        assertThatThrownBy(() -> search.filter(LuceneCriteria.of(fields -> new MatchAllDocsQuery()))
                        .count())
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContainingAll("LuceneCriteria", "syntax(...)");
        assertThatThrownBy(() -> template.admin().backup(folder)).hasMessageContainingAll("snapshots", "exportTo");
    }
}
