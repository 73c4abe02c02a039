package io.github.lucenemapper.analysis;

import io.github.lucenemapper.support.NearestName;
import io.github.lucenemapper.support.Quoted;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.analysis.AbstractAnalysisFactory;
import org.apache.lucene.analysis.CharFilterFactory;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.util.ResourceLoaderAware;

/**
 * Lucene's tokenizers and filters, by a line such as {@code snowball-porter language=German}. Names match whatever
 * their case and hyphens. Every fault is an {@link IllegalArgumentException} that a person can act on.
 */
final class AnalysisFactories {

    private AnalysisFactories() {}

    static AnalyzerChain tokenizer(String line) {
        String name = name(line);
        if (name.equals("standard") && arguments(line).isEmpty()) {
            return AnalyzerChain.ofWords();
        }
        String known = find(name, TokenizerFactory.availableTokenizers())
                .orElseThrow(() -> unknown("tokenizer", line, TokenizerFactory.availableTokenizers()));
        TokenizerFactory factory = TokenizerFactory.forName(known, arguments(line));
        return AnalyzerChain.of(describe(line, factory), factory::create);
    }

    /** Adds a character filter or a token filter. */
    static AnalyzerChain add(AnalyzerChain chain, String line) {
        if (find(name(line), TokenFilterFactory.availableTokenFilters()).isEmpty()) {
            Optional<String> known = find(name(line), CharFilterFactory.availableCharFilters());
            if (known.isPresent()) {
                CharFilterFactory factory = CharFilterFactory.forName(known.get(), arguments(line));
                return chain.reading(describe(line, factory), factory::create);
            }
        }
        return chain.then(filter(line));
    }

    static FilterStep filter(String line) {
        String name = name(line);
        String known = find(name, TokenFilterFactory.availableTokenFilters()).orElseThrow(() -> {
            Set<String> all = new TreeSet<>(TokenFilterFactory.availableTokenFilters());
            all.addAll(CharFilterFactory.availableCharFilters());
            return unknown("filter", line, all);
        });
        if (name.equals("delimitedtermfrequency")) {
            throw new IllegalArgumentException("The filter " + Quoted.of(line) + " cannot be used with positions.");
        }
        TokenFilterFactory factory = TokenFilterFactory.forName(known, arguments(line));
        return new FilterStep(describe(line, factory), kind(name, factory), factory::create);
    }

    private static FilterStep.Kind kind(String name, TokenFilterFactory factory) {
        if (name.equals("edgengram")) {
            return FilterStep.Kind.INDEX_ONLY;
        }
        if (name.startsWith("synonym")) {
            return FilterStep.Kind.QUERY_ONLY;
        }
        TokenStream probe = new KeywordTokenizer();
        return factory.normalize(probe) instanceof TokenFilter ? FilterStep.Kind.SPELLING : FilterStep.Kind.MEANING;
    }

    /** Loads the files that the factory names; their content is part of what it does. */
    private static String describe(String line, AbstractAnalysisFactory factory) {
        WordFiles files = new WordFiles();
        if (factory instanceof ResourceLoaderAware aware) {
            try {
                aware.inform(files);
            } catch (IOException e) {
                throw new IllegalArgumentException("Cannot set up " + Quoted.of(line) + ": " + e.getMessage(), e);
            }
        }
        return name(line) + new TreeMap<>(arguments(line)) + files.contentRead();
    }

    private static String name(String line) {
        return plain(line.strip().split("\\s+", 2)[0]);
    }

    private static String plain(String name) {
        return name.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
    }

    private static Map<String, String> arguments(String line) {
        Map<String, String> arguments = new HashMap<>();
        String[] parts = line.strip().split("\\s+", -1);
        for (int i = 1; i < parts.length; i++) {
            int equals = parts[i].indexOf('=');
            if (equals < 1) {
                throw new IllegalArgumentException("Cannot read " + Quoted.of(line)
                        + ": write a name and then key=value pairs, with spaces between.");
            }
            arguments.put(parts[i].substring(0, equals), parts[i].substring(equals + 1));
        }
        return arguments;
    }

    private static Optional<String> find(String name, Set<String> available) {
        return available.stream().filter(known -> plain(known).equals(name)).findFirst();
    }

    private static IllegalArgumentException unknown(String kind, String line, Set<String> available) {
        return new IllegalArgumentException(
                "Lucene has no " + kind + " " + Quoted.of(line) + "." + NearestName.hint(name(line), available));
    }
}
