package io.github.lucenemapper.engine.lucene.store;

import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.KnnVectorsFormat;
import org.apache.lucene.codecs.KnnVectorsReader;
import org.apache.lucene.codecs.KnnVectorsWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.SnapshotDeletionPolicy;

/** How Lucene's writer is set up. */
final class WriterConfig {

    private static final int MAX_DIMENSIONS = 4096;

    private WriterConfig() {}

    static IndexWriterConfig of(Analyzer analyzer, SnapshotDeletionPolicy commits, MergePolicy merges) {
        long heapMegabytes = Runtime.getRuntime().maxMemory() >> 20;
        return new IndexWriterConfig(analyzer)
                .setIndexDeletionPolicy(commits)
                // A commit must name its log, so only the journal commits.
                .setCommitOnClose(false)
                .setRAMBufferSizeMB((double) Math.max(8, Math.min(64, heapMegabytes / 10)))
                .setMergePolicy(new DeferrableMerges(merges))
                // A reader that waits for a refresh should not wait for merges too.
                .setMaxFullFlushMergeWaitMillis(0)
                .setCodec(new WideVectorCodec(Codec.getDefault()));
    }

    /** The default codec under its own name, so that any Lucene reads the files, with a higher cap on vectors. */
    private static final class WideVectorCodec extends FilterCodec {

        private final KnnVectorsFormat vectors;

        WideVectorCodec(Codec standard) {
            super(standard.getName(), standard);
            KnnVectorsFormat format = standard.knnVectorsFormat();
            this.vectors = new KnnVectorsFormat(format.getName()) {
                @Override
                public KnnVectorsWriter fieldsWriter(SegmentWriteState state) throws IOException {
                    return format.fieldsWriter(state);
                }

                @Override
                public KnnVectorsReader fieldsReader(SegmentReadState state) throws IOException {
                    return format.fieldsReader(state);
                }

                @Override
                public int getMaxDimensions(String fieldName) {
                    return MAX_DIMENSIONS;
                }
            };
        }

        @Override
        public KnnVectorsFormat knnVectorsFormat() {
            return vectors;
        }
    }
}
