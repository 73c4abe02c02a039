package io.github.lucenemapper.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.testing.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class RealDocumentsTest extends FolderFixture {

    private static final String ENCRYPTED = "testWORD_protected_passtika.docx";

    @Test
    void everyKnownPhraseAndTitleIsFoundInItsFile() throws IOException {
        List<String> expected = Files.readAllLines(TestData.path("documents/expected.tsv"));
        start();

        FolderReport report = indexer().index(TestData.path("documents/files"));

        assertThat(report.failures()).singleElement().asString().startsWith(ENCRYPTED + ": It is encrypted");
        assertThat(report.added()).isEqualTo(expected.size() - 1);
        SoftAssertions.assertSoftly(softly -> expected.stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> !row[0].equals(ENCRYPTED))
                .forEach(row -> {
                    softly.assertThat(find('"' + row[1] + '"')).as(row[1]).contains(row[0]);
                    if (!row[2].isEmpty()) {
                        softly.assertThat(files(row[2]))
                                .filteredOn(file -> file.path().equals(row[0]))
                                .extracting(IndexedFile::title)
                                .containsExactly(row[2]);
                    }
                }));
    }

    @Test
    void hardDocumentsAreFoundOrReportedWithTheTrueReason() throws IOException {
        List<String> expected = Files.readAllLines(TestData.path("hard-documents/expected.tsv"));
        start();

        FolderReport report = indexer().index(TestData.path("hard-documents/files"));

        assertThat(expected).isNotEmpty();
        SoftAssertions.assertSoftly(softly -> {
            expected.stream()
                    .map(line -> line.split("\t", -1))
                    .forEach(row -> softly.assertThat(find('"' + row[1] + '"'))
                            .as(row[1])
                            .contains(row[0]));
            softly.assertThat(report.failures())
                    .map(Object::toString)
                    .satisfiesExactly(
                            strict -> assertThat(strict)
                                    .startsWith("testEXCEL.strict.xlsx: It is saved as Strict Open XML"),
                            pages -> assertThat(pages)
                                    .startsWith("testPages2013.pages: It is indexed without its text")
                                    .contains("no parser"));
            softly.assertThat(find("thumbnail")).isEmpty();
            softly.assertThat(find("DocumentStylesheet.iwa")).isEmpty();
            softly.assertThat(find("pages")).contains("testPages2013.pages");
            softly.assertThat(files("Gothic")).map(IndexedFile::title).containsExactly("testPPT_various.pptx");
        });
    }

    @Test
    void fileSavedAgainGivesTheSameResults() throws IOException {
        String text = "Список покупок\nХлеб, молоко и немного сыра\n\nне забыть про чай\n";
        String html =
                "<html>\n<head><meta charset=\"utf-8\">\n<title>Список</title></head>\n<body><pre>" + text + "</pre>";
        int copies = 0;
        for (String charset : "UTF-8 UTF-16LE UTF-16BE UTF-32LE windows-1251 KOI8-R IBM866 ISO-8859-5".split(" ")) {
            for (String mark : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                    write(copies + "/a.txt", (mark + text.replace("\n", lineEnd)).getBytes(charset));
                    write(copies++ + "/a.html", (mark + html.replace("\n", lineEnd)).getBytes(charset));
                }
            }
        }
        start();
        assertThat(indexer().index(docs).failures()).isEmpty();

        List<List<Object>> results = new ArrayList<>();
        for (SearchHit<IndexedFile> hit : template()
                .search(IndexedFile.class)
                .text("молоко")
                .highlight("content")
                .hits(1000)) {
            IndexedFile file = hit.content();
            assertThat(String.join("", hit.highlights("content"))).contains("<mark>молоко</mark>");
            results.add(
                    List.of(file.title(), file.mediaType(), file.content(), hit.score(), hit.highlights("content")));
        }
        assertThat(results).hasSize(2 * copies);
        assertThat(results.stream().distinct().map(result -> result.get(0)))
                .containsExactlyInAnyOrder("a.txt", "Список");
    }
}
