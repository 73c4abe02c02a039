package io.github.lucenemapper.core.search;

import io.github.lucenemapper.search.text.Scoring;
import io.github.lucenemapper.search.text.Scoring.Level;
import io.github.lucenemapper.search.text.TextNode;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Divides the score of a typed text among its words and its bonuses. */
final class TextShares {

    /** Each word costs a search, so the words of a longer text have one share together. */
    private static final int MAX_WORDS = 12;

    private static final int MAX_CHARACTERS = 250;

    /** Each property that may have earned a value's bonus costs a search too. */
    private static final int MAX_PROPERTIES = 8;

    private static final Pattern UNSPACED = Pattern.compile("[^\\s\\p{Z}]+");

    private final TextRequest text;
    private final Rescorer rescorer;
    private final WordPlaces places;
    private final ShareTable shares;

    TextShares(TextRequest text, Rescorer rescorer, WordPlaces places, ShareTable shares) {
        this.text = text;
        this.rescorer = rescorer;
        this.places = places;
        this.shares = shares;
    }

    void add() {
        double[] words = upTo(Level.WORDS);
        double[] proximity = upTo(Level.PROXIMITY);
        double[] values = upTo(Level.KEYS);
        addWords(words);
        shares.add(gains(proximity, words), hit -> "words that stand together");
        addValues(gains(values, proximity), proximity);
        shares.add(gains(upTo(Level.ALL), values), hit -> "words in the very form that was typed");
    }

    private void addWords(double[] together) {
        List<TextNode.Leaf> words = words();
        if (words.size() > MAX_WORDS || text.text().length() > MAX_CHARACTERS) {
            IntFunction<String> where = places.ofAll(rescorer.planOf(text));
            shares.add(together, hit -> "the words of the text" + where.apply(hit));
            return;
        }
        for (TextNode.Leaf word : words) {
            TextRequest alone = text.scoredBy(Scoring.ofWord(word));
            IntFunction<String> where = places.of(word, rescorer.planOf(alone));
            String name = (word instanceof TextNode.Phrase ? "the phrase " : "") + Quoted.of(word.text());
            shares.add(rescorer.byText(alone), hit -> name + where.apply(hit));
        }
    }

    /** Returns the phrases, and what stands between spaces elsewhere. */
    private List<TextNode.Leaf> words() {
        List<TextNode.Leaf> words = new ArrayList<>();
        for (TextNode.Leaf leaf : text.root().wanted()) {
            if (leaf instanceof TextNode.Words typed) {
                for (Matcher word = UNSPACED.matcher(typed.text()); word.find(); ) {
                    boolean unfinished = typed.unfinished()
                            && typed.text().substring(word.end()).codePoints().noneMatch(Character::isLetterOrDigit);
                    words.add(new TextNode.Words(
                            word.group(), typed.offset() + word.start(), typed.property(), false, unfinished));
                }
            } else {
                words.add(leaf);
            }
        }
        return words;
    }

    private void addValues(double[] bonuses, double[] base) {
        if (Arrays.stream(bonuses).allMatch(bonus -> bonus == 0)) {
            return;
        }
        double[] whole = upTo(Level.WHOLE_VALUES);
        double[] guessed = upTo(Level.GUESSED_VALUES);
        double[] best = upTo(Level.PARTIAL_VALUES);
        String[] properties = propertiesThatReach(best, base);
        shares.add(bonuses, hit -> {
            String value = "a value" + properties[hit];
            if (ScoreShare.gain(best[hit], base[hit]) == 0 || ScoreShare.gain(best[hit], guessed[hit]) > 0) {
                return value + " that begins like the text, or is a part of it";
            }
            return value
                    + (ScoreShare.gain(best[hit], whole[hit]) > 0 ? " that is nearly the text" : " that is the text");
        });
    }

    /** Only an object's best value earns a bonus, so its property is one that earns as much alone. */
    private String[] propertiesThatReach(double[] best, double[] base) {
        String[] names = new String[best.length];
        Arrays.fill(names, "");
        List<String> candidates = IntStream.range(0, best.length)
                .filter(hit -> ScoreShare.gain(best[hit], base[hit]) > 0)
                .boxed()
                .flatMap(places::searchedProperties)
                .distinct()
                .limit(MAX_PROPERTIES)
                .toList();
        for (String property : candidates) {
            double[] alone = rescorer.byText(text.scoredBy(Scoring.withValuesOf(property)));
            for (int hit = 0; hit < best.length; hit++) {
                boolean earns =
                        ScoreShare.gain(alone[hit], base[hit]) > 0 && ScoreShare.gain(best[hit], alone[hit]) == 0;
                if (earns && names[hit].isEmpty()) {
                    names[hit] = " of " + property;
                }
            }
        }
        return names;
    }

    private double[] upTo(Level level) {
        return rescorer.byText(text.scoredBy(Scoring.upTo(level)));
    }

    private static double[] gains(double[] scores, double[] bases) {
        return IntStream.range(0, scores.length)
                .mapToDouble(hit -> ScoreShare.gain(scores[hit], bases[hit]))
                .toArray();
    }
}
