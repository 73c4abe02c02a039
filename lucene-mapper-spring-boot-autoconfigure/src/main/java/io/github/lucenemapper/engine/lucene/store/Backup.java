package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.SetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.IndexCommit;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** Copies one commit, whose files are kept from deletion meanwhile. */
final class Backup {

    private Backup() {}

    static void write(OpenIndex index, Path folder) {
        try {
            requireEmpty(folder);
            // A store that has failed lacks its newest writes in the last commit, so this refuses to copy it.
            index.journal.commit();
            IndexCommit commit = index.commits.snapshot();
            try (Directory copy = new RetryingDirectory(FSDirectory.open(IndexFolder.create(folder)))) {
                copy(commit, copy);
            } finally {
                index.commits.release(commit);
                index.writer.deleteUnusedFiles();
            }
        } catch (IOException | SetupException e) {
            throw new DataAccessResourceFailureException(
                    "Cannot write a backup to " + folder + ": " + (e instanceof SetupException s ? s.problem() : e)
                            + " Choose an empty folder that this process may write to and that has enough space.",
                    e);
        }
    }

    private static void requireEmpty(Path folder) throws IOException {
        List<String> names = Files.isDirectory(folder) ? IndexFolder.contents(folder) : List.of();
        if (!names.isEmpty()) {
            throw new InvalidDataAccessApiUsageException("Cannot write a backup to " + folder + ": it is not empty, "
                    + "but has " + Quoted.of(names.get(0)) + ". Choose an empty or new folder.");
        }
    }

    private static void copy(IndexCommit commit, Directory copy) throws IOException {
        List<String> files = new ArrayList<>(commit.getFileNames());
        // With the segments file last, a backup that was cut short is never taken for an index.
        files.remove(commit.getSegmentsFileName());
        files.add(commit.getSegmentsFileName());
        for (String file : files) {
            copy.copyFrom(commit.getDirectory(), file, file, IOContext.DEFAULT);
            copy.sync(List.of(file));
        }
        IndexWriterConfig config = new IndexWriterConfig().setMergePolicy(NoMergePolicy.INSTANCE);
        try (IndexWriter writer = new IndexWriter(copy, config)) {
            new LastCommit(LastCommit.of(commit.getUserData()).catalog(), LastCommit.NO_LOG).stage(writer);
            writer.commit();
        }
    }
}
