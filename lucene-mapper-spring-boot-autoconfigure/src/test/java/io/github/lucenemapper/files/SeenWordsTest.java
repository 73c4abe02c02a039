package io.github.lucenemapper.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.files.extract.Archives;
import io.github.lucenemapper.files.extract.Documents;
import io.github.lucenemapper.files.extract.OfficeFiles;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** A word that a person sees on opening a file finds it. */
class SeenWordsTest extends FolderFixture {

    /** For each file, phrases that find it and, after a "!", phrases that do not. */
    private final Map<String, List<String>> phrases = new LinkedHashMap<>();

    @Test
    void cellsAreWordsHoweverTheTableWasSaved() throws IOException {
        String commas =
                "order,customer,item,price\n10023,4711,\"Nuts, \"\"salted\"\"\",\"1,599.99\"\n10024,4712,Tea,2\n";
        String semicolons =
                "order;customer;item;price\n10023;4711;\"Nuts, \"\"salted\"\"\";1,599.99\n10024;4712;Tea;2\n";
        String[] cells = {"10023", "4711", "nuts salted", "1,599.99", "!599.99", "!sep"};
        file("commas.csv", commas, cells);
        file("semicolons.csv", semicolons.replace("\n", "\r\n"), cells);
        file("announced.csv", "\uFEFFsep=;\r\n" + semicolons, cells);
        file("tabs.tsv", semicolons.replace(';', '\t').getBytes(UTF_16), cells);
        file("titled.csv", "Orders; all\n\n" + commas, cells);
        file("german.csv", "7;4,14\n8;3,5\n", "7", "4,14", "!14");
        file("prices.csv", "price\n4,14\n3,5\n", "4,14", "!14");
        file("stray.csv", "1,5\" nail,77\n2,88,99\n", "nail", "88");
        assertFound();
        assertThat(files("\"nuts salted\" -titled"))
                .map(IndexedFile::content)
                .hasSize(4)
                .containsOnly(
                        "order\tcustomer\titem\tprice\n10023\t4711\tNuts, \"salted\"\t1,599.99\n10024\t4712\tTea\t2");
    }

    @Test
    void textFileIsATableOnlyIfItsRowsSaySo() throws IOException {
        String table = "Orders\n10023,4711,Widget\n10024,4712,\"Tea, green\"\n";
        file("export.txt", table, "10023", "4711", "4712 tea green");
        file("export.dat", table, "4711");
        file("prose.txt", "Well, yes, it costs 4,14\nSo, no, not 3,5\n", "4,14", "!14");
        file("sums.txt", "Oslo 1,200,300\nBergen 2,400,500\n", "1,200,300", "!300");
        file("columns.txt", "1,5\t2,25\n3,5\t4,75\n", "2,25", "!25");
        assertFound();
    }

    @Test
    void draftWithoutSenderOrDateIsMail() throws IOException {
        file("draft.eml", """
                To: Tom Reed <tom@council.example>
                Subject: Timber
                X-Unsent: 1
                Content-Type: text/html; charset=utf-8
                Content-Transfer-Encoding: quoted-printable

                <html><body>Gr=C3=BC=C3=9Fe from the har=
                bour</body></html>
                """, "Grüße from the harbour", "Tom Reed", "!unsent");
        assertFound();
    }

    @Test
    void workbookIsFoundByWhatItShowsAndByPlainValues() throws IOException {
        String[] values = {"kettle 1,599.99 3/4/24 delivered", "1599.99", "2024-03-04", "!3/3/20", "!2020", "!thumbnail"
        };
        file("a.xlsx", OfficeFiles.xlsx(false), values);
        file("mac.xlsx", OfficeFiles.xlsx(true), values);
        file("a.xls", OfficeFiles.xls(false), values);
        file("mac.xls", OfficeFiles.xls(true), values);
        file("a.ods", OfficeFiles.ods(), values);
        file("packed.zip", Archives.zip(Map.of("mac.xlsx", OfficeFiles.xlsx(true), "b", new byte[0])), values);
        file("packed-old.zip", Archives.zip(Map.of("mac.xls", OfficeFiles.xls(true))), values);
        assertFound();
    }

    @Test
    void escapesAndMarkupHideNoWords() throws IOException {
        String json =
                "{\"a\":\"J\\u00fcrgen\\nsecond\\tthird \\\"x\\\" C:\\\\new\",\"ids\":[10023,4711],\"p\":\"1,5\"}";
        file("a.json", json, "Jürgen second third", "new", "4711", "1,5", "!nsecond");
        file("a.jsonl", json + "\n{\"cut\": \"off \\u00", "Jürgen", "off");
        file(
                "a.md",
                "It is _very\nimportant_ and __urgent__, see [the guide](setup.md) now: un**believ**able caf&eacute;\n"
                        + "snake\\_case max_line_length `_kept_` __init__\n\n```\n_fenced_\n```\n",
                "is very important and urgent see the guide now unbelievable café snake_case max_line_length _kept_",
                "setup.md",
                "__init__",
                "_fenced_",
                "!fenced");
        file(
                "a.xml",
                "<c xmlns='urn:shop'><p name='Blue pot'>a <i id='x'>big</i> one</p></c>",
                "blue pot",
                "a big one",
                "!urn:shop");
        file("entity.xml", "<!DOCTYPE c [<!ENTITY co 'Acme'>]><c>&co; <![CDATA[a <b]]></c>", "acme a b");
        file(
                "loose.xml",
                "<c k='Blue pot'>caf&eacute;&nbsp;bar & grill<br></c><c>more",
                "café bar grill",
                "blue pot",
                "more");
        file("dtd.xml", "<!DOCTYPE c SYSTEM 'absent.dtd'><c>caf&eacute;</c>", "café");
        file(
                "stale.xml",
                "<?xml version='1.0' encoding='UTF-8'?><c>Grüße aus Köln</c>".getBytes("windows-1252"),
                "Köln");
        file("a.svg", "<svg xmlns='http://www.w3.org/2000/svg' fill='red'><text>Exit</text></svg>", "exit", "!red");
        file(
                "a.html",
                "On 5<sup>th</sup> avenue, M<sup>me</sup> Roy has 20 m<sup>2</sup>",
                "on 5th avenue",
                "mme",
                "m2");
        assertFound();
    }

    @Test
    void textIsTextUnderTheExtensionOfAnotherFormat() throws IOException {
        for (String extension : "rs key pot pub msg dot one ts org xls ppt pem mod vsd xml rtf".split(" ", -1)) {
            file("a." + extension, "fn boil(all: Vec<Kettle>) { blue && hot }\n", "vec kettle blue hot");
        }
        assertFound();
    }

    @Test
    void dividedAndTurnedWordsOfAPdfAreWhole() throws IOException {
        for (int degrees : new int[] {0, 45, 90, 180, 270}) {
            file(
                    degrees + ".pdf",
                    Documents.pdfPage(
                            degrees,
                            "many surpris-",
                            "ingly simple and strongly-",
                            "coupled systems in Baden-",
                            "Baden"),
                    "many surprisingly simple",
                    "and strongly coupled systems",
                    "in Baden Baden");
        }
        file("note.pdf", Documents.pdfPage(0, "1Harbour Works", "3Com"), "harbour works", "3com");
        assertFound();
    }

    @Test
    void mailIsFoundByItsPeople() throws IOException {
        String mail = """
                From: =?utf-8?q?J=C3=B8rn_Berg?= <jorn@harbour.example>
                To: "Reed, Tom" <tom@council.example>, Zoë Hart <zh@council.example>
                Cc: Ida Lund <ida@mill.example>
                Subject: Timber
                Content-Type: text/plain; charset=utf-8
                Content-Transfer-Encoding: 8bit

                Спасибо, это всё

                From here on it is yours.
                """;
        String[] words = {
            "Jørn Berg",
            "jorn@harbour.example",
            "Reed, Tom",
            "Zoë Hart",
            "Ida Lund",
            "Спасибо это всё from here on",
            "!cc"
        };
        file("a.eml", mail, words);
        String separator = "From - Mon Mar 04 10:00:00 2024\n";
        file("a.mbox", separator + "From: a@b.example\n\nFirst\n\n" + separator + mail, words);
        file("Inbox", (separator + mail).replace("\n", "\r\n"), words);
        file(
                "a.msg",
                OfficeFiles.msg("Please order", "Monday shift"),
                "Anna Berg",
                "Tom Reed",
                "please order",
                "rota.txt",
                "Monday shift");
        assertFound();
    }

    @Test
    void presentationsAndArchivesGiveTheirTextAndNoPackaging() throws IOException {
        file("deck.pptx", OfficeFiles.pptx("PowerPoint Presentation", "Ida", "Next steps"), "next steps", "!thumbnail");
        file("deck.ppt", OfficeFiles.ppt("Old steps"), "old steps");
        byte[] table = "id,customer\n10023,4711\n".getBytes(UTF_8);
        Map<String, String> compressions = Map.of("tar", "tar", "tgz", "gz", "tar.bz2", "bzip2", "tar.xz", "xz");
        for (Map.Entry<String, String> each : compressions.entrySet()) {
            file("a." + each.getKey(), Archives.tar(each.getValue(), "orders.csv", table), "orders.csv", "4711");
        }
        file("a.7z", Archives.sevenZip("orders.csv", table), "orders.csv", "4711");
        assertFound();
        assertThat(files("next")).map(IndexedFile::title).containsExactly("deck.pptx");
    }

    @Test
    void titleOfAPrintJobIsTheDocumentsName() throws IOException {
        file("a.html", "<title>Microsoft Word - Doc1.docx</title>kettle", "kettle");
        file("b.html", "<title>Microsoft Word - Budget 2024.doc</title>kettle", "kettle");
        assertFound();
        assertThat(files("kettle")).map(IndexedFile::title).containsExactlyInAnyOrder("a.html", "Budget 2024");
    }

    @Test
    void documentWhoseTextWasNotReadIsReportedAndFoundByItsName() throws IOException {
        write("scan.pdf", Documents.scannedPdf());
        write("scans.zip", Archives.zip(Map.of("lease.pdf", Documents.scannedPdf())));
        write("blank.pdf", Documents.pdfPage(0));
        write("book.djvu", "AT&TFORM\0\0\0\4DJVU");
        write("photo.gif", "GIF89a\1\0\1\0\0\0\0");
        start();

        assertThat(indexer().index(docs).failures())
                .map(Object::toString)
                .satisfiesExactly(
                        book -> assertThat(book).contains("book.djvu", "without its text", "no parser"),
                        scan -> assertThat(scan).contains("scan.pdf", "without its text", "OCR"),
                        archive -> assertThat(archive).contains("scans.zip", "its part 'lease.pdf'", "OCR"));
        assertThat(all()).hasSize(5);
    }

    private void file(String name, String text, String... wanted) throws IOException {
        file(name, text.getBytes(UTF_8), wanted);
    }

    private void file(String name, byte[] bytes, String... wanted) throws IOException {
        write(name, bytes);
        phrases.put(name, List.of(wanted));
    }

    private void assertFound() {
        start();
        FolderReport report = indexer().index(docs);
        SoftAssertions.assertSoftly(softly -> {
            softly.assertThat(report.failures()).isEmpty();
            phrases.forEach((name, wanted) -> wanted.forEach(phrase -> softly.assertThat(
                            find('"' + phrase.replace("!", "") + '"').contains(name))
                    .as("%s is found by '%s'", name, phrase)
                    .isEqualTo(!phrase.startsWith("!"))));
        });
    }
}
