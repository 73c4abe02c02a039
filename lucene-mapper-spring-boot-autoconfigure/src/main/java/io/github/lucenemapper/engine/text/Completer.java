package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.Token;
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

/** Completes the last word of a text from the visible objects that also have the words before it. */
@Internal
public final class Completer {

    /** Rarer words are looked at too, because one that follows the typed words directly beats a commoner one. */
    private static final int SPARE_CANDIDATES = 20;

    private static final int MAX_COMPLETIONS = 1_000;

    /** Only so many words before the last one choose its completions, so that a pasted text costs no more. */
    private static final int MAX_CONTEXT = 32;

    /** @param start where in the last leaf the word that it replaces starts */
    private record Key(String word, int start) {}

    /** @param sources the fields that have the word, each with the objects that have the words before it */
    private record Candidate(WordOccurrences occurrences, int start, Map<FieldGroup, Clause> sources) {}

    private final VisibleObjects visible;
    private final String text;
    private final TextNode.Leaf typed;
    private final int max;

    private Completer(VisibleObjects visible, String text, TextNode.Leaf typed, int max) {
        this.visible = visible;
        this.text = text;
        this.typed = typed;
        this.max = Math.min(max, MAX_COMPLETIONS);
    }

    /** Returns the text with its completions: first those that are written as one stretch, then by frequency. */
    public static List<String> complete(VisibleObjects visible, TextRequest request, int max) {
        List<TextNode.Leaf> leaves = request.root().wanted();
        if (leaves.isEmpty()) {
            return List.of();
        }
        Completer completer = new Completer(visible, request.text(), ending(leaves.get(leaves.size() - 1)), max);
        return visible.settle(() -> completer.best(completer.candidates()));
    }

    private static TextNode.Leaf ending(TextNode.Leaf leaf) {
        List<Token> words = SurfaceForms.words(Analyzers.builtIn().plain(), leaf.text());
        if (words.size() <= MAX_CONTEXT + 1) {
            return leaf;
        }
        int start = words.get(words.size() - MAX_CONTEXT - 1).start();
        return new TextNode.Phrase(leaf.text().substring(start), leaf.offset() + start, leaf.property());
    }

    private List<Candidate> candidates() {
        Map<Key, Candidate> found = new HashMap<>();
        for (SearchedType type : visible.types()) {
            for (FieldGroup group : type.groups(typed.property())) {
                collect(type, group, found);
            }
        }
        List<Candidate> commonest = found.values().stream()
                .sorted(Comparator.comparingDouble((Candidate candidate) ->
                                -candidate.occurrences().weight())
                        .thenComparing(candidate -> candidate.occurrences().word())
                        .thenComparingInt(Candidate::start))
                .limit(max + SPARE_CANDIDATES)
                .toList();
        for (Candidate candidate : commonest) {
            // Any one object shows how a first word is written; a later one should follow the words before it.
            int places = candidate.start() == 0 ? 1 : WordOccurrences.MAX_PLACES;
            candidate
                    .sources()
                    .forEach((group, among) -> visible.findPlaces(candidate.occurrences(), group, among, places));
        }
        return commonest;
    }

    private void collect(SearchedType type, FieldGroup group, Map<Key, Candidate> found) {
        List<Token> words = SurfaceForms.words(group.analyzer(), typed.text());
        if (words.isEmpty()) {
            return;
        }
        Token last = words.get(words.size() - 1);
        Clause among = havingAll(type, words.subList(0, words.size() - 1));
        List<Map<String, Integer>> byField =
                visible.countCompletions(group, last.term(), among, max + SPARE_CANDIDATES);
        for (int field = 0; field < byField.size(); field++) {
            for (Map.Entry<String, Integer> word : byField.get(field).entrySet()) {
                Candidate candidate = found.computeIfAbsent(
                        new Key(word.getKey(), last.start()),
                        key -> new Candidate(new WordOccurrences(key.word()), key.start(), new LinkedHashMap<>(2)));
                candidate.occurrences().count(word.getValue(), group, field);
                candidate.sources().put(group, among);
            }
        }
    }

    private Clause havingAll(SearchedType type, List<Token> words) {
        if (words.isEmpty()) {
            return new Clause.Everything(type.target().schema());
        }
        List<FieldGroup> groups = type.groups(typed.property());
        return Clause.all(words.stream()
                .map(Token::term)
                .distinct()
                .map(word -> Clause.any(groups.stream()
                        .map(group -> group.having(Lexicon.WORDS, List.of(word)))
                        .toList()))
                .toList());
    }

    /** Whatever has "coca" has a word that starts with c, yet "coca coca" completes nothing. */
    private static boolean repeats(Candidate candidate, String head) {
        return candidate.sources().keySet().stream()
                .flatMap(group -> SurfaceForms.words(group.analyzer(), head).stream())
                .anyMatch(word -> word.term().equals(candidate.occurrences().word()));
    }

    private List<String> best(List<Candidate> candidates) {
        Map<String, String> completions = new LinkedHashMap<>();
        List<Candidate> weaker = new ArrayList<>();
        for (int i = 0; i < candidates.size() && completions.size() < max; i++) {
            Candidate candidate = candidates.get(i);
            String head = typed.text().substring(0, candidate.start());
            boolean alone = head.isBlank() && candidate.occurrences().isStopWord();
            Stretch written = alone ? null : candidate.occurrences().after(head, visible::row);
            if (written == null) {
                weaker.add(candidate);
            } else {
                completions.putIfAbsent(written.words().toLowerCase(Locale.ROOT), written.words());
            }
        }
        for (int i = 0; i < weaker.size() && completions.size() < max; i++) {
            Candidate candidate = weaker.get(i);
            String head = typed.text().substring(0, candidate.start());
            if (!repeats(candidate, head)) {
                String joined =
                        head + candidate.occurrences().asWritten(visible::row).words();
                completions.putIfAbsent(joined.toLowerCase(Locale.ROOT), joined);
            }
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
