package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.ImpactsDISI;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches of a {@link ScoreTree} in one segment, in order, among the documents of a range of its sources. It
 * skips by MaxScore: once a document cannot reach the threshold with the longest sources alone, those no longer bring up
 * documents. Within a long source it passes over the blocks whose impacts are too weak.
 */
final class SegmentWalk {

    /** A bound is rounded differently from the score that it bounds. */
    private static final float SLACK = 1 - 1e-5f;

    /** A look into a long source costs more than a bound does, so each gets a stage of its own, up to this number. */
    private static final int MOST_STAGES = 6;

    private static final int SHORTEST_SKIPPED = 1024;
    private static final int SHARE_STEPS = 7;
    private static final int WORDS_BETWEEN_CHECKS = 1024;

    private record Skipping(TermSource source, ImpactsDISI docs) {}

    private final ScoreTree tree;
    private final DocSource[] sources;
    private final Batch batch;
    private final LeafReaderContext segment;
    private final MatchSink sink;
    private final int from;
    private final List<DocSource> leading = new ArrayList<>();
    private final List<Skipping> skipping = new ArrayList<>();

    /** The sources from this rank on need no stage of their own. */
    private int staged;

    private int to;
    private float needed;

    /** Takes the ranks of the sources whose documents are walked. Those before them count as absent. */
    SegmentWalk(ScoreTree tree, LeafReaderContext segment, int from, int to, MatchSink sink) throws IOException {
        this.tree = tree;
        this.sources = tree.ranked;
        this.batch = tree.batch;
        this.segment = segment;
        this.sink = sink;
        this.from = from;
        this.to = to;
        this.needed = needed();
        tree.open(segment, from);
        staged = sources.length;
        while (staged > 0 && sources[staged - 1].isCheap()) {
            staged--;
        }
        dropNeedlessSources();
    }

    /** Tells whether nothing is to be found in these sources, and so in any later ones. */
    boolean isHopeless() {
        return to == from;
    }

    /** Gives the sink the matches with their scores. */
    void score(@Nullable Weight filter, Runnable check) throws IOException {
        walk(filter, false, check);
    }

    /** Gives the sink the matches, and reads nothing but the leading sources where those decide. */
    void match(@Nullable Weight filter, Runnable check) throws IOException {
        walk(filter, tree.suffice(to), check);
    }

    private void walk(@Nullable Weight filter, boolean decided, Runnable check) throws IOException {
        long cost = 0;
        for (int rank = from; rank < to; rank++) {
            if (!sources[rank].isAbsent(batch)) {
                leading.add(sources[rank]);
                cost += sources[rank].cost();
            }
        }
        long share = 1
                + cost
                        * segment.reader().maxDoc()
                        / ReaderUtil.getTopLevelContext(segment).reader().maxDoc();
        SegmentFilter allowed = leading.isEmpty() ? null : SegmentFilter.open(segment, filter, share);
        if (allowed == null) {
            return;
        }
        SourceUnion union = openLeading();
        int steps = 0;
        for (int word = next(union, allowed, 0); word >= 0; word = next(union, allowed, word + 1)) {
            long docs = allowed.passing(word, union.docsOf(word));
            if (decided) {
                sink.acceptAll(segment.docBase + word * Long.SIZE, docs);
            } else {
                add(word, docs, union);
            }
            if (++steps % WORDS_BETWEEN_CHECKS == 0) {
                check.run();
            }
        }
        if (batch.size > 0) {
            scoreBatch();
        }
    }

    private int next(SourceUnion union, SegmentFilter allowed, int word) throws IOException {
        int end = segment.reader().maxDoc();
        if ((long) word * Long.SIZE >= end) {
            return -1;
        }
        int wanted = sink.nextWanted(segment.docBase + word * Long.SIZE) - segment.docBase;
        int doc = wanted >= end ? end : allowed.next(wanted);
        return doc >= end ? -1 : union.nextWord(doc / Long.SIZE);
    }

    private SourceUnion openLeading() throws IOException {
        List<DocIdSetIterator> iterators = new ArrayList<>(leading.size());
        for (DocSource source : leading) {
            if (source instanceof TermSource term
                    && term.formula != null
                    && term.cost() >= SHORTEST_SKIPPED
                    && sink.skips()) {
                ImpactsDISI docs = term.skippingIterator();
                skipping.add(new Skipping(term, docs));
                iterators.add(docs);
            } else {
                iterators.add(source.iterator());
            }
        }
        skipWeakBlocks();
        return new SourceUnion(iterators);
    }

    private void add(int word, long docs, SourceUnion union) throws IOException {
        for (long rest = docs; rest != 0; rest &= rest - 1) {
            batch.docs[batch.size++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
            if (batch.size == Batch.CAPACITY) {
                scoreBatch();
                if (needed() > needed) {
                    needed = needed();
                    dropNeedlessSources();
                    leading.removeIf(source -> source.rank >= to);
                    skipping.removeIf(each -> each.source().rank >= to);
                    union.keep(leading.size());
                    skipWeakBlocks();
                }
            }
        }
    }

    private void scoreBatch() throws IOException {
        batch.seal();
        int unread = Math.max(to, from + 1);
        while (unread < sources.length && sources[unread].cost() < SHORTEST_SKIPPED) {
            unread++;
        }
        int step = 1 + Math.max(0, staged - unread) / MOST_STAGES;
        tree.narrow(unread, needed);
        while (batch.alive != 0 && unread < staged) {
            unread += step;
            tree.narrow(unread, needed);
        }
        if (batch.alive != 0 && tree.isUnsettled()) {
            if (needed > 0) {
                dropUseless();
            }
            tree.settle();
        }
        for (long rest = batch.alive; rest != 0; rest &= rest - 1) {
            int place = Batch.first(rest);
            sink.accept(segment.docBase + batch.docs[place], tree.root.scoreAt(place));
        }
        batch.size = 0;
    }

    /** Takes the tightest bound that needs no positions, and shows it to the sink. */
    private void dropUseless() throws IOException {
        batch.tight = true;
        tree.narrow(Integer.MAX_VALUE, needed);
        for (long rest = batch.alive; rest != 0; rest &= rest - 1) {
            int place = Batch.first(rest);
            if (!sink.mayUse(segment.docBase + batch.docs[place], tree.root.scoreAt(place) / SLACK)) {
                batch.alive ^= 1L << place;
            }
        }
    }

    private float needed() {
        return Math.max(0, sink.threshold() * SLACK);
    }

    /** Finds the first rank from which on the sources cannot make a document that is needed. */
    private void dropNeedlessSources() throws IOException {
        if (to > from && tree.bound(to - 1) >= needed) {
            return;
        }
        int low = from;
        while (low < to) {
            int middle = (low + to) >>> 1;
            if (tree.bound(middle) >= needed) {
                low = middle + 1;
            } else {
                to = middle;
            }
        }
    }

    /** Finds, for each long source, a share of its term's weight with which no document is needed. */
    private void skipWeakBlocks() throws IOException {
        for (Skipping each : skipping) {
            TermSource source = each.source();
            float hopeless = 0;
            float step = isHopelessWith(source, 0) ? 0.5f : 0;
            for (int i = 0; i < SHARE_STEPS && step > 0; i++, step /= 2) {
                hopeless += isHopelessWith(source, hopeless + step) ? step : 0;
            }
            each.docs().setMinCompetitiveScore(hopeless);
        }
    }

    private boolean isHopelessWith(TermSource source, float share) throws IOException {
        source.greatestShare = share;
        boolean hopeless = tree.bound(from) < needed;
        source.greatestShare = 1;
        return hopeless;
    }
}
