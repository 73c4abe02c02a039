package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.SparseFixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best matches of a {@link ScoreTree} in rounds, from the documents of its shortest sources to those of its
 * longest. The best documents mostly have the rarest words, so the threshold is high before any long list is begun, and most
 * never are. A later round takes the earlier sources for absent, which tightens its bounds. It may so underrate a document
 * that has them, but that one was either given to the sink already, and is not given again, or was too weak even with them.
 */
final class RareFirstSearch implements MatchSink {

    /** The most documents of the first round, unless one source has more. */
    private static final int FIRST_ROUND = 128;

    /** How much longer than all earlier ones a round may be. A filter is opened anew for each, so it gets fewer. */
    private static final int GROWTH = 2;

    private static final int GROWTH_WITH_FILTER = 16;

    private final MatchSink sink;
    private final SparseFixedBitSet given;

    private RareFirstSearch(MatchSink sink, int documents) {
        this.sink = sink;
        this.given = new SparseFixedBitSet(Math.max(1, documents));
    }

    static void run(ScoreTree tree, IndexReader reader, @Nullable Weight filter, MatchSink sink, Runnable check)
            throws IOException {
        RareFirstSearch search = new RareFirstSearch(sink, reader.maxDoc());
        List<LeafReaderContext> segments = new ArrayList<>(reader.leaves());
        DocSource[] sources = tree.ranked;
        long done = 0;
        for (int from = 0, to = 0; from < sources.length && !segments.isEmpty(); from = to) {
            long limit = done + Math.max(FIRST_ROUND, done) * (filter == null ? GROWTH : GROWTH_WITH_FILTER);
            do {
                done += sources[to++].cost();
            } while (to < sources.length && done + sources[to].cost() <= limit);
            for (Iterator<LeafReaderContext> each = segments.iterator(); each.hasNext(); ) {
                SegmentWalk walk = new SegmentWalk(tree, each.next(), from, to, search);
                if (walk.isHopeless()) {
                    each.remove();
                } else {
                    walk.score(filter, check);
                }
            }
            check.run();
        }
    }

    @Override
    public void accept(int doc, float score) throws IOException {
        if (score >= sink.threshold() && !given.getAndSet(doc)) {
            sink.accept(doc, score);
        }
    }

    @Override
    public boolean mayUse(int doc, float bound) throws IOException {
        return !given.get(doc) && sink.mayUse(doc, bound);
    }

    @Override
    public boolean skips() {
        return true;
    }

    @Override
    public float threshold() {
        return sink.threshold();
    }
}
