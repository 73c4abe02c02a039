package io.github.lucenemapper.analysis;

import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;

/**
 * Synonym rules, applied to queries alone, so that editing them needs no reindex. Lucene's synonym filter has to run
 * before stemming and loses positions when a stop filter follows it; these rules match inflected words, and may hold
 * stop words ("vitamin a", "united states of america").
 */
final class Synonyms {

    /** The alternatives of some words, and whether the words themselves are one of them. */
    private record Rule(Set<TermSequence> alternatives, boolean keepsTyped) {}

    private static final Pattern COMMA = Pattern.compile("(?<!\\\\)[,，]");

    private final Analyzer query;
    private final Analyzer words;
    private final Map<List<String>, Rule> rules = new HashMap<>();
    private int longest;

    /** @throws IllegalArgumentException if a rule cannot be read */
    Synonyms(List<String> entries, Analyzer query, Analyzer words) {
        this.query = query;
        this.words = words;
        // Spring splits a setting that is one string at its commas.
        boolean split = entries.size() > 1
                && entries.stream()
                        .noneMatch(entry -> WordFiles.isLocation(entry)
                                || COMMA.matcher(entry).find())
                && entries.stream().anyMatch(entry -> !entry.contains("=>"));
        WordFiles.lines(split ? List.of(String.join(",", entries)) : entries).forEach(this::add);
    }

    private void add(String line) {
        String[] sides = line.split("=>", -1);
        List<String> from = phrases(sides[0]);
        List<String> to = phrases(sides[sides.length - 1]);
        if (sides.length > 2 || from.isEmpty() || to.isEmpty() || (sides.length == 1 && from.size() == 1)) {
            throw new IllegalArgumentException("Cannot read the synonym rule " + Quoted.of(line)
                    + ". Write 'tv, television' for equals, or 'tv => television' for a replacement.");
        }
        for (String phrase : from) {
            List<QuerySlot> typed = slots(phrase);
            List<String> key = keys(phrase, typed).stream().map(Token::term).toList();
            Rule known = rules.getOrDefault(key, new Rule(new LinkedHashSet<>(), false));
            to.forEach(other -> known.alternatives().addAll(QuerySlot.phrases(slots(other))));
            boolean keepsTyped = known.alternatives().containsAll(QuerySlot.phrases(typed));
            rules.put(key, new Rule(known.alternatives(), keepsTyped));
            longest = Math.max(longest, key.size());
        }
    }

    private List<String> phrases(String side) {
        List<String> phrases = new ArrayList<>();
        for (String part : COMMA.split(side, -1)) {
            String phrase = part.replace("\\,", ",").strip();
            if (!slots(phrase).isEmpty()) {
                phrases.add(phrase);
            } else if (!phrase.isEmpty()) {
                throw new IllegalArgumentException("The synonym " + Quoted.of(phrase) + " holds no word.");
            }
        }
        return phrases;
    }

    private List<QuerySlot> slots(String text) {
        return QuerySlot.of(Token.all(query, text));
    }

    /** Returns each word of the text as its stem, or as itself where the analyzer dropped it. */
    private List<Token> keys(String text, List<QuerySlot> slots) {
        Map<Integer, QuerySlot> byStart = new HashMap<>();
        slots.stream().filter(slot -> !slot.stopWord()).forEach(slot -> byStart.put(slot.start(), slot));
        List<Token> keys = new ArrayList<>();
        for (Token word : Token.all(words, text)) {
            if (keys.isEmpty() || keys.get(keys.size() - 1).position() < word.position()) {
                QuerySlot slot = word.isCjk() ? null : byStart.get(word.start());
                String term = slot == null
                        ? word.term()
                        : String.join(" ", slot.readings().get(0).terms());
                keys.add(new Token(term, word.position(), 1, word.start(), word.end(), false));
            }
        }
        return keys;
    }

    List<QuerySlot> apply(String text, List<QuerySlot> slots) {
        if (rules.isEmpty()) {
            return slots;
        }
        List<Token> keys = keys(text, slots);
        List<String> terms = keys.stream().map(Token::term).toList();
        List<QuerySlot> result = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < keys.size(); i++) {
            for (int length = Math.min(longest, keys.size() - i); length > 0; length--) {
                Rule rule = rules.get(terms.subList(i, i + length));
                if (rule != null) {
                    while (next < slots.size()
                            && slots.get(next).start() < keys.get(i).start()) {
                        result.add(slots.get(next++));
                    }
                    int first = next;
                    while (next < slots.size()
                            && slots.get(next).end() <= keys.get(i + length - 1).end()) {
                        next++;
                    }
                    if (next > first) {
                        result.add(merge(slots.subList(first, next), rule));
                    }
                    i += length - 1;
                    break;
                }
            }
        }
        result.addAll(slots.subList(next, slots.size()));
        return result;
    }

    private static QuerySlot merge(List<QuerySlot> typed, Rule rule) {
        Set<TermSequence> readings = new LinkedHashSet<>(rule.keepsTyped() ? QuerySlot.phrases(typed) : List.of());
        readings.addAll(rule.alternatives());
        QuerySlot first = typed.get(0);
        return new QuerySlot(
                first.start(), typed.get(typed.size() - 1).end(), first.holes(), List.copyOf(readings), false);
    }
}
