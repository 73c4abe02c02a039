package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.search.text.Interpretation;
import io.github.lucenemapper.search.text.Interpretation.Guess;
import io.github.lucenemapper.search.text.TextNode;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Works out what a forgiving text means among the visible objects, and forgives no more than it must. If one of them has
 * every word, in any spacing, that is the meaning. Otherwise the object that has the most words, misspelt or not,
 * decides which are typos and which are dropped.
 */
@Internal
public final class Interpreter {

    /** What a word counts for in the choice of that object, where 1 is for one that it has as typed. */
    private static final double GUESS_FOR_UNKNOWN_WORD = 0.9;

    /** Dropping a real word is likelier than a typo in it, if the other words are then a whole value. */
    private static final double GUESS_FOR_KNOWN_WORD = 0.45;

    private static final double WHOLE_VALUE = 0.5;

    /** Shares of that for words which say little: an object with "log" is a better answer than one with "can't" and "in". */
    private static final double FUNCTION_WORD = 0.3;

    private static final double TINY_WORD = 0.8;
    private static final int LONGEST_TINY_WORD = 2;

    /** Keeps the sum of BM25 scores, which settles ties, below all of these. */
    private static final double RELEVANCE = 0.001;

    private record Word(TextNode.Words leaf, Chunk chunk) {}

    private final VisibleObjects visible;
    private final boolean name;
    private final ForgivingText text;
    private final List<Word> words = new ArrayList<>();
    private final Set<Integer> unknown = new HashSet<>();
    private final Map<Integer, List<Guess>> guesses = new HashMap<>();
    private final SortedMap<Integer, String> ignored = new TreeMap<>();
    private List<String> nearKeys = List.of();

    private Interpreter(VisibleObjects visible, TextRequest request) {
        this.visible = visible;
        ForgivingText literal = new ForgivingText(request, visible.types(), Interpretation.LITERAL);
        this.name = literal.mayBeName() && visible.exists(type -> namedBy(literal.words(), type));
        this.text = name ? new ForgivingText(request, visible.types(), current()) : literal;
        text.leaves().forEach((leaf, chunks) -> chunks.forEach(chunk -> words.add(new Word(leaf, chunk))));
    }

    public static Interpretation interpret(VisibleObjects visible, TextRequest request) {
        return visible.settle(() -> new Interpreter(visible, request).interpret());
    }

    private static Clause namedBy(List<Chunk> words, SearchedType type) {
        List<Clause> values = new ArrayList<>();
        for (FieldGroup group : type.groups()) {
            TypedKeys.keys(words).forEach(key -> values.add(group.startingWith(Lexicon.KEYS, key)));
            values.add(group.having(Lexicon.KEYS, TypedKeys.shortened(words)));
        }
        return Clause.any(values);
    }

    private Interpretation interpret() {
        if (words.isEmpty()) {
            return current();
        }
        if (text.needsAll()) {
            words.forEach(word -> guess(word, guesser(word).spellings(word.chunk(), false)));
            Function<SearchedType, ForgivingQuery> queries = queries();
            boolean choices = text.leaves().size() > text.droppable().size();
            if (!choices && visible.exists(type -> queries.apply(type).matches())) {
                return current();
            }
        }
        findUnknownWords();
        Function<SearchedType, ForgivingQuery> queries = queries();
        // An operator's alternatives may match while a misspelt one does not, so unknown words are guessed at anyway.
        boolean matched = !text.needsAll()
                || (text.leaves().size() > text.droppable().size()
                        && visible.exists(type -> queries.apply(type).matches()));
        Map<Integer, List<Guess>> spellings = Map.copyOf(guesses);
        for (Word word : words) {
            boolean isUnknown = unknown.contains(word.chunk().offset());
            if (isUnknown || (!matched && counts(word, queries))) {
                List<Guess> found = new ArrayList<>(guesser(word).spellings(word.chunk(), isUnknown));
                found.addAll(guesser(word).misspellings(word.chunk(), isUnknown));
                if (text.needsAll(word.leaf())) {
                    found.addAll(Guesser.abbreviations(word.chunk()));
                }
                guess(word, found);
            }
        }
        if (!matched && text.leaves().size() == 1) {
            List<Chunk> chunks = words.stream().map(Word::chunk).toList();
            nearKeys = Stream.concat(
                            guesser(words.get(0)).nearKeys(chunks).stream(), TypedKeys.withoutPoints(chunks).stream())
                    .toList();
        }
        if (!matched && !text.droppable().isEmpty()) {
            keepWordsOfBestObject(spellings);
        }
        return current();
    }

    private void findUnknownWords() {
        Function<SearchedType, ForgivingQuery> queries = queries();
        for (Word word : words) {
            if (counts(word, queries)
                    && !visible.exists(type -> queries.apply(type).literal(word.leaf(), word.chunk()))) {
                unknown.add(word.chunk().offset());
            }
        }
    }

    /** Tells a word from punctuation and stop words. */
    private boolean counts(Word word, Function<SearchedType, ForgivingQuery> queries) {
        return visible.types().stream().anyMatch(type -> queries.apply(type).isRequired(word.leaf(), word.chunk()));
    }

    private void keepWordsOfBestObject(Map<Integer, List<Guess>> spellings) {
        Function<SearchedType, ForgivingQuery> queries = queries();
        List<Word> droppable = words.stream()
                .filter(word -> text.droppable().contains(word.leaf()) && counts(word, queries))
                .toList();
        if (droppable.size() < 2
                && text.words().size() == words.size()
                && text.leaves().size() == 1) {
            return;
        }
        BitSet found = visible.best(
                type -> queries.apply(type).matches(text.droppable(), leaf -> votes(type, queries.apply(type), leaf)),
                type -> evidence(type, queries.apply(type), droppable));
        if (found == null) {
            return;
        }
        for (int i = 0; i < droppable.size(); i++) {
            Word word = droppable.get(i);
            boolean wholeValue =
                    found.get(2 * droppable.size() + text.droppable().indexOf(word.leaf()));
            if (found.get(2 * i)) {
                guess(word, spellings.getOrDefault(word.chunk().offset(), List.of()));
            } else if (!found.get(2 * i + 1) && !wholeValue) {
                ignored.put(word.chunk().offset(), word.chunk().trimmed());
            }
        }
        if (keepsOnlyFunctionWords()
                && !found.get(2 * droppable.size() + text.droppable().size())) {
            ignored.clear();
        }
        if (!ignored.isEmpty()) {
            nearKeys = List.of();
        }
    }

    /** All that has "the" is no answer to {@code the xyzzy}. */
    private boolean keepsOnlyFunctionWords() {
        return text.words().stream().allMatch(word -> ignored.containsKey(word.offset()) || word.isFunctionWord());
    }

    /**
     * Asks of each word whether an object has it as typed, and as a guess; then whether each part is a whole value; and
     * last whether most of the text is one.
     */
    private List<Clause> evidence(SearchedType type, ForgivingQuery query, List<Word> droppable) {
        List<Clause> evidence = new ArrayList<>();
        for (Word word : droppable) {
            evidence.add(query.typed(word.leaf(), word.chunk()));
            evidence.add(query.guessed(word.leaf(), word.chunk()));
        }
        text.droppable().forEach(leaf -> evidence.add(query.wholeValue(leaf)));
        List<String> keys = TypedKeys.shortened(text.words());
        evidence.add(Clause.any(type.groups().stream()
                .map(group -> group.having(Lexicon.KEYS, keys))
                .toList()));
        return evidence;
    }

    /** Scores an object by the worth of a part's words that it has. */
    private Clause votes(SearchedType type, ForgivingQuery query, TextNode.Words leaf) {
        List<Clause> votes = new ArrayList<>();
        List<Clause> ties = new ArrayList<>();
        List<Chunk> chunks = query.words(leaf);
        double discounts = 0;
        for (Chunk word : chunks) {
            if (query.isRequired(leaf, word)) {
                double guess = unknown.contains(word.offset()) ? GUESS_FOR_UNKNOWN_WORD : GUESS_FOR_KNOWN_WORD;
                votes.add(Clause.best(List.of(
                        Clause.constant(List.of(query.typed(leaf, word)), worth(word)),
                        Clause.constant(List.of(query.guessed(leaf, word)), guess * worth(word)))));
                discounts += 1 - worth(word);
                ties.add(relevance(query.literal(leaf, word), leaf, word));
            }
        }
        if (votes.isEmpty()) {
            return Clause.NONE;
        }
        List<String> keys = new ArrayList<>(TypedKeys.of(chunks, current()).guessed());
        keys.addAll(TypedKeys.shortened(chunks));
        // Every word of a whole value counts in full.
        double whole = WHOLE_VALUE + discounts;
        List<Clause> values = new ArrayList<>();
        for (FieldGroup group : type.groups(leaf.property())) {
            group.byWeight()
                    .forEach(fields -> values.add(Clause.constant(
                            List.of(fields.having(Lexicon.KEYS, keys)),
                            whole * fields.weight(0) / type.ownHeaviestWeight())));
        }
        ties.add(Clause.best(values));
        return Clause.best(List.of(
                Clause.of(List.of(Clause.any(votes)), ties, List.of()),
                Clause.constant(List.of(query.wholeValue(leaf)), votes.size())));
    }

    /** BM25 knows the words of all tenants, which must have no say in which of one tenant's are dropped. */
    private Clause relevance(Clause literal, TextNode.Words leaf, Chunk word) {
        if (visible.types().stream().noneMatch(type -> type.target().isConfined())) {
            return Clause.boosted(literal, RELEVANCE);
        }
        Function<SearchedType, ForgivingQuery> queries = queries();
        long having = visible.count(type -> queries.apply(type).literal(leaf, word));
        long all = visible.count(type -> new Clause.Everything(type.target().schema()));
        return Clause.constant(List.of(literal), RELEVANCE * Vocabulary.idf(having, all));
    }

    private static double worth(Chunk word) {
        if (word.isFunctionWord()) {
            return FUNCTION_WORD;
        }
        return word.compact().length() <= LONGEST_TINY_WORD && !word.isCjk() ? TINY_WORD : 1;
    }

    private void guess(Word word, List<Guess> found) {
        if (found.isEmpty()) {
            guesses.remove(word.chunk().offset());
        } else {
            guesses.put(word.chunk().offset(), List.copyOf(found));
        }
    }

    private Guesser guesser(Word word) {
        return new Guesser(visible, word.leaf());
    }

    private Interpretation current() {
        return new Interpretation(name, Set.copyOf(unknown), Map.copyOf(guesses), nearKeys, new TreeMap<>(ignored));
    }

    /** Only what the queries match counts here, so they look up no statistics. */
    private Function<SearchedType, ForgivingQuery> queries() {
        Interpretation current = current();
        Map<SearchedType, ForgivingQuery> queries = new HashMap<>();
        return type ->
                queries.computeIfAbsent(type, key -> new ForgivingQuery(type, EmptyVocabulary.INSTANCE, text, current));
    }
}
