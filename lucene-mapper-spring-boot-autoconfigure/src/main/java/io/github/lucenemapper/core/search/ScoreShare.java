package io.github.lucenemapper.core.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** A part of a hit's score, and what it was given for. */
record ScoreShare(double amount, String reason) {

    private static final MathContext SHOWN = new MathContext(3);

    /** Scores are floats, so two sums of the same parts may differ by this share of their size. */
    private static final double ROUNDING = 1e-5;

    /** Returns by how much one score exceeds another, or 0 if rounding could account for it. */
    static double gain(double score, double base) {
        return score - base > ROUNDING * score ? score - base : 0;
    }

    static double sum(List<ScoreShare> shares) {
        return shares.stream().mapToDouble(ScoreShare::amount).sum();
    }

    ScoreShare times(double factor) {
        return new ScoreShare(amount * factor, reason);
    }

    String line() {
        return new BigDecimal(amount, SHOWN).stripTrailingZeros().toPlainString() + " for " + reason;
    }
}
