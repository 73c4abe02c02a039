package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.TestIndex;
import io.github.lucenemapper.testing.TopicEmbedder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.domain.Sort;

/** The words of values that are not plain text: HTML, numbers and dates. */
public abstract class ValueTextContract extends EngineContract {

    @Searchable(name = "Post")
    record Post(String id, @FullText(html = true) String body) {}

    @Searchable(name = "Post")
    record PlainPost(String id, @FullText String body) {}

    record Answer(
            String id,
            @FullText(semantic = true) String title,
            @FullText(html = true, semantic = true) List<String> body) {}

    record Item(
            String id,
            @FullText String name,
            @FullText Integer number,
            @FullText List<Double> sizes,
            @FullText Float weight,
            @FullText BigDecimal price,
            @FullText LocalDateTime made) {}

    record Event(String id, @FullText String name, @FullText LocalDate day) {}

    enum State {
        IN_STOCK,
        SOLD
    }

    record Order(
            String id,
            @FullText @Keyword State state,
            @FullText @Keyword UUID ticket) {}

    private static final Post CREAM =
            new Post("1", "<strong>cr&egrave;me</strong> and <a href=\"/jam\">honey</a><p>1 &lt; 2</p>");

    private Search<Post> posts(String text) {
        return template().search(Post.class).text(text);
    }

    @Test
    void markupIsNeitherSearchedNorShown() {
        template().save(CREAM);

        assertThat(posts("\"creme and honey\"").list(5)).containsExactly(CREAM);
        assertThat(posts("strong href jam egrave lt").count()).isZero();
        assertThat(posts("stron").forgiving().count()).isZero();
        assertThat(posts("cr").suggest(5)).containsExactly("crème");
        assertThat(posts("creme a").suggest(5)).containsExactly("crème and");
        SearchHit<Post> hit = posts("honey").highlight("body").hits(1).get(0);
        assertThat(hit.highlights("body")).containsExactly("crème and <mark>honey</mark> 1 &lt; 2");
        assertThat(hit.highlights("body", "<i>honey</i>&hellip;")).containsExactly("<mark>honey</mark>…");
    }

    @Test
    void hiddenTextIsNotFoundAndEveryEntityIsDecoded() {
        template().save(new Post("1", "<p hidden>draft</p><i style='display:none'>memo</i>&Lstrok;&oacute;d&zacute;"));

        assertThat(posts("draft memo lstrok").count()).isZero();
        assertThat(posts("lod").suggest(5)).containsExactly("Łódź");
    }

    @Test
    void turningHtmlOnIndexesStoredObjectsAnew() {
        template().save(new PlainPost(CREAM.id(), CREAM.body()));
        assertThat(template().search(PlainPost.class).text("href").count()).isOne();

        restart(new TestIndex.Options().declare(Post.class));

        assertThat(posts("href").count()).isZero();
        assertThat(posts("crème").list(5)).containsExactly(CREAM);
    }

    @Test
    void theModelReadsNoMarkup() {
        TopicEmbedder embedder = new TopicEmbedder("topics");
        TestIndex.Options options = new TestIndex.Options().declare(Answer.class);
        options.embedder = embedder;

        restart(options).save(new Answer("1", "The <b> tag", List.of("<p>Cancel &amp; <b>go</b></p>", "<br>")));

        assertThat(embedder.documents).containsExactly("The <b> tag\nCancel & go");
    }

    @Test
    void numbersAndDatesAreSearchedAsWordsAndStayExact() {
        Item bolt = new Item(
                "b",
                "bolt",
                4471,
                List.of(12.0, 2.5e7),
                0.1f,
                new BigDecimal("9.90"),
                LocalDateTime.of(2024, 3, 5, 10, 30));
        Item nut = new Item("n", "nut", 900, null, null, null, null);
        Item debt = new Item("d", "debt", -900, null, null, null, null);
        template().saveAll(List.of(bolt, nut, debt));
        Search<Item> items = template().search(Item.class);

        for (String typed :
                List.of("bolt 4471", "12", "25000000", "0.1", "9.90", "2024-03-05", "number:4471", "447*")) {
            assertThat(items.text(typed).allWords().list(5)).as(typed).containsExactly(bolt);
        }
        assertThat(items.text("4471").highlight("number").hits(1).get(0).highlights("number"))
                .containsExactly("<mark>4471</mark>");
        assertThat(items.sort(Sort.by("number")).list(5)).containsExactly(debt, nut, bolt);
        assertThat(items.filter(where("number").greaterThan(1000)).list(5)).containsExactly(bolt);
        assertThat(items.syntax("number:900").list(5)).containsExactly(nut);
        assertThat(items.syntax("number:44*").list(5)).containsExactly(bolt);
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "english"})
    void dateIsFoundWholeOrByItsStart(String analyzer) {
        restart(new TestIndex.Options().analyzer(analyzer));
        Event march = new Event("1", "Spring fair", LocalDate.of(2024, 3, 5));
        Event may = new Event("2", "Spring concert", LocalDate.of(2024, 5, 3));
        Event old = new Event("3", "The fair", LocalDate.of(2023, 3, 5));
        template().saveAll(List.of(march, may, old));
        Search<Event> events = template().search(Event.class);

        for (Search<Event> search : List.of(events.allWords(), events.forgiving())) {
            assertThat(search.text("2024-03-05").list(5)).containsExactly(march);
            assertThat(search.text("2024-03").list(5)).containsExactly(march);
            assertThat(search.text("spring 2024-05-03").list(5)).containsExactly(may);
            assertThat(search.text("fair 2024").list(5)).containsExactly(march);
            assertThat(search.text("2024").list(5)).containsExactlyInAnyOrder(march, may);
            assertThat(search.text("2024-03-03").list(5)).isEmpty();
        }
        assertThat(events.text("2024-03-05").list(5)).containsExactly(march);
        assertThat(events.text("03").list(5)).isEmpty();
        assertThat(events.text("2024-3-5").forgiving().list(5)).containsExactly(march);
        assertThat(events.text("2024-05-0").forgiving().list(5)).containsExactly(may);
        assertThat(events.text("2024-03-05").highlight("day").hits(1).get(0).highlights("day"))
                .containsExactly("<mark>2024-03-05</mark>");
    }

    @Test
    void enumsAndUuidsAreSearchedAsWords() {
        Order stocked = new Order("1", State.IN_STOCK, UUID.fromString("3f2b8c1e-9d4a-4e6f-8a57-0c1d2e3f4a5b"));
        Order sold = new Order("2", State.SOLD, UUID.fromString("77aa10c2-9d4a-4e6f-b001-5e6f7a8b9c0d"));
        template().saveAll(List.of(stocked, sold));
        Search<Order> orders = template().search(Order.class);
        String ticket = stocked.ticket().toString();

        for (String typed : List.of("in_stock", ticket, ticket.toUpperCase(Locale.ROOT), "3f2b8c1e")) {
            assertThat(orders.text(typed).allWords().list(5)).as(typed).containsExactly(stocked);
        }
        for (String typed : List.of("in stock", "instock", "stock", ticket, ticket.replace("-", ""), "3f2b")) {
            assertThat(orders.text(typed).forgiving().list(5)).as(typed).containsExactly(stocked);
        }
        assertThat(orders.text(ticket.replace("4a5b", "4a5c")).forgiving().list(5))
                .isEmpty();
        assertThat(orders.filter(where("state").is(State.SOLD)).list(5)).containsExactly(sold);
        assertThat(orders.filter(where("ticket").is(sold.ticket())).list(5)).containsExactly(sold);
    }
}
