package io.github.lucenemapper.analysis;

import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.NearestName;
import io.github.lucenemapper.support.Quoted;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code lucene.analyzers.NAME}.
 *
 * @param base the built-in analyzer to start from
 * @param tokenizer the tokenizer to start from instead
 * @param stopWords words and locations of word lists; null keeps the base's list
 * @param synonyms rules and locations of files of rules
 */
@Internal
public record AnalyzerDefinition(
        @Nullable String base,
        @Nullable String tokenizer,
        List<String> filters,
        @Nullable List<String> stopWords,
        List<String> synonyms) {

    /** @throws IllegalArgumentException if the settings are wrong */
    AnalyzerChain chain(String name) {
        AnalyzerChain chain = start(name);
        boolean beforeStopWords = tokenizer != null;
        for (String filter : filters) {
            chain = AnalysisFactories.add(chain, filter);
            // A stop list is compared with words whose spelling is settled, and which are not yet stemmed.
            beforeStopWords &= chain.steps().stream().allMatch(step -> step.kind() == FilterStep.Kind.SPELLING);
            if (beforeStopWords) {
                chain = chain.stopHere();
            }
        }
        return stopWords == null ? chain : chain.stopping(stopList(chain, stopWords));
    }

    private AnalyzerChain start(String name) {
        if (tokenizer != null) {
            if (base != null) {
                throw new IllegalArgumentException("It has both a base and a tokenizer; a base brings its own.");
            }
            return AnalysisFactories.tokenizer(tokenizer);
        }
        String builtIn =
                Objects.requireNonNullElse(base, BuiltInAnalyzers.names().contains(name) ? name : "standard");
        AnalyzerChain chain = BuiltInAnalyzers.chain(builtIn);
        if (chain == null) {
            throw new IllegalArgumentException("Its base " + Quoted.of(builtIn) + " is not a built-in analyzer."
                    + NearestName.hint(builtIn, BuiltInAnalyzers.names()));
        }
        return chain;
    }

    private static @Nullable FilterStep stopList(AnalyzerChain chain, List<String> entries) {
        Set<String> words = new TreeSet<>();
        try (Analyzer spelling = chain.forStopList()) {
            for (String line : WordFiles.lines(entries)) {
                // Snowball's lists have comments after a bar.
                for (String word : line.split("\\|", 2)[0].split("[,\\s]+", -1)) {
                    List<Token> tokens = Token.all(spelling, word);
                    if (tokens.size() == 1) {
                        words.add(tokens.get(0).term());
                    } else if (!word.isEmpty()) {
                        words.add(word);
                    }
                }
            }
        }
        return words.isEmpty() ? null : FilterStep.stopWords(words.toString(), new CharArraySet(words, true));
    }
}
