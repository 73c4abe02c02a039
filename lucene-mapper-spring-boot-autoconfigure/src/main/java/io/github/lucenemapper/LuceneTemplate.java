package io.github.lucenemapper;

import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Search;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Saves, finds and searches objects. Threads may share it.
 *
 * <p>When a write returns it is durable, and the next read on any thread sees it. Writes take effect at once, whatever
 * transaction is open. JPA entities follow their own transaction, and writing one here is refused. Wherever a type is
 * asked for, its mapped subtypes are covered. Failures are Spring {@code DataAccessException}s, and a class that cannot
 * be mapped is a {@code MappingException}.
 *
 * <p>A call on a class with tenants is confined to the {@link CurrentTenant}, and refused if there is none.
 *
 * <p>This interface is for calling, not for implementing: later releases may add methods.
 */
public interface LuceneTemplate {

    /**
     * Inserts the object, or replaces the one of its class that has its id.
     *
     * @return the object; when its id was generated and its class is immutable, a copy that has the id
     */
    <T> T save(T object);

    /** Saves all the objects. If one is bad, nothing is written, and the error names it. */
    <T> List<T> saveAll(Iterable<T> objects);

    /**
     * Saves the objects in constant memory, on all cores, and closes the stream. The last of two equal ids wins. If an
     * object is bad or the stream throws, the objects before it stay saved.
     *
     * @return how many objects the stream held
     */
    long saveAll(Stream<?> objects);

    /** Finds an object. An id that several subtypes of the type hold is an error. */
    <T> Optional<T> findById(Object id, Class<T> type);

    /** Returns the objects that exist, each once, in the order of the ids. */
    <T> List<T> findAllById(Iterable<?> ids, Class<T> type);

    boolean existsById(Object id, Class<?> type);

    long count(Class<?> type);

    /** Deletes the object with this one's class and id, if there is one. */
    void delete(Object object);

    /** Deletes an object, if there is one. An id that several subtypes of the type hold is an error. */
    void deleteById(Object id, Class<?> type);

    /** Deletes the objects that have these ids, in one write. If one id is bad, nothing is deleted. */
    void deleteAllById(Iterable<?> ids, Class<?> type);

    /** Deletes the objects with these ones' classes and ids, in one write. If one is bad, nothing is deleted. */
    void deleteAll(Iterable<?> objects);

    /** Deletes the objects that meet the criteria, and returns their number. */
    long deleteMatching(Criteria criteria, Class<?> type);

    void deleteAll(Class<?> type);

    /**
     * Reads these objects again from their source, and saves or deletes each accordingly. Inside a Spring transaction the
     * ids are noted durably before its commit and read after it; outside one they are read at once. What cannot be read or
     * indexed is retried in the background, and health shows it meanwhile.
     *
     * @param type an entity, or a type whose source is made by {@link IndexSource#of} or {@link IndexSource#following}
     */
    default void refresh(Class<?> type, Collection<?> ids) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement refresh(type, ids).");
    }

    /** Starts a search over a class and its mapped subtypes; {@code Object.class} covers every type. */
    <T> Search<T> search(Class<T> type);

    /** Returns the operations on the whole index. They cover all tenants, unless this template is {@link #forTenant}'s. */
    IndexAdmin admin();

    /**
     * Returns a template that is confined to this tenant, whichever is current. Classes without a tenant are read and
     * written as ever. Its {@link #admin()} exports, imports and clears that tenant's objects, and refuses all else.
     */
    default LuceneTemplate forTenant(String tenant) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement forTenant(tenant).");
    }

    /**
     * Returns a template that covers every tenant. An object that it saves or deletes must name its tenant, and looking
     * up an id that several tenants hold is an error.
     */
    default LuceneTemplate acrossTenants() {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement acrossTenants().");
    }
}
