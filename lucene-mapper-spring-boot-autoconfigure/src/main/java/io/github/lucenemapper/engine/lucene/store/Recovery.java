package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.lucene.layout.AnalyzerFingerprints;
import io.github.lucenemapper.engine.lucene.layout.Catalog;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.support.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Brings a freshly opened writer to the state of the last acknowledged write. */
final class Recovery {

    private static final Log LOG = LogFactory.getLog(Recovery.class);

    /** Matches no settings, so the type is indexed anew before it is used. */
    private static final String MIXED_ANALYSIS = "mixed";

    private Recovery() {}

    /** Replays the log, and returns the catalog to commit. */
    static Catalog run(IndexWriter writer, Indexer indexer, Analyzers analyzers, @Nullable Path folder)
            throws IOException {
        Map<String, String> data = new HashMap<>();
        writer.getLiveCommitData().forEach(entry -> data.put(entry.getKey(), entry.getValue()));
        LastCommit last = LastCommit.of(data);
        Catalog catalog = last.catalog();
        discardUnlistedGenerations(writer, catalog);
        if (folder == null || last.firstLog() == LastCommit.NO_LOG) {
            return catalog;
        }
        Set<String> indexed = new HashSet<>();
        Progress progress = new Progress(LOG, "Replaying the write log", Progress.UNKNOWN);
        LogReader.read(new LogFiles(folder), last.firstLog(), payload -> {
            for (Operation operation : Operation.decode(payload, last.catalog())) {
                indexer.apply(operation, last.catalog());
                indexed.add(operation.schema().name());
                progress.advance(1);
            }
        });
        progress.finish();
        for (IndexedType type : last.catalog().types()) {
            if (indexed.contains(type.schema().name()) && !AnalyzerFingerprints.matches(type, analyzers)) {
                catalog = catalog.with(type.withAnalysis(MIXED_ANALYSIS));
            }
        }
        return catalog;
    }

    /** Removes what a crash left of an unfinished rebuild, or of the content that a finished one replaced. */
    private static void discardUnlistedGenerations(IndexWriter writer, Catalog catalog) throws IOException {
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
            Terms terms = MultiTerms.getTerms(reader, IndexedType.GENERATION_FIELD);
            TermsEnum generations = terms == null ? TermsEnum.EMPTY : terms.iterator();
            for (BytesRef term; (term = generations.next()) != null; ) {
                String generation = term.utf8ToString();
                if (catalog.find(Integer.parseInt(generation)) == null) {
                    writer.deleteDocuments(new Term(IndexedType.GENERATION_FIELD, generation));
                }
            }
        }
    }
}
