package io.github.lucenemapper.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntField;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiCollectorManager;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortedNumericSelector;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.search.uhighlight.DefaultPassageFormatter;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Lucene as a careful programmer would use it by hand: stored fields, one writer and one searcher manager. */
final class LuceneContestant implements Contestant {

    /** What this library takes by default, given the heap. */
    static final int BUFFER_MEGABYTES = 64;

    private final Analyzer analyzer = Contestant.analyzer();
    private final LuceneQueries queries = new LuceneQueries(analyzer);
    private final Directory directory;
    private final IndexWriter writer;
    private final SearcherManager searchers;

    LuceneContestant(Path folder) throws IOException {
        directory = FSDirectory.open(folder);
        writer = new IndexWriter(directory, new IndexWriterConfig(analyzer).setRAMBufferSizeMB(BUFFER_MEGABYTES));
        searchers = new SearcherManager(writer, null);
    }

    @Override
    public void upsert(Stream<Synset> synsets) throws IOException {
        synsets.toList().parallelStream().forEach(synset -> {
            try {
                index(synset);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        writer.commit();
        searchers.maybeRefreshBlocking();
    }

    /** Hands a record to the writer, and no more. */
    void index(Synset synset) throws IOException {
        writer.updateDocument(
                new Term("id", synset.id()),
                List.of(
                        new StringField("id", synset.id(), Field.Store.YES),
                        new TextField("words", synset.words(), Field.Store.YES),
                        new TextField("gloss", synset.gloss(), Field.Store.YES),
                        new KeywordField("kind", synset.kind(), Field.Store.YES),
                        new IntField("topic", synset.topic(), Field.Store.YES)));
    }

    @Override
    public void save(Synset synset) throws IOException {
        index(synset);
        writer.commit();
    }

    @Override
    public void saveVisibly(Synset synset) throws IOException {
        save(synset);
        searchers.maybeRefreshBlocking();
    }

    @Override
    public @Nullable Synset findById(String id) throws IOException {
        List<Synset> found = read(searcher -> load(searcher, searcher.search(new TermQuery(new Term("id", id)), 1)));
        return found.isEmpty() ? null : found.get(0);
    }

    @Override
    public Answer search(Shape shape, String text) throws IOException {
        return switch (shape) {
            case ONE_WORD, TWO_WORDS, THREE_WORDS, SIX_WORDS -> best(queries.anyWord(text), TOP);
            case ALL_WORDS -> best(queries.allWords(text), TOP);
            case PHRASE -> best(queries.phrase(text), TOP);
            case TYPOS_AND_PREFIX -> best(queries.tolerant(text, BooleanClause.Occur.SHOULD), TOP);
            case FORGIVING -> {
                Answer all = best(queries.tolerant(text, BooleanClause.Occur.MUST), TOP);
                yield all.top().isEmpty() ? search(Shape.TYPOS_AND_PREFIX, text) : all;
            }
            case BOOSTED, DISTINCT_PAGE, STATS_PAGE ->
                throw new IllegalArgumentException(shape + " is measured with --contestant=mapper alone.");
            case PAGE -> page(text);
            case SORTED_PAGE -> sortedPage(text);
            case SUGGEST -> best(queries.completing(text), SUGGESTIONS);
        };
    }

    private Answer best(Query query, int max) throws IOException {
        return read(searcher -> new Answer(load(searcher, top(searcher, query, max))));
    }

    private Answer sortedPage(String words) throws IOException {
        Sort order = new Sort(IntField.newSortField("topic", false, SortedNumericSelector.Type.MIN));
        return read(searcher -> {
            TopDocs top = searcher.search(
                    queries.anyWord(words), new TopFieldCollectorManager(order, TOP, Integer.MAX_VALUE));
            return new Answer(load(searcher, top), top.totalHits.value, Map.of());
        });
    }

    @SuppressWarnings("unchecked") // The second result is the second manager's.
    private Answer page(String words) throws IOException {
        Query query = new BooleanQuery.Builder()
                .add(queries.anyWord(words), BooleanClause.Occur.MUST)
                .add(IntField.newRangeQuery("topic", Integer.MIN_VALUE, MAX_TOPIC), BooleanClause.Occur.FILTER)
                .build();
        return read(searcher -> {
            Object[] results = searcher.search(
                    query,
                    new MultiCollectorManager(
                            new TopScoreDocCollectorManager(TOP, Integer.MAX_VALUE), new KeywordCounts("kind")));
            TopDocs top = (TopDocs) results[0];
            return new Answer(load(searcher, top), top.totalHits.value, (Map<String, Long>) results[1]);
        });
    }

    @Override
    public List<Highlighted> highlighted(String words) throws IOException {
        Query query = queries.anyWord(words);
        UnifiedHighlighter highlighter = UnifiedHighlighter.builderWithoutSearcher(analyzer)
                .withFormatter(new DefaultPassageFormatter("<mark>", "</mark>", "... ", true))
                .build();
        List<Highlighted> hits = new ArrayList<>();
        for (Synset synset : read(searcher -> load(searcher, top(searcher, query, TOP)))) {
            hits.add(new Highlighted(
                    synset, List.of((String) highlighter.highlightWithoutSearcher("gloss", query, synset.gloss(), 3))));
        }
        return hits;
    }

    /** Counts no hits beyond the wanted ones, so that Lucene may skip as early as it can. */
    private static TopDocs top(IndexSearcher searcher, Query query, int max) throws IOException {
        return searcher.search(query, new TopScoreDocCollectorManager(max, max));
    }

    private static List<Synset> load(IndexSearcher searcher, TopDocs top) throws IOException {
        StoredFields stored = searcher.storedFields();
        List<Synset> synsets = new ArrayList<>(top.scoreDocs.length);
        for (ScoreDoc hit : top.scoreDocs) {
            Document document = stored.document(hit.doc);
            synsets.add(new Synset(
                    document.get("id"),
                    document.get("words"),
                    document.get("gloss"),
                    document.get("kind"),
                    document.getField("topic").numericValue().intValue()));
        }
        return synsets;
    }

    private <T> T read(Reading<T> reading) throws IOException {
        IndexSearcher searcher = searchers.acquire();
        try {
            return reading.of(searcher);
        } finally {
            searchers.release(searcher);
        }
    }

    @Override
    public void merge() throws IOException {
        writer.forceMerge(1);
        writer.commit();
        searchers.maybeRefreshBlocking();
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(searchers, writer, directory);
    }

    private interface Reading<T> {
        T of(IndexSearcher searcher) throws IOException;
    }
}
