package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.annotation.Strings;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the classes around a nested class decide for it.
 *
 * @param path the enclosing classes whose properties are indexed, outermost first
 * @param indexed false where the schema ends: inside a map, a subclass, or a class that contains itself
 * @param analyzer empty for the default one
 */
record MappingScope(List<Class<?>> path, boolean indexed, boolean inEntity, Strings strings, String analyzer) {

    static MappingScope root(Strings strings) {
        return new MappingScope(List.of(), true, false, strings, "");
    }

    MappingScope entering(Class<?> type) {
        Searchable own = settingsOf(type);
        return new MappingScope(
                indexed ? Stream.concat(path.stream(), Stream.of(type)).toList() : path,
                indexed,
                inEntity || PersistenceAnnotations.isEntity(type),
                own == null || (own.strings() == Strings.BOTH && path.isEmpty()) ? strings : own.strings(),
                own == null || own.analyzer().isEmpty() ? analyzer : own.analyzer());
    }

    MappingScope storedOnly() {
        return new MappingScope(List.of(), false, inEntity, Strings.BOTH, "");
    }

    /** An id is mapped whole, and is never words unless it says so. */
    MappingScope forId() {
        return new MappingScope(path, indexed, false, Strings.KEYWORD, analyzer);
    }

    /** A class may contain itself once, so that {@code parent.name} can be searched; what lies deeper is stored. */
    boolean indexes(Class<?> nested) {
        return indexed && (!path.contains(nested) || Set.copyOf(path).size() == path.size());
    }

    boolean annotatedOnly(Class<?> type) {
        Searchable own = settingsOf(type);
        return (own != null && own.annotatedOnly())
                || PersistenceAnnotations.isEntity(type)
                || (inEntity && PersistenceAnnotations.inherited(type, PersistenceAnnotations.EMBEDDABLE) != null);
    }

    /** The annotation of the class, or else of its nearest supertype that has one. */
    static @Nullable Searchable settingsOf(@Nullable Class<?> type) {
        if (type == null || type.isAnnotationPresent(Searchable.class)) {
            return type == null ? null : type.getAnnotation(Searchable.class);
        }
        return Stream.concat(Stream.<Class<?>>ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .map(MappingScope::settingsOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
