package io.github.lucenemapper.semantic;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a text into the token numbers of an uncased BERT model. Threads may share it. */
final class WordPieceTokenizer {

    private static final int MAX_WORD_LENGTH = 100;

    /** Accents, and the control characters other than white space. */
    private static final Pattern DROPPED = Pattern.compile("[\\p{Mn}\\p{Cc}\\p{Cf}\\p{Co}\\uFFFD&&[^\\t\\n\\r]]");

    /** What is a word by itself: each punctuation mark, ASCII symbol and ideograph. */
    private static final String SINGLE = "\\p{P}\\p{Punct}\\p{IsIdeographic}";

    private static final Pattern WORD = Pattern.compile("[" + SINGLE + "]|[^" + SINGLE + "\\s\\p{Z}]++");

    private final Map<String, Integer> vocabulary;
    private final int maxTokens;

    WordPieceTokenizer(Map<String, Integer> vocabulary, int maxTokens) {
        this.vocabulary = vocabulary;
        this.maxTokens = maxTokens;
    }

    /** Returns the numbers between the model's two markers, cut so that all together are at most {@code maxTokens}. */
    long[] encode(String text) {
        String plain = DROPPED.matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
        List<Integer> tokens = new ArrayList<>(List.of(marker("[CLS]")));
        Matcher words = WORD.matcher(plain);
        while (tokens.size() < maxTokens && words.find()) {
            tokens.addAll(pieces(words.group()));
        }
        tokens.add(Math.min(tokens.size(), maxTokens - 1), marker("[SEP]"));
        return tokens.stream().limit(maxTokens).mapToLong(Integer::longValue).toArray();
    }

    /** Takes the longest known piece again and again. A word with a part that no piece covers is unknown as a whole. */
    private List<Integer> pieces(String word) {
        List<Integer> pieces = new ArrayList<>();
        int start = 0;
        int end = word.length() > MAX_WORD_LENGTH ? 0 : word.length();
        while (start < end) {
            Integer piece = vocabulary.get((start == 0 ? "" : "##") + word.substring(start, end));
            if (piece == null) {
                end--;
            } else {
                pieces.add(piece);
                start = end;
                end = word.length();
            }
        }
        return start == word.length() ? pieces : List.of(marker("[UNK]"));
    }

    private int marker(String name) {
        return Objects.requireNonNull(vocabulary.get(name), name);
    }
}
