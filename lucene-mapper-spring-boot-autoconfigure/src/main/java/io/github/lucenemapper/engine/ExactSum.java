package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;
import java.math.BigDecimal;

/** Adds numbers without rounding or overflow, in {@code long}s for as long as they will do. */
@Internal
public final class ExactSum {

    private static final int FRACTION_DIGITS = 6;
    private static final double FRACTIONS = 1e6;

    /** Below this, a number with six decimals has at most the 15 digits that a double always keeps. */
    private static final double MAX_SHORT_DOUBLE = 1e9;

    /** Two addends within this bound cannot overflow. */
    private static final long SAFE = Long.MAX_VALUE / 2;

    private long whole;
    private long millionths;
    private BigDecimal rest = BigDecimal.ZERO;

    public void add(long number) {
        if (number > SAFE || number < -SAFE) {
            add(BigDecimal.valueOf(number));
            return;
        }
        whole += number;
        if (whole > SAFE || whole < -SAFE) {
            add(BigDecimal.valueOf(whole));
            whole = 0;
        }
    }

    /** Adds a finite double as it is printed, so that 0.1 is one tenth. */
    public void addPrinted(double number) {
        long scaled = Math.round(number * FRACTIONS);
        if (Math.abs(number) >= MAX_SHORT_DOUBLE || scaled / FRACTIONS != number) {
            add(BigDecimal.valueOf(number));
            return;
        }
        millionths += scaled;
        if (Math.abs(millionths) > SAFE) {
            add(BigDecimal.valueOf(millionths, FRACTION_DIGITS));
            millionths = 0;
        }
    }

    public void add(BigDecimal number) {
        rest = rest.add(number);
    }

    public BigDecimal value() {
        return rest.add(BigDecimal.valueOf(whole)).add(BigDecimal.valueOf(millionths, FRACTION_DIGITS));
    }
}
