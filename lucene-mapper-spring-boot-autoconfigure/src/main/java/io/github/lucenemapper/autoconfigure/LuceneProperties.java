package io.github.lucenemapper.autoconfigure;

import io.github.lucenemapper.files.extract.FileLimits;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.support.Internal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.NestedConfigurationProperty;
import org.springframework.util.unit.DataSize;

/** The settings. An unknown key stops start-up, so that a misspelt path cannot quietly leave the data in memory. */
@Internal
@ConfigurationProperties(prefix = "lucene", ignoreUnknownFields = false)
public class LuceneProperties {

    /** Folder of the index. When unset, the index is in memory and is lost when the application stops. */
    private @Nullable String indexPath;

    /** Default analyzer: a built-in name, a name under lucene.analyzers, or the name of an Analyzer bean. */
    private String analyzer = "standard";

    /** Custom analyzers, by name. */
    private final Map<String, AnalyzerProperties> analyzers = new LinkedHashMap<>();

    /** Whether a write waits for the disk (sync), or may be lost if power fails within a second (async). */
    private Durability durability = Durability.SYNC;

    /** How old a read may be. Raise it for throughput under constant writes. */
    private Duration maxStaleness = Duration.ZERO;

    /**
     * How long a database commit waits for the index before its rows are left to the background. When unset, it is 1s on
     * OpenSearch and 30s on the embedded engine.
     */
    private @Nullable Duration commitWait;

    /** Whether stored objects are migrated when their class's mapping has changed, or start-up fails. */
    private OnMappingChange onMappingChange = OnMappingChange.MIGRATE;

    /** Where the index lives: in this process, or on an OpenSearch cluster. */
    private EngineName engine = EngineName.EMBEDDED;

    /** Folders of documents to keep searchable, by name. */
    private final Map<String, FolderProperties> folders = new LinkedHashMap<>();

    @NestedConfigurationProperty
    private final OpenSearchProperties opensearch = new OpenSearchProperties();

    @NestedConfigurationProperty
    private final RepairProperties repair = new RepairProperties();

    private final Limits limits = new Limits();

    public @Nullable String getIndexPath() {
        return indexPath;
    }

    public void setIndexPath(@Nullable String indexPath) {
        this.indexPath = indexPath;
    }

    @Nullable
    Path indexFolder() {
        return indexPath == null || indexPath.isBlank() ? null : SettingPaths.of("lucene.index-path", indexPath);
    }

    public String getAnalyzer() {
        return analyzer;
    }

    public void setAnalyzer(String analyzer) {
        this.analyzer = analyzer;
    }

    public Map<String, AnalyzerProperties> getAnalyzers() {
        return analyzers;
    }

    public Durability getDurability() {
        return durability;
    }

    public void setDurability(Durability durability) {
        this.durability = durability;
    }

    public Duration getMaxStaleness() {
        return maxStaleness;
    }

    public void setMaxStaleness(Duration maxStaleness) {
        this.maxStaleness = maxStaleness;
    }

    public @Nullable Duration getCommitWait() {
        return commitWait;
    }

    public void setCommitWait(@Nullable Duration commitWait) {
        this.commitWait = commitWait;
    }

    public OnMappingChange getOnMappingChange() {
        return onMappingChange;
    }

    public void setOnMappingChange(OnMappingChange onMappingChange) {
        this.onMappingChange = onMappingChange;
    }

    public EngineName getEngine() {
        return engine;
    }

    public void setEngine(EngineName engine) {
        this.engine = engine;
    }

    public Map<String, FolderProperties> getFolders() {
        return folders;
    }

    public OpenSearchProperties getOpensearch() {
        return opensearch;
    }

    public RepairProperties getRepair() {
        return repair;
    }

    public Limits getLimits() {
        return limits;
    }

    public enum Durability {
        SYNC,
        ASYNC
    }

    public enum OnMappingChange {
        MIGRATE,
        FAIL
    }

    public enum EngineName {
        EMBEDDED,
        OPENSEARCH
    }

    public static class Limits {

        /** Most characters in a search text, a query in Lucene syntax or a pattern. */
        private int queryLength = 100_000;

        /** How deeply the brackets of a query, or criteria, may nest. */
        private int queryDepth = 50;

        /** How far into the matches a page or a list may reach. Scrolling and streaming go further. */
        private int pageWindow = 100_000;

        /** How long one search may run. */
        private Duration searchTimeout = Duration.ofSeconds(30);

        /** Largest object that may be saved. */
        private DataSize objectSize = DataSize.ofMegabytes(64);

        /** Largest file of a folder that is read, and largest entry that is unpacked from one. */
        private DataSize fileSize = DataSize.ofGigabytes(1);

        /** Most characters in the text of one file. Raise object-size with it: a character takes up to 3 bytes. */
        private int fileTextLength = 20_000_000;

        /** How deeply archives, attachments and embedded documents may nest. */
        private int archiveDepth = 10;

        /** How long reading one file may take. */
        private Duration fileTimeout = Duration.ofMinutes(5);

        public int getQueryLength() {
            return queryLength;
        }

        public void setQueryLength(int queryLength) {
            this.queryLength = queryLength;
        }

        public int getQueryDepth() {
            return queryDepth;
        }

        public void setQueryDepth(int queryDepth) {
            this.queryDepth = queryDepth;
        }

        public int getPageWindow() {
            return pageWindow;
        }

        public void setPageWindow(int pageWindow) {
            this.pageWindow = pageWindow;
        }

        public Duration getSearchTimeout() {
            return searchTimeout;
        }

        public void setSearchTimeout(Duration searchTimeout) {
            this.searchTimeout = searchTimeout;
        }

        public DataSize getObjectSize() {
            return objectSize;
        }

        public void setObjectSize(DataSize objectSize) {
            this.objectSize = objectSize;
        }

        public DataSize getFileSize() {
            return fileSize;
        }

        public void setFileSize(DataSize fileSize) {
            this.fileSize = fileSize;
        }

        public int getFileTextLength() {
            return fileTextLength;
        }

        public void setFileTextLength(int fileTextLength) {
            this.fileTextLength = fileTextLength;
        }

        public int getArchiveDepth() {
            return archiveDepth;
        }

        public void setArchiveDepth(int archiveDepth) {
            this.archiveDepth = archiveDepth;
        }

        public Duration getFileTimeout() {
            return fileTimeout;
        }

        public void setFileTimeout(Duration fileTimeout) {
            this.fileTimeout = fileTimeout;
        }

        FileLimits forFiles() {
            return new FileLimits(fileSize.toBytes(), fileTextLength, archiveDepth, fileTimeout);
        }

        SearchLimits forSearches() {
            return new SearchLimits(queryLength, queryDepth, pageWindow, searchTimeout);
        }
    }
}
