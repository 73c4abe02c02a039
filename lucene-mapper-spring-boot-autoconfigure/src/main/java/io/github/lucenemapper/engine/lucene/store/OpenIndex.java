package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.lucene.layout.Catalog;
import io.github.lucenemapper.engine.lucene.layout.DocumentBuilders;
import io.github.lucenemapper.support.SetupException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.KeepOnlyLastCommitDeletionPolicy;
import org.apache.lucene.index.SnapshotDeletionPolicy;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.store.NRTCachingDirectory;
import org.apache.lucene.util.IOUtils;

/** The running parts of one index. They open in order, and close in reverse, also when opening fails halfway. */
final class OpenIndex implements Closeable {

    private static final double MAX_CACHED_SEGMENT_MB = 2;
    private static final double MAX_CACHED_MB = 16;

    final SnapshotDeletionPolicy commits = new SnapshotDeletionPolicy(new KeepOnlyLastCommitDeletionPolicy());
    final Directory directory;
    final DocumentBuilders documents;
    final IndexWriter writer;
    final StoreState condition;
    final Indexer indexer;
    final Refresher refresher;
    final Journal journal;
    final Checkpoints checkpoints;
    final WriteQueue queue;

    private final Deque<Closeable> opened;

    static OpenIndex open(StoreSettings settings, Analyzers analyzers, Disk disk) {
        Deque<Closeable> opened = new ArrayDeque<>();
        try {
            OpenIndex index = new OpenIndex(settings, analyzers, disk, opened);
            opened = new ArrayDeque<>();
            return index;
        } catch (LockObtainFailedException e) {
            throw new SetupException(
                    settings.describe() + " is in use by another process, or by another IndexWriter in this one.",
                    "Stop that process, or set lucene.index-path to another folder.",
                    e);
        } catch (CorruptIndexException e) {
            throw StartupCheck.damaged(settings, e.toString(), e);
        } catch (IOException e) {
            throw new SetupException(
                    settings.describe() + " cannot be opened: " + e + ".",
                    "Make sure that this process may write to the folder and its files, and that the disk has space.",
                    e);
        } finally {
            IOUtils.closeWhileHandlingException(opened);
        }
    }

    private OpenIndex(StoreSettings settings, Analyzers analyzers, Disk disk, Deque<Closeable> opened)
            throws IOException {
        this.opened = opened;
        Path folder = settings.folder();
        Directory own = settings.directory();
        Directory written;
        if (own != null) {
            directory = own;
            written = new RetryingDirectory(own);
        } else if (folder == null) {
            directory = track(new ByteBuffersDirectory());
            written = directory;
        } else {
            IndexFolder.requireIndexOrEmpty(folder);
            directory = FSDirectory.open(folder);
            // The small segments of frequent refreshes stay in memory until they are merged or committed.
            written = track(
                    new NRTCachingDirectory(new RetryingDirectory(directory), MAX_CACHED_SEGMENT_MB, MAX_CACHED_MB));
        }
        StartupCheck.check(new RetryingDirectory(directory), settings);
        documents = track(new DocumentBuilders(analyzers));
        FieldPruningMerges merges = new FieldPruningMerges(new TieredMergePolicy());
        writer = track(new IndexWriter(written, WriterConfig.of(documents, commits, merges)));
        condition = new StoreState(settings.describe(), writer);
        indexer = new Indexer(writer, documents);
        Catalog catalog = Recovery.run(writer, indexer, analyzers, folder);
        refresher = track(new Refresher(writer, condition, settings.maxStaleness()));
        WriteLog log = folder == null ? null : new WriteLog(new LogFiles(folder), disk);
        journal = track(new Journal(writer, condition, indexer, refresher, log, settings.sync(), catalog));
        journal.commit();
        merges.pruneOvergrown(writer);
        checkpoints = track(new Checkpoints(journal, refresher, condition, settings));
        queue = track(new WriteQueue(journal, indexer, condition, checkpoints::afterWrite));
    }

    private <T extends Closeable> T track(T part) {
        opened.push(part);
        return part;
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(opened);
    }
}
