package io.github.lucenemapper.analysis;

import io.github.lucenemapper.support.Internal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.StopwordAnalyzerBase;
import org.jspecify.annotations.Nullable;

/** An analyzer in the forms that indexing and searching need. Threads may share it, and it needs no closing. */
@Internal
public final class NamedAnalyzer {

    /** The most moves that a phrase may allow without reaching from one value into the next. */
    public static final int MAX_SLOP = AnalyzerChain.VALUE_GAP / 2;

    /** A bean cannot be asked what it does, so it is known by what it makes of this text. */
    private static final String PROBE =
            "The Quick-Brown foxes' dogs aren't running at 3.5 km/h, a@b.org <b>WiFi</b> C++ "
                    + "l'Éclair des Häusern und Straße niños Книги и Ελλάδα الكتاب 東京都の図書館 한국어 generalizations of it";

    private final String name;
    private final Analyzer index;
    private final Analyzer query;
    private final Analyzer words;
    private final boolean changesWords;
    private final boolean userSupplied;
    private final String fingerprint;
    private final Synonyms synonyms;
    private final Orthography orthography;
    private final CharArraySet stopWords;

    NamedAnalyzer(String name, AnalyzerChain chain, List<String> synonymRules) {
        this.name = name;
        this.index = chain.forIndex();
        this.query = chain.forQuery();
        this.changesWords = chain.changesWords();
        this.words = changesWords ? chain.forWords() : index;
        this.userSupplied = false;
        this.fingerprint = digest(chain.description());
        this.synonyms = new Synonyms(synonymRules, query, words);
        this.orthography = Orthography.of(chain.steps());
        this.stopWords = new CharArraySet(0, true);
        if (chain.stopWords() != null) {
            stopWords.addAll(chain.stopWords().stopList());
        }
    }

    NamedAnalyzer(String name, Analyzer bean) {
        this.name = name;
        this.index = guarded(bean);
        this.query = index;
        this.changesWords = true;
        this.words = AnalyzerChain.ofWords()
                .then(FilterStep.CASE, FilterStep.ACCENTS)
                .forWords();
        this.userSupplied = true;
        StringBuilder behaviour = new StringBuilder("bean");
        Token.all(index, PROBE)
                .forEach(token -> behaviour.append(' ').append(token.position()).append(token.term()));
        if (bean instanceof StopwordAnalyzerBase stopping) {
            behaviour.append(stopping.getStopwordSet().stream()
                    .map(word -> new String((char[]) word))
                    .sorted()
                    .toList());
        }
        this.fingerprint = digest(behaviour.toString());
        this.synonyms = new Synonyms(List.of(), query, words);
        this.orthography = Orthography.OTHER;
        this.stopWords = new CharArraySet(0, true);
        if (bean instanceof StopwordAnalyzerBase stopping) {
            stopWords.addAll(stopping.getStopwordSet());
        }
    }

    public String name() {
        return name;
    }

    public Analyzer index() {
        return index;
    }

    /** Returns the analyzer for queries. It knows no synonyms from the settings; {@link #read} does. */
    public Analyzer query() {
        return query;
    }

    /** Returns the analyzer that only folds spelling: its terms are real words, and none is dropped. */
    public Analyzer words() {
        return words;
    }

    /** Tells whether the indexed terms differ from {@link #words}, so that an engine must index those as well. */
    public boolean changesWords() {
        return changesWords;
    }

    /** Returns a text that changes when the indexed terms would. */
    public String fingerprint() {
        return fingerprint;
    }

    /** Tells whether it is an application's bean, which may throw while it reads a text. */
    public boolean userSupplied() {
        return userSupplied;
    }

    public Orthography orthography() {
        return orthography;
    }

    public boolean hasStopWords() {
        return !stopWords.isEmpty();
    }

    /** Tells whether a stretch of a text is on the stop list, whatever its case. */
    public boolean isStopWord(String text, int from, int to) {
        return hasStopWords() && stopWords.contains(text.substring(from, to));
    }

    /** Tells the same without copying the word, for a pass over every word of a text. */
    public boolean isStopWord(char[] text, int from, int to) {
        return hasStopWords() && stopWords.contains(text, from, to - from);
    }

    /** Analyzes a query, with its synonyms. */
    public List<QuerySlot> read(String text) {
        return synonyms.apply(text, QuerySlot.of(Token.all(query, text)));
    }

    /** Returns the term under which one of the {@link #words} is indexed, or null if it is a stop word. */
    public @Nullable String termOf(String word) {
        if (!changesWords) {
            return word;
        }
        List<Token> tokens = Token.all(query, word);
        return tokens.isEmpty() || tokens.get(0).stopWord()
                ? null
                : tokens.get(0).term();
    }

    /** Folds the spelling of part of a word, as {@link #words} would. */
    public String fold(String part) {
        return words.normalize("", part).utf8ToString();
    }

    private static Analyzer guarded(Analyzer bean) {
        return new AnalyzerWrapper(Analyzer.GLOBAL_REUSE_STRATEGY) {
            @Override
            protected Analyzer getWrappedAnalyzer(String field) {
                return bean;
            }

            @Override
            protected TokenStreamComponents wrapComponents(String field, TokenStreamComponents components) {
                return new TokenStreamComponents(
                        components.getSource(), new IndexableFilter(components.getTokenStream()));
            }

            @Override
            public int getPositionIncrementGap(String field) {
                return AnalyzerChain.VALUE_GAP;
            }
        };
    }

    private static String digest(String description) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(description.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
