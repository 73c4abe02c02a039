package io.github.lucenemapper.analysis;

import io.github.lucenemapper.support.Internal;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The ways in which a language lets one word be written, beyond those that its stemmer and accent folding unite. */
@Internal
@SuppressWarnings("ImmutableEnumChecker") // Its lists are unmodifiable.
public enum Orthography {
    ENGLISH(List.of("porterstem", "english", "kstem"), false, ""),
    GERMAN(List.of("german"), true, "ä=ae ö=oe ü=ue"),
    DANISH_AND_NORWEGIAN(List.of("danish", "norwegian"), true, "å=aa ø=oe"),
    SWEDISH(List.of("swedish"), true, "å=aa ä=ae ö=oe"),
    OTHER_COMPOUNDING(List.of("dutch", "finnish", "hungarian", "estonian"), true, ""),
    OTHER(List.of(), false, "");

    private static final int KATAKANA_TO_HIRAGANA = 'ア' - 'あ';

    /** The endings of English singulars and plurals that no stemmer relates. One with a caret is a whole word. */
    private static final List<List<String>> IRREGULAR_PLURALS = pairs(
            "knife=knives wife=wives ^life=^lives lf=lves leaf=leaves loaf=loaves thief=thieves arf=arves hoof=hooves "
                    + "^man=^men woman=women child=children ^mouse=^mice ^foot=^feet tooth=teeth ^goose=^geese");

    private final List<String> stemmers;
    private final boolean compounds;
    private final List<List<String>> digraphs;

    Orthography(List<String> stemmers, boolean compounds, String digraphs) {
        this.stemmers = stemmers;
        this.compounds = compounds;
        this.digraphs = pairs(digraphs);
    }

    private static List<List<String>> pairs(String rules) {
        return rules.isEmpty()
                ? List.of()
                : Stream.of(rules.split(" ", -1))
                        .map(rule -> List.of(rule.split("=", -1)))
                        .toList();
    }

    /** Knows a language by its stemmer, so that a custom analyzer needs no setting for it. */
    static Orthography of(List<FilterStep> steps) {
        for (FilterStep step : steps) {
            String filter = step.description().toLowerCase(Locale.ROOT).split("}", 2)[0];
            for (Orthography language : values()) {
                if (language.stemmers.stream().anyMatch(filter::contains)) {
                    return language;
                }
            }
        }
        return OTHER;
    }

    /** Tells whether it writes compounds as one word, as in Kinderfahrrad. */
    public boolean joinsCompounds() {
        return compounds;
    }

    /** Returns the other ways to write a word, in lower case. */
    public Set<String> respellings(String typed) {
        String word = Normalizer.normalize(typed, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        Set<String> spellings = new LinkedHashSet<>();
        String withLetters = word;
        String withDigraphs = word;
        for (List<String> rule : digraphs) {
            withLetters = withLetters.replace(rule.get(1), rule.get(0));
            withDigraphs = withDigraphs.replace(rule.get(0), rule.get(1));
        }
        spellings.add(withLetters);
        spellings.add(withDigraphs);
        spellings.add(shifted(word, 'ぁ', 'ゖ', KATAKANA_TO_HIRAGANA));
        spellings.add(shifted(word, 'ァ', 'ヶ', -KATAKANA_TO_HIRAGANA));
        if (this == ENGLISH) {
            for (List<String> rule : IRREGULAR_PLURALS) {
                spellings.add(withEnding(word, rule.get(0), rule.get(1)));
                spellings.add(withEnding(word, rule.get(1), rule.get(0)));
            }
        }
        spellings.remove(word);
        return spellings;
    }

    private static String withEnding(String word, String ending, String other) {
        if (ending.charAt(0) == '^') {
            return word.length() == ending.length() - 1 && ending.endsWith(word) ? other.substring(1) : word;
        }
        return word.endsWith(ending) ? word.substring(0, word.length() - ending.length()) + other : word;
    }

    private static String shifted(String word, char first, char last, int distance) {
        char[] letters = word.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= first && letters[i] <= last) {
                letters[i] = (char) (letters[i] + distance);
            }
        }
        return new String(letters);
    }
}
