package io.github.lucenemapper.benchmarks.speed;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;

/** A kind of search. Its texts are runs of neighbouring words from the records, common words included. */
enum Shape {
    ONE_WORD("1 word", 1),
    TWO_WORDS("2 words", 2),
    THREE_WORDS("3 words", 3),
    SIX_WORDS("6 words", 6),
    ALL_WORDS("All of 3 words", 3),
    PHRASE("A phrase of 3 words", 3),
    TYPOS_AND_PREFIX("3 words with typos and prefix", 3),
    FORGIVING("3 words, forgiving", 3),
    PAGE("3 words, a page with total, filter and facet", 3),
    SORTED_PAGE("3 words, a sorted page with total", 3),
    BOOSTED("3 words, boosted by a number", 3),
    DISTINCT_PAGE("3 words, a page with total, filter and distinctBy", 3),
    STATS_PAGE("3 words, a page with total, filter and statistics", 3),
    SUGGEST("10 suggestions for a word and a half", 2);

    private static final Pattern WORD = Pattern.compile("[a-z]+");
    private static final int SHORTEST_START = 3;
    private static final int SHORTEST_MISSPELT = 5;

    final String title;
    private final int length;

    Shape(String title, int length) {
        this.title = title;
        this.length = length;
    }

    /** Returns its name on the command line. */
    String option() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells whether all contestants must match the same records. Each forgives and suggests in its own way. */
    boolean isExact() {
        return this != TYPOS_AND_PREFIX && this != FORGIVING && this != SUGGEST;
    }

    /** Tells whether the peers run it too. The others are compared with this library's own plain search or page. */
    boolean hasPeers() {
        return this != BOOSTED && this != DISTINCT_PAGE && this != STATS_PAGE;
    }

    String text(List<Synset> records, Random random) {
        List<String> words = run(records, random);
        if (!isExact()) {
            String last = words.get(length - 1);
            if (last.length() > SHORTEST_START) {
                words.set(length - 1, last.substring(0, random.nextInt(SHORTEST_START, last.length() + 1)));
            }
        }
        if (this == TYPOS_AND_PREFIX || this == FORGIVING) {
            int word = random.nextInt(length - 1);
            words.set(word, misspelt(words.get(word), random));
        }
        return String.join(" ", words);
    }

    private List<String> run(List<Synset> records, Random random) {
        while (true) {
            String[] all = records.get(random.nextInt(records.size())).gloss().split(" ", -1);
            if (all.length >= length) {
                int start = random.nextInt(all.length - length + 1);
                List<String> words = Arrays.asList(Arrays.copyOfRange(all, start, start + length));
                if (words.stream().allMatch(WORD.asMatchPredicate())) {
                    return words;
                }
            }
        }
    }

    /** Swaps two letters of a longer word. */
    private static String misspelt(String word, Random random) {
        if (word.length() < SHORTEST_MISSPELT) {
            return word;
        }
        int at = random.nextInt(1, word.length() - 1);
        return word.substring(0, at) + word.charAt(at + 1) + word.charAt(at) + word.substring(at + 2);
    }
}
