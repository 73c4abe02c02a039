package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.ConcurrencyFailureException;

/**
 * Where rows are kept and searched. An engine knows schemas and rows, never classes. Threads share it, and its
 * failures are Spring {@code DataAccessException}s.
 */
@Internal
public interface Engine extends AutoCloseable {

    /** Returns the types in the catalog, as they were recorded. */
    Collection<TypeSchema> types();

    /** Returns the properties that a type once had and whose values its rows may still carry. */
    List<String> removedProperties(String typeName);

    /** Tells whether the catalog has this type with the same fingerprint and the same index-time analysis. */
    boolean holds(TypeSchema schema);

    /** Returns the format that a type which the engine {@link #holds} is indexed in. It is cheap enough for each search. */
    IndexFormat format(TypeSchema schema);

    /** Tells whether a recorded type, or any row of it, is indexed in an older format than the current one. */
    boolean isOutdated(TypeSchema schema);

    /**
     * Durably records a type that is new to the catalog. For a type that it {@link #holds}, it records what the
     * fingerprint leaves out, such as the class name.
     */
    void register(TypeSchema schema);

    /** Removes a type and its rows for good. */
    void drop(String typeName);

    /** Applies the changes in order. On return they are durable, and the next read on any thread sees them. */
    void write(List<Change> changes);

    /** Starts writing many rows of registered types. Rows that were put stay, whether or not the load is committed. */
    Loader load();

    /**
     * Starts filling new content for a type, unseen until the loader's commit puts it in the place of the old content
     * in one step. Closing without a commit discards it. Writes made meanwhile reach both, and win over loaded rows.
     *
     * @param replaces the name that the old content is recorded under: the target's own, or a former one. The catalog
     *     need not have it.
     * @param removedProperties what {@link #removedProperties} returns afterwards
     * @throws ConcurrencyFailureException if the type is being rebuilt already
     */
    Loader rebuild(TypeSchema target, String replaces, List<String> removedProperties, IndexFormat format);

    /** Starts a rebuild in the current format. */
    default Loader rebuild(TypeSchema target, String replaces, List<String> removedProperties) {
        return rebuild(target, replaces, removedProperties, IndexFormat.CURRENT);
    }

    /** Deletes the matching rows, with the promises of {@link #write}, and returns their number. */
    long deleteMatching(TypeSchema schema, Filter filter);

    void deleteAll(TypeSchema schema);

    /** Returns one element for each id, in order: its row, or null. */
    List<@Nullable Row> get(TypeSchema schema, List<String> ids);

    /** Counts the rows of a type; a schema from {@link #types} will do. */
    long count(TypeSchema schema);

    /** Streams every row of a type, as it was recorded, from one snapshot. The caller closes the stream. */
    Stream<Row> rows(TypeSchema schema);

    /** Streams those of the {@link #rows(TypeSchema)} that pass a filter. Unlike a search, it misses no finished write. */
    Stream<Row> rows(TypeSchema schema, Filter filter);

    Searcher searcher();

    /** Reclaims the space of deleted rows and merges what is left for faster reads. */
    void optimize();

    /** Copies the index, while writes go on, into a folder that is empty or absent. */
    void backup(Path emptyFolder);

    /** Describes the engine's condition. It is cheap, and does not throw when the engine has failed. */
    EngineStatus status();

    /** Tells whether other processes may write to the same index. */
    boolean isShared();

    /** Returns how instances with different versions of a class share the index. */
    default Rollout rollout() {
        return Rollout.NONE;
    }

    @Override
    void close();
}
