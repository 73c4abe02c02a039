package io.github.lucenemapper.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The known answers of the goodbooks-10k data set. */
class RealBooksTest {

    @Test
    void knownAnswersHoldAfterTwoImportsAndAfterARestart(@TempDir Path data, @TempDir Path folder) throws Exception {
        String testData = System.getProperty("testdata", "");
        assumeFalse(testData.isBlank(), "Set -Dtestdata=PATH to test with the 10,000 books");
        Path csv = Path.of(testData, "books", "books.csv");

        try (RunningSite site = new RunningSite(data, "--demo.folder=" + folder, "--demo.books=" + csv)) {
            assertKnownAnswers(site);
            assertShapedResults(site);
            assertThat(site.upload(Files.readString(csv)).body()).contains("0 new, 10,000 already known");
            site.post("/books/1/reviews", "title", "Kept", "text", "Outlives a restart", "stars", "5");
        }
        try (RunningSite site = new RunningSite(data, "--demo.folder=" + folder)) {
            assertKnownAnswers(site);
            assertThat(site.results("kind=reviews", "title")).containsExactly("Kept");
        }
    }

    private static void assertKnownAnswers(RunningSite site) {
        assertThat(site.total("kind=books")).isEqualTo(10_000);
        assertThat(site.total("author=J.K.+Rowling")).isEqualTo(27);
        assertThat(site.total("language=eng")).isEqualTo(6_341);
        assertThat(site.total("from=1900&to=1950")).isEqualTo(480);
        assertThat(site.results("sort=oldest&size=1", "title")).containsExactly("The Epic of Gilgamesh");
        assertThat(site.results("q=dune", "titleHtml"))
                .contains(
                        "<mark>Dune</mark> (<mark>Dune</mark> Chronicles #1)",
                        "<mark>Dune</mark> Messiah (<mark>Dune</mark> Chronicles #2)",
                        "Children of <mark>Dune</mark> (<mark>Dune</mark> Chronicles #3)");
        assertThat(site.results("q=miserables", "titleHtml")).first().isEqualTo("Les <mark>Misérables</mark>");
        assertThat(site.results("author=J.K.+Rowling&size=30", "title"))
                .contains(site.results("q=jk+rowling", "title").get(0));
        assertFirst(site, "to+kill+a+mocking+bird", "To Kill a Mockingbird");
        assertFirst(site, "mockingb", "Mockingbird");
        assertFirst(site, "farenheit+451", "Fahrenheit 451");
        assertFirst(site, "the+stranger", "The Stranger");
        assertThat(site.results("q=1984", "title")).first().isEqualTo("1984");
        assertThat(site.results("q=night", "title")).first().asString().startsWith("Night (");
    }

    private static void assertFirst(RunningSite site, String typed, String title) {
        assertThat(site.results("q=" + typed, "title")).first().asString().contains(title);
    }

    private static void assertShapedResults(RunningSite site) throws Exception {
        assertThat(site.results("q=harry+potter", "title").get(0))
                .matches("Harry Potter and .* \\(Harry Potter, #[1-7]\\)");
        assertThat(site.results("q=stephen+king&size=5", "title")).contains("The Shining (The Shining #1)");
        assertThat(site.results("author=Maxine+Paetro&sort=title&size=100", "title"))
                .containsSubsequence(
                        "7th Heaven (Women's Murder Club, #7)", "10th Anniversary (Women's Murder Club, #10)");
        String books = site.get("/?kind=books").body();
        assertThat(books).contains("1750 BC", "<span>2017</span>", "8,730").containsOnlyOnce(">English<");
        assertThat(site.total("language=eng,en-US,en-GB,en-CA,en")).isEqualTo(8_730);
        assertThat(site.get("/?kind=books&authorSearch=garcia+mar").body())
                .contains("<span>Gabriel García Márquez</span>")
                .doesNotContain("<span>Stephen King</span>");
        assertThat(site.get("/?authorSearch=zzzz").body()).contains("value=\"zzzz\"");
    }
}
