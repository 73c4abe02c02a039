package io.github.lucenemapper.engine.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Cuts a typed word into two or three words of the index: {@code harrypotter}, {@code vanderberg}. */
final class WordSplits {

    private static final int MAX_SPLITS = 3;
    private static final int SHORTEST_WORD = 4;
    private static final int LONGEST_WORD = 40;

    /** Shorter halves, as in "of ten", split too many real words. They are tried only for a word that nothing has. */
    private static final int SHORTEST_HALF = 3;

    /** A real word is cut in three only as a name is: after two particles, such as "van der" or "de la". */
    private static final int SHORTEST_PARTICLE = 2;

    private static final int LONGEST_PARTICLE = 3;
    private static final int SHORTEST_NAME = 4;

    private final Vocabulary vocabulary;
    private final FieldGroup group;
    private final boolean unknown;

    /** @param unknown whether no object has the word as it was typed */
    WordSplits(Vocabulary vocabulary, FieldGroup group, boolean unknown) {
        this.vocabulary = vocabulary;
        this.group = group;
        this.unknown = unknown;
    }

    /** Returns the likeliest ways to cut it. The words need not stand together in any object. */
    List<List<String>> of(Chunk word) {
        String folded = group.analyzer().fold(word.letters());
        if (folded.length() > LONGEST_WORD
                || folded.length() < SHORTEST_WORD
                || word.isCjk()
                || !folded.chars().allMatch(Character::isLetter)) {
            return List.of();
        }
        int shortest = unknown ? 1 : SHORTEST_HALF;
        List<List<String>> halves = IntStream.rangeClosed(shortest, folded.length() - shortest)
                .mapToObj(at -> List.of(folded.substring(0, at), folded.substring(at)))
                .toList();
        Set<String> ends = known(halves);
        List<List<String>> thirds = thirds(folded, ends);
        List<List<String>> splits = new ArrayList<>(likeliest(halves, ends));
        if (!thirds.isEmpty()) {
            splits.addAll(likeliest(thirds, known(thirds)));
        }
        return splits;
    }

    /** The last word is among the known ends, and so is the first unless it is too short to have been asked for. */
    private List<List<String>> thirds(String folded, Set<String> ends) {
        List<List<String>> thirds = new ArrayList<>();
        for (int last = SHORTEST_PARTICLE + 1; last <= folded.length() - SHORTEST_PARTICLE; last++) {
            String end = folded.substring(last);
            for (int middle = SHORTEST_PARTICLE; middle < last && ends.contains(end); middle++) {
                String first = folded.substring(0, middle);
                String second = folded.substring(middle, last);
                boolean fits = unknown
                        ? ends.contains(first)
                        : end.length() >= SHORTEST_NAME && isParticle(first) && isParticle(second);
                if (fits) {
                    thirds.add(List.of(first, second, end));
                }
            }
        }
        return thirds;
    }

    /** A phrase has only a hole for a stop word, which would let too much pass for a real word. */
    private boolean isParticle(String word) {
        return word.length() >= SHORTEST_PARTICLE
                && word.length() <= LONGEST_PARTICLE
                && !group.analyzer().isStopWord(word, 0, word.length());
    }

    private Set<String> known(List<List<String>> splits) {
        return vocabulary
                .frequencies(
                        group, splits.stream().flatMap(List::stream).distinct().toList())
                .keySet();
    }

    /** Prefers those whose shortest word is longest. */
    private static List<List<String>> likeliest(List<List<String>> splits, Set<String> known) {
        return splits.stream()
                .filter(known::containsAll)
                .sorted(Comparator.comparingInt(
                        words -> -words.stream().mapToInt(String::length).min().orElse(0)))
                .limit(MAX_SPLITS)
                .toList();
    }
}
