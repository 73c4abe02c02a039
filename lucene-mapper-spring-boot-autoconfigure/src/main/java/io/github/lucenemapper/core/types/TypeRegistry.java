package io.github.lucenemapper.core.types;

import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.core.write.ObjectSize;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.data.mapping.MappingException;

/**
 * The classes that one application context keeps in the index. A class is prepared once, before its first use: it is
 * mapped, given its name in the catalog, and its stored objects are migrated if its mapping has changed.
 */
@Internal
public final class TypeRegistry {

    /**
     * What the application has set.
     *
     * @param migrate whether a changed mapping is migrated, or refused
     * @param objectSize the most bytes in one object
     * @param classLoader loads the classes that the catalog names
     */
    public record Settings(boolean migrate, long objectSize, ClassLoader classLoader) {}

    private record Prepared(TypeModel<?> model, @Nullable Feeder feeder) {}

    private static final Log LOG = LogFactory.getLog(TypeRegistry.class);

    private final Engine engine;
    private final Mappings mappings;
    private final Sources sources;
    private final RecordedClasses recorded;
    private final ObjectSize objectSize;
    private final Migration migration;
    private final Map<Class<?>, Prepared> byClass = new ConcurrentHashMap<>();
    private final Map<String, Prepared> byName = new ConcurrentHashMap<>();
    private final ReentrantLock preparation = new ReentrantLock();

    public TypeRegistry(Engine engine, Mappings mappings, Sources sources, Settings settings) {
        this.engine = engine;
        this.mappings = mappings;
        this.sources = sources;
        this.recorded = new RecordedClasses(mappings, settings.classLoader());
        this.objectSize = new ObjectSize(settings.objectSize());
        this.migration = new Migration(engine, mappings, sources, objectSize, settings.migrate());
    }

    public Engine engine() {
        return engine;
    }

    public Mappings mappings() {
        return mappings;
    }

    public Sources sources() {
        return sources;
    }

    /** Prepares the classes that start-up knows, migrates any other whose mapping changed, and logs orphaned data. */
    public void start(Collection<Class<?>> declared) {
        Stream.concat(declared.stream(), sources.types().stream())
                .filter(TypeRegistry::isConcrete)
                .forEach(this::model);
        for (TypeSchema schema : List.copyOf(engine.types())) {
            TypeModel<?> model = reader(schema);
            if (model != null && !engine.holds(model.schema())) {
                model(model.type());
            }
        }
        for (TypeSchema schema : engine.types()) {
            if (!isHidden(schema) && reader(schema) == null && engine.count(schema) > 0) {
                LOG.warn("The index holds " + engine.count(schema) + " orphaned objects of the type " + schema.name()
                        + ", which no class reads (it was " + schema.className() + "). If the class was renamed, add "
                        + "@Searchable(formerly = \"" + schema.name() + "\") to it.");
            }
        }
    }

    @SuppressWarnings("unchecked") // A class is the key of its own model.
    public <T> TypeModel<T> model(Class<T> type) {
        return (TypeModel<T>) prepared(type).model();
    }

    private Prepared prepared(Class<?> type) {
        Prepared known = byClass.get(type);
        if (known != null) {
            return known;
        }
        TypeModel<?> model = mappings.model(type);
        Feeder feeder = sources.feeder(type);
        preparation.lock();
        try {
            if (!byClass.containsKey(type)) {
                requireOwnName(model.schema());
                warnIfUnfollowedEntity(type);
                migration.prepare(model, feeder != null && feeder.ownsObjects());
                Prepared prepared = new Prepared(model, feeder);
                byName.put(model.schema().name(), prepared);
                byClass.put(type, prepared);
            }
            return Objects.requireNonNull(byClass.get(type));
        } finally {
            preparation.unlock();
        }
    }

    private static void warnIfUnfollowedEntity(Class<?> type) {
        if (Mappings.isEntity(type) && AnnotationUtils.findAnnotation(type, Searchable.class) == null) {
            LOG.warn(type.getName() + " is a JPA entity without @Searchable, so the index does not follow its table, "
                    + "and searches return copies with only the annotated properties. Add @Searchable to it.");
        }
    }

    private void requireOwnName(TypeSchema schema) {
        for (Prepared other : byName.values()) {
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
            TypeModel<?> model = isHidden(schema) ? null : reader(schema, type);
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

    /** Returns the model that reads a recorded type, prepared or not, or null if the type is orphaned. */
    @Nullable
    public TypeModel<?> reader(TypeSchema schema) {
        return reader(schema, Object.class);
    }

    private @Nullable TypeModel<?> reader(TypeSchema schema, Class<?> wanted) {
        return reader(schema.name(), schema.className(), wanted);
    }

    @Nullable
    public TypeModel<?> reader(String name, @Nullable String className, Class<?> wanted) {
        for (Prepared prepared : byName.values()) {
            TypeModel<?> model = prepared.model();
            if (model.schema().name().equals(name) || model.schema().formerly().contains(name)) {
                return wanted.isAssignableFrom(model.type()) ? model : null;
            }
        }
        return className == null ? null : recorded.model(name, className, wanted);
    }

    /** Returns the row of an object of a prepared class, and refuses one that is too large. */
    public <T> Row row(TypeModel<T> model, T object) {
        return objectSize.check(badInput(() -> model.write(object)));
    }

    /** Runs a step on a caller's object or id. The class is sound by now, so a failure is the fault of that value. */
    public static <R> R badInput(Supplier<R> step) {
        try {
            return step.get();
        } catch (MappingException e) {
            throw new InvalidDataAccessApiUsageException(e.getMessage(), e);
        }
    }

    public Row checked(Row row) {
        return objectSize.check(row);
    }

    /** Returns the model of a class whose objects users may write directly. */
    public TypeModel<?> writable(Class<?> type) {
        Prepared prepared = prepared(type);
        if (prepared.feeder() != null) {
            prepared.feeder().checkDirectWrite(type);
        }
        return prepared.model();
    }

    /** Tells whether the index holds only a part of each object of this class, which lives elsewhere. */
    public boolean isOwnedElsewhere(Class<?> type) {
        Feeder feeder = prepared(type).feeder();
        return feeder != null && feeder.ownsObjects();
    }

    /**
     * Returns the object of each row, in order, or null for one that has vanished from its source.
     *
     * @param scores the score of each row; NaN where there is none
     */
    public List<@Nullable Object> objects(List<Row> rows, float[] scores) {
        @Nullable Object[] objects = new Object[rows.size()];
        Map<Feeder, List<Integer>> elsewhere = new HashMap<>();
        for (int i = 0; i < objects.length; i++) {
            Row row = rows.get(i);
            Prepared prepared = Objects.requireNonNull(byName.get(row.schema().name()));
            Feeder feeder = prepared.feeder();
            if (feeder != null && feeder.ownsObjects()) {
                elsewhere.computeIfAbsent(feeder, key -> new ArrayList<>()).add(i);
            } else {
                objects[i] = prepared.model().read(row, scores[i]);
            }
        }
        elsewhere.forEach((feeder, places) -> {
            List<@Nullable Object> fetched =
                    feeder.fetch(places.stream().map(rows::get).toList());
            for (int i = 0; i < places.size(); i++) {
                int place = places.get(i);
                Object object = fetched.get(i);
                if (object != null) {
                    model(object.getClass()).setScore(object, scores[place]);
                }
                objects[place] = object;
            }
        });
        return Arrays.asList(objects);
    }

    /** Tells whether a type is the library's own, which users never see. */
    public static boolean isHidden(TypeSchema schema) {
        return schema.name().startsWith("$");
    }

    static boolean isConcrete(Class<?> type) {
        return type != Object.class && !Modifier.isAbstract(type.getModifiers());
    }
}
