package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.search.text.TextNode;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Completes the last word of a text from the sightings of words that an engine reports. */
@Internal
public final class Completer {

    /** Rarer words are looked at too, because one that follows the typed words directly beats a commoner one. */
    public static final int SPARE_CANDIDATES = 20;

    /**
     * A word that may complete the text.
     *
     * @param start where in the last leaf the word that it replaces starts
     */
    public record Candidate(WordOccurrences sighting, int start) {}

    private record Key(String word, int start) {}

    private final String text;
    private final TextNode.Leaf typed;
    private final Map<Key, WordOccurrences> sightings = new HashMap<>();

    private Completer(String text, TextNode.Leaf typed) {
        this.text = text;
        this.typed = typed;
    }

    /** Returns null for a text that has nothing to complete. */
    public static @Nullable Completer of(TextRequest request) {
        List<TextNode.Leaf> leaves = request.root().wanted();
        return leaves.isEmpty() ? null : new Completer(request.text(), leaves.get(leaves.size() - 1));
    }

    /** Returns the part of the text whose last word is completed. */
    public TextNode.Leaf typed() {
        return typed;
    }

    /** Returns the sighting of a word that completes the token. It counts once it has some weight. */
    public WordOccurrences sighting(String word, Token last) {
        return sightings.computeIfAbsent(new Key(word, last.start()), key -> new WordOccurrences(word));
    }

    /** Returns the words that {@link #best} chooses from. */
    public List<Candidate> candidates(int max) {
        return sightings.entrySet().stream()
                .filter(entry -> entry.getValue().weight() > 0)
                .map(entry -> new Candidate(entry.getValue(), entry.getKey().start()))
                .sorted(Comparator.comparingDouble(
                                (Candidate candidate) -> -candidate.sighting().weight())
                        .thenComparing(candidate -> candidate.sighting().word())
                        .thenComparingInt(Candidate::start))
                .limit((long) max + SPARE_CANDIDATES)
                .toList();
    }

    /** Returns the text with its completions: first those that are written as one stretch, then by frequency. */
    public List<String> best(int max, IntFunction<Row> rows) {
        List<Candidate> candidates = candidates(max);
        Map<String, String> completions = new LinkedHashMap<>();
        List<Candidate> weaker = new ArrayList<>();
        for (int i = 0; i < candidates.size() && completions.size() < max; i++) {
            Candidate candidate = candidates.get(i);
            String head = typed.text().substring(0, candidate.start());
            boolean alone = head.isBlank() && candidate.sighting().isStopWord();
            String written = alone ? null : candidate.sighting().after(head, rows);
            if (written == null) {
                weaker.add(candidate);
            } else {
                completions.putIfAbsent(written.toLowerCase(Locale.ROOT), written);
            }
        }
        for (int i = 0; i < weaker.size() && completions.size() < max; i++) {
            Candidate candidate = weaker.get(i);
            String joined = typed.text().substring(0, candidate.start())
                    + candidate.sighting().asWritten(rows);
            completions.putIfAbsent(joined.toLowerCase(Locale.ROOT), joined);
        }
        String before = text.substring(0, typed.offset()).stripLeading();
        String after = text.substring(typed.offset() + typed.text().length())
                .replaceFirst("^\\*+", "")
                .stripTrailing();
        return completions.values().stream()
                .map(completion -> before + completion + after)
                .toList();
    }
}
