package io.github.lucenemapper.demo;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** The site over HTTP, holding the sample books and a small folder. */
class SiteTest {

    private static final String PAGE = "<html><title>Harpoons</title><script>alert(1)</script><p>A whale &lt;b&gt;";

    @TempDir
    static Path temp;

    private static RunningSite site;

    @BeforeAll
    static void start() throws IOException {
        Path folder = Files.createDirectories(temp.resolve("folder/sub")).getParent();
        Files.writeString(folder.resolve("sub/50% a&b;.html"), PAGE);
        Files.writeString(folder.resolve("excluded.png"), "not indexed");
        Files.writeString(temp.resolve("outside.txt"), "not indexed");
        site = new RunningSite(temp.resolve("data"), "--demo.folder=" + folder);
        await().atMost(Duration.ofMinutes(2)).until(() -> site.total("kind=files") == 1);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void oneListHoldsBooksReviewsAndFiles() {
        assertThat(site.results("q=whale", "kind")).containsExactlyInAnyOrder("book", "book", "review", "file");
        assertThat(site.results("q=whale&kind=reviews", "title")).containsExactly("Sample review");
    }

    @Test
    void filtersAndSortsBooks() {
        assertThat(site.results("author=Jane+Austen&sort=newest", "title"))
                .containsExactly("Persuasion", "Emma", "Pride and Prejudice");
        assertThat(site.results("language=rus&from=1866&to=1869&sort=oldest", "title"))
                .containsExactly("Crime and Punishment", "War and Peace");
    }

    @Test
    void everyOrderPagesThroughAllKindsOnce() {
        for (String order : new String[] {"best", "title", "newest", "oldest", "rating", "popular"}) {
            String search = "q=whale&size=2&sort=" + order;
            assertThat(site.results(search, "url")).hasSize(2);
            assertThat(site.results(search + "&page=2", "url"))
                    .hasSize(2)
                    .doesNotContainAnyElementsOf(site.results(search, "url"));
        }
    }

    @Test
    void marksAuthorsAndOriginalTitles() {
        assertThat(site.results("q=wilhelm", "bylineHtml")).containsExactly("Jacob Grimm, <mark>Wilhelm</mark> Grimm");
        assertThat(site.results("q=verwandlung", "bylineHtml"))
                .containsExactly("Franz Kafka · Die <mark>Verwandlung</mark>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"red shoe", "a AND", "*", "title:", "<script>x</script>", "__${7*7}__::.x", "%", "\0"})
    void anyTypedTextIsASearch(String text) {
        HttpResponse<String> page = site.get("/?q=" + URLEncoder.encode(text, US_ASCII));

        assertThat(page.statusCode()).isEqualTo(200);
        assertThat(page.body()).doesNotContain("<script>x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    page=0 | Pages count from 1
                    page=x | Write a whole number
                    page=2147483647 | lucene.limits
                    q=%ff | decoding failed
                    size=101 | Ask for 1 to 100 results
                    from=1.5 | Write a whole number
                    sort=colour | Use best, title
                    kind=films | books, reviews or files
                    kind=files&author=Homer | Only books have an author
                    kind=reviews&sort=newest | sort by best or title
                    """)
    void badParameterIsA400ThatNamesTheFix(String parameters, String fix) {
        HttpResponse<String> json = site.get("/api/search?" + parameters);
        HttpResponse<String> page = site.get("/?" + parameters);

        assertThat(json.statusCode()).isEqualTo(400);
        assertThat(json.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        assertThat(JsonMapper.shared().readTree(json.body()).get("detail").asString())
                .contains(fix);
        assertThat(page.statusCode()).isEqualTo(400);
        assertThat(page.body()).contains(fix);
    }

    @Test
    void pastedPagesAreASearch() {
        assertThat(site.results("kind=books&q=" + "zzz+%E9%AF%A8+".repeat(2000) + "vampire", "title"))
                .containsExactly("Dracula");
    }

    @ParameterizedTest
    @CsvSource({"100001, lucene.limits.query-length", "140000, shorten it"})
    void overlongSearchGetsThePageOfTheSiteWithTheFix(int length, String fix) {
        HttpResponse<String> page = site.get("/?q=" + "x".repeat(length));

        assertThat(page.statusCode()).isEqualTo(400);
        assertThat(page.body()).contains(fix, "Back to the search");
    }

    @Test
    void fileIsShownAsTextAndServedOnlyAsADownload() {
        String url = site.results("q=harpoons", "url").get(0);
        HttpResponse<String> download = site.get(url.replace("?", "/download?"));

        assertThat(site.get(url).body()).contains("A whale &lt;b&gt;").doesNotContain("alert(1)");
        assertThat(download.body()).isEqualTo(PAGE);
        assertThat(download.headers().firstValue("Content-Type")).hasValue("application/octet-stream");
        assertThat(download.headers().firstValue("Content-Disposition").orElseThrow())
                .startsWith("attachment");
        assertThat(download.headers().firstValue("X-Content-Type-Options")).hasValue("nosniff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"excluded.png", "../outside.txt", "sub", ""})
    void fileThatIsNotInTheIndexIsNotServed(String path) {
        String url = site.results("kind=files", "url").get(0).replaceFirst("sub.*", path);

        assertThat(site.get(url).statusCode()).isEqualTo(404);
        assertThat(site.get(url.replace("?", "/download?")).statusCode()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/add-book", "/books/emma/delete", "/books/emma/reviews", "/admin/import", "/admin/rebuild"})
    void formWithoutItsTokenIsRefused(String path) {
        HttpResponse<String> response = site.post(path, "application/x-www-form-urlencoded", new byte[0]);

        assertThat(response.statusCode()).isEqualTo(403);
        assertThat(response.body()).contains("reload the page");
    }

    @Test
    void answersOnlyToLoopbackNames() throws IOException {
        assertThat(statusLine("localhost")).startsWith("HTTP/1.1 200");
        assertThat(statusLine("other.invalid")).startsWith("HTTP/1.1 400");
    }

    @Test
    void badFormComesBackWithItsValuesAndMistakes() {
        HttpResponse<String> page = site.post("/add-book", "title", " ", "summary", "Kept", "rating", "5.5");

        assertThat(page.statusCode()).isEqualTo(400);
        assertThat(page.body()).contains("Give the book a title.", "Kept", "value=\"5.5\"", "number from 0 to 5");
        assertThat(site.post("/books/emma/edit", "title", "Kept", "year", "1.5", "rating", "4.25")
                        .body())
                .contains("Kept", "value=\"1.5\"", "value=\"4.25\"", "Write a whole number.");
        assertThat(site.get("/books/emma/edit").body()).contains("value=\"1815\"");
        assertThat(site.post("/add-book", "title", "T", "rating", "NaN").statusCode())
                .isEqualTo(400);
        assertThat(site.post("/books/emma/reviews", "title", "T", "stars", "9").body())
                .contains("Write a few words.", "Choose from 1 to 5 stars.");
        assertThat(site.get("/books/nothing").statusCode()).isEqualTo(404);
    }

    @Test
    void secondImportUpdatesAndKeepsTheColumnsThatItLacks() {
        assertThat(site.upload("book_id,title,authors,summary\n7,Quokka,Anonymous,Marsupial\n")
                        .body())
                .contains("1 new, 0 already known");
        assertThat(site.upload("book_id,title,authors\n7,Quokka Returns,Anonymous\n")
                        .body())
                .contains("0 new, 1 already known");

        assertThat(site.results("q=quokka+marsupial", "title")).containsExactly("Quokka Returns");
    }

    @Test
    void fileWithOneBadRowImportsNothing() {
        HttpResponse<String> page = site.upload("title,authors,year\nWombat,Anonymous,1900\nNumbat,Anonymous,<b>\n");

        assertThat(page.statusCode()).isEqualTo(400);
        assertThat(page.body()).contains("Nothing was imported. Row 3", "&lt;b&gt;");
        assertThat(site.total("q=wombat")).isZero();
    }

    @Test
    void oversizeUploadIsRefusedWithTheLimit() {
        HttpResponse<String> page = site.upload("x".repeat(52 << 20));

        assertThat(page.statusCode()).isEqualTo(413);
        assertThat(page.body()).contains("up to 50 MB");
    }

    private static String statusLine(String host) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", site.port())) {
            socket.getOutputStream().write(("GET / HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(US_ASCII));
            return new String(socket.getInputStream().readNBytes(12), US_ASCII);
        }
    }
}
