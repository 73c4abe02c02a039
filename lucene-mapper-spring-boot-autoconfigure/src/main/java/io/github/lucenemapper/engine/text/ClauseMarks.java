package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.TermSequence;
import io.github.lucenemapper.engine.StringPredicate;
import io.github.lucenemapper.schema.FieldSchema;
import java.util.List;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CharacterRunAutomaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;

/** Tells the {@link MatchFinder} of one field what a clause looks for there. */
final class ClauseMarks implements Clause.Visitor<MatchFinder> {

    private final FieldSchema field;
    private final MatchFinder finder;

    ClauseMarks(FieldSchema field, MatchFinder finder) {
        this.field = field;
        this.finder = finder;
    }

    @Override
    public MatchFinder none(Clause.None clause) {
        return finder;
    }

    @Override
    public MatchFinder everything(Clause.Everything clause) {
        return finder;
    }

    @Override
    public MatchFinder term(Clause.Term clause) {
        return in(clause.group(), () -> finder.addTerms(Lexicon.TERMS, List.of(clause.term())));
    }

    @Override
    public MatchFinder anyTerm(Clause.AnyTerm clause) {
        return in(clause.group(), () -> finder.addTerms(clause.lexicon(), clause.terms()));
    }

    @Override
    public MatchFinder prefix(Clause.Prefix clause) {
        return in(clause.group(), () -> finder.addPrefix(clause.lexicon(), clause.start()));
    }

    @Override
    public MatchFinder wildcard(Clause.Wildcard clause) {
        return in(clause.group(), () -> finder.addTest(new StringPredicate.Like(clause.pattern(), false).compile()));
    }

    @Override
    public MatchFinder regex(Clause.Regex clause) {
        return in(clause.group(), () -> {
            Automaton words = new RegExp(clause.regex(), RegExp.NONE).toAutomaton();
            finder.addTest(new CharacterRunAutomaton(
                    Operations.determinize(words, Operations.DEFAULT_DETERMINIZE_WORK_LIMIT))::run);
        });
    }

    @Override
    public MatchFinder fuzzy(Clause.Fuzzy clause) {
        return in(clause.group(), () -> finder.addTest(word -> Typos.within(clause.edits(), clause.word(), word)));
    }

    @Override
    public MatchFinder phrase(Clause.Phrase clause) {
        return in(clause.group(), () -> finder.add(clause.reading(), clause.slop()));
    }

    @Override
    public MatchFinder pair(Clause.Pair clause) {
        return in(clause.group(), () -> {
            for (String first : clause.first()) {
                for (String second : clause.second()) {
                    finder.add(TermSequence.of(first).then(clause.holes(), TermSequence.of(second)), 0);
                }
            }
        });
    }

    @Override
    public MatchFinder group(Clause.Group clause) {
        each(clause.required());
        return each(clause.optional());
    }

    @Override
    public MatchFinder best(Clause.Best clause) {
        return each(clause.parts());
    }

    @Override
    public MatchFinder constant(Clause.Constant clause) {
        return each(clause.parts());
    }

    @Override
    public MatchFinder boosted(Clause.Boosted clause) {
        return clause.part().accept(this);
    }

    private MatchFinder each(List<Clause> clauses) {
        clauses.forEach(clause -> clause.accept(this));
        return finder;
    }

    private MatchFinder in(FieldGroup group, Runnable addition) {
        if (group.fields().stream().anyMatch(searched -> searched.name().equals(field.name()))) {
            addition.run();
        }
        return finder;
    }
}
