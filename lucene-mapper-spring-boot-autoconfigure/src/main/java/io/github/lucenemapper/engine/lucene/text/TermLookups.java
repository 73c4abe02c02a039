package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSet;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.DocIdSetBuilder;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.UnicodeUtil;
import org.jspecify.annotations.Nullable;

/**
 * Looks up each term and prefix of one search once, however many clauses and statistics ask for it. Failures to read the
 * index are {@link UncheckedIOException}s. A stream may pass from thread to thread, so the methods are synchronized.
 */
final class TermLookups {

    /** A term that more than one in so many of a segment's documents have is not merged with others, but skipped through. */
    private static final int MERGED_PART = 64;

    private static final int ALWAYS_MERGED = 512;

    /**
     * The documents of many terms.
     *
     * @param common the terms that are kept apart
     * @param rest the documents of the other terms, for each segment
     * @param cost at least the number of those
     */
    record Expansion(List<IndexedTerm> common, List<DocIdSet> rest, long cost) {}

    private record Near(String word, int edits) {}

    private record Start(String field, String start, int longest) {}

    @FunctionalInterface
    private interface Selection {
        void visit(TermsEnum dictionary, Merger merger) throws IOException;
    }

    private final List<LeafReaderContext> leaves;
    private final Map<String, TermsEnum[]> dictionaries = new HashMap<>();
    private final Map<Term, IndexedTerm> terms = new HashMap<>();
    private final Map<Start, Expansion> prefixes = new HashMap<>();

    private final Map<Near, NearTerms> neighbourhoods = new HashMap<>();

    private final IdentityHashMap<IndexedTerm, @Nullable ShortPostings[]> decoded = new IdentityHashMap<>();

    /** For each segment, the postings that were last decoded, whose buffers serve the next. */
    private final @Nullable PostingsEnum[] spare;

    TermLookups(IndexReader reader) {
        this.leaves = reader.leaves();
        this.spare = new PostingsEnum[leaves.size()];
    }

    synchronized IndexedTerm find(String field, String text) {
        return find(new Term(field, text));
    }

    synchronized IndexedTerm find(Term term) {
        IndexedTerm found = terms.get(term);
        if (found == null) {
            try {
                found = seek(term);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            terms.put(term, found);
        }
        return found;
    }

    private IndexedTerm seek(Term term) throws IOException {
        TermsEnum[] byLeaf = dictionaries(term.field());
        @Nullable TermState[] states = new TermState[byLeaf.length];
        int[] docFreqs = new int[byLeaf.length];
        int documents = 0;
        long occurrences = 0;
        for (int leaf = 0; leaf < byLeaf.length; leaf++) {
            if (byLeaf[leaf].seekExact(term.bytes())) {
                states[leaf] = byLeaf[leaf].termState();
                docFreqs[leaf] = byLeaf[leaf].docFreq();
                documents += docFreqs[leaf];
                occurrences += byLeaf[leaf].totalTermFreq();
            }
        }
        return new IndexedTerm(term, documents, occurrences, docFreqs, states);
    }

    /** The segment must have the term. */
    synchronized PostingsEnum postings(IndexedTerm term, int leaf, @Nullable PostingsEnum reuse, int flags)
            throws IOException {
        return standingOn(term, leaf).postings(reuse, flags);
    }

    /** The segment must have the term, in no more than {@link ShortPostings#LONGEST} documents. */
    synchronized ShortPostings decoded(IndexedTerm term, int leaf) throws IOException {
        @Nullable ShortPostings[] byLeaf = decoded.computeIfAbsent(term, key -> new ShortPostings[leaves.size()]);
        ShortPostings known = byLeaf[leaf];
        if (known == null) {
            PostingsEnum postings = postings(term, leaf, spare[leaf], PostingsEnum.FREQS);
            spare[leaf] = postings;
            known = new ShortPostings(postings, term.docFreqs()[leaf]);
            byLeaf[leaf] = known;
        }
        return known;
    }

    /** Returns the term's postings in memory, if it is one of the few that are kept there. The segment must have it. */
    @Nullable
    DensePostings dense(IndexedTerm term, int leaf) {
        return DensePostings.of(leaves.get(leaf), term, this);
    }

    synchronized ImpactsEnum impacts(IndexedTerm term, int leaf) throws IOException {
        return standingOn(term, leaf).impacts(PostingsEnum.FREQS);
    }

    private TermsEnum standingOn(IndexedTerm term, int leaf) throws IOException {
        TermsEnum dictionary = dictionaries(term.term().field())[leaf];
        dictionary.seekExact(term.term().bytes(), Objects.requireNonNull(term.states()[leaf]));
        return dictionary;
    }

    /** Returns the terms of a field that are at most so many edits from a word. */
    synchronized Set<String> within(String field, int edits, String word) {
        try {
            return neighbourhoods
                    .computeIfAbsent(new Near(word, edits), key -> new NearTerms(word, edits))
                    .in(leaves, field);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Expands a prefix to the terms of at most so many characters. */
    synchronized Expansion startingWith(String field, String start, int longest) {
        BytesRef prefix = new BytesRef(start);
        return prefixes.computeIfAbsent(
                new Start(field, start, longest),
                key -> expand(field, (dictionary, merger) -> {
                    BytesRef term = dictionary.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : dictionary.term();
                    for (; term != null && StringHelper.startsWith(term, prefix); term = dictionary.next()) {
                        if (term.length <= longest || UnicodeUtil.codePointCount(term) <= longest) {
                            merger.add(dictionary);
                        }
                    }
                }));
    }

    synchronized Expansion anyOf(String field, Collection<String> texts) {
        List<BytesRef> sorted = texts.stream().map(BytesRef::new).sorted().toList();
        return expand(field, (dictionary, merger) -> {
            for (BytesRef term : sorted) {
                if (dictionary.seekExact(term)) {
                    merger.add(dictionary);
                }
            }
        });
    }

    private Expansion expand(String field, Selection selection) {
        Merger merger = new Merger();
        List<DocIdSet> rest = new ArrayList<>(leaves.size());
        try {
            for (LeafReaderContext leaf : leaves) {
                merger.docs = new DocIdSetBuilder(leaf.reader().maxDoc());
                merger.longest = Math.max(ALWAYS_MERGED, leaf.reader().maxDoc() / MERGED_PART);
                TermsEnum dictionary = dictionaries(field)[leaf.ord];
                long before = merger.cost;
                selection.visit(dictionary, merger);
                rest.add(merger.cost == before ? DocIdSet.EMPTY : merger.docs.build());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Expansion(
                merger.common.stream().map(term -> find(new Term(field, term))).toList(), rest, merger.cost);
    }

    private TermsEnum[] dictionaries(String field) throws IOException {
        TermsEnum[] byLeaf = dictionaries.get(field);
        if (byLeaf == null) {
            byLeaf = new TermsEnum[leaves.size()];
            for (LeafReaderContext leaf : leaves) {
                Terms indexed = leaf.reader().terms(field);
                byLeaf[leaf.ord] = indexed == null ? TermsEnum.EMPTY : indexed.iterator();
            }
            dictionaries.put(field, byLeaf);
        }
        return byLeaf;
    }

    private static final class Merger {

        private final Set<BytesRef> common = new TreeSet<>();
        private DocIdSetBuilder docs = new DocIdSetBuilder(0);
        private @Nullable PostingsEnum postings;
        private int longest;
        private long cost;

        void add(TermsEnum entry) throws IOException {
            if (entry.docFreq() > longest) {
                common.add(BytesRef.deepCopyOf(entry.term()));
            } else {
                cost += entry.docFreq();
                postings = entry.postings(postings, PostingsEnum.NONE);
                docs.add(postings);
            }
        }
    }
}
