package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of one type in which a search looks for words. */
@Internal
public final class SearchedType {

    private final Target target;

    private final Analyzers analyzers;
    private final float lightestBoost;
    private final float heaviestBoost;
    private final List<FieldGroup> groups;

    private SearchedType(Target target, Analyzers analyzers, float lightestBoost, float heaviestBoost) {
        this.heaviestBoost = heaviestBoost;
        this.target = target;

        this.analyzers = analyzers;
        this.lightestBoost = lightestBoost;
        Map<NamedAnalyzer, List<FieldSchema>> byAnalyzer = new LinkedHashMap<>();
        for (FieldSchema field : target.textFields()) {
            byAnalyzer
                    .computeIfAbsent(analyzers.get(field.analyzer()), key -> new ArrayList<>())
                    .add(field);
        }
        this.groups = new ArrayList<>(byAnalyzer.size());
        byAnalyzer.forEach(
                (analyzer, fields) -> groups.add(new FieldGroup(target.schema(), analyzer, fields, lightestBoost)));
    }

    public static List<SearchedType> of(Analyzers analyzers, List<Target> targets) {
        // Only the ratios of boosts count, and Lucene takes no weight below 1.
        float lightest = Float.MAX_VALUE;
        float heaviest = 0;
        for (Target target : targets) {
            for (FieldSchema field : target.textFields()) {
                lightest = field.boost() > 0 ? Math.min(lightest, field.boost()) : lightest;
                heaviest = Math.max(heaviest, field.boost());
            }
        }
        List<SearchedType> types = new ArrayList<>(targets.size());
        for (Target target : targets) {
            types.add(new SearchedType(target, analyzers, lightest, heaviest));
        }
        return types;
    }

    public static SearchedType find(List<SearchedType> types, TypeSchema schema) {
        for (SearchedType type : types) {
            if (type.target.schema().name().equals(schema.name())) {
                return type;
            }
        }
        throw new IllegalArgumentException(schema.name() + " is not a type of this search");
    }

    public Target target() {
        return target;
    }

    /** Returns the greatest weight of a searched field of this type. */
    double ownHeaviestWeight() {
        return Math.max(
                1,
                target.textFields().stream()
                                .mapToDouble(FieldSchema::boost)
                                .max()
                                .orElse(0)
                        / lightestBoost);
    }

    /** Returns the greatest weight of a searched field of any type of the search. */
    double heaviestWeight() {
        return Math.max(1, heaviestBoost / lightestBoost);
    }

    /** Returns the searched fields, by analyzer. */
    public List<FieldGroup> groups() {
        return groups;
    }

    /** Returns all searched fields for null, or else the named one if it is searched. */
    public List<FieldGroup> groups(@Nullable String property) {
        if (property == null) {
            return groups;
        }
        FieldSchema named = target.schema().field(property, FieldRole.WORDS);
        boolean searched =
                named != null && target.textFields().stream().anyMatch(field -> field.index() == named.index());
        return named != null && searched ? List.of(alone(named)) : List.of();
    }

    /**
     * Returns the fields that count when a word's rarity in a property of any type is judged: the one of that name, and
     * the searched ones that weigh more. So a word that many titles have is not rare in a body.
     */
    public List<FieldSchema> rivalsOf(FieldSchema property) {
        return Stream.concat(
                        Stream.ofNullable(target.schema().field(property.name(), FieldRole.WORDS)),
                        target.textFields().stream().filter(field -> field.boost() > property.boost()))
                .toList();
    }

    /** Returns one field of words, searched or not. */
    public FieldGroup alone(FieldSchema field) {
        return new FieldGroup(target.schema(), analyzers.get(field.analyzer()), List.of(field), lightestBoost);
    }
}
