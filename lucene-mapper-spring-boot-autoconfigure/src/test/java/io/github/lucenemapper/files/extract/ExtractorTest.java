package io.github.lucenemapper.files.extract;

import static io.github.lucenemapper.files.extract.Archives.gzip;
import static io.github.lucenemapper.files.extract.Archives.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.testing.Seeds;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtractorTest {

    private static final Extractor EXTRACTOR = new Extractor(new FileLimits(100_000, 1000, 2, Duration.ofMinutes(1)));

    @TempDir
    Path folder;

    @AfterAll
    static void close() {
        EXTRACTOR.close();
    }

    @Test
    void htmlLosesTagsScriptsAndStylesAndKeepsWordsApart() throws Exception {
        Extracted page = extract("page.html", """
                <html><head><title> Fish &amp;
                  chips </title><style>p { color: red }</style><script>var inHead;</script></head>
                <body><div>one</div><div>two<br>three</div><section>un<b>believ</b>able
                  caf&eacute;&nbsp;&#x4E2D; &lt;b&gt;</section><script>var inBody;</script><!-- remark -->
                <table><tr><td>left</td><td>right</td></tr></table><my-card>four</my-card><my-card>hy&shy;phen</my-card>
                <pre>a
                b</pre></body></html>""");
        assertThat(page.title()).isEqualTo("Fish & chips");
        assertThat(page.mediaType()).isEqualTo("text/html");
        assertThat(page.text()).isEqualTo("one\ntwo\nthree\nunbelievable café 中 <b>\nleft right\nfour\nhyphen\na\nb");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "From: me\nSubject: a note\n\nhello",
                "BM is short for bookmark",
                "MZ rides a motorbike",
                "<html> starts a page, and <b> is bold",
                "ID3 tags name a song",
                "<?xml is how it begins",
                "a,b\n1,\"open"
            })
    void textFileIsTextHoweverItBegins(String text) throws Exception {
        assertThat(extract("C# notes.txt", text)).isEqualTo(new Extracted(null, null, null, "text/plain", text, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "KOI8-R"})
    void textWithoutAnExtensionIsRecognised(String charset) throws Exception {
        assertThat(extract("README", "Прочти меня сегодня".getBytes(charset)))
                .isEqualTo(new Extracted(null, null, null, "text/plain", "Прочти меня сегодня", null));
    }

    @Test
    void pastedLettersAndColourCodesDoNotGarbleALog() throws Exception {
        byte[] log = "Grüße, Zo?\n\u001b[1;32mgreen\u001b[0m light".getBytes(UTF_8);
        log[11] = (byte) 0xEB;
        assertThat(extract("app.log", log).text()).isEqualTo("Grüße, Zoë\ngreen light");
    }

    @Test
    void characterThatStraddlesTwoBuffersIsWhole() throws Exception {
        for (int padding = 8188; padding < 8193; padding++) {
            assertThat(extract("a.html", " ".repeat(padding) + "😀é").text()).isEqualTo("😀é");
        }
    }

    @Test
    void footnoteNumberIsPartedFromItsWord() throws Exception {
        assertThat(extract("a.pdf", Documents.pdf("in base64", "the treaty^12^ in base64"))
                        .text())
                .isEqualTo("in base64\nthe treaty 12 in base64");
        assertThat(extract("a.html", "the treaty<sup>12</sup> in base64").text())
                .isEqualTo("the treaty 12 in base64");
    }

    @Test
    void documentUnderAWrongNameIsReadByItsContent() throws Exception {
        assertThat(extract("letter.txt", Documents.word("Dear Ada")).text()).isEqualTo("Dear Ada");
        assertThat(extract("letter", Documents.word("Dear Ada")).text()).isEqualTo("Dear Ada");
        assertThat(extract("README.DOC", "just text").text()).isEqualTo("just text");
    }

    @Test
    void fileWithoutTextIsNoFailure() throws Exception {
        assertThat(extract("photo.png", noise())).isEqualTo(new Extracted(null, null, null, "image/png", "", null));
        assertThat(extract("blob", noise()))
                .isEqualTo(new Extracted(null, null, null, "application/octet-stream", "", null));
        assertThat(extract("empty.pdf", "").text()).isEmpty();
        assertThat(extract("empty.txt", "").text()).isEmpty();
    }

    @Test
    void archiveEntriesAreReadEachInItsOwnEncoding() throws Exception {
        byte[] archive = zip(Map.of(
                "a.txt", "Договор аренды".getBytes("KOI8-R"),
                "b.docx", Documents.word("Dear Ada"),
                "c.html", "<title>Inner</title><p>Grüße".getBytes("windows-1252")));
        assertThat(extract("all.zip", archive))
                .isEqualTo(new Extracted(
                        null,
                        null,
                        null,
                        "application/zip",
                        "a.txt\nДоговор аренды\nb.docx\nDear Ada\nc.html\nGrüße\nInner",
                        null));
    }

    @Test
    void gzipFileThatWasAppendedToIsReadToItsEnd() throws Exception {
        assertThat(extract("app.log.gz", gzip("first\n".getBytes(UTF_8), "second\n".getBytes(UTF_8)))
                        .text())
                .contains("first\nsecond");
    }

    @Test
    void mailGivesItsBodyAndAttachments() throws Exception {
        Extracted mail =
                extract("mail.eml", """
                From: ada@example.com
                Subject: =?utf-8?q?Gr=C3=BC=C3=9Fe?=
                MIME-Version: 1.0
                Content-Type: multipart/mixed; boundary=cut

                --cut
                Content-Type: text/plain; charset=windows-1250
                Content-Transfer-Encoding: quoted-printable

                veli=E8ina
                --cut
                Content-Type: application/octet-stream
                Content-Disposition: attachment; filename=letter.docx
                Content-Transfer-Encoding: base64

                %s
                --cut--
                """.formatted(Base64.getMimeEncoder().encodeToString(Documents.word("Dear Ada"))));
        assertThat(mail)
                .isEqualTo(new Extracted(
                        "Grüße",
                        "ada@example.com",
                        null,
                        "message/rfc822",
                        "veličina\nletter.docx\nDear Ada\nada@example.com",
                        null));
    }

    @Test
    void mailboxGivesEveryMail() throws Exception {
        String mail = "From ada@example.com Mon Feb  3 12:00:00 2020\nFrom: ada@example.com\nSubject: %s\n\n%s\n\n";
        assertThat(extract("inbox.mbox", mail.formatted("Tides", "The moon") + mail.formatted("Days", "The sun"))
                        .text())
                .isEqualTo("The moon\n\nada@example.com\nTides\nThe sun\n\nada@example.com\nDays");
    }

    @Test
    void badEntryIsNamedAndTheRestOfItsArchiveIsKept() throws Exception {
        Extracted archive =
                extract("all.zip", zip(Map.of("a.pdf", Documents.encryptedPdf(), "b.txt", "kept".getBytes(UTF_8))));
        assertThat(archive.text()).contains("kept");
        assertThat(archive.omission()).contains("'a.pdf'", "encrypted");
    }

    @Test
    void encryptedArchiveEntryIsCalledEncrypted() throws Exception {
        byte[] archive = zip(Map.of("a.txt", "secret".getBytes(UTF_8)));
        // The lowest flag bit marks encryption, in the entry's header and again in the directory.
        archive[6] |= 1;
        archive[new String(archive, ISO_8859_1).indexOf("PK\1\2") + 8] |= 1;
        assertThat(extract("a.zip", archive).omission()).contains("It is encrypted");
    }

    @Test
    void encryptedAndDamagedFilesAreToldApart() throws Exception {
        byte[] word = Documents.word("Dear Ada");
        assertThatThrownBy(() -> extract("a.pdf", Documents.encryptedPdf())).hasMessageStartingWith("It is encrypted");
        Map.of(
                        "cut.docx", Arrays.copyOf(word, word.length / 2),
                        "cut.zip", Arrays.copyOf(zip(Map.of("a.bin", noise())), 1000),
                        "noise.docx", noise(),
                        "noise.doc", noise(),
                        "noise.pdf", noise(),
                        "noise.txt", noise(),
                        "noise.html", noise(),
                        "words.pdf", "not a PDF".getBytes(UTF_8))
                .forEach((name, bytes) ->
                        assertThatThrownBy(() -> extract(name, bytes), name).hasMessageStartingWith("It is damaged"));
    }

    @Test
    void textIsWholeOrRefusedButNeverCut() throws Exception {
        assertThat(extract("fits.txt", "x".repeat(1000) + "\n").text()).hasSize(1000);
        String longer = "x".repeat(1001);
        Map.of(
                        "a.txt", longer.getBytes(UTF_8),
                        "a.html", longer.getBytes(UTF_8),
                        "a.docx", Documents.word(longer),
                        "a.zip", zip(Map.of("a.txt", longer.getBytes(UTF_8))))
                .forEach((name, bytes) -> assertThatThrownBy(() -> extract(name, bytes), name)
                        .hasMessage("Its text is too long: over 1,000 characters."
                                + " Raise lucene.limits.file-text-length to index it."));
    }

    @Test
    void sizeLimitHoldsForFilesAndForWhatIsUnpacked() {
        byte[] spaces = " ".repeat(100_001).getBytes(UTF_8);
        assertThatThrownBy(() -> extract("big.txt", spaces)).hasMessageContainingAll("too large", "limits.file-size");
        assertThatThrownBy(() -> extract("small.zip", zip(Map.of("big.txt", spaces))))
                .hasMessageContainingAll("too large when unpacked", "limits.file-size");
    }

    @Test
    void archivesNestOnlySoDeep() throws Exception {
        byte[] two = zip(Map.of("1.zip", zip(Map.of("a.txt", "core".getBytes(UTF_8)))));
        assertThat(extract("two.zip", two).text()).endsWith("core");
        assertThatThrownBy(() -> extract("three.zip", zip(Map.of("2.zip", two))))
                .hasMessageContainingAll("nested too deeply", "limits.archive-depth");
    }

    private static byte[] noise() {
        byte[] bytes = new byte[3000];
        Seeds.random("noise").nextBytes(bytes);
        return bytes;
    }

    private Extracted extract(String name, String text) throws Exception {
        return extract(name, text.getBytes(UTF_8));
    }

    private Extracted extract(String name, byte[] bytes) throws Exception {
        return EXTRACTOR.extract(Files.write(folder.resolve(name), bytes), name, null);
    }
}
