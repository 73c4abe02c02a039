package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.QuerySlot;
import io.github.lucenemapper.search.text.Interpretation;
import io.github.lucenemapper.search.text.Scoring;
import io.github.lucenemapper.search.text.TextNode;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the query of a typed text for one type. */
@Internal
public final class TypedQuery {

    /** Of a longer text only the rarest words are scored, and the rest are matched as a set. */
    private static final int MAX_SCORED_WORDS = 300;

    /** Ranking a prefix takes a scorer for each of its completions, so in a text with more, each has one score. */
    private static final int MAX_RANKED_PREFIXES = 8;

    private static final Pattern UNSPACED = Pattern.compile("[^\\s\\p{Z}]+");

    /** The query of a node, and whether the node holds nothing but stop words. */
    private record Part(Clause query, boolean stopWords) {}

    /** For a property that this type lacks. */
    private static final Part UNSEARCHED = new Part(Clause.NONE, false);

    private final SearchedType type;
    private final Vocabulary vocabulary;
    private final @Nullable WordsRule rule;
    private boolean ranksCompletions = true;
    private Scoring scoring = Scoring.ALL;

    /** Reads words more widely than their analyzers do. */
    interface WordsRule {

        /** Gives the clause of a part, in place of its literal one; none if it asks for nothing. */
        Clause apply(TextNode.Leaf leaf, Supplier<Clause> literal);

        WordsRule forExclusions();
    }

    TypedQuery(SearchedType type, Vocabulary vocabulary, @Nullable WordsRule rule) {
        this.type = type;
        this.vocabulary = vocabulary;
        this.rule = rule;
    }

    /** Returns the matches of a text in one of the types of its search, with their scores. */
    public static Clause ranked(
            TextRequest request, SearchedType type, List<SearchedType> types, Vocabulary vocabulary) {
        Interpretation interpretation = request.interpretation();
        if (interpretation != null) {
            return new ForgivingQuery(
                            type, vocabulary, new ForgivingText(request, types, interpretation), interpretation)
                    .ranked();
        }
        List<Chunk> words = new ArrayList<>();
        for (TextNode.Leaf leaf : request.root().wanted()) {
            words.addAll(Chunk.of(leaf, leaf instanceof TextNode.Words typed && typed.unfinished()));
        }
        return new Preferences(type, vocabulary, words, null)
                .addedTo(new TypedQuery(type, vocabulary, null).of(request.root(), request), request.scoring());
    }

    Clause of(TextNode root, TextRequest request) {
        if (type.groups().isEmpty()) {
            return Clause.NONE;
        }
        long prefixes = root.wanted().stream()
                .filter(leaf -> leaf instanceof TextNode.Words words && words.unfinished())
                .count();
        scoring = request.scoring();
        ranksCompletions = prefixes <= MAX_RANKED_PREFIXES;
        Part part = part(root, request.typos() ? endOfTypos(request.text()) : 0);
        return part == null ? Clause.NONE : part.query();
    }

    /** Returns the clause if it counts, and otherwise one with the same matches and no score. */
    static Clause scoredIf(boolean counts, Clause clause) {
        return counts || clause instanceof Clause.None ? clause : Clause.constant(List.of(clause), 0);
    }

    static Clause phrase(String text, int slop, FieldGroup group) {
        return Clause.best(QuerySlot.phrases(group.analyzer().read(text)).stream()
                .map(reading -> group.phrase(reading, slop))
                .toList());
    }

    private static int endOfTypos(String text) {
        Matcher words = UNSPACED.matcher(text);
        int end = 0;
        for (int i = 0; i < Typos.MAX_WORDS && words.find(); i++) {
            end = words.end();
        }
        // The bound on characters holds for a long run of words with only punctuation between them.
        return Math.min(end, Typos.MAX_WORDS * 16);
    }

    /** Returns null for a node that holds no word. */
    private @Nullable Part part(TextNode node, int typosUpTo) {
        return node.accept(new TextNode.Visitor<Optional<Part>>() {
                    @Override
                    public Optional<Part> words(TextNode.Words words) {
                        List<FieldGroup> groups = type.groups(words.property());
                        return Optional.ofNullable(
                                groups.isEmpty()
                                        ? UNSEARCHED
                                        : byRule(words, () -> ofWords(words, groups, typosUpTo - words.offset())));
                    }

                    @Override
                    public Optional<Part> phrase(TextNode.Phrase phrase) {
                        List<FieldGroup> groups = type.groups(phrase.property());
                        return Optional.ofNullable(
                                groups.isEmpty() ? UNSEARCHED : byRule(phrase, () -> ofPhrase(phrase, groups)));
                    }

                    @Override
                    public Optional<Part> group(TextNode.Group group) {
                        return Optional.ofNullable(ofGroup(group, typosUpTo));
                    }
                })
                .orElse(null);
    }

    private @Nullable Part ofPhrase(TextNode.Phrase phrase, List<FieldGroup> groups) {
        List<Clause> phrases = groups.stream()
                .map(group -> phrase(phrase.text(), 0, group))
                .filter(query -> !(query instanceof Clause.None))
                .toList();
        return phrases.isEmpty()
                ? null
                : new Part(scoredIf(scoring.countsWordAt(phrase.offset()), Clause.any(phrases)), false);
    }

    private @Nullable Part ofGroup(TextNode.Group group, int typosUpTo) {
        List<Part> required = parts(group.required(), typosUpTo);
        List<Part> optional = parts(group.optional(), typosUpTo);
        List<Clause> excluded = excluded(group.excluded());
        if (required.isEmpty() && optional.isEmpty()) {
            Clause everything =
                    Clause.constant(List.of(new Clause.Everything(type.target().schema())), 0);
            return excluded.isEmpty() ? null : new Part(Clause.of(List.of(everything), List.of(), excluded), false);
        }
        boolean stopWords = Stream.concat(required.stream(), optional.stream()).allMatch(Part::stopWords);
        if (!stopWords) {
            // The index has a stop word only where it stands alone, so "+the hobbit" cannot insist on it.
            required.stream().filter(Part::stopWords).forEach(optional::add);
            required.removeIf(Part::stopWords);
        }
        return new Part(Clause.of(queries(required), queries(optional), excluded), stopWords);
    }

    /** Exclusions get no typos. The other forms of each word cost clauses, so a long list of them is taken literally. */
    private List<Clause> excluded(List<TextNode> nodes) {
        int length = nodes.stream()
                .flatMap(node -> node.wanted().stream())
                .mapToInt(leaf ->
                        Chunk.between(leaf.text(), 0, leaf.text().length()).size())
                .sum();
        WordsRule forms = rule == null || length > Typos.MAX_WORDS ? null : rule.forExclusions();
        return queries(new TypedQuery(type, vocabulary, forms).parts(nodes, 0));
    }

    private List<Part> parts(List<TextNode> nodes, int typosUpTo) {
        List<Part> parts = new ArrayList<>();
        for (TextNode node : nodes) {
            Part part = part(node, typosUpTo);
            if (part != null) {
                parts.add(part);
            }
        }
        return parts;
    }

    private static List<Clause> queries(List<Part> parts) {
        return parts.stream().map(Part::query).toList();
    }

    private @Nullable Part byRule(TextNode.Leaf leaf, Supplier<@Nullable Part> asTyped) {
        if (rule == null) {
            return asTyped.get();
        }
        Clause clause = rule.apply(leaf, () -> {
            Part literal = asTyped.get();
            return literal == null ? Clause.NONE : literal.query();
        });
        return clause instanceof Clause.None ? null : new Part(clause, false);
    }

    private @Nullable Part ofWords(TextNode.Words typed, List<FieldGroup> groups, int typosUpTo) {
        List<List<WordQuery>> readings = new ArrayList<>(groups.size());
        List<Clause> required = new ArrayList<>();
        List<Clause> optional = new ArrayList<>();
        boolean stopWords = typed.property() == null;
        for (FieldGroup group : groups) {
            List<WordQuery> words = new WordQueries(vocabulary, group, ranksCompletions).of(typed, typosUpTo);
            if (words.isEmpty()) {
                continue;
            }
            if (scoring.counts(Scoring.Level.PROXIMITY)) {
                optional.addAll(Proximity.of(typed.text(), words, group, vocabulary));
            }
            if (scoring.word() != null) {
                words = words.stream()
                        .map(word -> word.withQuery(
                                scoredIf(scoring.countsWordAt(typed.offset() + word.start()), word.query())))
                        .toList();
            }
            readings.add(words);
            stopWords &= words.get(words.size() - 1).stopWord();
            if (!typed.all()) {
                addAny(words, group, optional);
            }
        }
        if (readings.isEmpty()) {
            return null;
        }
        if (typed.all()) {
            addAll(typed.text(), readings, required, optional);
        }
        return new Part(Clause.of(required, optional, List.of()), stopWords);
    }

    private void addAny(List<WordQuery> words, FieldGroup group, List<Clause> optional) {
        if (words.size() <= MAX_SCORED_WORDS) {
            words.forEach(word -> optional.add(word.query()));
            return;
        }
        Map<String, Integer> counts = new TreeMap<>();
        for (WordQuery word : words) {
            if (word.isOneTerm()) {
                counts.merge(word.terms().get(0), 1, Integer::sum);
            } else {
                optional.add(word.query());
            }
        }
        Map<String, Long> frequencies = new HashMap<>();
        counts.keySet().forEach(term -> frequencies.put(term, vocabulary.frequency(group, term)));
        List<String> rarestFirst = counts.keySet().stream()
                .filter(term -> frequencies.getOrDefault(term, 0L) > 0)
                .sorted(Comparator.comparingLong(term -> frequencies.getOrDefault(term, 0L)))
                .toList();
        int scored = Math.min(MAX_SCORED_WORDS, rarestFirst.size());
        rarestFirst
                .subList(0, scored)
                .forEach(term -> optional.add(Clause.boosted(group.term(term), counts.getOrDefault(term, 1))));
        optional.add(Clause.constant(
                List.of(new Clause.AnyTerm(group, Lexicon.TERMS, rarestFirst.subList(scored, rarestFirst.size()))), 0));
    }

    /**
     * Each typed word must be in some field. Analyzers may cut a text differently, so they are lined up by what stands
     * between two spaces; what one of them drops is not required, because its fields could never match it.
     */
    private static void addAll(
            String text, List<List<WordQuery>> readings, List<Clause> required, List<Clause> optional) {
        if (readings.size() == 1) {
            readings.get(0).forEach(word -> required.add(word.query()));
            return;
        }
        int[] next = new int[readings.size()];
        for (Matcher typed = UNSPACED.matcher(text); typed.find(); ) {
            List<Clause> choices = new ArrayList<>();
            for (int i = 0; i < readings.size(); i++) {
                List<WordQuery> words = readings.get(i);
                while (next[i] < words.size() && words.get(next[i]).end() <= typed.start()) {
                    next[i]++;
                }
                List<Clause> parts = new ArrayList<>();
                for (int w = next[i]; w < words.size() && words.get(w).start() < typed.end(); w++) {
                    parts.add(words.get(w).query());
                }
                if (!parts.isEmpty()) {
                    choices.add(Clause.all(parts));
                }
            }
            (choices.size() == readings.size() ? required : optional).add(Clause.any(choices));
        }
    }
}
