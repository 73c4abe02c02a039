package io.github.lucenemapper.files;

import static io.github.lucenemapper.search.Criteria.where;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.files.FolderReport.Failure;
import io.github.lucenemapper.files.extract.Extractor;
import io.github.lucenemapper.files.extract.UnusableFileException.Kind;
import io.github.lucenemapper.support.Progress;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** One run over a folder: compares a listing with the index, and mends the differences. */
final class FolderRun {

    private static final Log log = LogFactory.getLog(FolderIndexer.class);

    /** Which files that failed before, and have not changed, are tried again. */
    enum Retry {
        NONE,
        THOSE_SHORT_OF_TIME_OR_MEMORY
    }

    /** The part of an {@link IndexedFile} that tells whether it is up to date. */
    record Indexed(String path, String stamp, @Nullable String omission) {}

    private final LuceneTemplate template;
    private final Extractor extractor;
    private final String abilities;
    private final Folder folder;
    private final Map<String, Indexed> indexed = new HashMap<>();
    private final Map<String, KnownFailure> failedBefore = new HashMap<>();
    private final List<Failure> failures = new ArrayList<>();
    private int added;
    private int updated;
    private int removed;
    private int unchanged;

    FolderRun(LuceneTemplate template, Extractor extractor, Folder folder) {
        this.template = template;
        this.extractor = extractor;
        this.abilities = extractor.abilities();
        this.folder = folder;
    }

    FolderReport apply(Listing listing, Retry retry) {
        recall();
        listing.unreadable().forEach(failure -> reportNew(failure.path(), failure.reason()));
        List<FoundFile> stale = new ArrayList<>();
        for (FoundFile file : listing.files()) {
            if (!isSettled(file, retry)) {
                stale.add(file);
            }
        }
        removeMissing(listing);
        read(stale);
        FolderReport report = new FolderReport(added, updated, removed, unchanged, failures);
        // A read makes the engine flush what was saved, a wait that would otherwise fall on the next search.
        long total = template.search(IndexedFile.class)
                .filter(where("folder").is(folder.name()))
                .count();
        log.info("The folder " + Quoted.of(folder.name()) + " has " + total + " files in the index: " + report);
        return report;
    }

    private void recall() {
        try (Stream<Indexed> files =
                template
                        .search(IndexedFile.class)
                        .filter(where("folder").is(folder.name()))
                        .as(Indexed.class)
                        .stream()) {
            files.forEach(file -> indexed.put(file.path(), file));
        }
        try (Stream<KnownFailure> known =
                template.search(KnownFailure.class).filter(where("folder").is(folder.name())).stream()) {
            known.forEach(failure -> failedBefore.put(failure.path(), failure));
        }
    }

    /** Counts a file that need not be read, and tells whether this is one. */
    private boolean isSettled(FoundFile file, Retry retry) {
        Indexed known = indexed.get(file.path());
        if (known != null && known.stamp().equals(file.stamp())) {
            unchanged++;
            if (known.omission() != null) {
                failures.add(new Failure(file.path(), known.omission()));
            }
            return true;
        }
        KnownFailure failure = failedBefore.get(file.path());
        if ((known == null || file.isUnchangedSince(known.stamp()))
                && failure != null
                && failure.stamp().equals(failureStamp(file))
                && (failure.lasting() || retry == Retry.NONE)) {
            failures.add(new Failure(file.path(), failure.reason()));
            return true;
        }
        return false;
    }

    private void removeMissing(Listing listing) {
        Set<String> missing = new HashSet<>(indexed.keySet());
        missing.addAll(failedBefore.keySet());
        listing.files().forEach(file -> missing.remove(file.path()));
        missing.removeIf(listing::cannotTellAbout);
        removed += delete(IndexedFile.class, missing.stream().filter(indexed::containsKey));
        delete(KnownFailure.class, missing.stream().filter(failedBefore::containsKey));
    }

    private int delete(Class<?> type, Stream<String> paths) {
        List<String> ids =
                paths.map(path -> IndexedFile.idOf(folder.name(), path)).toList();
        return ids.isEmpty() ? 0 : (int) template.deleteMatching(where("id").in(ids), type);
    }

    private void read(List<FoundFile> files) {
        Progress progress = new Progress(log, "Reading the files of " + Quoted.of(folder.name()), files.size());
        try (ParallelReading reading = new ParallelReading(files, extractor)) {
            for (List<Outcome> batch = reading.nextBatch(); !batch.isEmpty(); batch = reading.nextBatch()) {
                List<Outcome.Read> good = new ArrayList<>();
                for (Outcome outcome : batch) {
                    if (outcome instanceof Outcome.Read read) {
                        good.add(read);
                    } else {
                        fail((Outcome.Failed) outcome);
                    }
                }
                save(good);
                progress.advance(batch.size());
            }
        }
    }

    private void save(List<Outcome.Read> batch) {
        try {
            template.saveAll(batch.stream().map(Outcome.Read::file).toList());
        } catch (InvalidDataAccessApiUsageException refusal) {
            if (batch.size() == 1) {
                fail(batch.get(0).refused(refusal));
            } else {
                batch.forEach(read -> save(List.of(read)));
            }
            return;
        }
        for (Outcome.Read read : batch) {
            String path = read.source().path();
            if (indexed.containsKey(path)) {
                updated++;
            } else {
                added++;
            }
            String omission = read.file().omission();
            if (omission != null) {
                reportNew(path, omission);
            }
        }
        delete(
                KnownFailure.class,
                batch.stream().map(read -> read.source().path()).filter(failedBefore::containsKey));
    }

    private void fail(Outcome.Failed failed) {
        FoundFile file = failed.source();
        reportNew(file.path(), failed.reason());
        if (failed.kind() == Kind.UNREADABLE) {
            return;
        }
        // The old text of a changed file would be found in a file that no longer holds it. That of an unchanged one,
        // which an earlier release managed to read, is still right.
        Indexed known = indexed.get(file.path());
        if (known != null && !file.isUnchangedSince(known.stamp())) {
            removed += delete(IndexedFile.class, Stream.of(file.path()));
        }
        template.save(new KnownFailure(
                file.id(),
                folder.name(),
                file.path(),
                failureStamp(file),
                failed.reason(),
                failed.kind() == Kind.LASTING));
    }

    private String failureStamp(FoundFile file) {
        return file.stamp() + " " + abilities;
    }

    private void reportNew(String path, String reason) {
        failures.add(new Failure(path, reason));
        warn(folder, path, reason);
    }

    static void warn(Folder folder, String path, String reason) {
        log.warn(Quoted.of(path) + " in the folder " + Quoted.of(folder.name()) + ": " + reason);
    }
}
