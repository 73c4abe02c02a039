package io.github.lucenemapper.files;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.core.types.Feeder;
import io.github.lucenemapper.files.extract.Extractor;
import io.github.lucenemapper.files.extract.FileLimits;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.SetupException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** Joins folders to the application: indexes the configured ones in the background, and feeds rebuilds. */
@Internal
public final class FolderFeeder implements Feeder, SmartLifecycle, AutoCloseable {

    private static final Log log = LogFactory.getLog(FolderIndexer.class);

    private static final long STOP_MILLIS = 10_000;

    private final List<ConfiguredFolder> configured;
    private final Supplier<MappedIndex> index;
    private final Extractor extractor;
    private final DefaultFolderIndexer indexer;
    private volatile List<FolderFollower> followers = List.of();
    private volatile List<Thread> threads = List.of();

    /** Takes the template and the index lazily, since they are built from the feeders. */
    public FolderFeeder(
            Supplier<LuceneTemplate> template,
            Supplier<MappedIndex> index,
            List<ConfiguredFolder> configured,
            FileLimits limits,
            @Nullable Path indexPath) {
        this.index = index;
        this.configured = List.copyOf(configured);
        this.extractor = new Extractor(limits);
        this.indexer = new DefaultFolderIndexer(
                template,
                extractor,
                configured.stream().map(ConfiguredFolder::folder).toList(),
                indexPath);
    }

    public FolderIndexer indexer() {
        return indexer;
    }

    @Override
    public boolean feeds(Class<?> type) {
        return type == IndexedFile.class;
    }

    @Override
    public Collection<Class<?>> types() {
        return configured.isEmpty() ? List.of() : List.of(IndexedFile.class);
    }

    @Override
    public Stream<?> load(Class<?> type) {
        List<Folder> folders = indexer.folders();
        if (folders.isEmpty()) {
            throw new InvalidDataAccessApiUsageException("Cannot rebuild IndexedFile: no folder is known."
                    + " Set lucene.folders.NAME.path, or index a folder with FolderIndexer.");
        }
        List<FoundFile> files = new ArrayList<>();
        for (Folder folder : folders) {
            Listing listing = indexer.list(folder);
            listing.unreadable().forEach(failure -> FolderRun.warn(folder, failure.path(), failure.reason()));
            files.addAll(listing.files());
        }
        ParallelReading reading = new ParallelReading(files, extractor);
        return Stream.iterate(List.<Outcome>of(), batch -> reading.nextBatch())
                .skip(1)
                .takeWhile(batch -> !batch.isEmpty())
                .flatMap(List::stream)
                .flatMap(this::usable)
                .onClose(reading::close);
    }

    /** Checks a file as a save would, since a refusal within the rebuild would end it for all files. */
    private Stream<IndexedFile> usable(Outcome outcome) {
        if (outcome instanceof Outcome.Read read) {
            try {
                index.get().pipeline().row(index.get().types().model(IndexedFile.class), read.file());
                return Stream.of(read.file());
            } catch (InvalidDataAccessApiUsageException refusal) {
                return usable(read.refused(refusal));
            }
        }
        FolderRun.warn(outcome.source().folder(), outcome.source().path(), ((Outcome.Failed) outcome).reason());
        return Stream.empty();
    }

    @Override
    public Optional<String> problem() {
        return followers.stream()
                .flatMap(follower -> follower.problem().stream())
                .reduce((first, second) -> first + " " + second);
    }

    @Override
    public void start() {
        if (configured.isEmpty()) {
            return;
        }
        configured.forEach(settings -> checkPath(settings.folder()));
        indexer.known().stream().filter(KnownFolder::configured).forEach(this::checkStillConfigured);
        List<FolderFollower> started = new ArrayList<>();
        List<Thread> running = new ArrayList<>();
        for (ConfiguredFolder settings : configured) {
            FolderFollower follower = new FolderFollower(indexer, settings);
            Thread thread =
                    new Thread(follower, "lucene-folder-" + settings.folder().name());
            thread.setDaemon(true);
            thread.start();
            started.add(follower);
            running.add(thread);
        }
        followers = started;
        threads = running;
    }

    // A path that has never worked is a mistake. One that has is a drive that is away, and its files can still be
    // found.
    private void checkPath(Folder folder) {
        if (!Files.isDirectory(folder.path())
                && indexer.known(folder.name())
                        .filter(known -> known.path().equals(folder.path().toString()))
                        .isEmpty()) {
            throw new SetupException(
                    "lucene.folders." + folder.name() + ".path names " + Quoted.of(folder.path()) + ", which "
                            + (Files.exists(folder.path()) ? "is not a folder." : "does not exist."),
                    "Create the folder, mount its drive, or correct the path.");
        }
    }

    private void checkStillConfigured(KnownFolder known) {
        List<Folder> folders = configured.stream().map(ConfiguredFolder::folder).toList();
        if (folders.stream().anyMatch(folder -> folder.name().equals(known.id()))) {
            return;
        }
        if (folders.stream()
                .anyMatch(folder -> folder.path().toString().equals(known.path())
                        && indexer.known(folder.name()).isEmpty())) {
            log.info("The folder " + Quoted.of(known.id()) + " has a new name, under which it is indexed again");
            indexer.remove(known.id());
        } else {
            log.warn("The folder " + Quoted.of(known.id()) + " is no longer under lucene.folders, but its files are"
                    + " still in the index. Call FolderIndexer.remove to take them out.");
        }
    }

    @Override
    public void stop() {
        List<Thread> stopping = threads;
        threads = List.of();
        stopping.forEach(Thread::interrupt);
        try {
            for (Thread thread : stopping) {
                thread.join(STOP_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean isRunning() {
        return !threads.isEmpty();
    }

    @Override
    public void close() {
        stop();
        extractor.close();
    }
}
