package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.CompactText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What replaces a stretch of a typed text.
 *
 * @param edits how far the two are apart, leaving out spaces and punctuation
 */
record Correction(int start, int end, String replacement, int edits) {

    /**
     * Puts a word, as an object writes it, in the place of a typed one. Analyzers cut words at apostrophes and people
     * at spaces, so either side may have more to it: {@code o malley} is replaced whole by {@code o'malley}, and
     * {@code darcy} by all of {@code d'arcy}. The pair with the fewest edits wins, and then the shortest.
     */
    static Correction of(TypoCandidate word, Stretch written) {
        Stretch typed = word.place().withAffixes();
        int offset = word.leaf().offset();
        List<Correction> choices = new ArrayList<>();
        for (Stretch from : List.of(word.place(), typed, typed.withWordBefore(), typed.withWordAfter())) {
            for (Stretch to : List.of(written, written.withAffixes())) {
                int edits = Typos.distance(letters(from), letters(to));
                choices.add(new Correction(
                        offset + from.start(), offset + from.end(), inCaseOf(from.words(), to.words()), edits));
            }
        }
        return Collections.min(choices, Comparator.comparingInt(Correction::edits));
    }

    private static String letters(Stretch stretch) {
        return CompactText.of(
                stretch.text(), stretch.start(), Math.min(stretch.end(), stretch.start() + WordForms.LONGEST_WORD));
    }

    /** Returns the text with the corrections, which are in its order, if that changes it. */
    static Optional<String> apply(String text, List<Correction> corrections) {
        List<Correction> kept = new ArrayList<>();
        for (Correction next : corrections) {
            Correction last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null || last.end <= next.start) {
                kept.add(next);
            } else if (next.edits < last.edits && next.start >= last.start) {
                kept.set(kept.size() - 1, next);
            }
        }
        StringBuilder corrected = new StringBuilder(text);
        Collections.reverse(kept);
        kept.forEach(each -> corrected.replace(each.start, each.end, each.replacement));
        return text.contentEquals(corrected)
                ? Optional.empty()
                : Optional.of(corrected.toString().strip());
    }

    static String inCaseOf(String typed, String word) {
        boolean capital = Character.isUpperCase(typed.codePointAt(0));
        if (capital
                && Character.isUpperCase(word.codePointAt(0))
                && word.codePoints().anyMatch(Character::isLowerCase)) {
            return word;
        }
        int[] letters = word.codePoints().map(Character::toLowerCase).toArray();
        if (capital) {
            letters[0] = Character.toTitleCase(letters[0]);
        }
        return new String(letters, 0, letters.length);
    }
}
