package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.search.text.Interpretation;
import io.github.lucenemapper.search.text.Scoring;
import io.github.lucenemapper.search.text.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Builds the clauses of a forgiving text for one type. */
final class ForgivingQuery {

    /** The share of the text's weight for a value that only its key finds. The {@link Preferences} add more. */
    private static final double KEY_ALONE = 0.3;

    /** A forgiven word costs some clauses in each field, and OpenSearch limits their number. */
    private static final int MAX_UNKNOWN_WORDS_IN_FIELDS = 80;

    private final SearchedType type;
    private final Vocabulary vocabulary;
    private final ForgivingText text;
    private final Interpretation interpretation;
    private final Scoring scoring;
    private final Map<TextNode.Words, List<ForgivingWords>> byLeaf = new HashMap<>();

    ForgivingQuery(SearchedType type, Vocabulary vocabulary, ForgivingText text, Interpretation interpretation) {
        this.type = type;
        this.vocabulary = vocabulary;
        this.text = text;
        this.interpretation = interpretation;
        this.scoring = text.request().scoring();
    }

    /** Returns the matches in their order. */
    Clause ranked() {
        return new Preferences(type, vocabulary, kept(text.words()), interpretation).addedTo(matches(), scoring);
    }

    Clause matches() {
        return matches(List.of(), this::of);
    }

    /** Returns the matches of the text when some of its parts are optional, and have other clauses. */
    Clause matches(List<TextNode.Words> optional, Function<TextNode.Words, Clause> clause) {
        TypedQuery.WordsRule rule = new TypedQuery.WordsRule() {
            @Override
            public Clause apply(TextNode.Leaf part, Supplier<Clause> literal) {
                if (!(part instanceof TextNode.Words leaf) || !text.leaves().containsKey(leaf)) {
                    return literal.get();
                }
                if (text.needsAll(leaf)) {
                    return optional.contains(leaf) ? clause.apply(leaf) : of(leaf);
                }
                return withUnknownWords(leaf, literal.get());
            }

            @Override
            public TypedQuery.WordsRule forExclusions() {
                return new ForgivingExclusions(type, text.request().text());
            }
        };
        return new TypedQuery(type, vocabulary, rule).of(text.tree(optional), text.request());
    }

    private Clause of(TextNode.Words leaf) {
        List<Clause> required = new ArrayList<>();
        List<Clause> optional = new ArrayList<>();
        for (Chunk word : words(leaf)) {
            if (isRequired(leaf, word)) {
                required.add(scored(
                        word,
                        Clause.best(Stream.of(typed(leaf, word), guessed(leaf, word))
                                .filter(clause -> !(clause instanceof Clause.None))
                                .toList())));
            } else if (!groups(leaf).stream().allMatch(group -> group.drops(word))) {
                optional.add(scored(word, literal(leaf, word)));
            }
        }
        if (required.isEmpty()) {
            return Clause.any(optional);
        }
        if (scoring.counts(Scoring.Level.PROXIMITY)) {
            groups(leaf).forEach(group -> optional.addAll(group.proximity()));
        }
        double weight = words(leaf).stream()
                .mapToDouble(word -> groups(leaf).get(0).weight(word))
                .sum();
        return Clause.best(List.of(
                Clause.of(required, optional, List.of()),
                Clause.constant(
                        List.of(wholeValue(leaf)), scoring.counts(Scoring.Level.KEYS) ? KEY_ALONE * weight : 0)));
    }

    private Clause scored(Chunk word, Clause clause) {
        return TypedQuery.scoredIf(scoring.countsWordAt(word.offset()), clause);
    }

    /** Returns what to highlight: all that the text matches, or only the word that scores if there is just one. */
    Clause marked() {
        if (scoring.word() == null) {
            return matches();
        }
        List<Clause> readings = new ArrayList<>();
        for (TextNode.Words leaf : text.leaves().keySet()) {
            for (Chunk word : words(leaf)) {
                if (scoring.countsWordAt(word.offset())
                        && (text.needsAll(leaf) || interpretation.unknown().contains(word.offset()))) {
                    readings.add(typed(leaf, word));
                    readings.add(guessed(leaf, word));
                }
            }
        }
        return Clause.any(readings);
    }

    /** A long text keeps its plain ranking, and is forgiven only the words that nothing has. */
    private Clause withUnknownWords(TextNode.Words leaf, Clause literal) {
        List<Clause> parts = new ArrayList<>(List.of(literal));
        words(leaf).stream()
                .filter(word -> interpretation.unknown().contains(word.offset()))
                .limit(Math.max(
                        1,
                        MAX_UNKNOWN_WORDS_IN_FIELDS
                                / Math.max(1, type.target().textFields().size())))
                .forEach(word -> parts.add(scored(word, Clause.best(List.of(typed(leaf, word), guessed(leaf, word))))));
        return Clause.any(parts);
    }

    /** Matches the values that are the words, or begin with them, however either is spaced. */
    Clause wholeValue(TextNode.Words leaf) {
        List<Chunk> words = words(leaf);
        List<String> keys = TypedKeys.keys(words);
        boolean unfinished = words.stream().anyMatch(Chunk::unfinished);
        List<Clause> values = new ArrayList<>();
        for (FieldGroup group : type.groups(leaf.property())) {
            if (unfinished) {
                keys.forEach(key -> values.add(group.startingWith(Lexicon.KEYS, key)));
            } else {
                values.add(group.having(Lexicon.KEYS, keys));
            }
            if (!interpretation.nearKeys().isEmpty()) {
                values.add(group.having(Lexicon.KEYS, interpretation.nearKeys()));
            }
            for (String key : interpretation.nearKeys()) {
                if (unfinished && WordForms.isWithoutPoints(key)) {
                    values.add(group.startingWith(Lexicon.KEYS, key));
                }
            }
        }
        return Clause.any(values);
    }

    /** What one analyzer drops is not required, because its fields could never match it, unless it is unfinished. */
    boolean isRequired(TextNode.Words leaf, Chunk word) {
        return !groups(leaf).isEmpty()
                && (word.unfinished() || groups(leaf).stream().noneMatch(group -> group.drops(word)));
    }

    Clause literal(TextNode.Words leaf, Chunk word) {
        return inAnyGroup(leaf, group -> group.literal(word));
    }

    Clause typed(TextNode.Words leaf, Chunk word) {
        return inAnyGroup(leaf, group -> group.typed(word));
    }

    Clause guessed(TextNode.Words leaf, Chunk word) {
        return inAnyGroup(leaf, group -> group.guessed(word, interpretation));
    }

    private Clause inAnyGroup(TextNode.Words leaf, Function<ForgivingWords, Clause> clause) {
        return Clause.any(groups(leaf).stream()
                .map(clause)
                .filter(each -> !(each instanceof Clause.None))
                .toList());
    }

    private List<ForgivingWords> groups(TextNode.Words leaf) {
        return byLeaf.computeIfAbsent(
                leaf,
                key -> type.groups(leaf.property()).stream()
                        .map(group -> new ForgivingWords(
                                group,
                                vocabulary,
                                leaf,
                                words(leaf),
                                text.request().typos()))
                        .toList());
    }

    List<Chunk> words(TextNode.Words leaf) {
        return kept(text.leaves().getOrDefault(leaf, List.of()));
    }

    private List<Chunk> kept(List<Chunk> words) {
        return words.stream()
                .filter(word -> !interpretation.ignored().containsKey(word.offset()))
                .toList();
    }
}
