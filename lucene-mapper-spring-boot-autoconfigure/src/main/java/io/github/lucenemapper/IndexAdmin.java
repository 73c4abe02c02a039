package io.github.lucenemapper;

import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Looks after the index as a whole. Searches and writes go on during each of these operations.
 *
 * <p>This interface is for calling, not for implementing: later releases may add methods.
 */
public interface IndexAdmin {

    /**
     * Replaces the content of a type and its subtypes with these objects, and closes the stream. The old content
     * serves until the new is whole, and stays if the stream throws. Saves and deletes made meanwhile are kept.
     *
     * @return how many objects the stream held
     */
    <T> long rebuild(Class<T> type, Stream<? extends T> objects);

    /** Rebuilds a type from its {@link IndexSource} bean, its database table or its folders. */
    long rebuild(Class<?> type);

    /**
     * Indexes a type and its subtypes anew, which gives those that {@link IndexStats#outdated()} names the index fields
     * of this release. It reads the stored objects, or the type's source if a property is not stored. The old content
     * serves meanwhile, and saves, deletes and the carried values of removed properties are kept.
     *
     * @return the number of objects
     * @throws org.springframework.dao.InvalidDataAccessApiUsageException if a property is not stored, and there is no
     *     source or an {@link IndexSource} lacks a stored object
     */
    default long reindex(Class<?> type) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement reindex(type).");
    }

    /**
     * Compares a type and its subtypes with their database tables or their {@link IndexSource} bean, in bounded memory,
     * and changes no object.
     *
     * @throws org.springframework.dao.InvalidDataAccessApiUsageException if the type has no such source
     */
    default Drift verify(Class<?> type) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement verify(type).");
    }

    /**
     * Does what {@link #verify} does, and writes or deletes only the objects that differ. A write made meanwhile wins. If
     * the source fails before its end, nothing is deleted.
     *
     * @return what differed before the repair
     */
    default Drift repair(Class<?> type) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement repair(type).");
    }

    /** Deletes every object, the orphaned ones too. */
    void clear();

    /** Reclaims the space of deleted objects. This rewrites the whole index; routine use does not need it. */
    void optimize();

    /** Copies the index into a folder that is empty or absent. To restore, use the copy as the index path. */
    void backup(Path emptyFolder);

    /**
     * Writes every object to a JSON Lines file, replacing the file only once the export is whole. It refuses an index
     * in which a type has unstored properties, since the file could not restore them.
     *
     * @return the number of objects
     */
    long exportTo(Path jsonLines);

    /** Exports like {@link #exportTo}, accepting that the file lacks the values of unstored properties. */
    long exportStoredValuesTo(Path jsonLines);

    /**
     * Saves the objects of an exported file. If a line is bad, nothing is saved, and the error names the line.
     *
     * @return the number of objects
     */
    long importFrom(Path jsonLines);

    IndexStats stats();
}
