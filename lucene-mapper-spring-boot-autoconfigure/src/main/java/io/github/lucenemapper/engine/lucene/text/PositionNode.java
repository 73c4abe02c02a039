package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.BitSet;
import org.apache.lucene.index.LeafReaderContext;

/** A clause about the positions of terms in one field. Until the last stage, having the terms is taken for a match. */
abstract class PositionNode extends ScoreNode {

    /** For each place in the phrase, the terms that may stand there. */
    final TermSource[][] slots;

    PositionNode(TermSource[][] slots) {
        this.slots = slots;
    }

    /** Tells whether a document that has the terms has them in the right places. */
    abstract boolean matchesAt(Batch batch, int place) throws IOException;

    /** Goes back to the start of a segment. */
    void open(LeafReaderContext segment) {}

    final long havingTerms(Batch batch, long wanted) throws IOException {
        long possible = wanted;
        for (int slot = 0; slot < slots.length && possible != 0; slot++) {
            long having = 0;
            for (TermSource term : slots[slot]) {
                having |= term.among(batch, possible);
            }
            possible = having;
        }
        return possible;
    }

    /** Asks for the positions that the last stage may need. */
    final void requestPositions(Batch batch) throws IOException {
        long possible = havingTerms(batch, batch.alive);
        for (int slot = 0; slot < slots.length && possible != 0; slot++) {
            for (TermSource term : slots[slot]) {
                term.request(term.among(batch, possible));
            }
        }
    }

    final void forgetRequests() {
        for (TermSource[] slot : slots) {
            for (TermSource term : slot) {
                term.forgetRequests();
            }
        }
    }

    @Override
    final long match(Batch batch, long wanted) throws IOException {
        long matched = havingTerms(batch, wanted);
        for (long rest = batch.exact ? matched : 0; rest != 0; rest &= rest - 1) {
            if (!matchesAt(batch, Batch.first(rest))) {
                matched ^= Long.lowestOneBit(rest);
            }
        }
        return matched;
    }

    @Override
    final void markSufficient(BitSet ranks) {
        // No one term makes a match.
    }
}
