package io.github.lucenemapper.search;

import io.github.lucenemapper.support.Quoted;
import java.util.Arrays;
import java.util.List;
import org.springframework.util.Assert;

/** A request to count the matches of a search by value, by range or by type. It is immutable. */
public final class Facet {

    /** The name under which {@link SearchPage#facet} gives the counts of {@link #types()}. */
    public static final String TYPES = "_type";

    private static final int DEFAULT_MAX = 10;

    private final String name;
    private final FacetNode node;
    private final boolean ignoresOwnFilter;

    private Facet(String name, FacetNode node) {
        this(name, node, false);
    }

    private Facet(String name, FacetNode node, boolean ignoresOwnFilter) {
        this.name = name;
        this.node = node;
        this.ignoresOwnFilter = ignoresOwnFilter;
    }

    /** Counts the ten commonest values. */
    public static Facet values(String property) {
        return values(property, DEFAULT_MAX);
    }

    /** Counts the commonest values, commonest first; equal counts come in the order of their values. */
    public static Facet values(String property, int max) {
        Assert.notNull(property, "The property of a facet must not be null");
        if (max < 1) {
            throw new InvalidQueryException(
                    "The facet on " + Quoted.of(property) + " asks for " + max + " values. Ask for at least 1.");
        }
        return new Facet(property, new FacetNode.Values(property, max));
    }

    /**
     * Counts the ranges into which rising bounds cut all values. The bounds 1900 and 2000 give {@code ..1900}, {@code
     * 1900..2000} and {@code 2000..}, in that order, empty ones included. A range holds its lower bound only.
     */
    public static Facet ranges(String property, Object... bounds) {
        Assert.notNull(property, "The property of a facet must not be null");
        if (bounds.length == 0 || Arrays.asList(bounds).contains(null)) {
            throw new InvalidQueryException("The range facet on " + Quoted.of(property)
                    + " needs at least one bound, and no null: the first and the last range are open already.");
        }
        return new Facet(property, new FacetNode.Ranges(property, List.of(bounds)));
    }

    /** Counts the matches of each type, under the name {@link #TYPES}. */
    public static Facet types() {
        return new Facet(TYPES, new FacetNode.ByType());
    }

    /** Gives the counts a name other than the property's, so that one property can have two facets. */
    public Facet named(String name) {
        Assert.hasText(name, "The name of a facet must not be blank");
        return new Facet(name, node, ignoresOwnFilter);
    }

    /**
     * Counts as if the filters that concern only this property were not there, as a shop's sidebar needs: with one
     * brand ticked, the other brands still show what they would add.
     */
    public Facet withoutOwnFilter() {
        return new Facet(name, node, true);
    }

    public String name() {
        return name;
    }

    FacetNode node() {
        return node;
    }

    boolean ignoresOwnFilter() {
        return ignoresOwnFilter;
    }
}
