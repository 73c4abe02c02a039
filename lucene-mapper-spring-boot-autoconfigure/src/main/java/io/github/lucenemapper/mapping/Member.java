package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.Collated;
import io.github.lucenemapper.annotation.Embedding;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.SearchId;
import io.github.lucenemapper.annotation.SearchTenant;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A property as its class declares it, whether or not it is mapped.
 *
 * @param label how messages name it: {@code Book.title}
 * @param reader the field or the getter that gives its value
 * @param writer the field or the setter that takes it; none for a computed getter, and unusable in a record
 * @param annotations those of its field, its getters and its setter, the most specific first
 */
record Member(
        String name,
        String label,
        GenericType type,
        AccessibleObject reader,
        @Nullable AccessibleObject writer,
        List<Annotation> annotations) {

    private static final Set<Class<?>> OPTING_IN = Set.of(
            SearchId.class,
            SearchTenant.class,
            FullText.class,
            Keyword.class,
            SearchField.class,
            Embedding.class,
            Collated.class);

    <A extends Annotation> @Nullable A find(Class<A> kind) {
        return annotations.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElse(null);
    }

    boolean has(Class<? extends Annotation> kind) {
        return find(kind) != null;
    }

    boolean hasAny(List<String> names) {
        return annotations.stream()
                .anyMatch(
                        annotation -> names.contains(annotation.annotationType().getName()));
    }

    boolean optsIn() {
        return annotations.stream().anyMatch(Member::optsIn);
    }

    static boolean optsIn(Annotation annotation) {
        return OPTING_IN.contains(annotation.annotationType());
    }

    boolean computed() {
        return writer == null;
    }

    boolean isFinal() {
        return writer instanceof Field field && Modifier.isFinal(field.getModifiers());
    }

    List<String> formerly() {
        SearchField field = find(SearchField.class);
        return field == null ? List.of() : List.of(field.formerly());
    }

    boolean stored() {
        SearchField field = find(SearchField.class);
        FullText words = find(FullText.class);
        Keyword keyword = find(Keyword.class);
        return (field == null || field.stored())
                && (words == null || words.stored())
                && (keyword == null || keyword.stored());
    }

    /** The name of its fields, unless {@link FullText} or {@link Keyword} gives another. */
    String fieldName() {
        SearchField field = find(SearchField.class);
        return field == null || field.name().isEmpty() ? name : field.name();
    }

    /** {@code (Object)Object} */
    MethodHandle getter() {
        return HandleComposer.caller(reader);
    }

    MappingFault fault(String problem) {
        return new MappingFault(problem).at(label);
    }
}
