package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.CompactText;
import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.analysis.WordParts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds where a text has the {@link WordForms} and {@link ValueKeys} that a query looks for. */
final class DerivedMatches {

    final Set<String> forms = new HashSet<>();
    final Set<String> formStarts = new HashSet<>();
    final Set<String> keys = new HashSet<>();
    final Set<String> keyStarts = new HashSet<>();

    /** Adds to the matches that the analyzer's own terms gave. */
    void find(NamedAnalyzer analyzer, String text, List<Token> matches) {
        if (!forms.isEmpty() || !formStarts.isEmpty()) {
            findForms(analyzer, text, matches);
        }
        if (!keys.isEmpty() || !keyStarts.isEmpty()) {
            ValueKeys.scan(text, key -> addWords(analyzer, text, reach(key), matches));
        }
    }

    private void findForms(NamedAnalyzer analyzer, String text, List<Token> matches) {

        WordForms.scan(analyzer, text, (form, start, end) -> {
            if (forms.contains(form)) {
                matches.add(match(form, start, end));
            }
            for (String typed : formStarts) {
                if (form.startsWith(typed)) {
                    matches.add(reached(text, match(form, start, end), typed));
                }
            }
        });
    }

    /** Narrows a form of several parts to those that its typed start reaches, or its typed ending. */
    private static Token reached(String text, Token form, String typed) {
        List<WordParts.Part> parts = new ArrayList<>(WordParts.of(text, form.start(), form.end()));
        boolean ending = WordForms.isEnding(typed);
        if (ending) {
            Collections.reverse(parts);
        }
        int left = ending ? typed.length() - 1 : typed.length();
        for (WordParts.Part part : parts) {
            left -= CompactText.of(text, part.start(), part.end()).length();
            if (left <= 0) {
                return ending ? match(typed, part.start(), form.end()) : match(typed, form.start(), part.end());
            }
        }
        return form;
    }

    /** Returns how many characters of a key were asked for. */
    private int reach(String key) {
        if (keys.contains(key)) {
            return key.length();
        }
        return keyStarts.stream()
                .filter(key::startsWith)
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }

    /** Adds the words within the reach of a key that nothing else has marked. */
    private static void addWords(NamedAnalyzer analyzer, String text, int reach, List<Token> matches) {
        int covered = 0;
        for (WordParts.Part word : Chunk.between(text, 0, text.length())) {
            List<WordParts.Part> parts = WordParts.of(text, word.start(), word.end());
            if (covered < reach && !parts.isEmpty()) {
                int start = parts.get(0).start();
                int end = parts.get(parts.size() - 1).end();
                String compact = CompactText.of(text, start, end);
                boolean marked = matches.stream().anyMatch(match -> match.start() < end && match.end() > start);
                if (!marked && !analyzer.isStopWord(text, start, end)) {
                    matches.add(match(compact, start, end));
                }
                covered += compact.length();
            }
        }
    }

    private static Token match(String term, int start, int end) {
        return new Token(term, 0, 1, start, end, false);
    }
}
