package io.github.lucenemapper.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.analysis.QuerySlot;
import io.github.lucenemapper.analysis.Token;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.ByteArrayResource;

class AnalysisAutoConfigurationTest {

    @TempDir
    Path folder;

    /** Runs with YAML that stands under {@code lucene.analyzers.own}. */
    private static ApplicationContextRunner with(String yaml) {
        byte[] file =
                ("lucene.analyzer: own\nlucene.analyzers.own:\n" + yaml.indent(2)).getBytes(StandardCharsets.UTF_8);
        return new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(AnalysisAutoConfiguration.class))
                .withInitializer(context -> {
                    try {
                        new YamlPropertySourceLoader()
                                .load("yaml", new ByteArrayResource(file))
                                .forEach(context.getEnvironment().getPropertySources()::addFirst);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    private static NamedAnalyzer analyzer(String yaml) {
        List<NamedAnalyzer> built = new ArrayList<>();
        with(yaml).run(context -> built.add(context.getBean(Analyzers.class).get(null)));
        return built.get(0);
    }

    private static List<String> indexed(String yaml, String text) {
        return Token.all(analyzer(yaml).index(), text).stream().map(Token::term).toList();
    }

    private static List<String> searched(String yaml, String text) {
        return QuerySlot.phrases(analyzer(yaml).read(text)).stream()
                .map(reading -> String.join(" ", reading.terms()))
                .toList();
    }

    @Test
    void aChainRunsItsFiltersInOrderWithStopWordsBeforeTheStemmer() {
        String yaml = """
                tokenizer: standard
                filters: [html-strip, lowercase, asciiFolding, snowball-porter language=English]
                stop-words: [Très, running]
                """;
        assertThat(indexed(yaml, "<b>Tres</b> running Cafés runs")).containsExactly("cafe", "run");
    }

    @Test
    void aBaseKeepsItsStopWordsUnlessTheyAreReplaced() {
        assertThat(indexed("base: english", "the dogs")).containsExactly("dog");
        assertThat(indexed("base: english\nstop-words: []", "the dogs")).containsExactly("the", "dog");
        assertThat(indexed("stop-words: a, the", "The Dogs")).containsExactly("dogs");
    }

    @Test
    void edgeGramsAreMadeOnlyWhenIndexing() {
        String yaml = "filters: [edgeNGram minGramSize=2 maxGramSize=4]";
        assertThat(indexed(yaml, "Hello")).containsExactly("he", "hel", "hell");
        assertThat(searched(yaml, "hel")).containsExactly("hel");
    }

    @Test
    void wordPartsGiveEachReading() {
        String yaml = "tokenizer: whitespace\nfilters: [wordDelimiterGraph catenateWords=1, lowercase]";
        assertThat(searched(yaml, "Wi-Fi router")).containsExactlyInAnyOrder("wifi router", "wi fi router");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "synonyms: ['nyc, New York']",
                "synonyms: nyc, New York",
                "synonyms: nyc => nyc, New York",
                "synonyms: |\n  tv, telly\n  nyc, New York"
            })
    void synonymsMayBeWrittenInAnyYamlForm(String yaml) {
        assertThat(searched(yaml, "NYC")).containsExactly("nyc", "new york");
    }

    @Test
    void onlySynonymsLeaveTheFingerprintAlone() {
        String plain = analyzer("base: english").fingerprint();
        assertThat(analyzer("base: english\nsynonyms: ['a1, b1']").fingerprint())
                .isEqualTo(plain);
        assertThat(analyzer("base: english\nstop-words: [x]").fingerprint()).isNotEqualTo(plain);
        assertThat(analyzer("base: english\nfilters: [trim]").fingerprint()).isNotEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
    void wordListsLoadAsPeopleSaveThem(Charset charset, boolean mark) throws IOException {
        String start = mark ? "\uFEFF" : "";
        Path stop = Files.writeString(
                folder.resolve("stop.txt"), start + "über\r\n\r\n# a comment\r\n  und  \r\n", charset);
        Path rules = Files.writeString(
                folder.resolve("rules.txt"), start + "café, coffee shop\r\n\r\n# a comment\rtv , telly,", charset);
        String yaml = "stop-words: '" + stop + "'\nsynonyms: 'file:" + rules + "'";
        assertThat(indexed(yaml, "Über und comment")).containsExactly("comment");
        assertThat(searched(yaml, "cafe tv"))
                .containsExactly("cafe tv", "coffee shop tv", "cafe telly", "coffee shop telly");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "filters: [lowercse] | Did you mean 'lowercase'?",
                "tokenizer: whitespce | Did you mean 'whitespace'?",
                "base: englsh | Did you mean 'english'?",
                "filters: [length] | missing parameter 'min'",
                "filters: [edgeNGram minGramSize=5 maxGramSize=2] | minGram must not be greater",
                "filters: [snowballPorter language=Klingon] | Klingon",
                "stop-words: classpath:absent.txt | no readable file at 'classpath:absent.txt'",
                "synonyms: ['a => b => c'] | Cannot read the synonym rule",
                "synonyms: [lonely] | Cannot read the synonym rule"
            })
    void aMistakeStopsStartUpAndNamesTheSetting(String yaml, String message) {
        with(yaml)
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContaining(message)
                        .hasMessageContaining("lucene.analyzers.own"));
    }
}
