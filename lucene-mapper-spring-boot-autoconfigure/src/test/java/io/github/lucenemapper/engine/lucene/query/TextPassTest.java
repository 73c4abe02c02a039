package io.github.lucenemapper.engine.lucene.query;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.Seeds;
import io.github.lucenemapper.testing.TestIndex;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;

/** A search that is sorted by a property visits every match and skips nothing, so it is the yardstick. */
class TextPassTest {

    sealed interface Text {
        int id();

        int shelf();
    }

    record Article(
            int id,
            @FullText(boost = 4) String title,
            @FullText(boost = 2.5f) List<String> tags,
            @FullText String body,
            int shelf)
            implements Text {}

    record Comment(int id, @FullText String body, int shelf) implements Text {}

    private record Scored(String type, int id, float score) {
        Scored(SearchHit<? extends Text> hit) {
            this(hit.type(), hit.content().id(), hit.score());
        }
    }

    private static final Comparator<Scored> BEST_FIRST = Comparator.comparingDouble(Scored::score)
            .reversed()
            .thenComparing(Scored::type)
            .thenComparingInt(Scored::id);

    private final Random random = Seeds.random("TextPassTest");

    @Test
    void listsPagesAndStreamsAgreeWithScoringEveryMatch() {
        try (TestIndex index = TestIndex.inMemory()) {
            LuceneTemplate template = index.template();
            int skippable = 0;
            for (int segment = 0; segment < 6; segment++) {
                template.saveAll(Stream.generate(this::anyText)
                        .limit(1 + random.nextInt(600))
                        .toList());
                template.saveAll(List.of(new Article(0, "w1", null, null, 0), new Comment(0, "w1", 0)));
                for (int i = 0; i < 40; i++) {
                    skippable += compare(anySearch(template), 1 + random.nextInt(30)) ? 1 : 0;
                }
            }
            assertThat(skippable).as("searches with more matches than hits").isGreaterThan(100);
        }
    }

    private static boolean compare(Search<? extends Text> search, int size) {
        List<? extends SearchHit<? extends Text>> all =
                search.sort(Sort.by("id")).hits(10_000);
        List<Scored> ranked = all.stream().map(Scored::new).sorted(BEST_FIRST).toList();
        List<Scored> top = ranked.subList(0, Math.min(size, ranked.size()));
        SearchPage<? extends Text> page = search.facet("shelf").page(PageRequest.of(0, size));

        assertThat(search.hits(size).stream().map(Scored::new)).containsExactlyElementsOf(top);
        assertThat(page.stream().map(Scored::new)).containsExactlyElementsOf(top);
        assertThat(page.getTotalElements()).isEqualTo(all.size());
        assertThat(page.facet("shelf").stream().collect(Collectors.toMap(FacetCount::value, FacetCount::count)))
                .isEqualTo(all.stream()
                        .collect(Collectors.groupingBy(hit -> "" + hit.content().shelf(), Collectors.counting())));
        // Its first batch is ranked one way, and the later ones go on from that position the other way.
        assertThat(search.stream().map(Text::id).toList())
                .isEqualTo(ranked.stream().map(Scored::id).toList());
        Map<Scored, Integer> shelves = all.stream()
                .collect(Collectors.toMap(Scored::new, hit -> hit.content().shelf()));
        Set<Integer> seen = new HashSet<>();
        assertThat(search.distinctBy("shelf").hits(1 + size % 8).stream().map(Scored::new))
                .containsExactlyElementsOf(ranked.stream()
                        .filter(hit -> seen.add(shelves.get(hit)))
                        .limit(1 + size % 8)
                        .toList());
        return all.size() > size;
    }

    private Search<? extends Text> anySearch(LuceneTemplate template) {
        Class<? extends Text> type =
                List.of(Article.class, Article.class, Comment.class, Text.class).get(random.nextInt(4));
        Search<? extends Text> search = template.search(type)
                .text((word() + " " + words(random.nextInt(4) == 0 ? 4 : 1))
                        .strip()
                        .replace(" ", random.nextBoolean() ? " " : " OR "));
        return switch (random.nextInt(7)) {
            case 0 -> search.filter(where("shelf").atMost(random.nextInt(8)));
            case 1 -> search.filter(where("body").matchesWords(word()));
            case 2 -> search.boost(Boost.high("shelf").weight(10 * random.nextDouble()));
            case 3 -> search.boost(Boost.low("id")).boost(Boost.high("shelf"));
            default -> search;
        };
    }

    private Text anyText() {
        int id = random.nextInt(1500);
        return random.nextInt(3) == 0
                ? new Comment(id, words(30), random.nextInt(8))
                : new Article(
                        id,
                        random.nextInt(5) == 0 ? null : words(4),
                        random.nextBoolean() ? null : List.of(word(), word()),
                        words(random.nextBoolean() ? 5 : 200),
                        random.nextInt(8));
    }

    private String words(int most) {
        return Stream.generate(this::word).limit(random.nextInt(most + 1)).collect(Collectors.joining(" "));
    }

    /** As in real text, a few words are common and most are rare. */
    private String word() {
        return "w" + (int) Math.pow(3000, random.nextDouble());
    }
}
