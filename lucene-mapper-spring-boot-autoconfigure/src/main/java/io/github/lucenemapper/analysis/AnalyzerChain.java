package io.github.lucenemapper.analysis;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * The parts of an analyzer, from which its forms for indexing, for queries and for whole words are made.
 *
 * @param source what the character filters and the tokenizer do, for the fingerprint
 * @param stopAt the place among the steps where stop words are dropped
 * @param stopWords the stop list, as a step, if there is one
 */
record AnalyzerChain(
        String source,
        UnaryOperator<Reader> charFilters,
        Supplier<Tokenizer> tokenizer,
        List<FilterStep> steps,
        int stopAt,
        @Nullable FilterStep stopWords) {

    /** The positions between two values of one property; no phrase reaches across them. */
    static final int VALUE_GAP = 1000;

    static AnalyzerChain of(String source, Supplier<Tokenizer> tokenizer) {
        return new AnalyzerChain(source, reader -> reader, tokenizer, List.of(), 0, null);
    }

    static AnalyzerChain ofWords() {
        return of("words", WordTokenizer::new);
    }

    AnalyzerChain then(FilterStep... more) {
        List<FilterStep> all = new ArrayList<>(steps);
        all.addAll(List.of(more));
        return new AnalyzerChain(source, charFilters, tokenizer, List.copyOf(all), stopAt, stopWords);
    }

    AnalyzerChain reading(String description, UnaryOperator<Reader> filter) {
        UnaryOperator<Reader> both = reader -> filter.apply(charFilters.apply(reader));
        return new AnalyzerChain(source + " after " + description, both, tokenizer, steps, stopAt, stopWords);
    }

    /** Makes the end of the steps so far the place for stop words. */
    AnalyzerChain stopHere() {
        return new AnalyzerChain(source, charFilters, tokenizer, steps, steps.size(), stopWords);
    }

    AnalyzerChain stopping(@Nullable FilterStep list) {
        return new AnalyzerChain(source, charFilters, tokenizer, steps, stopAt, list);
    }

    Analyzer forIndex() {
        return analyzer(allSteps().filter(step -> step.kind() != FilterStep.Kind.QUERY_ONLY));
    }

    Analyzer forQuery() {
        return analyzer(allSteps().filter(step -> step.kind() != FilterStep.Kind.INDEX_ONLY));
    }

    Analyzer forWords() {
        return analyzer(steps.stream()
                .filter(step -> step.kind() == FilterStep.Kind.SPELLING || step.kind() == FilterStep.Kind.CUTTING));
    }

    /** Returns the analyzer whose terms a stop list is compared with. */
    Analyzer forStopList() {
        return analyzer(steps.stream().limit(stopAt));
    }

    boolean changesWords() {
        return allSteps()
                .anyMatch(step -> step.kind() == FilterStep.Kind.MEANING || step.kind() == FilterStep.Kind.INDEX_ONLY);
    }

    String description() {
        return allSteps()
                .filter(step -> step.kind() != FilterStep.Kind.QUERY_ONLY)
                .map(FilterStep::description)
                .collect(Collectors.joining("\n", source + "\n", ""));
    }

    private Stream<FilterStep> allSteps() {
        List<FilterStep> all = new ArrayList<>(steps);
        if (stopWords != null) {
            all.add(stopAt, stopWords);
        }
        return all.stream();
    }

    private Analyzer analyzer(Stream<FilterStep> chosen) {
        List<FilterStep> filters = chosen.toList();
        return new Analyzer() {
            @Override
            protected Reader initReader(String field, Reader reader) {
                return charFilters.apply(reader);
            }

            @Override
            protected TokenStreamComponents createComponents(String field) {
                Tokenizer words = tokenizer.get();
                TokenStream stream = words;
                for (FilterStep step : filters) {
                    stream = step.filter().apply(stream);
                }
                return new TokenStreamComponents(words, new IndexableFilter(stream));
            }

            @Override
            protected TokenStream normalize(String field, TokenStream input) {
                TokenStream stream = input;
                for (FilterStep step : filters) {
                    if (step.kind() == FilterStep.Kind.SPELLING) {
                        stream = step.filter().apply(stream);
                    }
                }
                return stream;
            }

            @Override
            public int getPositionIncrementGap(String field) {
                return VALUE_GAP;
            }
        };
    }
}
