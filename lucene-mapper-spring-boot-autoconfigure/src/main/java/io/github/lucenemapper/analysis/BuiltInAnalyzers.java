package io.github.lucenemapper.analysis;

import io.github.lucenemapper.support.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.analysis.WordlistLoader;
import org.apache.lucene.analysis.ar.ArabicAnalyzer;
import org.apache.lucene.analysis.bg.BulgarianAnalyzer;
import org.apache.lucene.analysis.bn.BengaliAnalyzer;
import org.apache.lucene.analysis.br.BrazilianAnalyzer;
import org.apache.lucene.analysis.ca.CatalanAnalyzer;
import org.apache.lucene.analysis.ckb.SoraniAnalyzer;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.core.UnicodeWhitespaceTokenizer;
import org.apache.lucene.analysis.cz.CzechAnalyzer;
import org.apache.lucene.analysis.da.DanishAnalyzer;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.el.GreekAnalyzer;
import org.apache.lucene.analysis.es.SpanishAnalyzer;
import org.apache.lucene.analysis.et.EstonianAnalyzer;
import org.apache.lucene.analysis.eu.BasqueAnalyzer;
import org.apache.lucene.analysis.fa.PersianAnalyzer;
import org.apache.lucene.analysis.fi.FinnishAnalyzer;
import org.apache.lucene.analysis.fr.FrenchAnalyzer;
import org.apache.lucene.analysis.ga.IrishAnalyzer;
import org.apache.lucene.analysis.gl.GalicianAnalyzer;
import org.apache.lucene.analysis.hi.HindiAnalyzer;
import org.apache.lucene.analysis.hu.HungarianAnalyzer;
import org.apache.lucene.analysis.hy.ArmenianAnalyzer;
import org.apache.lucene.analysis.id.IndonesianAnalyzer;
import org.apache.lucene.analysis.it.ItalianAnalyzer;
import org.apache.lucene.analysis.lt.LithuanianAnalyzer;
import org.apache.lucene.analysis.lv.LatvianAnalyzer;
import org.apache.lucene.analysis.ne.NepaliAnalyzer;
import org.apache.lucene.analysis.nl.DutchAnalyzer;
import org.apache.lucene.analysis.no.NorwegianAnalyzer;
import org.apache.lucene.analysis.pattern.PatternCaptureGroupTokenFilter;
import org.apache.lucene.analysis.pattern.PatternTokenizer;
import org.apache.lucene.analysis.pt.PortugueseAnalyzer;
import org.apache.lucene.analysis.ro.RomanianAnalyzer;
import org.apache.lucene.analysis.ru.RussianAnalyzer;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.sr.SerbianAnalyzer;
import org.apache.lucene.analysis.sv.SwedishAnalyzer;
import org.apache.lucene.analysis.ta.TamilAnalyzer;
import org.apache.lucene.analysis.te.TeluguAnalyzer;
import org.apache.lucene.analysis.tr.TurkishAnalyzer;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/** The analyzers that need no settings. Each language has the stop list and the stemmer that Lucene gives it. */
final class BuiltInAnalyzers {

    private static final Map<String, Supplier<AnalyzerChain>> CHAINS = new TreeMap<>();

    static {
        CHAINS.put(
                "standard",
                () -> finish(lowerCase()
                        .then(ApostropheFilter.step("l' d' qu' 's"))
                        .then(FilterStep.ACCENTS)
                        .stopHere()));
        CHAINS.put("keyword", () -> AnalyzerChain.of("keyword", KeywordTokenizer::new));
        CHAINS.put("whitespace", () -> AnalyzerChain.of("whitespace", UnicodeWhitespaceTokenizer::new));
        CHAINS.put("iso-date", BuiltInAnalyzers::isoDate);
        CHAINS.put("chinese", BuiltInAnalyzers::chinese);
        CHAINS.put(
                "thai",
                () -> AnalysisFactories.tokenizer("thai")
                        .then(FilterStep.CASE, FilterStep.ACCENTS)
                        .stopHere());
        westernEurope();
        restOfEurope();
        asia();
    }

    private BuiltInAnalyzers() {}

    static Set<String> names() {
        return Collections.unmodifiableSet(CHAINS.keySet());
    }

    static @Nullable AnalyzerChain chain(String name) {
        Supplier<AnalyzerChain> chain = CHAINS.get(name);
        return chain == null ? null : chain.get();
    }

    private static void westernEurope() {
        language("english", BuiltInAnalyzers::englishStopWords, "'s", "STOP", "ACCENTS", "porterStem");
        language(
                "french",
                FrenchAnalyzer::getDefaultStopSet,
                "l' m' t' qu' n' s' j' d' c' jusqu' quoiqu' lorsqu' puisqu'",
                "STOP",
                "ACCENTS",
                "frenchLightStem");
        language(
                "german",
                GermanAnalyzer::getDefaultStopSet,
                "STOP",
                "ACCENTS",
                "+germanNormalization",
                "germanLightStem");
        language("spanish", SpanishAnalyzer::getDefaultStopSet, "STOP", "ACCENTS", "spanishLightStem");
        language(
                "italian",
                ItalianAnalyzer::getDefaultStopSet,
                "c' l' all' dall' dell' nell' sull' coll' pell' gl' agl' dagl' degl' negl' sugl' un' m' t' s' v' d'",
                "STOP",
                "ACCENTS",
                "italianLightStem");
        language("portuguese", PortugueseAnalyzer::getDefaultStopSet, "STOP", "portugueseLightStem", "ACCENTS");
        language("brazilian", BrazilianAnalyzer::getDefaultStopSet, "STOP", "brazilianStem", "ACCENTS");
        language("galician", GalicianAnalyzer::getDefaultStopSet, "STOP", "galicianStem", "ACCENTS");
        language(
                "catalan",
                CatalanAnalyzer::getDefaultStopSet,
                "d' l' m' n' s' t'",
                "STOP",
                "snowballPorter language=Catalan",
                "ACCENTS");
        language(
                "irish",
                IrishAnalyzer::getDefaultStopSet,
                "d' m' b'",
                "STOP",
                "snowballPorter language=Irish",
                "ACCENTS");
        snowball("Basque", BasqueAnalyzer::getDefaultStopSet);
        snowball("Dutch", DutchAnalyzer::getDefaultStopSet);
    }

    private static void restOfEurope() {
        snowball("Danish", DanishAnalyzer::getDefaultStopSet);
        snowball("Estonian", EstonianAnalyzer::getDefaultStopSet);
        snowball("Finnish", FinnishAnalyzer::getDefaultStopSet);
        snowball("Hungarian", HungarianAnalyzer::getDefaultStopSet);
        snowball("Lithuanian", LithuanianAnalyzer::getDefaultStopSet);
        snowball("Norwegian", NorwegianAnalyzer::getDefaultStopSet);
        snowball("Romanian", RomanianAnalyzer::getDefaultStopSet);
        snowball("Serbian", SerbianAnalyzer::getDefaultStopSet);
        snowball("Swedish", SwedishAnalyzer::getDefaultStopSet);
        language("russian", RussianAnalyzer::getDefaultStopSet, "STOP", "ACCENTS", "snowballPorter language=Russian");
        language("bulgarian", BulgarianAnalyzer::getDefaultStopSet, "STOP", "bulgarianStem", "ACCENTS");
        language("czech", CzechAnalyzer::getDefaultStopSet, "STOP", "czechStem", "ACCENTS");
        language("greek", GreekAnalyzer::getDefaultStopSet, "ACCENTS", "STOP", "greekStem");
        language("latvian", LatvianAnalyzer::getDefaultStopSet, "STOP", "latvianStem", "ACCENTS");
    }

    private static void asia() {
        snowball("Armenian", ArmenianAnalyzer::getDefaultStopSet);
        language(
                "turkish",
                TurkishAnalyzer::getDefaultStopSet,
                "apostrophe",
                "STOP",
                "snowballPorter language=Turkish",
                "ACCENTS");
        language("arabic", ArabicAnalyzer::getDefaultStopSet, "STOP", "ACCENTS", "arabicNormalization", "arabicStem");
        language(
                "persian",
                PersianAnalyzer::getDefaultStopSet,
                "persian",
                "arabicNormalization",
                "persianNormalization",
                "STOP",
                "persianStem",
                "ACCENTS");
        language("sorani", SoraniAnalyzer::getDefaultStopSet, "soraniNormalization", "STOP", "soraniStem", "ACCENTS");
        language(
                "hindi",
                HindiAnalyzer::getDefaultStopSet,
                "indicNormalization",
                "hindiNormalization",
                "STOP",
                "hindiStem",
                "ACCENTS");
        language(
                "bengali",
                BengaliAnalyzer::getDefaultStopSet,
                "indicNormalization",
                "bengaliNormalization",
                "STOP",
                "bengaliStem",
                "ACCENTS");
        language(
                "telugu",
                TeluguAnalyzer::getDefaultStopSet,
                "indicNormalization",
                "teluguNormalization",
                "STOP",
                "teluguStem",
                "ACCENTS");
        language(
                "nepali",
                NepaliAnalyzer::getDefaultStopSet,
                "indicNormalization",
                "STOP",
                "snowballPorter language=Nepali",
                "ACCENTS");
        language(
                "tamil",
                TamilAnalyzer::getDefaultStopSet,
                "indicNormalization",
                "STOP",
                "snowballPorter language=Tamil",
                "ACCENTS");
        language("indonesian", IndonesianAnalyzer::getDefaultStopSet, "STOP", "ACCENTS", "indonesianStem");
    }

    private static void snowball(String language, Supplier<CharArraySet> stopWords) {
        language(
                language.toLowerCase(Locale.ROOT), stopWords, "STOP", "snowballPorter language=" + language, "ACCENTS");
    }

    /**
     * Steps are Lucene's filter names, or STOP, ACCENTS, or affixes with an apostrophe. A plus marks a filter that Lucene
     * counts as spelling, but whose output nobody would write. Accents go before the stemmer wherever it copes without
     * them, so that a word has one stem however it is typed.
     */
    private static void language(String name, Supplier<CharArraySet> stopWords, String... steps) {
        CHAINS.put(name, () -> {
            AnalyzerChain chain = name.equals("turkish")
                    ? AnalyzerChain.ofWords().then(AnalysisFactories.filter("turkishLowercase"), FilterStep.CASE)
                    : lowerCase();
            for (String step : steps) {
                chain = add(chain, step);
            }
            return finish(chain.stopping(FilterStep.stopWords(name, stopWords.get())));
        });
    }

    private static AnalyzerChain add(AnalyzerChain chain, String step) {
        if (step.contains("'")) {
            return chain.then(ApostropheFilter.step(step));
        }
        if (step.startsWith("+")) {
            return chain.then(AnalysisFactories.filter(step.substring(1)).as(FilterStep.Kind.MEANING));
        }
        return switch (step) {
            case "STOP" -> chain.stopHere();
            case "ACCENTS" -> chain.then(FilterStep.ACCENTS);
            default -> AnalysisFactories.add(chain, step);
        };
    }

    private static AnalyzerChain lowerCase() {
        return AnalyzerChain.ofWords().then(FilterStep.CASE);
    }

    private static AnalyzerChain finish(AnalyzerChain chain) {
        return chain.then(FilterStep.CJK, FilterStep.CJK_PAIRS);
    }

    /** A date or a time is one word, which is also found by its year, its month or its minute. */
    private static AnalyzerChain isoDate() {
        Pattern word = Pattern.compile("\\d++(?:[-:.]\\d++)*+|[^\\s\\d\\p{P}]++");
        Pattern[] starts = Stream.of("^(\\d{4})-", "^(\\d{4}-\\d\\d)-", "^(\\d\\d:\\d\\d):", "^([\\d:]{8})\\.")
                .map(Pattern::compile)
                .toArray(Pattern[]::new);
        return AnalyzerChain.of("dates", () -> new PatternTokenizer(word, 0))
                .then(FilterStep.CASE)
                .then(new FilterStep(
                        "date starts",
                        FilterStep.Kind.INDEX_ONLY,
                        input -> new PatternCaptureGroupTokenFilter(input, true, starts)));
    }

    private static AnalyzerChain chinese() {
        if (!TokenizerFactory.availableTokenizers().contains("hmmChinese")) {
            throw new SetupException(
                    "The analyzer 'chinese' needs a library that is not on the class path.",
                    "Add the dependency org.apache.lucene:lucene-analysis-smartcn:" + Version.LATEST
                            + ", or use 'standard', which also finds Chinese.");
        }
        FilterStep punctuation = new FilterStep("punctuation", FilterStep.Kind.CUTTING, PunctuationFilter::new);
        return AnalysisFactories.tokenizer("hmmChinese")
                .then(punctuation, FilterStep.CASE, FilterStep.ACCENTS)
                .stopHere();
    }

    /** Snowball's list, which ranks prose questions better than Lucene's 33 words. */
    private static CharArraySet englishStopWords() {
        try (InputStream list = SnowballFilter.class.getResourceAsStream("english_stop.txt")) {
            return WordlistLoader.getSnowballWordSet(IOUtils.requireResourceNonNull(list, "english_stop.txt"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
