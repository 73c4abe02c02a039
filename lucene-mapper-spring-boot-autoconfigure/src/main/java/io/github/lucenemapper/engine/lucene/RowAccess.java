package io.github.lucenemapper.engine.lucene;

import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.layout.StoredRowReader;
import io.github.lucenemapper.schema.Row;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;

/** Finds rows in a snapshot without searching: by id, or all that a query matches, in the order of the index. */
final class RowAccess {

    private RowAccess() {}

    /** Returns one element for each id: its row, or null. */
    static List<@Nullable Row> byIds(Snapshot snapshot, IndexedType type, List<String> ids) throws IOException {
        @Nullable Row[] rows = new Row[ids.size()];
        BytesRef[] terms = new BytesRef[rows.length];
        Arrays.setAll(terms, i -> new BytesRef(ids.get(i)));
        StoredRowReader reader = snapshot.rowReader();
        int missing = rows.length;
        for (LeafReaderContext leaf : snapshot.searcher().getIndexReader().leaves()) {
            Terms indexed = missing == 0 ? null : leaf.reader().terms(type.idField());
            if (indexed == null) {
                continue;
            }
            TermsEnum dictionary = indexed.iterator();
            for (int i = 0; i < rows.length; i++) {
                if (rows[i] == null && dictionary.seekExact(terms[i])) {
                    int doc = nextLive(dictionary.postings(null, PostingsEnum.NONE), leaf);
                    if (doc != DocIdSetIterator.NO_MORE_DOCS) {
                        rows[i] = reader.read(leaf.docBase + doc);
                        missing--;
                    }
                }
            }
        }
        return Arrays.asList(rows);
    }

    /** Streams the matches lazily. The snapshot must stay open meanwhile. */
    static Stream<Row> matching(Snapshot snapshot, Query query) {
        IndexSearcher searcher = snapshot.searcher();
        try {
            Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
            return StreamSupport.stream(new Matches(snapshot, weight), false);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static int nextLive(DocIdSetIterator docs, LeafReaderContext leaf) throws IOException {
        Bits live = leaf.reader().getLiveDocs();
        int doc = docs.nextDoc();
        while (doc != DocIdSetIterator.NO_MORE_DOCS && live != null && !live.get(doc)) {
            doc = docs.nextDoc();
        }
        return doc;
    }

    private static final class Matches extends Spliterators.AbstractSpliterator<Row> {

        private final Weight weight;
        private final StoredRowReader reader;
        private final Deque<LeafReaderContext> leaves;
        private @Nullable DocIdSetIterator docs;

        Matches(Snapshot snapshot, Weight weight) {
            super(Long.MAX_VALUE, ORDERED | NONNULL);
            this.weight = weight;
            this.reader = snapshot.rowReader();
            this.leaves = new ArrayDeque<>(snapshot.searcher().getIndexReader().leaves());
        }

        @Override
        public boolean tryAdvance(Consumer<? super Row> action) {
            try {
                for (LeafReaderContext leaf; (leaf = leaves.peek()) != null; leaves.remove()) {
                    if (docs == null) {
                        Scorer scorer = weight.scorer(leaf);
                        docs = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
                    }
                    int doc = nextLive(docs, leaf);
                    if (doc != DocIdSetIterator.NO_MORE_DOCS) {
                        action.accept(reader.read(leaf.docBase + doc));
                        return true;
                    }
                    docs = null;
                }
                return false;
            } catch (IOException e) {
                throw unreadable(e);
            }
        }
    }

    static DataAccessException unreadable(IOException cause) {
        return new DataAccessResourceFailureException("Cannot read the index: " + cause, cause);
    }
}
