package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.lucenemapper.annotation.Embedding;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.TestIndex;
import io.github.lucenemapper.testing.TopicEmbedder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import tools.jackson.databind.json.JsonMapper;

/** Explanations name what earned a hit its score, and their shares add up to it. */
public abstract class ExplanationContract extends EngineContract {

    interface Stocked {}

    record Novel(
            int id,
            @FullText(boost = 4) String title,
            @FullText String summary,
            @Keyword String shelf,
            long sales) implements Stocked {}

    record Review(
            int id,
            @FullText(analyzer = "english") String heading,
            @FullText(analyzer = "english", stored = false) String body)
            implements Stocked {}

    record Title(String title) {}

    record Photo(
            int id,
            @FullText String caption,
            @Embedding(dimensions = 2) float[] vector) {}

    record Answer(int id, @FullText(semantic = true) String text) {}

    Search<Novel> novels() {
        template()
                .saveAll(List.of(
                        new Novel(1, "Dune", "A war for the spice of a desert planet", "open", 900),
                        new Novel(2, "Dune Messiah", "The emperor of the desert", "open", 40),
                        new Novel(3, "Mockingbird Summer", "A lawyer in a small town", "open", 300),
                        new Novel(4, "Harry Potter", "A school for wizards", "open", 5),
                        new Novel(5, "Secret desert", "Hidden zeppelin", "locked", 1)));
        return template().search(Novel.class).explain();
    }

    private static boolean isShare(String line) {
        return Character.isDigit(line.charAt(0));
    }

    private static double sum(SearchHit<?> hit, Predicate<String> lines) {
        return hit.explanation().stream()
                .filter(line -> isShare(line) && lines.test(line))
                .mapToDouble(line -> Double.parseDouble(line.substring(0, line.indexOf(' '))))
                .sum();
    }

    private static void assertShare(SearchHit<?> hit, String reason, double expected) {
        assertThat(sum(hit, line -> line.contains(reason)))
                .as("%s of %s", reason, hit.explanation())
                .isCloseTo(expected, withinPercentage(0.6));
    }

    /** Returns the lines without their amounts, having checked that those add up. */
    private static List<String> reasons(SearchHit<?> hit) {
        assertShare(hit, " for ", hit.score());
        assertThat(hit.explanation()).noneMatch(line -> line.contains("do not add up"));
        return hit.explanation().stream()
                .map(line -> isShare(line) ? line.substring(line.indexOf(" for ") + 5) : line)
                .toList();
    }

    private static <T> SearchHit<T> first(Search<T> search) {
        return search.hits(1).get(0);
    }

    @Test
    void wordsAndBonusesHaveTheirOwnShares() {
        Search<Novel> novels = novels();

        SearchHit<Novel> hit = first(novels.text("spice dune"));
        assertThat(reasons(hit)).containsExactly("'spice' in summary", "'dune' in title");
        assertShare(hit, "'spice'", first(novels.text("spice")).score());
        assertThat(novels.text("dune").hits(5).stream().map(ExplanationContract::reasons))
                .containsExactly(
                        List.of("'dune' in title", "a value of title that is the text"),
                        List.of("'dune' in title", "a value of title that begins like the text, or is a part of it"));
        assertThat(reasons(first(novels.text("spice desert planet")))).contains("words that stand together");
        assertThat(reasons(first(novels.text("\"desert planet\" title:dune -emperor"))))
                .containsExactly("the phrase 'desert planet' in summary", "'dune' in title");
        assertThat(reasons(first(novels.text("(spice AND zeppelin) OR planet"))))
                .containsExactly("'planet' in summary");
        assertThat(reasons(first(novels.text("spice " + "x ".repeat(20)))))
                .containsExactly("the words of the text in summary");
    }

    @Test
    void forgivenWordsSayHowTheyMatched() {
        Search<Novel> novels = novels().forgiving();

        assertThat(reasons(first(novels.text("hary potter"))))
                .contains(
                        "'hary' in title (in another spelling or form)",
                        "'potter' in title",
                        "a value of title that is nearly the text");
        assertThat(reasons(first(novels.text("harry pot")))).contains("'pot' in title (as the start of a word)");
        assertThat(reasons(first(novels.text("mocking bird lawyer"))))
                .contains(
                        "'mocking' in title (as the start of a word)",
                        "'bird' in title (as a part of a word)",
                        "'lawyer' in summary");
        assertThat(reasons(first(novels.text("harrypotter"))))
                .contains("a value of title that is the text")
                .anyMatch(reason -> reason.startsWith("'harrypotter' in title"));
        assertThat(reasons(first(novels().text("wizerds").typos())))
                .containsExactly("'wizerds' in summary (in another spelling or form)");
    }

    @Test
    void aWordBeyondTheFiltersReadsLikeOneThatNothingHas() {
        Search<Novel> open = novels().forgiving().filter(where("shelf").is("open"));

        for (String word : List.of("zeppelin", "quagmire")) {
            assertThat(reasons(first(open.text(word + " spice"))))
                    .containsExactly("'spice' in summary", "'" + word + "' was ignored.");
        }
    }

    @Test
    void eachBoostHasTheShareThatItAdds() {
        Search<Novel> spice = novels().text("spice");
        Boost open = Boost.matching(where("shelf").is("open"));

        SearchHit<Novel> hit = first(spice.boost(Boost.high("sales")).boost(open));

        assertThat(reasons(hit))
                .containsExactly("'spice' in summary", "the boost high(sales)", "the boost matching(...)");
        float plain = first(spice).score();
        assertShare(hit, "high", first(spice.boost(Boost.high("sales"))).score() - plain);
        assertShare(hit, "matching", plain / 2);
        assertThat(reasons(first(novels().boost(Boost.low("sales"))))).containsExactly("the boost low(sales)");
    }

    @Test
    void syntaxSimilarityPinsAndSortsAreNamed() {
        Search<Novel> novels = novels();

        SearchHit<Novel> hit =
                first(novels.text("emperor").syntax("title:messiah").similarTo(1));
        assertThat(reasons(hit))
                .containsExactly(
                        "'emperor' in summary",
                        "the query of syntax(...)",
                        "the words that it shares with the object of similarTo(...)");
        assertShare(hit, "syntax", first(novels.syntax("title:messiah")).score());
        String pinned = "It is pinned, so its place does not depend on its score.";
        assertThat(reasons(first(novels.text("desert").pin(List.of(2)))))
                .containsExactly(pinned, "'desert' in summary");
        assertThat(reasons(first(novels.text("wizards").syntax("title:dune").pin(List.of(4)))))
                .containsExactly(pinned, "Nothing in the search adds to its score.");
        assertThat(reasons(first(novels.text("spice").sort(Sort.by("sales")))))
                .containsExactly(
                        "The search is sorted, so its place does not depend on its score.", "'spice' in summary");
        assertThat(reasons(first(novels))).containsExactly("The search only filters.");
    }

    @Test
    void vectorsAndMeaningHaveTheirShareBesideTheWords() {
        TestIndex.Options options = new TestIndex.Options();
        options.embedder = new TopicEmbedder("topics");
        restart(options)
                .saveAll(List.of(
                        new Photo(1, "old red barn", new float[] {1, 1}), new Photo(2, "sea", new float[] {1, 0})));
        template().saveAll(List.of(new Answer(1, "How to cancel"), new Answer(2, "My password is locked")));
        Search<Photo> east = template().search(Photo.class).explain().nearest("vector", new float[] {1, 0}, 2);
        Search<Answer> answers = template().search(Answer.class).explain();

        assertThat(reasons(first(east))).containsExactly("being near the vector in vector");
        SearchHit<Photo> barn = first(east.text("barn"));
        assertThat(reasons(barn)).containsExactly("'barn' in caption", "being near the vector in vector");
        assertShare(barn, "'barn'", 1.0 / 61);
        assertShare(barn, "vector", 1.0 / 62);
        SearchHit<Answer> cancel = first(answers.text("cancel").semantic(0.3));
        assertThat(reasons(cancel)).containsExactly("'cancel' in text", "being near in meaning");
        assertShare(cancel, "meaning", 0.3);
        assertThat(reasons(first(answers.text("paying").semantic()))).containsExactly("being near in meaning");
        assertThat(reasons(first(answers.text("cancel").semantic(1)))).containsExactly("being near in meaning");
    }

    @Test
    void pagesKeysetsProjectionsAndSeveralTypesExplainAlike() {
        Search<Novel> novels = novels().text("desert").boost(Boost.high("sales"));
        template().save(new Review(1, "Lost in deserts", "A lone desert, and much spice"));
        List<List<String>> all =
                novels.hits(5).stream().map(SearchHit::explanation).toList();

        List<List<String>> scrolled = new ArrayList<>();
        ScrollPosition position = ScrollPosition.keyset();
        for (int i = 0; i < 3; i++) {
            Window<SearchHit<Novel>> window = novels.scroll(position, 1);
            scrolled.add(window.getContent().get(0).explanation());
            position = window.positionAt(0);
        }
        assertThat(scrolled).isEqualTo(all).doesNotHaveDuplicates();
        assertThat(novels.facet("shelf").page(PageRequest.of(1, 2)).mapObjects(Novel::id))
                .extracting(SearchHit::explanation)
                .containsExactly(all.get(2));
        assertThat(first(novels.distinctBy("shelf").as(Title.class)).explanation())
                .isEqualTo(all.get(0));
        Search<Stocked> both = template().search(Stocked.class).explain();
        assertThat(both.text("spice").hits(5).stream().map(ExplanationContract::reasons))
                .containsExactlyInAnyOrder(
                        List.of("'spice' in summary"),
                        List.of("'spice' in body", "words in the very form that was typed"));
        assertSharesAddUp(both.text("+desert spi* -war"));
        assertSharesAddUp(both.text("dune OR desrt").forgiving());
    }

    static void assertSharesAddUp(Search<?> search) {
        assertThat(search.hits(9)).isNotEmpty().allSatisfy(ExplanationContract::reasons);
    }

    @Test
    void withoutTheStepThereIsNoExplanationAndTheSameScore() {
        SearchHit<Novel> explained = first(novels().text("dune"));
        SearchHit<Novel> plain = first(template().search(Novel.class).text("dune"));

        assertThat(plain.explanation()).isEmpty();
        assertThat(plain.score()).isEqualTo(explained.score());
        assertThat(JsonMapper.shared().writeValueAsString(plain)).doesNotContain("explanation");
        assertThat(JsonMapper.shared().writeValueAsString(explained)).contains("\"explanation\":[", "'dune' in title");
    }
}
