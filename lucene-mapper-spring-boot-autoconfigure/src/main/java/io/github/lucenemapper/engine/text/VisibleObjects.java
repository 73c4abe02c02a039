package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Internal;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The objects that pass the filters of one search, and their words. A word that only hidden or deleted objects have is
 * not among them. One thread uses it, and asks it only inside {@link #settle}.
 */
@Internal
public interface VisibleObjects {

    List<SearchedType> types();

    /** Returns what the index knows of a type's words, those of the objects that filters hide included. */
    Vocabulary vocabulary(SearchedType type);

    /**
     * Runs a computation, which must have no side effects. An engine that asks over a network runs it with stand-in
     * answers while it collects the questions, and again once it has asked them together.
     */
    <T> T settle(Supplier<T> computation);

    /** Tells whether any of them matches the clause of its type. The stand-in answer is yes. */
    boolean exists(Function<SearchedType, Clause> clause);

    long count(Function<SearchedType, Clause> clause);

    /**
     * Finds the best match of a clause, and returns the positions of the questions that it matches too, or null if
     * there is no match. Among equal matches it always takes the same one. The stand-in answer is null.
     */
    @Nullable
    BitSet best(Function<SearchedType, Clause> clause, Function<SearchedType, List<Clause>> questions);

    /** Returns, for each field of the group, how many have each of these whole words, if any has. */
    List<Map<String, Integer>> countWords(FieldGroup group, Collection<String> words);

    /**
     * Returns, for each field of the group, the whole words that start so in the matches of a clause, with how many have
     * each. It may leave out all but the commonest {@code max}.
     */
    List<Map<String, Integer>> countCompletions(FieldGroup group, String prefix, Clause among, int max);

    /** Tells a word of some matches of a clause that have it, those with it in a weightier field first. */
    void findPlaces(WordOccurrences word, FieldGroup group, Clause among, int max);

    /** Returns the row of a place. */
    Row row(int place);
}
