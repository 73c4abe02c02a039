package io.github.lucenemapper.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.github.lucenemapper.files.FolderReport.Failure;
import io.github.lucenemapper.files.extract.UnusableFileException;
import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.SetupException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Lists a folder's files without opening them. Each is listed once, and under its own name rather than a link's. */
final class FolderWalk {

    private static final Log log = LogFactory.getLog(FolderWalk.class);

    /** Raising it makes every folder be read again, for a release that extracts better. */
    private static final int EXTRACTION_REVISION = 2;

    private static final Duration COARSEST_CLOCK = Duration.ofSeconds(2);

    private record Entry(String path, Path location) {}

    private final Folder folder;
    private final Path root;
    private final Selection selection;
    private final boolean hasChangeTimes;
    private final Set<Path> seen = new HashSet<>();
    private final Deque<Entry> entries = new ArrayDeque<>();
    private final Deque<Entry> links = new ArrayDeque<>();
    private final List<FoundFile> files = new ArrayList<>();
    private final List<Path> directories = new ArrayList<>();
    private final List<Failure> unreadable = new ArrayList<>();

    private FolderWalk(Folder folder, Path root) {
        this.folder = folder;
        this.root = root;
        this.selection = new Selection(folder);
        this.hasChangeTimes = root.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    /** Walks the folder, leaving out the index's own files if they lie within it. */
    static Listing list(Folder folder, @Nullable Path indexPath) {
        try {
            FolderWalk walk = new FolderWalk(folder, folder.path().toRealPath());
            if (indexPath != null && Files.exists(indexPath)) {
                walk.seen.add(indexPath.toRealPath());
            }
            return walk.run();
        } catch (NoSuchFileException e) {
            throw unavailable(folder, "It does not exist.", e);
        } catch (NotDirectoryException e) {
            throw unavailable(folder, "It is a file, not a folder.", e);
        } catch (IOException e) {
            throw unavailable(folder, UnusableFileException.unreadable(e).reason(), e);
        }
    }

    static SetupException unavailable(Folder folder, String why, @Nullable Throwable cause) {
        String name = folder.name().equals(folder.path().toString()) ? "" : Quoted.of(folder.name()) + " at ";
        return new SetupException(
                "Cannot index the folder " + name + Quoted.of(folder.path()) + ". " + why,
                "Mount its drive or correct its path. The index keeps the files that it has.",
                cause);
    }

    private Listing run() throws IOException {
        String identity = identity();
        seen.add(root);
        enter("", root);
        boolean bare = entries.isEmpty();
        while (!entries.isEmpty() || !links.isEmpty()) {
            Entry entry = entries.isEmpty() ? resolve(links.remove()) : entries.remove();
            if (entry != null) {
                visit(entry);
            }
        }
        // Otherwise all that the walk had not reached would look deleted.
        if (!identity.equals(identity())) {
            throw unavailable(folder, "It was replaced or unmounted while it was being read.", null);
        }
        return new Listing(identity, bare, files, directories, unreadable);
    }

    private String identity() throws IOException {
        return String.valueOf(
                Files.readAttributes(root, BasicFileAttributes.class).fileKey());
    }

    private void visit(Entry entry) {
        String path = entry.path();
        Path location = entry.location();
        try {
            BasicFileAttributes attributes = Files.readAttributes(location, BasicFileAttributes.class, NOFOLLOW_LINKS);
            // A junction on Windows is both a directory and "other".
            if (attributes.isSymbolicLink()
                    || (attributes.isDirectory() && attributes.isOther() && !location.equals(location.toRealPath()))) {
                links.add(entry);
            } else if (attributes.isDirectory()) {
                if (selection.enters(path) && seen.add(location)) {
                    enter(path + "/", location);
                }
            } else if (attributes.isRegularFile() && selection.takes(path) && seen.add(location)) {
                Instant modified = attributes.lastModifiedTime().toInstant();
                files.add(new FoundFile(
                        folder, path, location, attributes.size(), modified, stamp(location, attributes)));
            }
        } catch (NoSuchFileException e) {
            log.debug(Quoted.of(path) + " was deleted during the walk");
        } catch (IOException e) {
            if (selection.enters(path)) {
                unreadable.add(
                        new Failure(path, UnusableFileException.unreadable(e).reason()));
            }
        }
    }

    private void enter(String prefix, Path directory) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
            stream.forEach(children::add);
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        directories.add(directory);
        children.stream().sorted().forEach(child -> entries.add(new Entry(prefix + child.getFileName(), child)));
    }

    private @Nullable Entry resolve(Entry link) {
        try {
            Path target = link.location().toRealPath();
            if (target.startsWith(root)) {
                return new Entry(link.path(), target);
            }
            log.debug("Not following the link " + Quoted.of(link.path()) + ", which leads out of the folder");
        } catch (IOException e) {
            log.debug("Not following the link " + Quoted.of(link.path()) + ", which leads nowhere");
        }
        return null;
    }

    // Copying tools keep a file's modification time, but nothing can keep its change time.
    private String stamp(Path file, BasicFileAttributes attributes) throws IOException {
        Instant modified = attributes.lastModifiedTime().toInstant();
        Object changed = hasChangeTimes ? Files.getAttribute(file, "unix:ctime") : attributes.creationTime();
        String stamp = EXTRACTION_REVISION + " " + attributes.size() + " " + modified + " " + changed + " "
                + folder.charset().map(Charset::name).orElse("-");
        // Where times are whole seconds, a file that has just been written may change again and look the same.
        Instant now = Instant.now();
        boolean unsettled = changed.toString().indexOf('.') < 0
                && Duration.between(modified, now).abs().compareTo(COARSEST_CLOCK) < 0;
        return unsettled ? stamp + " " + now : stamp;
    }
}
