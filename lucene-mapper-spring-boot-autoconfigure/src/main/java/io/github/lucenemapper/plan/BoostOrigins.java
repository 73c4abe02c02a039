package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.BoostSet;
import io.github.lucenemapper.engine.Lift;
import io.github.lucenemapper.engine.LiftCurve;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Carries the curves of a search's boosts in its keysets. The present and the typical values move between two calls, and
 * with them the scores, so a scroll would otherwise repeat some hits and miss others.
 */
@Internal
public final class BoostOrigins {

    static final String KEY = "_boosts";

    private static final String SEPARATOR = "_";

    private BoostOrigins() {}

    /** Returns null when no boost has a curve. */
    static @Nullable String write(BoostSet boosts) {
        List<String> numbers = new ArrayList<>();
        for (BoostSet.Weighted boost : boosts.all()) {
            if (boost.lift() instanceof Lift.ByValue byValue) {
                numbers.add(
                        byValue.curve().centre() + SEPARATOR + byValue.curve().spread());
            }
        }
        return numbers.isEmpty() ? null : String.join(SEPARATOR, numbers);
    }

    /** Returns the boosts with the curves that they had when the keyset was made. */
    public static BoostSet restore(BoostSet boosts, Map<String, ?> keys) {
        Iterator<String> numbers =
                List.of(String.valueOf(keys.get(KEY)).split(SEPARATOR, -1)).iterator();
        return boosts.withCurves(lift -> {
            double centre = next(numbers);
            double spread = next(numbers);
            if (!Double.isFinite(centre) || !Double.isFinite(spread) || spread <= 0) {
                throw Keysets.misfit(new IllegalArgumentException("its " + KEY + " is " + Quoted.of(keys.get(KEY))));
            }
            return new LiftCurve(lift.curve().preference(), centre, spread);
        });
    }

    private static double next(Iterator<String> numbers) {
        try {
            return numbers.hasNext() ? Double.parseDouble(numbers.next()) : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
