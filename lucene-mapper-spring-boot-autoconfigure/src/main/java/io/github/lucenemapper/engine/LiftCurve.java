package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;
import java.util.Arrays;

/**
 * Maps a value to a lift. The curves never level out within the range of real data, so that they order any two values.
 *
 * @param centre the median of the values, or for {@code RECENT} the present
 * @param spread how far a typical value is from the median, or for {@code RECENT} the half-life; above zero
 */
@Internal
public record LiftCurve(Preference preference, double centre, double spread) {

    /** Where a {@code HIGH} curve reaches a half, on the scale of {@code asinh}: about 27 spreads above the median. */
    public static final double MIDPOINT = 4;

    /** How far to either side of the midpoint the curve is nearly straight, on that scale: a factor of about 7. */
    public static final double WIDTH = 2;

    /** Keeps the square of a number of spreads finite. */
    public static final double MAX_SPREADS = 1e150;

    public enum Preference {
        HIGH,
        LOW,
        RECENT
    }

    /** Fits a curve to a sample by its median and its median deviation, which outliers do not move. */
    public static LiftCurve fitted(Preference preference, double[] sample) {
        double[] values =
                Arrays.stream(sample).filter(Double::isFinite).sorted().toArray();
        double centre = values.length == 0 ? 0 : values[(values.length - 1) / 2];
        // Where most objects have one value, such as no sales, the others give the scale.
        double[] deviations = Arrays.stream(values)
                .map(value -> Math.abs(value - centre))
                .filter(deviation -> deviation > 0 && Double.isFinite(deviation))
                .sorted()
                .toArray();
        return new LiftCurve(preference, centre, deviations.length == 0 ? 1 : deviations[(deviations.length - 1) / 2]);
    }

    /** Tells whether greater values lift more. */
    public boolean rises() {
        return preference != Preference.LOW;
    }

    /**
     * Returns the lift of a value. For numbers it is linear near the median, which suits ratings, and logarithmic far from
     * it, which suits counts.
     */
    public double at(double value) {
        if (Double.isNaN(value)) {
            return 0;
        }
        if (preference == Preference.RECENT) {
            return spread / (spread + Math.max(0, centre - value));
        }
        double spreads = Math.min(Math.abs(value - centre) / spread, MAX_SPREADS);
        double asinh = Math.signum(value - centre) * Math.log(spreads + Math.sqrt(spreads * spreads + 1));
        double offset = (rises() ? asinh - MIDPOINT : MIDPOINT - asinh) / WIDTH;
        return 0.5 + 0.5 * offset / Math.sqrt(offset * offset + 1);
    }
}
