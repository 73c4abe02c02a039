package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/** Matches the documents of any of some sources, with one score for all. */
class SourceNode extends ScoreNode {

    private final DocSource[] sources;

    SourceNode(List<? extends DocSource> sources, float score) {
        this.sources = sources.toArray(new DocSource[0]);
        this.flat = score;
    }

    @Override
    final long match(Batch batch, long wanted) throws IOException {
        long matched = 0;
        for (int i = 0; i < sources.length && matched != wanted; i++) {
            matched |= sources[i].among(batch, wanted);
        }
        return matched;
    }

    @Override
    long score(Batch batch, long wanted) throws IOException {
        return match(batch, wanted);
    }

    @Override
    final void markSufficient(BitSet ranks) {
        for (DocSource source : sources) {
            ranks.set(source.rank);
        }
    }
}
