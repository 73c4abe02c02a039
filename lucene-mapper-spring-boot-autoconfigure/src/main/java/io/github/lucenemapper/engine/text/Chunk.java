package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.CompactText;
import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.analysis.WordParts;
import io.github.lucenemapper.analysis.WordParts.Part;
import io.github.lucenemapper.search.text.TextNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a person typed between two spaces. It is one word to them, however an analyzer cuts it.
 *
 * @param offset where it starts in the whole text, which identifies it
 * @param typed as it was typed, with its punctuation
 * @param compact its {@link CompactText}, which is empty for punctuation and emoji
 * @param unfinished whether it also stands for the words that start with it
 */
record Chunk(int offset, String typed, String compact, boolean unfinished) {

    private static final NamedAnalyzer ENGLISH = Analyzers.builtIn().get("english");

    /** Returns the stretches between the spaces of a text. */
    static List<Part> between(String text, int from, int to) {
        List<Part> stretches = new ArrayList<>();
        int start = from;
        for (int at = from; at <= to; at++) {
            if (at == to || WordParts.isSpace(text.charAt(at))) {
                if (at > start) {
                    stretches.add(new Part(start, at));
                }
                start = at + 1;
            }
        }
        return stretches;
    }

    static List<Chunk> of(TextNode.Leaf leaf, boolean unfinished) {
        List<Part> stretches = between(leaf.text(), 0, leaf.text().length());
        List<Chunk> chunks = new ArrayList<>(stretches.size());
        boolean last = unfinished;
        for (int i = stretches.size() - 1; i >= 0; i--) {
            String typed = leaf.text()
                    .substring(stretches.get(i).start(), stretches.get(i).end());
            String compact = typed.length() > WordForms.LONGEST_WORD ? "" : CompactText.of(typed);
            boolean word = !compact.isEmpty() && compact.length() <= ValueKeys.MAX_KEY_LENGTH;
            chunks.add(new Chunk(leaf.offset() + stretches.get(i).start(), typed, word ? compact : "", last && word));
            last &= !word;
        }
        Collections.reverse(chunks);
        return chunks;
    }

    static String text(List<Chunk> chunks) {
        return chunks.stream().map(Chunk::typed).collect(Collectors.joining(" "));
    }

    /** Returns the words as one, without spaces and punctuation. */
    static String letters(List<Chunk> chunks) {
        return chunks.stream().map(Chunk::letters).collect(Collectors.joining());
    }

    int end() {
        return offset + typed.length();
    }

    List<String> parts() {
        return WordParts.of(typed, 0, typed.length()).stream()
                .map(part -> typed.substring(part.start(), part.end()))
                .toList();
    }

    /** Returns it without the punctuation around it. */
    String trimmed() {
        List<Part> parts = WordParts.of(typed, 0, typed.length());
        return parts.isEmpty()
                ? typed
                : typed.substring(
                        isNegative() ? 0 : parts.get(0).start(),
                        parts.get(parts.size() - 1).end());
    }

    /** Returns it without any punctuation, and otherwise as typed. */
    String letters() {
        return String.join("", parts());
    }

    boolean isStopWord(NamedAnalyzer analyzer) {
        return analyzer.isStopWord(compact, 0, compact.length())
                || (analyzer.hasStopWords()
                        && analyzer.isStopWord(trimmed(), 0, trimmed().length()));
    }

    /**
     * Tells whether it is an English word such as "how" or "can't", which says little of what is wanted. The default
     * analyzer has no stop list that would tell, and in a few short texts such a word is as rare as any.
     */
    boolean isFunctionWord() {
        String word = trimmed().replace('’', '\'');
        return ENGLISH.isStopWord(word, 0, word.length());
    }

    /** Tells whether it is groups of digits, such as a date, which mean something only in their order. */
    boolean isDigitGroups() {
        return !compact.isEmpty() && compact.chars().noneMatch(Character::isLetter) && parts().size() > 1;
    }

    boolean isNegative() {
        return typed.length() > 1 && typed.charAt(0) == '-' && Character.isDigit(typed.charAt(1));
    }

    boolean isCjk() {
        return typed.codePoints().anyMatch(Token::isCjk);
    }
}
