package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** Leaves a sloppy phrase with a repeated term, or with more than two, to Lucene's scorer. */
final class LucenePhraseNode extends PositionNode {

    private final Weight phrase;
    private final float bound;
    private @Nullable LeafReaderContext unopened;
    private @Nullable Scorer scorer;

    /** @param bound a score that no document exceeds */
    LucenePhraseNode(List<TermSource> terms, Weight phrase, float bound) {
        super(PhraseNode.slotsOf(terms));
        this.phrase = phrase;
        this.bound = bound;
        this.scores = new float[Batch.CAPACITY];
    }

    @Override
    void open(LeafReaderContext segment) {
        unopened = segment;
    }

    @Override
    long score(Batch batch, long wanted) throws IOException {
        flat = batch.exact ? VARYING : bound;
        return match(batch, wanted);
    }

    @Override
    boolean matchesAt(Batch batch, int place) throws IOException {
        if (unopened != null) {
            scorer = phrase.scorer(unopened);
            unopened = null;
        }
        // The segment has the terms, and a phrase is always matched in two phases.
        Scorer current = Objects.requireNonNull(scorer);
        TwoPhaseIterator phases = Objects.requireNonNull(current.twoPhaseIterator());
        int doc = batch.docs[place];
        if (phases.approximation().advance(doc) != doc || !phases.matches()) {
            return false;
        }
        scores[place] = current.score();
        return true;
    }
}
