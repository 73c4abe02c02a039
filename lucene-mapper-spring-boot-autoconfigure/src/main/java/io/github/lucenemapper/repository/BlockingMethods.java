package io.github.lucenemapper.repository;

import io.github.lucenemapper.search.InvalidQueryException;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses the reactive and suspending methods, which Spring Data would accept and a repository could not answer. */
final class BlockingMethods {

    private static final String CONTINUATION = "kotlin.coroutines.Continuation";

    private static final Set<String> REACTIVE = Set.of(
            "kotlinx.coroutines.flow.Flow",
            "kotlinx.coroutines.Deferred",
            "org.reactivestreams.Publisher",
            "java.util.concurrent.Flow$Publisher");

    private BlockingMethods() {}

    static void require(Method method) {
        Class<?> returned = method.getReturnType();
        if (Stream.of(method.getParameterTypes())
                .anyMatch(type -> type.getName().equals(CONTINUATION))) {
            throw new InvalidQueryException(
                    "A suspend method is not supported, because a search blocks. Remove 'suspend',"
                            + " and call the method inside withContext(Dispatchers.IO) { }.");
        }
        if (isReactive(returned)) {
            String adapter = returned.getName().startsWith("kotlinx.")
                    ? "inside withContext(Dispatchers.IO) { }"
                    : "through Mono.fromCallable(...).subscribeOn(Schedulers.boundedElastic())";
            throw new InvalidQueryException("A method that returns " + returned.getSimpleName()
                    + " is not supported, because a search blocks. Return a List, a Stream or one object, and call the method "
                    + adapter + ".");
        }
        if (returned.getName().equals("kotlin.sequences.Sequence")) {
            throw new InvalidQueryException(
                    "A method that returns Sequence is not supported, because nothing would close it."
                            + " Return a Stream, and call asSequence() on that inside use { }.");
        }
    }

    private static boolean isReactive(@Nullable Class<?> type) {
        return type != null
                && (type.getName().startsWith("io.reactivex.")
                        || REACTIVE.contains(type.getName())
                        || isReactive(type.getSuperclass())
                        || Stream.of(type.getInterfaces()).anyMatch(BlockingMethods::isReactive));
    }
}
