package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.QuerySlot;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.search.text.Interpretation;
import io.github.lucenemapper.search.text.Scoring;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Bonuses that put the likeliest matches of a text first: a value that is the text, then one that begins with it; the
 * typed word over its stem-mates; the typed stop words. Each is a constant, and a share of the weight of the text, which
 * BM25 cannot exceed. They match nothing new.
 */
final class Preferences {

    /** More than a beginning and the best BM25 score together. */
    private static final double WHOLE_VALUE = 2;

    private static final double WHOLE_VALUE_GUESSED = 1.5;

    /** For a value of which half is typed, since it is likelier to be meant than a long one that begins the same. */
    private static final double HALF_TYPED = 0.8;

    private static final int LONGEST_HALF = 24;
    private static final double FIRST_WORD = 0.7;
    private static final double BEGINNING = 0.6;
    private static final double BEGINNING_GUESSED = 0.5;

    /** For a value that is the text but for a word or two at one end, such as the name of an author. */
    private static final double MOST_OF_TEXT = 0.15;

    private static final double TYPED_FORM = 0.25;
    private static final double STOP_WORDS = 0.2;
    private static final double STOP_RUNS = 0.5;
    private static final double SIGN = 0.2;

    /** In a longer text the form of one word says little. */
    private static final int MAX_WORDS_FOR_FORMS = 5;

    private final SearchedType type;
    private final Vocabulary vocabulary;
    private final List<Chunk> words;
    private final @Nullable Interpretation interpretation;
    private final String text;

    /** @param interpretation null unless the search is forgiving */
    Preferences(SearchedType type, Vocabulary vocabulary, List<Chunk> words, @Nullable Interpretation interpretation) {
        this.type = type;
        this.vocabulary = vocabulary;
        this.words = words;
        this.interpretation = interpretation;
        this.text = Chunk.text(words);
    }

    /** Returns a clause with the same matches, and the bonuses that count in its scores. */
    Clause addedTo(Clause match, Scoring scoring) {
        if (match instanceof Clause.None || words.isEmpty() || words.size() > Typos.MAX_WORDS) {
            return match;
        }
        TypedKeys keys = TypedKeys.of(words, interpretation == null ? Interpretation.LITERAL : interpretation);
        List<Clause> values = new ArrayList<>();
        List<Clause> bonuses = new ArrayList<>();
        for (FieldGroup group : type.groups()) {
            List<QuerySlot> slots = group.analyzer().read(text);
            double weight =
                    slots.stream().mapToDouble(slot -> weight(group, slot)).sum();
            for (FieldGroup fields : withValues(group, scoring)) {
                addValues(fields, keys, weight, scoring, values);
            }
            if (!scoring.counts(Scoring.Level.ALL)) {
                continue;
            }
            if (group.analyzer().changesWords() && words.size() <= MAX_WORDS_FOR_FORMS) {
                addTypedForms(group, slots, weight, bonuses);
            }
            if (isMostlyStopWords(group)) {
                addStopRuns(group, weight, bonuses);
            }
            for (Chunk word : words) {
                if (word.isNegative()) {
                    add(
                            group.having(Lexicon.FORMS, List.of(WordForms.negative(word.compact()))),
                            SIGN * weight,
                            bonuses);
                }
            }
        }
        if (!values.isEmpty()) {
            bonuses.add(Clause.best(values));
        }
        return Clause.of(List.of(match), bonuses, List.of());
    }

    private List<FieldGroup> withValues(FieldGroup group, Scoring scoring) {
        if (!scoring.counts(Scoring.Level.WHOLE_VALUES)) {
            return List.of();
        }
        if (scoring.property() == null) {
            return group.byWeight();
        }
        return group.fields().stream()
                .filter(field -> field.name().equals(scoring.property()))
                .map(type::alone)
                .toList();
    }

    private double weight(FieldGroup group, QuerySlot slot) {
        return slot.readings().get(0).terms().stream()
                .mapToDouble(term -> vocabulary.idf(group, term))
                .sum();
    }

    /**
     * A whole value counts in full in the weightiest fields of its own type, since it names the object. A beginning is
     * measured against all types, or a comment that starts with a word would beat the title that has it.
     */
    private void addValues(FieldGroup fields, TypedKeys keys, double weight, Scoring scoring, List<Clause> values) {
        double whole = weight * fields.weight(0) / type.ownHeaviestWeight();
        double beginning = weight * fields.weight(0) / type.heaviestWeight();
        add(fields.having(Lexicon.KEYS, keys.typed()), WHOLE_VALUE * whole, values);
        if (scoring.counts(Scoring.Level.GUESSED_VALUES)) {
            add(fields.having(Lexicon.KEYS, keys.guessed()), WHOLE_VALUE_GUESSED * whole, values);
        }
        if (scoring.counts(Scoring.Level.PARTIAL_VALUES)) {
            addPartialValues(fields, keys, beginning, values);
        }
    }

    private void addPartialValues(FieldGroup fields, TypedKeys keys, double beginning, List<Clause> values) {
        Chunk last = words.get(words.size() - 1);
        boolean oneWord = words.size() == 1 && !last.isCjk();
        if (oneWord) {
            add(
                    fields.having(
                            Lexicon.KEYS,
                            keys.typed().stream().map(ValueKeys::firstWord).toList()),
                    FIRST_WORD * beginning,
                    values);
        }
        if (!oneWord || last.unfinished()) {
            add(TypedKeys.beginning(fields, keys.typed()), BEGINNING * beginning, values);
        }
        if (interpretation != null && last.unfinished() && fields.weight(0) >= type.ownHeaviestWeight()) {
            for (String key : keys.typed()) {
                if (key.length() <= LONGEST_HALF) {
                    add(
                            new Clause.Prefix(fields, Lexicon.KEYS, key, 2 * key.length() + 1),
                            HALF_TYPED * beginning,
                            values);
                }
            }
        }
        add(TypedKeys.beginning(fields, keys.guessedBeginnings()), BEGINNING_GUESSED * beginning, values);
        if (interpretation != null) {
            add(fields.having(Lexicon.KEYS, TypedKeys.shortened(words)), MOST_OF_TEXT * beginning, values);
        }
    }

    private void addTypedForms(FieldGroup group, List<QuerySlot> slots, double weight, List<Clause> bonuses) {
        List<Clause> stopWords = new ArrayList<>();
        for (Token word : SurfaceForms.words(group.analyzer(), text)) {
            QuerySlot slot = slots.stream()
                    .filter(each -> each.start() <= word.start() && word.start() < each.end())
                    .findFirst()
                    .orElse(null);
            Clause typed = group.having(Lexicon.WORDS, List.of(word.term()));
            if (slot == null) {
                stopWords.add(typed);
            } else if (!word.isCjk() && slot.readings().get(0).size() == 1) {
                add(typed, TYPED_FORM * weight(group, slot), bonuses);
            }
        }
        stopWords.forEach(typed -> add(typed, STOP_WORDS * weight / stopWords.size(), bonuses));
    }

    /** The stop words of a question say nothing about its answer, and those of a quotation are all that there is. */
    private boolean isMostlyStopWords(FieldGroup group) {
        long stopWords =
                words.stream().filter(word -> word.isStopWord(group.analyzer())).count();
        return 4 * stopWords >= 3L * words.size();
    }

    private void addStopRuns(FieldGroup group, double weight, List<Clause> bonuses) {
        Set<String> runs = new LinkedHashSet<>();
        WordForms.scan(group.analyzer(), text, (form, start, end) -> {
            if (WordForms.isStopRun(form)) {
                runs.add(form);
            }
        });
        runs.forEach(run ->
                add(group.having(Lexicon.FORMS, List.of(run)), STOP_RUNS * weight / (words.size() - 2), bonuses));
    }

    private static void add(Clause condition, double score, List<Clause> bonuses) {
        if (!(condition instanceof Clause.None) && score > 0) {
            bonuses.add(Clause.constant(List.of(condition), score));
        }
    }
}
