package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.engine.lucene.layout.Catalog;
import io.github.lucenemapper.support.SetupException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/** Looks at an index before a writer opens it, because a writer tidies up, and damage must be left as it was found. */
final class StartupCheck {

    private StartupCheck() {}

    static void check(Directory directory, StoreSettings settings) throws IOException {
        Closeable lock = directory.obtainLock(IndexWriter.WRITE_LOCK_NAME);
        try (lock) {
            Path folder = settings.folder();
            if (!DirectoryReader.indexExists(directory)) {
                if (folder != null && new LogFiles(folder).hasContentAfter(0)) {
                    throw damaged(settings, "it has a write log but no segments file", null);
                }
                return;
            }
            long firstLog = lastCommit(directory, settings).firstLog();
            if (firstLog == LastCommit.NO_LOG) {
                return;
            }
            if (folder == null) {
                throw new SetupException(
                        settings.describe() + " was not closed cleanly, and its newest writes are in a write log.",
                        "Set lucene.index-path to the folder of that log, as it was when the index was last used.");
            }
            LogReader.read(new LogFiles(folder), firstLog, payload -> {});
        }
    }

    private static LastCommit lastCommit(Directory directory, StoreSettings settings) {
        try {
            Map<String, String> data = SegmentInfos.readLatestCommit(directory).getUserData();
            checkFormat(Catalog.formatOf(data), settings);
            DirectoryReader.open(directory).close();
            return LastCommit.of(data);
        } catch (IndexFormatTooNewException e) {
            throw otherLucene(settings, e);
        } catch (IndexFormatTooOldException e) {
            // Lucene also says so of a segments file whose first bytes are damaged.
            throw hasSoundSegmentsFile(directory) ? tooOld(settings, e) : damaged(settings, e.toString(), e);
        } catch (IllegalArgumentException e) {
            // This is how Lucene reports a codec that it does not have.
            throw String.valueOf(e.getMessage()).matches("(?is).*(codec|SPI class).*")
                    ? otherLucene(settings, e)
                    : damaged(settings, e.toString(), e);
        } catch (IOException | JacksonException e) {
            throw damaged(settings, e.toString(), e);
        }
    }

    private static boolean hasSoundSegmentsFile(Directory directory) {
        try (IndexInput segments =
                directory.openInput(SegmentInfos.getLastCommitSegmentsFileName(directory), IOContext.DEFAULT)) {
            CodecUtil.checksumEntireFile(segments);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static SetupException tooOld(StoreSettings settings, Exception cause) {
        return new SetupException(
                settings.describe() + " was created by a version of Lucene that is too old for this one, "
                        + Version.LATEST + ", to read. No file was changed.",
                "Go back to the Lucene that last opened it and call admin().exportTo(file); then start this one with "
                        + "an empty folder and call admin().importFrom(file). Or fill a new index from the source of the data.",
                cause);
    }

    private static void checkFormat(int format, StoreSettings settings) {
        if (format > Catalog.FORMAT) {
            throw new SetupException(
                    settings.describe() + " has storage format " + format + ", which is newer than the format "
                            + Catalog.FORMAT + " of this release. No file was changed.",
                    "Use the release of Lucene Mapper that wrote it, or a later one.");
        }
        if (format == 0 && settings.directory() == null) {
            throw new SetupException(
                    settings.describe() + " was not made by Lucene Mapper. No file was changed.",
                    "Set lucene.index-path to an empty or new folder. To read that index, use the plain LuceneMapper.");
        }
    }

    private static SetupException otherLucene(StoreSettings settings, Exception cause) {
        return new SetupException(
                settings.describe() + " was written by another version of Lucene than this one, " + Version.LATEST
                        + ". No file was changed.",
                "If that version was older, add org.apache.lucene:lucene-backward-codecs. If it was newer, go back to it.",
                cause);
    }

    static SetupException damaged(StoreSettings settings, String how, @Nullable Exception cause) {
        return new SetupException(
                settings.describe() + " is damaged: " + how + ". No file was changed.",
                "Restore a backup, or move the folder aside and fill a new index from the source of the data.",
                cause);
    }
}
