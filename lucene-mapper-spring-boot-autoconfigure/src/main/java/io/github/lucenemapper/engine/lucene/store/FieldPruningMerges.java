package io.github.lucenemapper.engine.lucene.store;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterMergePolicy;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.MergeTrigger;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentReader;
import org.jspecify.annotations.Nullable;

/** Drops {@link ObsoleteFields} in every merge, and rewrites the segments in which many have piled up. */
final class FieldPruningMerges extends FilterMergePolicy {
    /** Fewer than this many can wait for the segment's next merge. */
    private static final int MANY = 200;

    private final Set<String> overgrown = ConcurrentHashMap.newKeySet();

    FieldPruningMerges(MergePolicy policy) {
        super(policy);
    }

    /** Starts to rewrite, in the background, the segments that an older release has left with many obsolete fields. */
    void pruneOvergrown(IndexWriter writer) throws IOException {
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
            for (LeafReaderContext leaf : reader.leaves()) {
                if (leaf.reader() instanceof SegmentReader segment
                        && segment.getFieldInfos().size() >= MANY
                        && ObsoleteFields.in(segment).size() >= MANY) {
                    overgrown.add(segment.getSegmentName());
                }
            }
        }
        if (!overgrown.isEmpty()) {
            writer.maybeMerge();
        }
    }

    @Override
    public @Nullable MergeSpecification findMerges(MergeTrigger trigger, SegmentInfos segments, MergeContext context)
            throws IOException {
        MergeSpecification rewrites = new MergeSpecification();
        for (SegmentCommitInfo segment : segments) {
            if (overgrown.remove(segment.info.name)
                    && !context.getMergingSegments().contains(segment)) {
                rewrites.add(new OneMerge(List.of(segment)));
            }
        }
        return pruning(rewrites.merges.isEmpty() ? super.findMerges(trigger, segments, context) : rewrites);
    }

    @Override
    public @Nullable MergeSpecification findForcedMerges(
            SegmentInfos segments, int maxSegments, Map<SegmentCommitInfo, Boolean> chosen, MergeContext context)
            throws IOException {
        return pruning(super.findForcedMerges(segments, maxSegments, chosen, context));
    }

    private static @Nullable MergeSpecification pruning(@Nullable MergeSpecification plain) {
        if (plain == null) {
            return null;
        }
        MergeSpecification pruning = new MergeSpecification();
        for (OneMerge merge : plain.merges) {
            pruning.add(new OneMerge(merge.segments) {
                @Override
                public CodecReader wrapForMerge(CodecReader segment) throws IOException {
                    return ObsoleteFields.hide(segment);
                }
            });
        }
        return pruning;
    }
}
