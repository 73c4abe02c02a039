package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.search.text.TextNode;
import io.github.lucenemapper.search.text.TextRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Corrects a space too many or too few, which is likelier than a typo: {@code head phones}, {@code powerbank}. */
final class Spacing {

    private final VisibleObjects visible;
    private final TextNode.Leaf leaf;

    private Spacing(VisibleObjects visible, TextNode.Leaf leaf) {
        this.visible = visible;
        this.leaf = leaf;
    }

    static List<Correction> corrections(VisibleObjects visible, TextRequest request) {
        List<Correction> corrections = new ArrayList<>();
        int count = 0;
        for (TextNode.Leaf leaf : request.root().wanted()) {
            List<Chunk> words = Chunk.of(leaf, ForgivingText.endsUnfinished(request, leaf));
            count += words.size();
            if (count > Typos.MAX_WORDS) {
                return List.of();
            }
            new Spacing(visible, leaf).correct(words, corrections);
        }
        return corrections;
    }

    private void correct(List<Chunk> words, List<Correction> corrections) {
        int at = 0;
        while (at < words.size()) {
            Correction joined = at + 1 < words.size() ? joined(words.get(at), words.get(at + 1)) : null;
            Correction correction = joined != null ? joined : split(words.get(at));
            if (correction != null) {
                corrections.add(correction);
            }
            at += joined != null ? 2 : 1;
        }
    }

    /** Joins two words if some object has them as one, directly or by an apostrophe, and none has them both. */
    private @Nullable Correction joined(Chunk first, Chunk second) {
        if (!isLetters(first) || !isLetters(second)) {
            return null;
        }
        String joined = first.typed() + second.typed();
        String elided = first.typed() + "'" + second.typed();
        boolean direct = isWord(joined);
        if (!(direct || isWord(elided))
                || visible.exists(type -> Clause.all(List.of(holders(type, first), holders(type, second))))) {
            return null;
        }
        String written = direct ? joined.toLowerCase(Locale.ROOT) : asWritten(elided);
        return new Correction(first.offset(), second.end(), Correction.inCaseOf(first.typed(), written), 0);
    }

    private boolean isWord(String word) {
        return exists(
                group -> group.having(Lexicon.WORDS, List.of(group.analyzer().fold(word))));
    }

    /** Returns a word as some object spells it, with the capital within "O'Malley". */
    private String asWritten(String word) {
        List<FieldGroup> groups = visible.types().stream()
                .flatMap(type -> type.groups(leaf.property()).stream())
                .toList();
        if (groups.isEmpty()) {
            return word;
        }
        WordOccurrences found = new WordOccurrences(groups.get(0).analyzer().fold(word));
        groups.forEach(group -> visible.findPlaces(found, group, new Clause.Everything(group.schema()), 1));
        return found.asWritten(visible::row).words();
    }

    /** Cuts a word that no object has, however punctuated, into words that stand together in one. */
    private @Nullable Correction split(Chunk word) {
        if (!isLetters(word)
                || visible.exists(type -> holders(type, word))
                || exists(group -> group.having(Lexicon.FORMS, List.of(word.compact())))) {
            return null;
        }
        for (SearchedType type : visible.types()) {
            for (FieldGroup group : type.groups(leaf.property())) {
                for (List<String> words : new WordSplits(visible.vocabulary(type), group, true).of(word)) {
                    String spaced = String.join(" ", words);
                    if (words.stream().noneMatch(each -> group.analyzer().isStopWord(each, 0, each.length()))
                            && exists(any -> TypedQuery.phrase(spaced, 0, any))) {
                        return new Correction(word.offset(), word.end(), asTyped(word, words), 0);
                    }
                }
            }
        }
        return null;
    }

    /** Keeps the typed capitals and accents, unless folding changed the number of letters. */
    private static String asTyped(Chunk word, List<String> words) {
        if (String.join("", words).length() != word.typed().length()) {
            return String.join(" ", words);
        }
        List<String> typed = new ArrayList<>();
        int at = 0;
        for (String each : words) {
            typed.add(word.typed().substring(at, at + each.length()));
            at += each.length();
        }
        return String.join(" ", typed);
    }

    private static boolean isLetters(Chunk word) {
        return !word.compact().isEmpty()
                && !word.isCjk()
                && word.typed().chars().allMatch(Character::isLetter);
    }

    /** A search does not insist on a stop word, so every object has one. */
    private Clause holders(SearchedType type, Chunk word) {
        return inAny(type, group -> {
            if (word.isStopWord(group.analyzer())) {
                return new Clause.Everything(group.schema());
            }
            Clause finished = TypedQuery.phrase(word.typed(), 0, group);
            return word.unfinished()
                    ? Clause.any(List.of(
                            finished,
                            group.startingWith(Lexicon.WORDS, group.analyzer().fold(word.typed()))))
                    : finished;
        });
    }

    private boolean exists(Function<FieldGroup, Clause> clause) {
        return visible.exists(type -> inAny(type, clause));
    }

    private Clause inAny(SearchedType type, Function<FieldGroup, Clause> clause) {
        return Clause.any(type.groups(leaf.property()).stream().map(clause).toList());
    }
}
