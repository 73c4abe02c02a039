package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Matches one of some terms at a fixed distance before one of some others, with one score for all. */
final class PairNode extends PositionNode {

    private final int distance;

    PairNode(List<TermSource> first, int distance, List<TermSource> second, float score) {
        super(new TermSource[][] {first.toArray(new TermSource[0]), second.toArray(new TermSource[0])});
        this.distance = distance;
        this.flat = score;
    }

    @Override
    long score(Batch batch, long wanted) throws IOException {
        return match(batch, wanted);
    }

    @Override
    boolean matchesAt(Batch batch, int place) throws IOException {
        for (TermSource first : slots[0]) {
            if (first.among(batch, 1L << place) != 0) {
                for (TermSource second : slots[1]) {
                    if (second.among(batch, 1L << place) != 0 && follows(batch, place, first, second)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean follows(Batch batch, int place, TermSource first, TermSource second) throws IOException {
        int[] before = first.positions(batch);
        int[] after = second.positions(batch);
        for (int i = first.start(place); i < first.end(place); i++) {
            if (Arrays.binarySearch(after, second.start(place), second.end(place), before[i] + distance) >= 0) {
                return true;
            }
        }
        return false;
    }
}
