package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FilterCodecReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Hides the fields of generations that have no live document in a segment. A merge copies every field's name, even
 * when no document has the field any more, unless it reads the segment through this.
 */
final class ObsoleteFields extends FilterCodecReader {
    private final FieldInfos kept;

    private ObsoleteFields(CodecReader segment, Set<String> obsolete) {
        super(segment);
        kept = new FieldInfos(StreamSupport.stream(segment.getFieldInfos().spliterator(), false)
                .filter(field -> !obsolete.contains(field.name))
                .toArray(FieldInfo[]::new));
    }

    static CodecReader hide(CodecReader segment) throws IOException {
        Set<String> obsolete = in(segment);
        return obsolete.isEmpty() ? segment : new ObsoleteFields(segment, obsolete);
    }

    /** Goes by the segment and not by the catalog, since a merge may begin before a generation's deletion reaches it. */
    static Set<String> in(LeafReader segment) throws IOException {
        Set<String> live = new HashSet<>();
        int documents = 0;
        TermsEnum generations =
                Terms.getTerms(segment, IndexedType.GENERATION_FIELD).iterator();
        for (BytesRef generation; (generation = generations.next()) != null; ) {
            int count = countLive(generations.postings(null, PostingsEnum.NONE), segment.getLiveDocs());
            if (count > 0) {
                live.add(generation.utf8ToString());
                documents += count;
            }
        }
        Set<String> obsolete = new HashSet<>();
        // A document that the application gave to the IndexWriter itself may have fields of any name.
        if (documents == segment.numDocs()) {
            for (FieldInfo field : segment.getFieldInfos()) {
                List<String> owners = IndexedType.possibleGenerationsOf(field.name);
                if (!owners.isEmpty() && Collections.disjoint(live, owners)) {
                    obsolete.add(field.name);
                }
            }
        }
        return obsolete;
    }

    private static int countLive(DocIdSetIterator docs, @Nullable Bits live) throws IOException {
        int count = 0;
        while (docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            count += live == null || live.get(docs.docID()) ? 1 : 0;
        }
        return count;
    }

    @Override
    public FieldInfos getFieldInfos() {
        return kept;
    }

    /** Only postings are merged by their own list of fields. */
    @Override
    public @Nullable FieldsProducer getPostingsReader() {
        FieldsProducer all = in.getPostingsReader();
        return all == null ? null : new KeptPostings(all, kept);
    }

    @Override
    public @Nullable CacheHelper getCoreCacheHelper() {
        return null;
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
        return null;
    }

    private static final class KeptPostings extends FieldsProducer {
        private final FieldsProducer all;
        private final FieldInfos kept;

        KeptPostings(FieldsProducer all, FieldInfos kept) {
            this.all = all;
            this.kept = kept;
        }

        @Override
        public Iterator<String> iterator() {
            return StreamSupport.stream(all.spliterator(), false)
                    .filter(name -> kept.fieldInfo(name) != null)
                    .iterator();
        }

        @Override
        public @Nullable Terms terms(String field) throws IOException {
            return kept.fieldInfo(field) == null ? null : all.terms(field);
        }

        @Override
        public int size() {
            return -1;
        }

        @Override
        public FieldsProducer getMergeInstance() {
            return new KeptPostings(all.getMergeInstance(), kept);
        }

        @Override
        public void checkIntegrity() throws IOException {
            all.checkIntegrity();
        }

        @Override
        public void close() throws IOException {
            all.close();
        }
    }
}
