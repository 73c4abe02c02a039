package io.github.lucenemapper.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Gathers the shares of the hits of one page. A hit is known by its place on the page. */
final class ShareTable {

    private final List<List<ScoreShare>> byHit;

    ShareTable(int hits) {
        byHit = Stream.<List<ScoreShare>>generate(ArrayList::new).limit(hits).toList();
    }

    /** Gives a share to each hit whose amount is above 0. */
    void add(double[] amounts, IntFunction<String> reason) {
        for (int hit = 0; hit < amounts.length; hit++) {
            if (amounts[hit] > 0) {
                byHit.get(hit).add(new ScoreShare(amounts[hit], reason.apply(hit)));
            }
        }
    }

    /** Scales the shares that a hit has so far, so that they add up to a total. */
    void scale(int hit, double total) {
        List<ScoreShare> shares = byHit.get(hit);
        double sum = ScoreShare.sum(shares);
        shares.replaceAll(share -> share.times(total / sum));
        shares.removeIf(share -> share.amount() == 0);
    }

    List<ScoreShare> of(int hit) {
        return byHit.get(hit);
    }
}
