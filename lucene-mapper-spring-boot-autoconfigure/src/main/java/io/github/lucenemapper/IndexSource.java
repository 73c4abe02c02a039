package io.github.lucenemapper;

import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.RepositoryProxy;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.data.repository.CrudRepository;

/**
 * Where all the objects of a type come from. Declare one as a bean, and {@link IndexAdmin#rebuild(Class)}, {@link
 * IndexAdmin#verify} and {@link IndexAdmin#repair} read it, as does a mapping change that the stored objects cannot serve.
 *
 * @param <T> the type, which the bean's declaration must name
 */
@FunctionalInterface
public interface IndexSource<T> {

    /** Returns every object. The stream is read on the calling thread, and then closed. */
    Stream<T> load();

    /**
     * Returns a source that can also read single objects, which {@link LuceneTemplate#refresh} needs.
     *
     * @param all gives every object, as {@link #load} does
     * @param byIds gives those of the objects that have these ids, in any order. It gets 1 to 500 ids, of the id
     *     property's type, and may be called on any thread.
     */
    static <T, ID> IndexSource<T> of(Supplier<Stream<T>> all, Function<Collection<ID>, Iterable<T>> byIds) {
        return new ByIds<>(Objects.requireNonNull(all, "all"), Objects.requireNonNull(byIds, "byIds"));
    }

    /**
     * Returns a source that, as a bean, keeps the index in step with the writes of a Spring Data repository. It fills an
     * empty index at start-up. Unlike an entity's, all properties of the class are indexed, unless it is marked
     * {@code @Searchable(annotatedOnly = true)}.
     */
    static <T, ID> IndexSource<T> following(CrudRepository<T, ID> repository) {
        return new Following<>(new RepositoryProxy<>(repository));
    }

    /** What {@link #of} returns. */
    @Internal
    record ByIds<T, ID>(Supplier<Stream<T>> all, Function<Collection<ID>, Iterable<T>> byIds)
            implements IndexSource<T> {

        @Override
        public Stream<T> load() {
            return all.get();
        }
    }

    /** What {@link #following} returns. */
    @Internal
    record Following<T, ID>(RepositoryProxy<T, ID> repository) implements IndexSource<T> {

        @Override
        public Stream<T> load() {
            return repository.streamAll();
        }
    }
}
