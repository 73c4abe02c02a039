package io.github.lucenemapper.core.search;

import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.search.HighlightOptions;
import io.github.lucenemapper.search.text.TextNode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says in which properties of a hit, and in what way, typed words match. It reads that from the highlighter's marks, and
 * repeats none of the hit's text, which a projection may be hiding. A hit is known by its place on the page.
 */
final class WordPlaces {

    private static final HighlightOptions MARKED = HighlightOptions.defaults().withTags("<", ">");
    private static final Pattern MARK = Pattern.compile("<([^>]*)>");
    private static final Pattern ESCAPE = Pattern.compile("&#?\\w+;");
    private static final Pattern NO_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Searcher searcher;
    private final List<Target> targets;
    private final List<RowMatch> hits;

    WordPlaces(Searcher searcher, List<Target> targets, List<RowMatch> hits) {
        this.searcher = searcher;
        this.targets = targets;
        this.hits = hits;
    }

    /** Gives for a hit such words as " in title (as the start of a word)". The plan's text scores by that word alone. */
    IntFunction<String> of(TextNode.Leaf word, SearchPlan plan) {
        Searcher.FieldHighlighter highlighter = searcher.highlighter(plan, MARKED);
        return hit -> places(hit, word.property(), highlighter, marks -> manner(word, marks));
    }

    /** Gives for a hit the properties that have any word of the plan's text. */
    IntFunction<String> ofAll(SearchPlan plan) {
        Searcher.FieldHighlighter highlighter = searcher.highlighter(plan, MARKED);
        return hit -> places(hit, null, highlighter, marks -> "");
    }

    /** Returns the names of a hit's searched properties, the weightiest first. */
    Stream<String> searchedProperties(int hit) {
        return targetOf(hit).textFields().stream()
                .sorted(Comparator.comparingDouble(field -> -field.boost()))
                .map(FieldSchema::name);
    }

    private String places(
            int hit,
            @Nullable String property,
            Searcher.FieldHighlighter highlighter,
            Function<List<String>, String> manner) {
        Target target = targetOf(hit);
        List<String> found = new ArrayList<>();
        List<String> unstored = new ArrayList<>();
        for (FieldSchema field : target.textFields()) {
            if (property != null && !field.equals(target.schema().field(property, FieldRole.WORDS))) {
                continue;
            }
            if (field.stored()) {
                List<String> values = new ArrayList<>();
                target.schema().forEachValue(field, hits.get(hit).row(), value -> values.add(value.toString()));
                List<String> marks = marks(highlighter.of(target.schema(), field, values));
                if (!marks.isEmpty()) {
                    found.add(field.name() + manner.apply(marks));
                }
            } else {
                unstored.add(field.name());
            }
        }
        if (!found.isEmpty()) {
            return " in " + String.join(" and ", found);
        }
        return unstored.isEmpty() ? "" : " in " + String.join(" or ", unstored);
    }

    private static List<String> marks(List<String> fragments) {
        return fragments.stream()
                .flatMap(fragment -> MARK.matcher(fragment).results())
                .map(mark -> letters(ESCAPE.matcher(mark.group(1)).replaceAll("")))
                .toList();
    }

    private static String manner(TextNode.Leaf word, List<String> marks) {
        String typed = letters(word.text());
        if (word instanceof TextNode.Phrase || marks.contains(typed)) {
            return "";
        }
        if (marks.stream().anyMatch(mark -> mark.startsWith(typed))) {
            return " (as the start of a word)";
        }
        if (marks.stream().anyMatch(mark -> mark.contains(typed))) {
            return " (as a part of a word)";
        }
        return String.join("", marks).contains(typed) ? " (as several words)" : " (in another spelling or form)";
    }

    private static String letters(String text) {
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
        return NO_LETTER_OR_DIGIT.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
    }

    private Target targetOf(int hit) {
        String type = hits.get(hit).row().schema().name();
        return targets.stream()
                .filter(target -> target.schema().name().equals(type))
                .findFirst()
                .orElseThrow();
    }
}
