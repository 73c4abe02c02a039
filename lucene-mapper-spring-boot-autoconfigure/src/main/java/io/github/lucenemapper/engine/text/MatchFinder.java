package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.analysis.QuerySlot;
import io.github.lucenemapper.analysis.TermSequence;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.search.text.TextNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds the matches of a query in the values of one field, by analyzing them again. Once filled, threads may share it. */
final class MatchFinder {

    /** Past this offset a text is read on only while it has too few matches. */
    private static final int READ_IN_FULL = 100_000;

    private record Phrase(TermSequence reading, int slop) {}

    private final NamedAnalyzer analyzer;
    private final Set<String> terms = new HashSet<>();
    private final Set<String> phraseTerms = new HashSet<>();
    private final Set<Phrase> phrases = new LinkedHashSet<>();
    private final List<Predicate<String>> wordTests = new ArrayList<>();
    private final Set<String> words = new HashSet<>();
    private final DerivedMatches derived = new DerivedMatches();
    private int misspellable;

    MatchFinder(NamedAnalyzer analyzer) {
        this.analyzer = analyzer;
    }

    void addTyped(TextNode node, boolean typos) {
        node.accept(new TextNode.Visitor<MatchFinder>() {
            @Override
            public MatchFinder words(TextNode.Words words) {
                addWords(words, typos);
                return MatchFinder.this;
            }

            @Override
            public MatchFinder phrase(TextNode.Phrase phrase) {
                QuerySlot.phrases(analyzer.read(phrase.text())).forEach(reading -> add(reading, 0));
                return MatchFinder.this;
            }

            @Override
            public MatchFinder group(TextNode.Group group) {
                group.wanted().forEach(leaf -> leaf.accept(this));
                return MatchFinder.this;
            }
        });
    }

    private void addWords(TextNode.Words words, boolean typos) {
        TypedWords typed = TypedWords.of(words, analyzer);
        for (QuerySlot slot : typed.slots()) {
            terms.addAll(slot.readings().get(0).terms());
            slot.readings().stream().skip(1).forEach(reading -> add(reading, 0));
            String word = typos && misspellable < Typos.MAX_WORDS ? typed.misspellable(slot) : null;
            if (word != null) {
                misspellable++;
                int edits = Typos.tolerated(word);
                wordTests.add(other -> Typos.within(edits, word, other) && analyzer.termOf(other) != null);
            }
        }
        Token unfinished = typed.unfinished();
        if (unfinished != null) {
            wordTests.add(word -> word.startsWith(unfinished.term()));
        }
    }

    void addTerms(Lexicon lexicon, Collection<String> more) {
        Set<String> wanted = switch (lexicon) {
            case TERMS -> terms;
            case WORDS -> words;
            case FORMS -> derived.forms;
            case KEYS -> derived.keys;
        };
        wanted.addAll(more);
    }

    void addPrefix(Lexicon lexicon, String start) {
        switch (lexicon) {
            case TERMS, WORDS -> addTest(word -> word.startsWith(start));
            case FORMS -> derived.formStarts.add(start);
            case KEYS -> derived.keyStarts.add(start);
        }
    }

    /** Adds a test of words that are folded and not stemmed. */
    void addTest(Predicate<String> test) {
        wordTests.add(test);
    }

    void add(TermSequence reading, int slop) {
        if (reading.size() == 1) {
            terms.addAll(reading.terms());
        } else {
            phrases.add(new Phrase(reading, slop));
            phraseTerms.addAll(reading.terms());
        }
    }

    /** Returns the matches in order, with those that touch joined. It may stop in a long text once it has enough. */
    List<Mark> marks(String text, int enough) {
        List<Token> matches = new ArrayList<>();
        Map<String, NavigableMap<Integer, Token>> phraseParts = new HashMap<>();
        if (!terms.isEmpty() || !phrases.isEmpty()) {
            Token.scan(analyzer.index(), text, token -> {
                if (terms.contains(token.term())) {
                    matches.add(token);
                }
                if (phraseTerms.contains(token.term())) {
                    phraseParts
                            .computeIfAbsent(token.term(), term -> new TreeMap<>())
                            .put(token.position(), token);
                }
                return token.start() < READ_IN_FULL || matches.size() < enough;
            });
        }
        phrases.forEach(phrase -> findPhrase(phrase, phraseParts, matches));
        if (!wordTests.isEmpty() || !words.isEmpty()) {
            Map<String, Boolean> tested = new HashMap<>();
            Token.scan(analyzer.words(), text, token -> {
                if (tested.computeIfAbsent(
                        token.term(),
                        word -> words.contains(word) || wordTests.stream().anyMatch(test -> test.test(word)))) {
                    matches.add(token);
                }
                return token.start() < READ_IN_FULL || matches.size() < enough;
            });
        }
        derived.find(
                analyzer,
                matches.size() < enough ? text : text.substring(0, Math.min(text.length(), READ_IN_FULL)),
                matches);
        return joined(matches);
    }

    private static void findPhrase(
            Phrase phrase, Map<String, NavigableMap<Integer, Token>> parts, List<Token> matches) {
        TermSequence reading = phrase.reading();
        if (!parts.keySet().containsAll(reading.terms())) {
            return;
        }
        List<NavigableMap<Integer, Token>> places =
                reading.terms().stream().map(parts::get).toList();
        for (Token first : places.get(0).values()) {
            List<Token> found = new ArrayList<>(List.of(first));
            for (int i = 1; i < reading.size() && found.size() == i; i++) {
                long expected = (long) first.position() + reading.positions().get(i);
                Map.Entry<Integer, Token> next =
                        places.get(i).ceilingEntry((int) Math.max(0, expected - phrase.slop()));
                if (next != null && next.getKey() <= expected + phrase.slop()) {
                    found.add(next.getValue());
                }
            }
            if (found.size() == reading.size()) {
                matches.addAll(found);
            }
        }
    }

    private static List<Mark> joined(List<Token> matches) {
        matches.removeIf(token -> token.start() == token.end());
        matches.sort(Comparator.comparingInt(Token::start));
        List<Mark> marks = new ArrayList<>(matches.size());
        for (int i = 0; i < matches.size(); ) {
            Token first = matches.get(i);
            int end = first.end();
            for (i++; i < matches.size() && matches.get(i).start() <= end; i++) {
                end = Math.max(end, matches.get(i).end());
            }
            marks.add(new Mark(first.start(), end, first.term()));
        }
        return marks;
    }
}
