package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.CompactText;
import io.github.lucenemapper.analysis.QuerySlot;
import io.github.lucenemapper.analysis.TermSequence;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.search.text.Interpretation;
import io.github.lucenemapper.search.text.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The clauses for the words of one part of a forgiving text, in fields that share an analyzer. Each word matches as the
 * analyzer reads it, or else in another form, which scores a little lower.
 */
final class ForgivingWords {

    /** Shares of what the typed word would score once in the same field. */
    private static final double OTHER_FORM = 0.9;

    private static final double COMPLETION = 0.7;
    private static final double PARTS = 0.7;
    private static final double COMPOUND = 0.5;

    /** Shares of the word's weight: what any guess earns, and what the likeliest may add to that. */
    private static final double ANY_GUESS = 0.15;

    private static final double RANKED_GUESS = 0.6;
    private static final int RANKED_GUESSES = 4;

    private static final int MAX_JOINED = 3;
    private static final int MAX_JOINED_GROUPS = 6;
    private static final int SHORTEST_JOINED_START = 4;
    private static final int YEAR_DIGITS = 4;

    /** BM25's k1. */
    private static final double SATURATION = 1.2;

    private final FieldGroup group;
    private final List<FieldGroup> byWeight;
    private final Vocabulary vocabulary;
    private final TextNode.Words leaf;
    private final List<Chunk> words;
    private final List<WordQuery> analyzed;

    /** Takes the words of the part that were not dropped. */
    ForgivingWords(FieldGroup group, Vocabulary vocabulary, TextNode.Words leaf, List<Chunk> words, boolean typos) {
        this.group = group;
        this.byWeight = group.byWeight();
        this.vocabulary = vocabulary;
        this.leaf = leaf;
        this.words = words;
        TextNode.Words finished = new TextNode.Words(leaf.text(), leaf.offset(), leaf.property(), true, false);
        this.analyzed = new WordQueries(vocabulary, group).of(finished, typos ? Integer.MAX_VALUE : 0);
    }

    private List<WordQuery> analyzed(Chunk word) {
        return analyzed.stream()
                .filter(query ->
                        query.start() + leaf.offset() < word.end() && query.end() + leaf.offset() > word.offset())
                .toList();
    }

    /** Tells whether the analyzer drops it, as it does a stop word beside other words. */
    boolean drops(Chunk word) {
        return analyzed(word).isEmpty();
    }

    /** Returns the most that a word can score. */
    double weight(Chunk word) {
        double weight = analyzed(word).stream()
                .filter(query -> !query.terms().isEmpty())
                .mapToDouble(query -> vocabulary.idf(group, query.terms().get(0)))
                .sum();
        return weight > 0 ? weight : 1;
    }

    List<Clause> proximity() {
        List<WordQuery> kept = words.stream()
                .flatMap(word -> analyzed(word).stream())
                .distinct()
                .toList();
        return Proximity.of(leaf.text(), kept, group, vocabulary);
    }

    /** Matches the word as the analyzer reads it. */
    Clause literal(Chunk word) {
        List<Clause> all =
                new ArrayList<>(analyzed(word).stream().map(WordQuery::query).toList());
        if (all.size() > 1 && word.isDigitGroups()) {
            all.add(Clause.constant(List.of(TypedQuery.phrase(word.typed(), 0, group)), 0));
        }
        return Clause.all(all);
    }

    /** Matches the word, finished and spelt as it is, wherever it is a part of another or is punctuated otherwise. */
    Clause otherForms(Chunk word) {
        Spellings spellings = new Spellings();
        spellings.addForms(word);
        return spellings.in(group);
    }

    /** Matches the word however it is spaced and punctuated, and the words that start with an unfinished one. */
    Clause typed(Chunk word) {
        List<Clause> choices = new ArrayList<>(List.of(literal(word)));
        if (word.compact().isEmpty()) {
            return choices.get(0);
        }
        double weight = weight(word);
        List<List<Chunk>> joins = joins(word);
        Spellings spellings = new Spellings();
        spellings.addForms(word);
        joins.forEach(join -> spellings.addWord(Chunk.letters(join)));
        if (analyzed(word).stream().anyMatch(WordQuery::stopWord)) {
            spellings.wholeWords.add(group.analyzer().fold(word.trimmed()));
        }
        inEachField(spellings::in, OTHER_FORM * weight, choices);
        addParts(word, weight, choices);
        addCompounds(word, weight, choices);
        addLastDigits(List.of(word), weight, choices);
        joins.forEach(join -> addLastDigits(join, weight, choices));
        if (word.unfinished()) {
            addCompletions(word, weight, choices);
        }
        for (List<Chunk> join : joins) {
            String start = Chunk.letters(join);
            if (join.size() == 2
                    && join.get(1).unfinished()
                    && start.length() >= SHORTEST_JOINED_START
                    && !word.isCjk()) {
                inEachField(fields -> startingWith(fields, start, start), COMPOUND * weight, choices);
            }
        }
        return Clause.best(choices);
    }

    /** Returns the runs of neighbours, this word among them, that may be one word in a value. */
    private List<List<Chunk>> joins(Chunk word) {
        int index = words.indexOf(word);
        List<List<Chunk>> joins = new ArrayList<>();
        for (int from = Math.max(0, index - MAX_JOINED_GROUPS + 1); from <= index; from++) {
            for (int to = Math.max(from + 2, index + 1); to <= Math.min(words.size(), from + MAX_JOINED_GROUPS); to++) {
                List<Chunk> run = words.subList(from, to);
                boolean letters = !run.get(0).compact().isEmpty()
                        && !run.get(run.size() - 1).compact().isEmpty();
                boolean fits =
                        run.stream().mapToInt(each -> each.compact().length()).sum() <= WordForms.LONGEST_WORD;
                if (letters
                        && fits
                        && !mergesDecimals(run)
                        && (run.size() <= MAX_JOINED || run.stream().allMatch(ForgivingWords::isInitialOrNumber))) {
                    joins.add(run);
                }
            }
        }
        return joins;
    }

    /** The texts {@code 2.5 10} and {@code 1 2.5} have two numbers each. */
    private static boolean mergesDecimals(List<Chunk> run) {
        return run.stream()
                                .filter(word -> !word.compact().isEmpty()
                                        && Character.isDigit(word.compact().charAt(0)))
                                .count()
                        > 1
                && run.stream().anyMatch(word -> word.compact().contains("."));
    }

    private static boolean isInitialOrNumber(Chunk word) {
        return word.compact().length() <= 1 || word.compact().chars().allMatch(Character::isDigit);
    }

    /** Finds {@code 64gb} in "64 GB". */
    private void addParts(Chunk word, double weight, List<Clause> choices) {
        List<String> parts = word.parts();
        if (parts.size() < 2 || parts.size() > MAX_JOINED_GROUPS || word.isCjk() || word.isDigitGroups()) {
            return;
        }
        List<Clause> all = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Spellings spellings = new Spellings();
            spellings.addWord(parts.get(i));
            boolean unfinished = word.unfinished() && i == parts.size() - 1;
            all.add(
                    unfinished
                            ? Clause.any(List.of(spellings.in(group), startingWith(group, parts.get(i), parts.get(i))))
                            : spellings.in(group));
        }
        choices.add(Clause.constant(List.of(Clause.all(all)), PARTS * weight * once(1)));
    }

    private void addCompounds(Chunk word, double weight, List<Clause> choices) {
        if (word.compact().length() < WordForms.SHORTEST_COMPOUND_PART
                || !group.analyzer().orthography().joinsCompounds()
                || Character.isDigit(word.compact().charAt(0))) {
            return;
        }
        String term = group.analyzer().termOf(word.letters());
        if (term != null && term.length() >= WordForms.SHORTEST_COMPOUND_PART) {
            inEachField(
                    fields -> fields.startingWith(Lexicon.FORMS, WordForms.compoundEnding(term)),
                    COMPOUND * weight,
                    choices);
            inEachField(
                    fields -> start(fields, Lexicon.WORDS, group.analyzer().fold(word.letters())),
                    COMPOUND * weight,
                    choices);
        }
    }

    private void addLastDigits(List<Chunk> run, double weight, List<Clause> choices) {
        String digits = run.stream().map(Chunk::compact).collect(Collectors.joining());
        if (digits.length() >= WordForms.SHORTEST_COMPOUND_PART && WordForms.isDigits(digits)) {
            inEachField(
                    fields -> fields.startingWith(Lexicon.FORMS, WordForms.compoundEnding(digits)),
                    COMPOUND * weight,
                    choices);
        }
    }

    private void addCompletions(Chunk word, double weight, List<Clause> choices) {
        inEachField(fields -> startingWith(fields, word.trimmed(), word.letters()), COMPLETION * weight, choices);
        if (words.size() == 1 && !word.isCjk()) {
            // With no other word to do it, the commonest completions put short values first.
            for (String term : new WordVariants(vocabulary, group)
                    .completions(group.analyzer().fold(word.trimmed())).stream()
                            .limit(RANKED_GUESSES)
                            .toList()) {
                choices.add(Clause.of(
                        List.of(
                                Clause.constant(List.of(startingWith(group, word.trimmed(), word.letters())), 0),
                                upTo(OTHER_FORM * weight, List.of(term), group.term(term))),
                        List.of(),
                        List.of()));
            }
        }
    }

    private Clause startingWith(FieldGroup fields, String word, String letters) {
        return Clause.any(List.of(
                start(fields, Lexicon.WORDS, group.analyzer().fold(word)),
                start(fields, Lexicon.FORMS, CompactText.of(letters))));
    }

    private static Clause start(FieldGroup fields, Lexicon lexicon, String start) {
        return start.isEmpty() || start.length() > ValueKeys.MAX_KEY_LENGTH
                ? Clause.NONE
                : fields.startingWith(lexicon, start);
    }

    /** Matches what else the word may stand for. None of that scores by its own rarity, or the oddest would come first. */
    Clause guessed(Chunk word, Interpretation interpretation) {
        List<Interpretation.Guess> guesses = interpretation.guesses(word.offset());
        List<Clause> any = new ArrayList<>();
        List<Clause> ranked = new ArrayList<>();
        Spellings spellings = new Spellings();
        double weight = weight(word);
        for (int i = 0; i < guesses.size(); i++) {
            Interpretation.Guess guess = guesses.get(i);
            String text = String.join(" ", guess.words());
            if (guess.unfinished()) {
                inEachField(
                        fields -> startingWith(fields, text, text),
                        COMPLETION * RANKED_GUESS * guess.likeness() * weight,
                        ranked);
            } else if (i < RANKED_GUESSES || guess.words().size() > 1) {
                ranked.add(ranked(guess, RANKED_GUESS * guess.likeness() * weight));
            }
            if (guess.words().size() == 1) {
                spellings.wholeWords.add(group.analyzer().fold(text));
                spellings.forms.add(CompactText.of(text));
            }
        }
        if (word.isCjk() && !leaf.all() && interpretation.unknown().contains(word.offset())) {
            // It may be a whole sentence, which no space cuts into words that could be dropped.
            ranked.add(Clause.any(analyzed(word).stream().map(WordQuery::query).toList()));
        }
        if (interpretation.unknown().contains(word.offset()) && WordForms.mayLackPoint(word.compact())) {
            inEachField(fields -> withPoints(word, fields), RANKED_GUESS * weight, ranked);
        }
        if (ranked.isEmpty()) {
            return Clause.NONE;
        }
        any.add(spellings.in(group));
        List<Clause> choices = new ArrayList<>(List.of(Clause.constant(any, ANY_GUESS * weight)));
        choices.add(Clause.best(ranked));
        return Clause.any(choices);
    }

    /** Finds {@code usb30} in "USB3.0" and in "USB 3.0". */
    private Clause withPoints(Chunk word, FieldGroup fields) {
        Clause whole = fields.having(Lexicon.FORMS, List.of(WordForms.withoutPoints(word.compact())));
        List<String> parts = word.parts();
        if (parts.size() != 2 || !WordForms.isDigits(parts.get(1))) {
            return whole;
        }
        Spellings name = new Spellings();
        name.addWord(parts.get(0));
        Clause version = fields.having(Lexicon.FORMS, List.of(WordForms.withoutPoints(CompactText.of(parts.get(1)))));
        return Clause.any(List.of(whole, Clause.all(List.of(name.in(fields), version))));
    }

    private Clause ranked(Interpretation.Guess guess, double score) {
        List<TermSequence> readings = QuerySlot.phrases(group.analyzer().read(String.join(" ", guess.words())));
        if (readings.isEmpty()) {
            return Clause.NONE;
        }
        TermSequence reading = readings.get(0);
        if (guess.words().size() == 1) {
            return upTo(score, reading.terms(), group.phrase(reading, 0));
        }
        // Several words earn no base as one does. The phrase has a hole for a stop word, which must be there all the
        // same.
        List<Clause> all = new ArrayList<>(
                List.of(upTo(score * (1 + ANY_GUESS / RANKED_GUESS), reading.terms(), group.phrase(reading, 0))));
        if (reading.size() < guess.words().size()) {
            guess.words()
                    .forEach(each -> all.add(Clause.constant(List.of(group.having(Lexicon.WORDS, List.of(each))), 0)));
        }
        return Clause.all(all);
    }

    private Clause upTo(double score, List<String> terms, Clause clause) {
        return Clause.boosted(
                clause,
                score
                        / terms.stream()
                                .mapToDouble(term -> vocabulary.idf(group, term))
                                .sum());
    }

    private void inEachField(Function<FieldGroup, Clause> condition, double score, List<Clause> choices) {
        byWeight.forEach(fields ->
                choices.add(Clause.constant(List.of(condition.apply(fields)), score * once(fields.weight(0)))));
    }

    /** Returns the share of its weight that BM25F gives one use of a word, in a text of the usual length. */
    private static double once(double fieldWeight) {
        return fieldWeight / (fieldWeight + SATURATION);
    }

    /** Terms that stand for one word. */
    private final class Spellings {

        private final Set<String> terms = new LinkedHashSet<>();
        private final Set<String> wholeWords = new LinkedHashSet<>();
        private final Set<String> forms = new LinkedHashSet<>();

        void addForms(Chunk word) {
            forms.add(word.compact());
            analyzed(word).stream()
                    .filter(query -> analyzed(word).size() == 1)
                    .forEach(query -> forms.addAll(query.terms()));
            if (!word.letters().equals(word.trimmed()) || !word.letters().equals(word.compact())) {
                addWord(word.letters());
            }
            String number = WordForms.withoutLeadingZeros(word.trimmed());
            if (!number.equals(word.trimmed())) {
                addWord(number);
            }
            if (word.isDigitGroups() && word.parts().get(0).length() == YEAR_DIGITS) {
                // A date is also typed without the zeros of its month and day.
                forms.add(word.parts().stream()
                        .map(part -> part.length() == 1 ? "0" + part : part)
                        .collect(Collectors.joining()));
            }
        }

        void addWord(String letters) {
            String compact = CompactText.of(letters);
            forms.add(compact);
            List<Token> tokens = Token.all(
                    group.analyzer().query(), letters.indexOf('.') < 0 && letters.indexOf(',') < 0 ? letters : compact);
            if (tokens.size() == 1 && !tokens.get(0).stopWord()) {
                terms.add(tokens.get(0).term());
            } else {
                wholeWords.add(group.analyzer().fold(letters));
            }
        }

        Clause in(FieldGroup fields) {
            return Clause.any(Stream.of(
                            fields.having(Lexicon.TERMS, terms),
                            fields.having(Lexicon.WORDS, wholeWords),
                            fields.having(Lexicon.FORMS, forms))
                    .filter(clause -> !(clause instanceof Clause.None))
                    .toList());
        }
    }
}
