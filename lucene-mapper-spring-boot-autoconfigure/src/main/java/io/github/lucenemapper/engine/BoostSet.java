package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The boosts of a search, and the arithmetic by which their lifts become a score.
 *
 * @param alone whether the search has nothing else to score by
 */
@Internal
public record BoostSet(List<Weighted> all, boolean alone) {

    public static final BoostSet NONE = new BoostSet(List.of(), false);

    /** What a full lift of weight 1 adds to a score, as a share of it. */
    public static final double SHARE = 0.5;

    /** Is added to each score before it is lifted, so that boosts also order matches that score 0, as exclusions do. */
    public static final float LEAST_SCORE = 1e-6f;

    /** Leaves room for rounding when a bound is worked out backward from a score. */
    private static final double SLACK = 1 - 1e-6;

    /** One boost; the label names it as the caller would, as in {@code high(sales)}. */
    public record Weighted(String label, Lift lift, double weight) {}

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** Returns these boosts with another curve for each that has one. The function is called in their order. */
    public BoostSet withCurves(Function<Lift.ByValue, LiftCurve> curves) {
        List<Weighted> fitted = new ArrayList<>();
        for (Weighted boost : all) {
            fitted.add(
                    boost.lift instanceof Lift.ByValue lift
                            ? new Weighted(
                                    boost.label, new Lift.ByValue(lift.fields(), curves.apply(lift)), boost.weight)
                            : boost);
        }
        return new BoostSet(fitted, alone);
    }

    /** Returns the most that the weighted lifts can add up to. */
    public double totalWeight() {
        return all.stream().mapToDouble(Weighted::weight).sum();
    }

    /** Returns the final score, given the score without boosts and the weighted sum of the lifts. */
    public float score(float plain, double lifts) {
        return (float) (alone ? lifts : (plain + LEAST_SCORE) * (1 + SHARE * lifts));
    }

    /** Returns a plain score below which such a weighted sum of lifts misses the wanted one, so that an engine can still skip. */
    public float leastPlainScore(float wanted, double lifts) {
        return alone ? Float.NEGATIVE_INFINITY : (float) (wanted * SLACK / (1 + SHARE * lifts) - LEAST_SCORE);
    }

    /** Returns a weighted sum of lifts below which a plain score does not reach the wanted one. */
    public double leastLifts(float plain, float wanted) {
        return alone ? wanted * SLACK : (wanted * SLACK / (plain + LEAST_SCORE) - 1) / SHARE;
    }
}
