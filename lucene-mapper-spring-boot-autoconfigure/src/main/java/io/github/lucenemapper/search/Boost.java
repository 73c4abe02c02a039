package io.github.lucenemapper.search;

import io.github.lucenemapper.support.Quoted;
import java.time.Duration;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Point;
import org.springframework.util.Assert;

/**
 * A reason, other than its words, to rank an object higher. It reorders the matches of a search and never changes which
 * they are. It is immutable.
 *
 * <p>A boost gives each object a lift from 0 to 1; an object without a value gets 0. The full lift adds 50% to the score
 * of the text, times the {@linkplain #weight weight}, so a boost settles near ties and leaves a poor match below a good
 * one. Several boosts add up. In a search with no text, the score is the weighted sum of the lifts.
 */
public final class Boost {

    private final BoostNode node;
    private final double weight;

    private Boost(BoostNode node, double weight) {
        this.node = node;
        this.weight = weight;
    }

    /**
     * Prefers high numbers, such as sales or a rating. Their scale does not matter, since each is compared with the
     * property's typical values. Of a collection, the greatest counts.
     */
    public static Boost high(String property) {
        return new Boost(new BoostNode.High(named(property)), 1);
    }

    /** Prefers low numbers, such as a price. Of a collection, the least counts. */
    public static Boost low(String property) {
        return new Boost(new BoostNode.Low(named(property)), 1);
    }

    /**
     * Prefers recent dates or times. The lift is full now and in the future, a half at the age of {@code halfLife}, and a
     * third at twice that age. The time comes from the application's {@link java.time.Clock} bean, if it has one.
     */
    public static Boost recent(String property, Duration halfLife) {
        Assert.notNull(halfLife, "The half-life of a boost must not be null");
        if (halfLife.isNegative() || halfLife.isZero()) {
            throw new InvalidQueryException("The boost on " + Quoted.of(property) + " has a half-life of " + halfLife
                    + ". Give it one above zero.");
        }
        return new Boost(new BoostNode.Recent(named(property), halfLife), 1);
    }

    /**
     * Prefers places near a point whose x is its longitude. The lift is full at the point, a half at {@code halfDistance},
     * which is in kilometres or miles, and a third at twice that distance.
     */
    public static Boost near(String property, Point point, Distance halfDistance) {
        Assert.notNull(point, "The point of a boost must not be null");
        Assert.notNull(halfDistance, "The distance of a boost must not be null");
        if (!(halfDistance.getValue() > 0)) {
            throw new InvalidQueryException("The boost on " + Quoted.of(property) + " halves at " + halfDistance
                    + ". Give it a distance above zero.");
        }
        return new Boost(new BoostNode.Near(named(property), point, halfDistance), 1);
    }

    /** Gives the full lift to the objects that meet the criteria, and none to the others. */
    public static Boost matching(Criteria criteria) {
        Assert.notNull(criteria, "The criteria of a boost must not be null");
        return new Boost(new BoostNode.Matching(criteria.condition()), 1);
    }

    /** Makes this boost count so many times, from 0 to a million. The default is 1. */
    public Boost weight(double weight) {
        if (!(weight >= 0 && weight <= 1_000_000)) {
            throw new InvalidQueryException(
                    "A boost has the weight " + weight
                            + ". Give it one from 0 to 1000000. To rank objects lower, use Boost.low, or Boost.matching with Criteria.not.");
        }
        return new Boost(node, weight);
    }

    BoostNode node() {
        return node;
    }

    double weight() {
        return weight;
    }

    private static String named(String property) {
        Assert.notNull(property, "The property of a boost must not be null");
        return property;
    }
}
