package io.github.lucenemapper.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.lucenemapper.support.SetupException;
import io.github.lucenemapper.testing.Seeds;
import io.github.lucenemapper.testing.Soup;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzersTest {

    private final Analyzers analyzers = Analyzers.builtIn();

    /** The run on Lucene 10 lacks the optional module of one analyzer. */
    static boolean isInThisRun(String analyzer) {
        return !(analyzer.equals("chinese") && Boolean.getBoolean("without-smartcn"));
    }

    static List<String> terms(Analyzer analyzer, String text) {
        return Token.all(analyzer, text).stream().map(Token::term).toList();
    }

    @Test
    void standardFoldsAndDropsNothing() {
        assertThat(terms(analyzers.get(null).index(), "The Straße, ＡＢＣ１ ΟΔΌΣ ёж й co\u00ADop don’t が"))
                .containsExactly("the", "strasse", "abc1", "οδοσ", "еж", "й", "coop", "don't", "が");
    }

    @Test
    void standardFindsAWordBehindAnElidedArticle() {
        assertThat(terms(analyzers.get(null).index(), "L'été d’indexation O'Brien I'd"))
                .containsExactly("ete", "indexation", "o'brien", "i'd");
    }

    @Test
    void aFullStopPartsWordsButNotInitialsOrNumbers() {
        assertThat(terms(analyzers.get(null).index(), "Node.js U.S.A. J.K.Rowling 3.14 end.Next cafe\u0301.fr"))
                .containsExactly("node", "js", "u.s.a", "j.k", "rowling", "3.14", "end", "next", "cafe", "fr");
    }

    @Test
    void keywordAndWhitespaceLeaveTheTextAlone() {
        assertThat(terms(analyzers.get("keyword").index(), "Wi-Fi 6E")).containsExactly("Wi-Fi 6E");
        assertThat(terms(analyzers.get("whitespace").index(), "Wi-Fi 6E")).containsExactly("Wi-Fi", "6E");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "english, the dog's runs, dogs running",
                "french, les chevaux de l’Éléphant, cheval elephants",
                "german, die Häuser Müller, Haus Mueller",
                "spanish, las canciones, canción",
                "italian, dell'albero, alberi",
                "portuguese, as canções, canção",
                "dutch, de boeken, boek",
                "russian, и книги ёлки, книга елка",
                "swedish, och bilarna, bil",
                "turkish, KİTAPLAR, kitap",
                "greek, οι άνθρωποι, ΑΝΘΡΩΠΟΣ",
                "arabic, الكتاب, كتاب",
                "finnish, talossa, talo"
            })
    void languagesDropStopWordsAndJoinInflections(String language, String written, String typed) {
        NamedAnalyzer analyzer = analyzers.get(language);
        assertThat(terms(analyzer.index(), written)).isNotEmpty().isEqualTo(terms(analyzer.query(), typed));
    }

    @Test
    void chineseFindsWords() {
        assumeTrue(isInThisRun("chinese"));
        assertThat(terms(analyzers.get("chinese").index(), "我们喜欢图书馆。")).containsExactly("我们", "喜欢", "图书馆");
    }

    @Test
    void noBuiltInAnalyzerMakesLuceneRefuseAText() throws IOException {
        Random random = Seeds.random("noBuiltInAnalyzerMakesLuceneRefuseAText");
        List<String> names = BuiltInAnalyzers.names().stream()
                .filter(AnalyzersTest::isInThisRun)
                .toList();
        assertThat(names).contains("standard", "english");
        for (String name : names) {
            NamedAnalyzer analyzer = analyzers.get(name);
            for (Analyzer form : List.of(analyzer.index(), analyzer.words())) {
                try (IndexWriter writer = new IndexWriter(
                        new ByteBuffersDirectory(), new IndexWriterConfig(form).setCommitOnClose(false))) {
                    for (int i = 0; i < 20; i++) {
                        String text = i == 0 ? "語".repeat(11_000) : Soup.text(random, 40);
                        writer.addDocument(List.of(
                                new TextField("f", text, Field.Store.NO),
                                new TextField("f", Soup.text(random, 5), Field.Store.NO)));
                        assertThatCode(() -> analyzer.fold(text)).as(name).doesNotThrowAnyException();
                    }
                    assertThat(writer.getDocStats().numDocs).isEqualTo(20);
                }
            }
        }
    }

    @Test
    void fingerprintsOfReleasedAnalyzersNeverChangeByAccident() {
        assertThat(analyzers.get("standard").fingerprint()).isEqualTo("06c470b888dbd739");
        assertThat(analyzers.get("english").fingerprint()).isEqualTo("82d957e28f538799");
    }

    @Test
    void aBeanIsKnownByWhatItDoes() {
        Analyzers beans = new Analyzers(
                "a",
                Map.of(),
                Map.of("a", new EnglishAnalyzer(), "b", new EnglishAnalyzer(), "c", new GermanAnalyzer()));
        assertThat(beans.get(null).fingerprint())
                .isEqualTo(beans.get("b").fingerprint())
                .isNotEqualTo(beans.get("c").fingerprint());
        assertThat(terms(beans.get("a").index(), "Running")).containsExactly("run");
        assertThat(terms(beans.get("a").words(), "Running")).containsExactly("running");
    }

    @Test
    void anUnknownNameGetsTheNearest() {
        assertThatThrownBy(() -> analyzers.get("englsh"))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining("Did you mean 'english'?");
    }
}
