package io.github.lucenemapper.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What comes first. */
public abstract class RankingContract extends TextFixture {

    public record Article(String id, String title, @FullText String body) {}

    public record Comment(String id, @FullText String body) {}

    public record Reply(String id, @FullText String body) {}

    @Test
    void aBoostedPropertyWeighsMore() {
        note("body", "sand", "dune");
        note("title", "dune", "sand");
        assertThat(found("dune")).containsExactly("title", "body");
        assertThat(found("du*")).containsExactly("title", "body");
        assertThat(ids(text("dunes").typos())).containsExactly("title", "body");
    }

    @Test
    void twoWordsAnywhereBeatOneWordInABoostedProperty() {
        note("one", "desert", "hot and dry");
        note("two", "arrakis", "a desert planet");
        note("other", "planet", "round and blue");
        assertThat(found("desert planet")).first().isEqualTo("two");
    }

    @Test
    void wordsThatStandTogetherRankHigher() {
        note("apart", "x", "heat one two three four transfer five six seven eight rate");
        note("together", "x", "one two three four heat transfer rate five six seven eight");
        assertThat(found("heat transfer rate")).containsExactly("together", "apart");
        assertThat(found("heat-transfer")).containsExactly("together", "apart");
    }

    /** The number of comments, which an engine on the network may lower. */
    protected int manyComments() {
        return 100_000;
    }

    @Test
    void aTitleInASmallTypeBeatsBodiesInALargeOne() {
        template()
                .saveAll(IntStream.range(0, 5)
                        .mapToObj(i -> new Article(
                                "a" + i, i == 0 ? "the zebra story" : "the other story", "the long body ".repeat(30)))
                        .toList());
        template()
                .saveAll(IntStream.range(0, manyComments())
                        .mapToObj(
                                i -> new Comment("c" + i, i < 50 ? "the zebra is nice" : "the weather is nice today")));
        Search<Object> everything = template().search(Object.class);
        assertThat(everything.text("zebra").list(60)).hasSize(51).first().isInstanceOf(Article.class);
        assertThat(everything.text("the zebra").list(51))
                .as("'the' is not rare among articles")
                .hasSize(51)
                .allMatch(hit -> hit.toString().contains("zebra"));
    }

    @Test
    void boostedTitlesBeatAPassingMentionInASmallType() {
        record Novel(
                int id,
                @FullText(boost = 4) String title,
                @FullText String author) {}
        template()
                .saveAll(IntStream.range(0, 1000)
                        .mapToObj(i -> new Novel(i, i < 14 ? "dune part " + i : "some other " + i, "anonymous")));
        template()
                .saveAll(List.of(
                        new Comment("mention", "save dune and find dune"),
                        new Comment("other", "nothing of note in here")));

        assertThat(template().search(Object.class).text("dune").list(20))
                .hasSize(15)
                .last()
                .isInstanceOf(Comment.class);
    }

    @Test
    void equalTextsOfDifferentTypesScoreAlike() {
        template().save(new Reply("r", "zebra crossing"));
        template()
                .saveAll(IntStream.range(0, 200)
                        .mapToObj(i -> new Comment("c" + i, i < 3 ? "zebra crossing" : "level crossing"))
                        .toList());
        List<SearchHit<Object>> hits =
                template().search(Object.class).text("zebra").in("body").hits(10);
        assertThat(hits)
                .hasSize(4)
                .extracting(SearchHit::score)
                .containsOnly(hits.get(0).score());
    }

    @Test
    void similarObjectsShareRareWords() {
        note("source", "sandworms of arrakis", "spice and sandworms in the desert");
        note("close", "the spice of arrakis", "sandworms guard it");
        note("far", "sahara", "in the desert");
        note("unrelated", "cooking", "pasta");
        assertThat(ids(template().search(Note.class).similarTo("source"))).containsExactly("close", "far");
        assertThat(ids(template().search(Note.class).similarTo("unrelated"))).isEmpty();
    }
}
