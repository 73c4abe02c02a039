package io.github.lucenemapper.analysis;

import io.github.lucenemapper.support.Internal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a query, usually one word, with the ways in which a document may say it.
 *
 * @param start the offset of its first character in the query
 * @param end the offset after its last
 * @param holes the empty positions between the slot before and this one
 * @param readings the first is what was typed, unless a synonym rule replaces that
 * @param stopWord whether it is a stop word, which was kept because the query has no other word
 */
@Internal
public record QuerySlot(int start, int end, int holes, List<TermSequence> readings, boolean stopWord) {

    /** Alternatives multiply, so those that differ most from what was typed are left out past this number. */
    private static final int MAX_READINGS = 64;

    /** Returns its one term, or null when it has several. */
    public @Nullable String onlyTerm() {
        return readings.size() == 1 && readings.get(0).size() == 1
                ? readings.get(0).terms().get(0)
                : null;
    }

    /** Returns the ways to read slots as one phrase, with what was typed first. */
    public static List<TermSequence> phrases(List<QuerySlot> slots) {
        if (slots.isEmpty()) {
            return List.of();
        }
        List<List<TermSequence>> choices = new ArrayList<>();
        choices.add(slots.stream().map(slot -> slot.readings.get(0)).toList());
        for (int i = 0; i < slots.size(); i++) {
            List<TermSequence> readings = slots.get(i).readings;
            int before = choices.size();
            for (int r = 1; r < readings.size(); r++) {
                for (int c = 0; c < before && choices.size() < MAX_READINGS; c++) {
                    List<TermSequence> choice = new ArrayList<>(choices.get(c));
                    choice.set(i, readings.get(r));
                    choices.add(choice);
                }
            }
        }
        List<Integer> holes = slots.stream().map(QuerySlot::holes).toList();
        return choices.stream().map(choice -> TermSequence.join(choice, holes)).toList();
    }

    /** Cuts a graph of tokens at each position that no token spans. */
    static List<QuerySlot> of(List<Token> tokens) {
        List<QuerySlot> slots = new ArrayList<>(tokens.size());
        int reached = 0;
        for (int from = 0, to; from < tokens.size(); from = to) {
            Token first = tokens.get(from);
            int holes = Math.max(0, first.position() - reached);
            int end = first.end();
            reached = first.position() + first.span();
            for (to = from + 1; to < tokens.size() && tokens.get(to).position() < reached; to++) {
                reached = Math.max(
                        reached, tokens.get(to).position() + tokens.get(to).span());
                end = Math.max(end, tokens.get(to).end());
            }
            List<TermSequence> readings = to == from + 1
                    ? List.of(TermSequence.of(first.term()))
                    : paths(tokens.subList(from, to), first.position());
            slots.add(new QuerySlot(first.start(), end, holes, readings, first.stopWord()));
        }
        return slots;
    }

    private static List<TermSequence> paths(List<Token> graph, int source) {
        Set<TermSequence> paths = new LinkedHashSet<>();
        Map<Integer, List<Token>> leaving = graph.stream().collect(Collectors.groupingBy(Token::position));
        Deque<Map.Entry<Integer, TermSequence>> open = new ArrayDeque<>();
        for (Token token : leaving.getOrDefault(source, List.of())) {
            open.add(Map.entry(source + token.span(), TermSequence.of(token.term())));
        }
        while (!open.isEmpty() && paths.size() < MAX_READINGS) {
            Map.Entry<Integer, TermSequence> path = open.removeFirst();
            List<Token> onward = leaving.getOrDefault(path.getKey(), List.of());
            if (onward.isEmpty() || path.getValue().size() == MAX_READINGS) {
                paths.add(path.getValue());
                continue;
            }
            for (Token token : onward) {
                TermSequence longer = path.getValue().then(0, TermSequence.of(token.term()));
                open.addFirst(Map.entry(token.position() + token.span(), longer));
            }
        }
        return List.copyOf(paths);
    }
}
