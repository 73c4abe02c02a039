package io.github.lucenemapper.core.types;

import io.github.lucenemapper.CurrentTenant;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes that one application context keeps in the index. A class is prepared once, before its first use: it is
 * mapped, given its name in the catalog, and its stored objects are migrated if its mapping has changed.
 */
@Internal
public final class TypeRegistry {

    private final Engine engine;
    private final Mappings mappings;
    private final Sources sources;
    private final RecordedClasses recorded;
    private final Migration migration;
    private final Map<Class<?>, PreparedType> byClass = new ConcurrentHashMap<>();
    private final Map<String, PreparedType> byName = new ConcurrentHashMap<>();
    private final ReentrantLock preparation = new ReentrantLock();

    /** The class loader loads the classes that the catalog names. */
    public TypeRegistry(Engine engine, Mappings mappings, Sources sources, Migration migration, ClassLoader loader) {
        this.engine = engine;
        this.mappings = mappings;
        this.sources = sources;
        this.migration = migration;
        this.recorded = new RecordedClasses(mappings, loader);
    }

    public Mappings mappings() {
        return mappings;
    }

    public Sources sources() {
        return sources;
    }

    @SuppressWarnings("unchecked") // A class is the key of its own model.
    public <T> TypeModel<T> model(Class<T> type) {
        return (TypeModel<T>) prepared(type).model();
    }

    private PreparedType prepared(Class<?> type) {
        PreparedType known = byClass.get(type);
        if (known != null) {
            return known;
        }
        TypeModel<?> model = mappings.model(type);
        PreparedType prepared = new PreparedType(model, sources.feeder(type));
        preparation.lock();
        try {
            if (!byClass.containsKey(type)) {
                requireOwnName(model.schema());
                IgnoredAnnotations.warn(prepared);
                migration.prepare(model, prepared.owner() != null);
                byName.put(model.schema().name(), prepared);
                byClass.put(type, prepared);
            }
            return Objects.requireNonNull(byClass.get(type));
        } finally {
            preparation.unlock();
        }
    }

    private void requireOwnName(TypeSchema schema) {
        for (PreparedType other : byName.values()) {
            TypeSchema rival = other.model().schema();
            for (String name : namesOf(schema)) {
                if (namesOf(rival).contains(name)) {
                    throw RecordedClasses.clash(name, rival.className(), schema.className());
                }
            }
        }
        recorded.requireNoRival(schema, engine.types());
    }

    private static List<String> namesOf(TypeSchema schema) {
        return Stream.concat(Stream.of(schema.name()), schema.formerly().stream())
                .toList();
    }

    /** Returns the models of the class itself, if it can be mapped, and of its subtypes in the index, by name. */
    public List<TypeModel<?>> subtypes(Class<?> type) {
        if (Modifier.isFinal(type.getModifiers())) {
            return List.of(model(type));
        }
        Map<String, TypeModel<?>> found = new TreeMap<>();
        for (TypeSchema schema : List.copyOf(engine.types())) {
            TypeModel<?> model = schema.isHidden() ? null : reader(schema, type);
            if (model != null) {
                found.put(model.schema().name(), model(model.type()));
            }
        }
        // A base class that was never saved itself need not be mappable.
        if (isConcrete(type) && (found.isEmpty() || byClass.containsKey(type))) {
            TypeModel<?> own = model(type);
            found.put(own.schema().name(), own);
        }
        return List.copyOf(found.values());
    }

    /** Returns the names of the types that a class reads and that lack fields of the current index format. */
    public List<String> outdated() {
        return engine.types().stream()
                .filter(schema -> !schema.isHidden() && reader(schema) != null && engine.isOutdated(schema))
                .map(TypeSchema::name)
                .sorted()
                .toList();
    }

    /** Returns the model that reads a recorded type, prepared or not, or null if the type is orphaned. */
    public @Nullable TypeModel<?> reader(TypeSchema schema) {
        return reader(schema, Object.class);
    }

    /** Returns the model that reads a type of this name: the class in the catalog, or else the one that is suggested. */
    public @Nullable TypeModel<?> reader(String name, @Nullable String suggestedClass) {
        return engine.types().stream()
                .filter(schema -> schema.name().equals(name))
                .<TypeModel<?>>map(this::reader)
                .filter(Objects::nonNull)
                .findAny()
                .orElseGet(() -> reader(name, suggestedClass, Object.class));
    }

    private @Nullable TypeModel<?> reader(TypeSchema schema, Class<?> wanted) {
        return reader(schema.name(), schema.className(), wanted);
    }

    private @Nullable TypeModel<?> reader(String name, @Nullable String className, Class<?> wanted) {
        for (PreparedType prepared : byName.values()) {
            TypeModel<?> model = prepared.model();
            if (model.schema().name().equals(name) || model.schema().formerly().contains(name)) {
                return wanted.isAssignableFrom(model.type()) ? model : null;
            }
        }
        return className == null ? null : recorded.model(name, className, wanted);
    }

    /** Returns the model of a class whose objects users may write directly. */
    public TypeModel<?> writable(Class<?> type) {
        PreparedType prepared = prepared(type);
        if (prepared.feeder() != null) {
            prepared.feeder().checkDirectWrite(type);
        }
        return prepared.model();
    }

    /** Tells whether the index holds only a part of each object of this class, which lives elsewhere. */
    public boolean isOwnedElsewhere(Class<?> type) {
        return prepared(type).owner() != null;
    }

    /** Returns the type of a row that was asked for by one of this registry's models. */
    public PreparedType preparedFor(Row row) {
        return Objects.requireNonNull(byName.get(row.schema().name()));
    }

    /** Returns what names the current tenant of a prepared type, if its feeder has that. */
    public Optional<CurrentTenant> currentTenant(TypeSchema schema) {
        PreparedType prepared = Objects.requireNonNull(byName.get(schema.name()));
        Feeder feeder = prepared.feeder();
        return feeder == null
                ? Optional.empty()
                : feeder.currentTenant(prepared.model().type());
    }

    static boolean isConcrete(Class<?> type) {
        return type != Object.class && !Modifier.isAbstract(type.getModifiers());
    }
}
