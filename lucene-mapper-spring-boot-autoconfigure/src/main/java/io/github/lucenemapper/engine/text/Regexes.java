package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.engine.StringPredicate;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.function.Predicate;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.util.automaton.CharacterRunAutomaton;
import org.apache.lucene.util.automaton.RegExp;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/** Checks and runs the regular expressions of criteria, which are in Lucene's dialect on every engine. */
@Internal
public final class Regexes {

    private static final int MAX_LENGTH = 1_000;

    private Regexes() {}

    /**
     * Returns the test of a whole value.
     *
     * @throws InvalidQueryException if the expression is malformed, too long or too complex
     */
    public static Predicate<String> compile(StringPredicate.Regex test) {
        String regex = source(test);
        if (regex.length() > MAX_LENGTH) {
            throw new InvalidQueryException(
                    "A regular expression may have " + MAX_LENGTH + " characters at most. Shorten it.");
        }
        try {
            CharacterRunAutomaton automaton =
                    new CharacterRunAutomaton(new RegexpQuery(new Term("", regex), RegExp.NONE).getAutomaton());
            return value -> automaton.run(test.ignoreCase() ? FieldSchema.fold(value) : value);
        } catch (TooComplexToDeterminizeException e) {
            throw new InvalidQueryException("A pattern in the query is too complex to run. Simplify it.", e);
        } catch (IllegalArgumentException e) {
            throw new InvalidQueryException(
                    "Cannot use the regular expression " + Quoted.of(regex) + ": " + Quoted.of(e.getMessage())
                            + ". Mend it; Lucene's dialect has no look-around and no back-references.",
                    e);
        }
    }

    /** Returns the expression to run, which for a test that ignores case is one over folded values. */
    public static String source(StringPredicate.Regex test) {
        if (!test.ignoreCase()) {
            return test.regex();
        }
        StringBuilder folded = new StringBuilder();
        boolean escaped = false;
        for (int letter : test.regex().codePoints().toArray()) {
            String text = Character.toString(letter);
            // What follows a backslash stays, since \W and \w are opposites.
            folded.append(escaped ? text : FieldSchema.fold(text));
            escaped = !escaped && letter == '\\';
        }
        return folded.toString();
    }
}
