package io.github.lucenemapper.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.autoconfigure.AnalysisAutoConfiguration;
import io.github.lucenemapper.autoconfigure.EmbeddedEngineAutoConfiguration;
import io.github.lucenemapper.autoconfigure.LuceneAutoConfiguration;
import io.github.lucenemapper.demo.Browser;
import io.github.lucenemapper.manual.Recipes.AfterRename;
import io.github.lucenemapper.manual.Recipes.Article;
import io.github.lucenemapper.manual.Recipes.Articles;
import io.github.lucenemapper.manual.Recipes.BeforeRename;
import io.github.lucenemapper.manual.Recipes.Director;
import io.github.lucenemapper.manual.Recipes.Film;
import io.github.lucenemapper.manual.Recipes.Product;
import io.github.lucenemapper.manual.Recipes.Products;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.MediaType;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** Runs the recipes in an application that has none of the demo's beans or settings. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"spring.config.name=recipes", "server.address=127.0.0.1"})
@DirtiesContext
class RecipesTest {

    private static final Page PAGE = Page.named("recipes.md");

    @SpringBootConfiguration
    @EnableAutoConfiguration
    @Import({Recipes.SearchBox.class, Recipes.Catalog.class})
    static class Application {

        @Bean
        SecurityFilterChain openToAll(HttpSecurity http) {
            return http.build();
        }

        @Bean
        RouterFunction<ServerResponse> indexPage() {
            return RouterFunctions.route()
                    .GET(
                            "/",
                            request -> ServerResponse.ok()
                                    .contentType(MediaType.TEXT_HTML)
                                    .body(PAGE.blocks("html").get(0)))
                    .build();
        }
    }

    private MockMvcTester mvc;

    @BeforeEach
    void saveProducts(@Autowired Products products, @Autowired WebApplicationContext context) {
        products.saveAll(List.of(
                new Product("1", "Trail Running Shoes", "Alpina", 100),
                new Product("2", "Climbing Shoes", "Alpina", 50),
                new Product("3", "Canvas Shoes", "Hill, Dale & Co", 30),
                new Product("4", "Rucksack", "Nordic", 70)));
        mvc = MockMvcTester.from(context);
    }

    @Test
    void theCodeThatRunsHereIsThePages() throws IOException {
        String source = Files.readString(Path.of("src/test/java/io/github/lucenemapper/manual/Recipes.java"));

        assertThat(PAGE.blocks("java"))
                .allSatisfy(block ->
                        assertThat(source.replace("static class", "class")).containsIgnoringWhitespaces(block));
    }

    @Test
    void searchBoxCompletesAndSearches(@LocalServerPort int port) {
        try (Browser browser = new Browser()) {
            browser.open("http://127.0.0.1:" + port);
            browser.fill("input", "trail ru");
            browser.await(() -> List.of("Trail Running")
                    .equals(browser.evaluate("[...document.querySelectorAll('option')].map(option => option.value)")));

            browser.leavePage(() -> browser.find("input").sendKeys(Keys.ENTER));
            assertThat(browser.find("body").getText()).contains("<mark>Trail</mark> <mark>Running</mark> Shoes");
        }
    }

    @Test
    void sidebarKeepsTheOtherBrands() {
        String url = PAGE.matches("For `(/products\\S+)`").get(0).group(1);

        assertThat(mvc.get().uri(url))
                .bodyJson()
                .isLenientlyEqualTo(
                        "{totalElements: 2, facets: " + PAGE.blocks("json").get(0) + "}");
    }

    @Test
    void sidebarSelectsWhatItCounted() {
        assertThat(mvc.get().uri("/products?q=shoes&from=50&to=100"))
                .bodyJson()
                .extractingPath("$.content[*].content.id")
                .isEqualTo(List.of("2"));
        assertThat(mvc.get().uri("/products").param("brand", "Hill, Dale & Co"))
                .bodyJson()
                .extractingPath("$.content[*].content.id")
                .isEqualTo(List.of("3"));
        assertThat(mvc.get().uri("/products?from=cheap")).hasStatus(400);
    }

    @Test
    void renamedPropertyKeepsItsValues(@TempDir Path index) {
        ApplicationContextRunner application = new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(
                        AnalysisAutoConfiguration.class,
                        EmbeddedEngineAutoConfiguration.class,
                        LuceneAutoConfiguration.class))
                .withPropertyValues("lucene.index-path=" + index);

        application.run(context -> context.getBean(LuceneTemplate.class).save(new BeforeRename.Customer("1", "Ghent")));

        application.run(
                context -> assertThat(context.getBean(LuceneTemplate.class).findById("1", AfterRename.Customer.class))
                        .contains(new AfterRename.Customer("1", "Ghent")));
    }

    @Test
    void rewrittenMethodsFindWhatElasticsearchsDid(@Autowired Articles articles) {
        LocalDate day = LocalDate.of(2024, 5, 1);
        Article earlier = new Article("1", "Rain Delays the Final", "sport", day.minusDays(1));
        Article onTheDay = new Article("2", "A Final Offer", "business", day);
        Article later = new Article("3", "Letters", null, day.plusDays(1));
        articles.saveAll(List.of(earlier, onTheDay, later));

        assertThat(articles.findByTitleContaining("final rain")).containsExactly(earlier);
        assertThat(articles.findByPublishedLessThanEqual(day)).containsExactlyInAnyOrder(earlier, onTheDay);
        assertThat(articles.findBySectionStartingWith("bus")).containsExactly(onTheDay);
        assertThat(articles.findBySectionNotOrSectionIsNull("sport")).containsExactlyInAnyOrder(onTheDay, later);
        assertThat(articles.search().text("del").in("title").prefix().list(10)).containsExactly(earlier);
    }

    @Test
    void filmsFollowTheirDirectorWithNoInverseSide(
            @Autowired EntityManagerFactory database, @Autowired LuceneTemplate lucene) {
        Director director = new Director();
        database.runInTransaction(entities -> {
            entities.persist(director);
            Map.of("Yojimbo", 1961, "Stray Dog", 1949, "Rashomon", 1950).forEach((title, released) -> {
                Film film = new Film();
                film.title = title;
                film.released = released;
                film.director = director;
                entities.persist(film);
            });
        });
        assertThat(Recipes.films(lucene)).isEmpty();

        database.runInTransaction(entities -> entities.find(Director.class, director.id).name = "Akira Kurosawa");

        assertThat(Recipes.films(lucene)).extracting(film -> film.title).containsExactly("Rashomon", "Yojimbo");
    }
}
