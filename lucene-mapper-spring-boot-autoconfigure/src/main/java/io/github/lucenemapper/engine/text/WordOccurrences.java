package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** How often a word occurs among the objects that a search may see, and a few places where it does. */
@Internal
public final class WordOccurrences {

    static final int MAX_PLACES = 8;

    /** How many characters are read to find its spelling, so that completing from whole books stays quick. */
    private static final int MAX_READ = 300_000;

    private record Place(int doc, FieldSchema field, NamedAnalyzer analyzer, float weight) {}

    private final String word;
    private final List<Place> places = new ArrayList<>(1);
    private double weight;

    WordOccurrences(String word) {
        this.word = word;
    }

    void count(long objects, FieldGroup group, int field) {
        weight += objects * (double) group.weight(field);
    }

    /** Remembers an object that has the word in a field of the group, by a number of the engine's. */
    public void place(int doc, FieldGroup group, int field) {
        if (places.size() == MAX_PLACES && places.get(MAX_PLACES - 1).weight() < group.weight(field)) {
            places.remove(MAX_PLACES - 1);
        }
        if (places.size() < MAX_PLACES) {
            places.add(new Place(doc, group.fields().get(field), group.analyzer(), group.weight(field)));
            places.sort(Comparator.comparingDouble(place -> -place.weight()));
        }
    }

    public String word() {
        return word;
    }

    /** Returns the number of objects that have it, with those in boosted fields counted more. */
    public double weight() {
        return weight;
    }

    boolean isStopWord() {
        return places.stream().allMatch(place -> place.analyzer().termOf(word) == null);
    }

    /** Returns the word as an object spells it; for an unstored property, as the index does. */
    Stretch asWritten(IntFunction<Row> rows) {
        return Objects.requireNonNullElse(after("", rows), Stretch.of(word));
    }

    /** Returns a stretch in which the word follows the words of a text, as it is written, or null if none is found. */
    @Nullable
    Stretch after(String text, IntFunction<Row> rows) {
        int left = MAX_READ;
        for (Place place : places) {
            List<String> words = new ArrayList<>();
            SurfaceForms.words(place.analyzer(), text).forEach(token -> words.add(token.term()));
            words.add(word);
            for (String value : SurfaceForms.values(rows.apply(place.doc()), place.field())) {
                Stretch written =
                        SurfaceForms.find(place.analyzer(), value.substring(0, Math.min(left, value.length())), words);
                left -= value.length();
                if (written != null || left <= 0) {
                    return written;
                }
            }
        }
        return null;
    }
}
