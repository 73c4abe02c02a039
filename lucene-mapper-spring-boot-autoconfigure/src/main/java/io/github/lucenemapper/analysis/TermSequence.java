package io.github.lucenemapper.analysis;

import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.List;

/**
 * Terms that follow each other in a text.
 *
 * @param positions the position of each term, from 0; a dropped stop word leaves a hole
 */
@Internal
public record TermSequence(List<String> terms, List<Integer> positions) {

    private static final List<Integer> FIRST = List.of(0);

    public static TermSequence of(String term) {
        return new TermSequence(List.of(term), FIRST);
    }

    public int size() {
        return terms.size();
    }

    /** Returns the number of positions from its first term to its last. */
    public int width() {
        return positions.get(positions.size() - 1) + 1;
    }

    /** Returns this reading, then a number of holes, then the next. */
    public TermSequence then(int holes, TermSequence next) {
        return join(List.of(this, next), List.of(0, holes));
    }

    /** Joins readings, each after its number of holes; those before the first do not count. */
    static TermSequence join(List<TermSequence> parts, List<Integer> holes) {
        List<String> terms = new ArrayList<>();
        List<Integer> positions = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < parts.size(); i++) {
            TermSequence part = parts.get(i);
            start += i == 0 ? 0 : holes.get(i);
            terms.addAll(part.terms);
            for (int position : part.positions) {
                positions.add(start + position);
            }
            start += part.width();
        }
        return new TermSequence(terms, positions);
    }
}
