package io.github.lucenemapper.plan;

import io.github.lucenemapper.search.InvalidQueryException;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Metrics;
import org.springframework.data.geo.Point;

/** Checks the points and distances that a caller passes. */
final class GeoArguments {

    private GeoArguments() {}

    static void check(Point point) {
        if (!(Math.abs(point.getX()) <= 180 && Math.abs(point.getY()) <= 90)) {
            throw new InvalidQueryException(point + " is not on the earth. Its x is the longitude, from -180 to 180,"
                    + " and its y is the latitude, from -90 to 90.");
        }
    }

    static double meters(Distance distance) {
        if (distance.getMetric() == Metrics.NEUTRAL) {
            throw new InvalidQueryException("The distance " + distance.getValue()
                    + " has no unit. Give it Metrics.KILOMETERS or Metrics.MILES.");
        }
        double meters = distance.getNormalizedValue() * Metrics.KILOMETERS.getMultiplier() * 1000;
        if (!(meters >= 0 && Double.isFinite(meters))) {
            throw new InvalidQueryException("The distance " + distance + " must be finite and not negative.");
        }
        return meters;
    }
}
