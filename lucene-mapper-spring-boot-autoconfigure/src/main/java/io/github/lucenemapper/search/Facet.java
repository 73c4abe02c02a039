package io.github.lucenemapper.search;

import io.github.lucenemapper.support.Quoted;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** A request to count the matches of a search by value, range, date or type, or to sum up a property. It is immutable. */
public final class Facet {

    /** The name under which {@link SearchPage#facet} gives the counts of {@link #types()}. */
    public static final String TYPES = "_type";

    private static final int DEFAULT_MAX = 10;
    private static final Set<ChronoUnit> PERIODS =
            Set.of(ChronoUnit.DAYS, ChronoUnit.WEEKS, ChronoUnit.MONTHS, ChronoUnit.YEARS);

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
        return new Facet(property, new FacetNode.Values(property, max, null));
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

    /**
     * Counts by day, week, month or year, earliest first, leaving out the periods with no match. Weeks start on Monday. The
     * values read {@code 2024-05-13}, {@code 2024-05} or {@code 2024}; select a period by its {@link FacetCount#from} and
     * {@link FacetCount#to}.
     *
     * @param zone where the days begin and end, for a property that holds instants; local dates and times ignore it
     */
    public static Facet dates(String property, ChronoUnit unit, ZoneId zone) {
        Assert.notNull(property, "The property of a facet must not be null");
        Assert.notNull(unit, "The unit of a date facet must not be null");
        Assert.notNull(zone, "The zone of a date facet must not be null");
        if (!PERIODS.contains(unit)) {
            throw new InvalidQueryException("The date facet on " + Quoted.of(property) + " counts by " + unit.name()
                    + ". Use DAYS, WEEKS, MONTHS or YEARS, or give your own bounds to Facet.ranges.");
        }
        return new Facet(property, new FacetNode.Dates(property, unit, zone));
    }

    /** Asks for the {@linkplain SearchPage#stats statistics} of a property that holds numbers or times. */
    public static Facet stats(String property) {
        Assert.notNull(property, "The property of a facet must not be null");
        return new Facet(property, new FacetNode.Stats(property));
    }

    /**
     * Counts only the values in which each word of the text starts a word, case and accents aside: {@code "ste ki"} keeps
     * "Stephen King". Spaces and punctuation may be left out: {@code "levis"} keeps "Levi's". It serves a search field above
     * a long list of values. Null or blank keeps them all.
     */
    public Facet matching(@Nullable String text) {
        if (!(node instanceof FacetNode.Values values)) {
            throw new InvalidQueryException("The facet " + Quoted.of(name)
                    + " has no values to search. Call matching(...) on Facet.values(...).");
        }
        String typed = text == null || text.isBlank() ? null : text;
        return new Facet(name, new FacetNode.Values(values.property(), values.max(), typed), ignoresOwnFilter);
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
