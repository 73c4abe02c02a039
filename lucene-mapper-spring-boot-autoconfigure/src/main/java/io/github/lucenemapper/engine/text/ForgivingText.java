package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.search.text.Interpretation;
import io.github.lucenemapper.search.text.TextNode;
import io.github.lucenemapper.search.text.TextRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A forgiving text, cut into its words. A short one needs all of them. A long one is a question or a pasted passage,
 * which no object repeats word for word.
 */
final class ForgivingText {

    private static final int MAX_SHORT_WORDS = 5;

    /** A text of up to so many words is short too if it has few keywords, or if it is the name of something. */
    private static final int MAX_NAME_WORDS = 12;

    private static final int MAX_SHORT_KEYWORDS = 3;

    /** Where no stop list says so, a word of up to so many letters is taken for an article or a preposition. */
    private static final int LONGEST_FUNCTION_WORD = 3;

    private static final int CJK_WORD_LENGTH = 2;

    private final TextRequest request;
    private final TextNode.Group root;
    private final Map<TextNode.Words, List<Chunk>> leaves = new LinkedHashMap<>();
    private final List<Chunk> words = new ArrayList<>();
    private final int length;
    private final boolean isShort;

    ForgivingText(TextRequest request, List<SearchedType> types, Interpretation interpretation) {
        this.request = request;
        this.root = (TextNode.Group) request.root();
        for (TextNode.Leaf leaf : root.wanted()) {
            List<Chunk> chunks = Chunk.of(leaf, endsUnfinished(request, leaf));
            words.addAll(chunks);
            if (leaf instanceof TextNode.Words typed && words.size() <= Typos.MAX_WORDS) {
                leaves.put(typed, chunks);
            }
        }
        List<NamedAnalyzer> stopLists = types.stream()
                .flatMap(type -> type.groups().stream())
                .map(FieldGroup::analyzer)
                .filter(NamedAnalyzer::hasStopWords)
                .toList();
        this.length = words.stream().mapToInt(ForgivingText::length).sum();
        int keywords = words.stream()
                .filter(word -> isKeyword(word, stopLists))
                .mapToInt(ForgivingText::length)
                .sum();
        this.isShort = length <= MAX_SHORT_WORDS
                || (length <= MAX_NAME_WORDS && keywords <= MAX_SHORT_KEYWORDS)
                || interpretation.name();
    }

    /** Tells whether the last word of a part also stands for the words that start with it. */
    static boolean endsUnfinished(TextRequest request, TextNode.Leaf leaf) {
        return leaf instanceof TextNode.Words words
                && (words.unfinished()
                        || (request.forgiving()
                                && request.text()
                                        .substring(leaf.offset() + leaf.text().length())
                                        .isBlank()));
    }

    private static int length(Chunk word) {
        if (word.isCjk()) {
            return Math.max(1, word.typed().length() / CJK_WORD_LENGTH);
        }
        return word.typed().length() == 1 && word.compact().isEmpty() ? 0 : 1;
    }

    private static boolean isKeyword(Chunk word, List<NamedAnalyzer> stopLists) {
        return stopLists.isEmpty()
                ? word.compact().length() > LONGEST_FUNCTION_WORD
                : stopLists.stream().noneMatch(word::isStopWord);
    }

    /** Tells whether it is long, and yet might be the name of something. */
    boolean mayBeName() {
        return !isShort && length <= MAX_NAME_WORDS;
    }

    TextRequest request() {
        return request;
    }

    /** Returns every word that a match may have, those in quotes included. */
    List<Chunk> words() {
        return words;
    }

    /** Returns the parts that are forgiven, with their words: all but phrases, exclusions and pasted passages. */
    Map<TextNode.Words, List<Chunk>> leaves() {
        return leaves;
    }

    /** Tells whether a match of this part has each of its words that was not dropped. */
    boolean needsAll(TextNode.Words leaf) {
        return isShort || leaf.all();
    }

    /** Tells whether a match has every word that was not dropped, unless an OR offers a choice. */
    boolean needsAll() {
        return leaves.keySet().stream().allMatch(this::needsAll);
    }

    /** Returns the parts whose words may be dropped: those that no operator and no {@code allWords()} demands. */
    List<TextNode.Words> droppable() {
        return leaves.keySet().stream()
                .filter(leaf -> isShort && !leaf.all() && root.optional().contains(leaf))
                .toList();
    }

    /** Returns the tree in which these parts are optional, and all others of a short text are required. */
    TextNode tree(List<TextNode.Words> optional) {
        if (!isShort) {
            return root;
        }
        List<TextNode> required = new ArrayList<>(root.required());
        required.addAll(root.optional());
        required.removeAll(optional);
        return new TextNode.Group(required, List.copyOf(optional), root.excluded());
    }
}
