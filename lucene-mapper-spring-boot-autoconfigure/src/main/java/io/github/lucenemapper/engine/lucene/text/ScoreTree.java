package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;

/** A clause that is ready to score batches of documents, one segment at a time. One thread uses it. */
final class ScoreTree {

    final ScoreNode root;

    /** The sources that can bring up a document, by rank: the shortest comes first. */
    final DocSource[] ranked;

    final Batch batch = new Batch();

    private final List<DocSource> excluding;
    private final PositionNode[] positional;
    private final Collection<Bm25> formulas;
    private final BitSet sufficient = new BitSet();

    /** Has no living document, so nothing is read for it, and the score at its first place bounds that of any. */
    private final Batch unknown = new Batch();

    ScoreTree(
            ScoreNode root,
            List<DocSource> leading,
            List<DocSource> excluding,
            List<PositionNode> positional,
            Collection<Bm25> formulas) {
        this.root = root;
        this.ranked = leading.toArray(new DocSource[0]);
        this.excluding = excluding;
        this.positional = positional.toArray(new PositionNode[0]);
        this.formulas = formulas;
        Arrays.sort(ranked, Comparator.comparingLong(DocSource::cost));
        for (int rank = 0; rank < ranked.length; rank++) {
            ranked[rank].rank = rank;
        }
        root.markSufficient(sufficient);
    }

    /** Goes to the start of a segment, where the sources below a rank count as absent. */
    void open(LeafReaderContext segment, int firstPresent) {
        for (DocSource source : ranked) {
            source.open(segment.ord);
        }
        excluding.forEach(source -> source.open(segment.ord));
        formulas.forEach(formula -> formula.open(segment.reader()));
        for (PositionNode node : positional) {
            node.open(segment);
        }
        batch.firstPresent = firstPresent;
        batch.size = 0;
    }

    /** Returns the most that a document of the segment can score without the sources below a rank; negative if none matches. */
    float bound(int firstPresent) throws IOException {
        unknown.firstPresent = firstPresent;
        return root.score(unknown, 1) == 0 ? Float.NEGATIVE_INFINITY : root.flat;
    }

    /** Tells whether every document of the sources below a rank matches. */
    boolean suffice(int end) {
        return sufficient.nextClearBit(0) >= end;
    }

    /** Reads the sources below a rank, and keeps those documents of the batch that may score so much. */
    void narrow(int firstUnread, float needed) throws IOException {
        batch.firstUnread = firstUnread;
        long alive = root.score(batch, batch.alive);
        for (long rest = needed > 0 ? alive : 0; rest != 0; rest &= rest - 1) {
            int place = Batch.first(rest);
            alive &= ~((root.scoreAt(place) < needed ? 1L : 0L) << place);
        }
        batch.alive = alive;
    }

    /** Scores one match. Documents must rise. */
    float scoreOf(int doc) throws IOException {
        batch.docs[0] = doc;
        batch.size = 1;
        batch.seal();
        narrow(ranked.length, 0);
        if (isUnsettled()) {
            settle();
        }
        return batch.alive == 0 ? 0 : root.scoreAt(0);
    }

    /** Follows a stage that read every ranked source, and tells whether positions or exclusions may change its result. */
    boolean isUnsettled() throws IOException {
        batch.firstUnread = Integer.MAX_VALUE;
        return !excluding.isEmpty() || needsPositions();
    }

    /** Afterwards the living documents match, and the root has their scores. */
    void settle() throws IOException {
        for (PositionNode node : positional) {
            node.requestPositions(batch);
        }
        batch.exact = true;
        batch.alive = batch.alive == 0 ? 0 : root.score(batch, batch.alive);
        for (PositionNode node : positional) {
            node.forgetRequests();
        }
    }

    private boolean needsPositions() throws IOException {
        for (PositionNode node : positional) {
            if (node.havingTerms(batch, batch.alive) != 0) {
                return true;
            }
        }
        return false;
    }
}
