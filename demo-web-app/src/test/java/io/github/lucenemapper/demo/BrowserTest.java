package io.github.lucenemapper.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The site as a visitor uses it. JavaScript is off unless a test turns it on. */
class BrowserTest {

    private static final String MARKUP = "<img src=x onerror=\"document.title='ran'\"><b>zeugma</b> & <mark>more";
    private static final String TITLES = ".results h2";

    @TempDir
    static Path temp;

    private static Browser browser;
    private static RunningSite site;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser();
        Path folder = Files.createDirectory(temp.resolve("folder"));
        Files.writeString(folder.resolve("notes.txt"), "Sighted a whale. " + "unbroken".repeat(20));
        site = new RunningSite(temp.resolve("data"), "--demo.folder=" + folder);
        browser.await(() -> site.total("kind=files") == 1);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
        if (site != null) {
            site.close();
        }
    }

    @BeforeEach
    void openHomePage() {
        browser.setWidth(1200);
        browser.setJavaScript(false);
        browser.open(site.url("/"));
    }

    @AfterEach
    void nothingFailedToLoadOrRun() {
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void searchShowsEveryKindHighlightedWithTotalAndTime() {
        search("whale");

        assertThat(browser.url()).endsWith("/?q=whale");
        assertThat(browser.find("#total").getText()).matches("4 results in \\d+ ms");
        assertThat(browser.texts(".kinds a")).containsExactly("All 4", "Books 2", "Reviews 1", "Files 1");
        assertThat(browser.texts(".results mark")).containsExactly("whale", "whale", "whale", "whale");

        browser.follow("Files");
        browser.follow("notes");
        assertThat(browser.find("pre").getText()).startsWith("Sighted a whale.");
    }

    @Test
    void suggestionsWorkByKeyboardAndByMouse() {
        browser.setJavaScript(true);
        browser.open(site.url("/"));

        browser.fill("#q", "franke");
        browser.await(() -> browser.texts("[role=option]").equals(List.of("Frankenstein")));
        browser.find("#q").sendKeys(Keys.ARROW_DOWN);
        assertThat(browser.texts("[aria-selected=true]")).containsExactly("Frankenstein");
        browser.find("#q").sendKeys(Keys.ESCAPE);
        assertThat(browser.find("#q").getDomProperty("value")).isEqualTo("franke");
        assertThat(browser.texts("[role=option]")).isEmpty();

        browser.find("#q").sendKeys("n");
        browser.await(() -> !browser.texts("[role=option]").isEmpty());
        browser.leavePage(() -> browser.find("#q").sendKeys(Keys.ARROW_UP, Keys.ENTER));
        assertThat(browser.texts(TITLES)).containsExactly("Frankenstein");

        browser.fill("#q", "dracu");
        browser.await(() -> browser.texts("[role=option]").equals(List.of("Dracula")));
        browser.leavePage(() -> browser.find("[role=option]").click());
        assertThat(browser.texts(TITLES)).containsExactly("Dracula");
    }

    @Test
    void misspellingOffersTheRightWord() {
        search("vampyre");
        assertThat(browser.find("#did-you-mean").getText()).isEqualTo("Did you mean vampire?");

        browser.follow("vampire");
        assertThat(browser.texts(TITLES)).containsExactly("Dracula");
    }

    @Test
    void facetsAndOrderLiveInTheUrl() {
        search("orphan");
        assertThat(browser.texts("#facets a")).contains("Charles Dickens\n2", "1800 to 1849\n3", "1850 to 1899\n2");

        browser.follow("Charles Dickens");
        browser.follow("Newest");
        browser.open(browser.url());
        assertThat(browser.texts(TITLES)).containsExactly("Great Expectations", "Oliver Twist");

        browser.follow("1800 to 1849");
        assertThat(browser.texts(TITLES)).containsExactly("Oliver Twist");

        browser.follow("Charles Dickens ×");
        assertThat(browser.texts(TITLES)).containsExactlyInAnyOrder("Jane Eyre", "Wuthering Heights", "Oliver Twist");
    }

    @Test
    void pagesFollowOneAnother() {
        browser.follow("Oldest");
        assertThat(browser.texts(TITLES)).hasSize(10).startsWith("The Iliad").endsWith("Candide");

        browser.follow("Next");
        assertThat(browser.texts(TITLES)).hasSize(10).startsWith("Grimms' Fairy Tales");

        browser.follow("Previous");
        assertThat(browser.texts(TITLES)).startsWith("The Iliad");
    }

    @Test
    void bookPageListsSimilarBooks() {
        browser.open(site.url("/books/baskervilles"));

        assertThat(browser.texts("#similar a"))
                .startsWith("The Adventures of Sherlock Holmes")
                .doesNotContain("The Hound of the Baskervilles");
    }

    @Test
    void addedEditedAndDeletedBookIsSearchedAsItStands() {
        browser.follow("Add a book");
        browser.fill("#title", "Flatland");
        browser.fill("#authors", "Edwin Abbott");
        browser.follow("Save");
        addReview("Geometric", "A test review");
        search("flatland");
        browser.follow("Flatland");

        browser.follow("Edit");
        browser.fill("#title", "Lineland");
        browser.follow("Save");
        search("flatland");
        assertThat(browser.texts(TITLES)).isEmpty();
        search("lineland OR geometric");
        assertThat(browser.texts(TITLES)).containsExactlyInAnyOrder("Lineland", "Geometric");

        browser.follow("Lineland");
        browser.find("#delete summary").click();
        browser.follow("Delete this book");
        search("lineland OR geometric");
        assertThat(browser.texts(TITLES)).isEmpty();
    }

    @Test
    void markupInAReviewStaysText() {
        browser.setJavaScript(true);
        browser.open(site.url("/books/emma"));

        addReview(MARKUP, MARKUP);
        assertThat(browser.texts(".review h3, .review .prose")).containsExactly(MARKUP, MARKUP);
        assertThat(browser.texts("main img, main b, main mark")).isEmpty();

        search("zeugma");
        assertThat(browser.texts(TITLES + ", .fragments")).containsExactly(MARKUP, MARKUP);
        assertThat(browser.texts("main img, main b, main mark")).containsExactly("zeugma", "zeugma");

        browser.leavePage(() -> browser.find(TITLES + " a").click());
        browser.follow("Delete this review");
        assertThat(site.total("q=zeugma")).isZero();
    }

    @Test
    void uploadedSpreadsheetIsCountedAndSurvivesARebuild() throws IOException {
        Path csv = temp.resolve("export.csv");
        Files.writeString(
                csv,
                "\uFEFFMy list\r\nTitle;Authors;Rating\r\nThérèse Raquin;Émile Zola;3,7\r\n",
                StandardCharsets.UTF_16LE);
        long books = site.total("kind=books") + 1;

        browser.follow("Index");
        browser.find("[type=file]").sendKeys(csv.toString());
        browser.follow("Import");
        assertThat(browser.find(".notice").getText()).startsWith("Imported 1 book: 1 new");
        assertThat(browser.texts("#stats tr")).contains("Book objects " + books);

        browser.follow("Rebuild");
        browser.await(() -> browser.find("#rebuild [role=status]").getText().startsWith("Rebuilt " + books + " books"));
        assertThat(browser.find("progress").getDomProperty("position")).isEqualTo("1");

        search("therese");
        assertThat(browser.find(".results .facts").getText()).contains("Émile Zola", "★ 3.7");
    }

    @Test
    void everyPageFitsAPhone() {
        String file = site.results("kind=files", "url").get(0);
        browser.setWidth(340);
        for (String path : List.of("/", "/?q=whale", "/books/moby-dick", "/books/emma/edit", file, "/admin")) {
            browser.open(site.url(path));

            assertThat(browser.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                    .as(path)
                    .isEqualTo(0L);
        }
    }

    @Test
    void authorsStandApart() {
        browser.open(site.url(site.results("q=wilhelm", "url").get(0)));

        assertThat(browser.find("article > .facts").getText()).startsWith("Jacob Grimm Wilhelm Grimm");
    }

    @Test
    void starStaysOnTheLineOfItsNumber() {
        search("sample review");
        for (int width = 200; width <= 400; width += 10) {
            browser.setWidth(width);

            assertThat(browser.evaluate("""
                            [...document.querySelectorAll('.facts > span')]
                                .filter(span => span.textContent.includes('★'))
                                .map(span => new Set([...span.getClientRects()].map(box => box.bottom)).size)""")).as("lines at %d pixels", width).isEqualTo(List.of(1L, 1L));
        }
    }

    private static void search(String text) {
        browser.fill("#q", text);
        browser.follow("Search");
    }

    private static void addReview(String headline, String text) {
        browser.fill("#title", headline);
        browser.fill("#text", text);
        browser.follow("Add the review");
    }
}
