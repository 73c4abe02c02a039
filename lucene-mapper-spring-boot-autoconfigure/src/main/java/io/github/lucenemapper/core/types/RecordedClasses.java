package io.github.lucenemapper.core.types;

import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.data.mapping.MappingException;

/** Finds today's class for a class name that the catalog or an exported file has recorded. */
final class RecordedClasses {

    private static final Log LOG = LogFactory.getLog(RecordedClasses.class);

    private final Mappings mappings;
    private final ClassLoader loader;
    private final Map<String, Optional<Class<?>>> classes = new ConcurrentHashMap<>();
    private final Map<Class<?>, Optional<TypeModel<?>>> models = new ConcurrentHashMap<>();

    RecordedClasses(Mappings mappings, ClassLoader loader) {
        this.mappings = mappings;
        this.loader = loader;
    }

    /** Returns the model of the class if it exists, is a subtype of the wanted one, and still answers to the name. */
    @Nullable
    TypeModel<?> model(String typeName, String className, Class<?> wanted) {
        return classes.computeIfAbsent(className, this::load)
                .filter(type -> wanted.isAssignableFrom(type) && TypeRegistry.isConcrete(type))
                .flatMap(type -> models.computeIfAbsent(type, this::map))
                .filter(model -> model.schema().name().equals(typeName)
                        || model.schema().formerly().contains(typeName))
                .orElse(null);
    }

    private Optional<Class<?>> load(String className) {
        try {
            return Optional.of(Class.forName(className, false, loader));
        } catch (ClassNotFoundException | LinkageError e) {
            return Optional.empty();
        }
    }

    private Optional<TypeModel<?>> map(Class<?> type) {
        try {
            return Optional.of(mappings.model(type));
        } catch (MappingException e) {
            LOG.warn("The index has objects of " + type.getName() + ", which cannot be mapped any more: "
                    + e.getMessage());
            return Optional.empty();
        }
    }

    /**
     * Keeps a class from taking over the objects of another that happens to share its simple name. A class that was
     * only moved has no rival, and one that states the name in its annotation means to take them.
     */
    void requireNoRival(TypeSchema schema, Collection<TypeSchema> catalog) {
        for (TypeSchema entry : catalog) {
            if (entry.name().equals(schema.name())
                    && !entry.className().equals(schema.className())
                    && !statesName(schema)
                    && model(entry.name(), entry.className(), Object.class) != null) {
                throw clash(schema.name(), entry.className(), schema.className());
            }
        }
    }

    private boolean statesName(TypeSchema schema) {
        return schema.formerly().contains(schema.name())
                || classes.computeIfAbsent(schema.className(), this::load)
                        .map(type -> AnnotationUtils.findAnnotation(type, Searchable.class))
                        .filter(searchable -> searchable.name().equals(schema.name()))
                        .isPresent();
    }

    static MappingException clash(String name, String first, String second) {
        return new MappingException(first + " and " + second + " both claim the name '" + name + "' in the index. Give "
                + second + " a name of its own with @Searchable(name = \"...\").");
    }
}
