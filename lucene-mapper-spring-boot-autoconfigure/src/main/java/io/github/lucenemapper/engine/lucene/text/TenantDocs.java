package io.github.lucenemapper.engine.lucene.text;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.RoaringDocIdSet;
import org.jspecify.annotations.Nullable;

/** The live documents of one tenant in one type, among which words are counted. One thread uses it. */
final class TenantDocs implements Dictionary.Tally {

    private final RoaringDocIdSet docs;
    private @Nullable PostingsEnum reused;

    TenantDocs(IndexSearcher searcher, Query tenant) {
        RoaringDocIdSet.Builder live =
                new RoaringDocIdSet.Builder(searcher.getIndexReader().maxDoc());
        try {
            Weight weight = searcher.createWeight(searcher.rewrite(tenant), ScoreMode.COMPLETE_NO_SCORES, 1);
            for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
                Scorer scorer = weight.scorer(segment);
                DocIdSetIterator matches = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
                Bits undeleted = segment.reader().getLiveDocs();
                for (int doc = matches.nextDoc(); doc != NO_MORE_DOCS; doc = matches.nextDoc()) {
                    if (undeleted == null || undeleted.get(doc)) {
                        live.add(segment.docBase + doc);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        docs = live.build();
    }

    int size() {
        return docs.cardinality();
    }

    /** Each side skips to the other, so the shorter one sets the cost. */
    @Override
    public int of(TermsEnum entry) throws IOException {
        DocIdSetIterator own = docs.iterator();
        if (own == null) {
            return 0;
        }
        PostingsEnum having = entry.postings(reused, PostingsEnum.NONE);
        reused = having;
        int count = 0;
        int doc = own.nextDoc();
        while (doc != NO_MORE_DOCS) {
            int next = having.docID() < doc ? having.advance(doc) : having.docID();
            if (next == NO_MORE_DOCS) {
                break;
            }
            count += next == doc ? 1 : 0;
            doc = next == doc ? own.nextDoc() : own.advance(next);
        }
        return count;
    }
}
