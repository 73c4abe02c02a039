package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.schema.FieldSchema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Operations;
import org.jspecify.annotations.Nullable;

/** Builds the automata that narrow a term dictionary to the terms that begin in some way. */
final class PrefixAutomata {

    private static final int MAX_LETTERS = 24;
    private static final int MAX_ALTERNATIVES = 64;

    private PrefixAutomata() {}

    /** Returns null where narrowing would not pay. */
    static @Nullable CompiledAutomaton exactly(String start) {
        return build(List.of(start), letter -> List.of(letter));
    }

    /** Takes folded starts, and matches them in any case. Returns null where narrowing would not pay. */
    static @Nullable CompiledAutomaton inAnyCase(Collection<String> starts) {
        return build(starts, letter -> Cases.BY_FOLDED.getOrDefault(letter, List.of(letter)));
    }

    private static @Nullable CompiledAutomaton build(Collection<String> starts, IntFunction<List<Integer>> spellings) {
        if (starts.size() > MAX_ALTERNATIVES) {
            return null;
        }
        Automaton.Builder builder = new Automaton.Builder();
        int first = builder.createState();
        int anything = builder.createState();
        builder.setAccept(anything, true);
        builder.addTransition(anything, anything, 0, Character.MAX_CODE_POINT);
        for (String start : starts) {
            int[] letters = start.codePoints()
                    .takeWhile(letter -> Character.getType(letter) != Character.SURROGATE)
                    .limit(MAX_LETTERS)
                    .toArray();
            if (letters.length == 0) {
                return null;
            }
            int state = first;
            for (int i = 0; i < letters.length; i++) {
                int next = i == letters.length - 1 ? anything : builder.createState();
                for (int spelling : spellings.apply(letters[i])) {
                    builder.addTransition(state, next, spelling);
                }
                state = next;
            }
        }
        return new CompiledAutomaton(Operations.determinize(builder.finish(), Integer.MAX_VALUE / 16));
    }

    /** Every letter that folds to a letter. It is a class of its own so as to be worked out at first need. */
    private static final class Cases {

        /** Unicode has letters with case only in its first two planes. */
        private static final int END = 0x20000;

        static final Map<Integer, List<Integer>> BY_FOLDED = new HashMap<>();

        static {
            for (int letter = 0; letter < END; letter++) {
                if (Character.toLowerCase(letter) != letter || Character.toUpperCase(letter) != letter) {
                    int folded = FieldSchema.fold(Character.toString(letter)).codePointAt(0);
                    if (folded != letter) {
                        BY_FOLDED
                                .computeIfAbsent(folded, itself -> new ArrayList<>(List.of(itself)))
                                .add(letter);
                    }
                }
            }
        }
    }
}
