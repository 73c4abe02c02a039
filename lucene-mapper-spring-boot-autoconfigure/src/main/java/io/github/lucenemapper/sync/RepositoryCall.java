package io.github.lucenemapper.sync;

import io.github.lucenemapper.support.RepositoryProxy;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;

/** What a repository's method does to the store, as far as its declaration shows. It knows no store's classes. */
enum RepositoryCall {
    READ,
    /** Writes the objects that it is given or returns. */
    WRITE_OBJECTS,
    /** Writes the objects whose ids it is given. */
    WRITE_IDS,
    /** May write any object. */
    WRITE_UNNAMED;

    private static final Pattern READING_NAME =
            Pattern.compile("(find|read|get|query|search|stream|count|exists)(\\p{Lu}.*)?");
    private static final Pattern DERIVED_DELETE = Pattern.compile("(delete|remove)(\\p{Lu}.*)?By.*");
    private static final Pattern WRITING_STATEMENT = Pattern.compile(
            "(?is)^\\s*(update|call)\\b|\\b(insert\\s+into|delete\\s+from|merge\\s+into)\\b|\\bupdate\\s+\\S+\\s+set\\b");
    private static final Set<String> BY_IDS = Set.of("deleteById", "deleteAllById");

    static RepositoryCall of(Method method, Class<?> repository, Class<?> domain) {
        // What a default method writes, it writes through other calls of the proxy.
        if (method.isDefault() || method.getDeclaringClass() == Object.class) {
            return READ;
        }
        if (RepositoryProxy.isMarked(method, "Modifying")) {
            return WRITE_UNNAMED;
        }
        String query = declaredQuery(method);
        if (query != null) {
            return WRITING_STATEMENT.matcher(query).find() ? WRITE_UNNAMED : READ;
        }
        return byName(method, repository, domain);
    }

    private static RepositoryCall byName(Method method, Class<?> repository, Class<?> domain) {
        String name = method.getName();
        if (READING_NAME.matcher(name).matches()) {
            return READ;
        }
        if (BY_IDS.contains(name)) {
            return WRITE_IDS;
        }
        if (DERIVED_DELETE.matcher(name).matches()) {
            return WRITE_UNNAMED;
        }
        boolean takesObjects = IntStream.range(0, method.getParameterCount())
                .mapToObj(i -> ResolvableType.forMethodParameter(method, i, repository))
                .map(type -> Iterable.class.isAssignableFrom(type.toClass())
                        ? type.as(Iterable.class).getGeneric()
                        : type)
                .anyMatch(type -> domain.isAssignableFrom(type.toClass()) || type.toClass() == Object.class);
        // Nothing shows what any other method of a fragment does.
        return takesObjects ? WRITE_OBJECTS : WRITE_UNNAMED;
    }

    private static @Nullable String declaredQuery(Method method) {
        return MergedAnnotations.from(method).stream()
                .filter(annotation -> annotation.getType().getSimpleName().equals("Query"))
                .map(annotation -> annotation
                        .getValue(MergedAnnotation.VALUE)
                        .map(String::valueOf)
                        .orElse(""))
                .findFirst()
                .orElse(null);
    }
}
