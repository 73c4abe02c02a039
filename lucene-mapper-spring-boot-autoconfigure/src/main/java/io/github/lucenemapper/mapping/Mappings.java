package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.annotation.Strings;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.VectorModel;
import io.github.lucenemapper.support.Internal;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.data.mapping.MappingException;

/** The models of one application's classes. Threads may share it. */
@Internal
public final class Mappings {

    private static final Log LOG = LogFactory.getLog(Mappings.class);

    private final List<PropertyCodec<?>> codecs;
    private final @Nullable Supplier<VectorModel> vectors;
    private final Predicate<TypeSchema> stored;
    private final ClassCache<TypeModel<?>> models;

    /** Maps semantic properties as plain words. */
    public Mappings(List<PropertyCodec<?>> codecs) {
        this(codecs, null);
    }

    /** The model of the vectors is asked for when a class has a semantic property. */
    public Mappings(List<PropertyCodec<?>> codecs, @Nullable Supplier<VectorModel> vectors) {
        this(codecs, vectors, schema -> false);
    }

    /**
     * Keeps the first release's mapping for the types that it stored.
     *
     * @param stored tells whether the index has objects under a schema; few classes raise that question
     */
    public Mappings(
            List<PropertyCodec<?>> codecs, @Nullable Supplier<VectorModel> vectors, Predicate<TypeSchema> stored) {
        this.vectors = vectors;
        this.stored = stored;
        List<PropertyCodec<?>> known = List.copyOf(codecs);
        Set<Class<?>> served = new HashSet<>();
        for (PropertyCodec<?> codec : known) {
            if (!served.add(codec.type())) {
                throw new MappingException(
                        "There are two PropertyCodecs for " + codec.type().getName() + ". Remove one.");
            }
        }
        this.codecs = known;
        models = new ClassCache<>(this::inspect);
    }

    private TypeModel<?> inspect(Class<?> type) {
        MappingRules rules = MappingRules.current();
        TypeModel<?> model;
        try {
            model = inspect(type, rules);
        } catch (MappingException fault) {
            TypeModel<?> first = asFirstStored(type, rules, "").orElseThrow(() -> fault);
            LOG.warn(first.schema().name() + " is mapped only because an earlier release stored it. "
                    + fault.getMessage());
            return first;
        }
        Optional<TypeModel<?>> first = asFirstStored(type, rules, model.schema().fingerprint());
        if (first.isPresent()) {
            LOG.warn(model.schema().name()
                    + " keeps the mapping of the release that stored it, so filters and sorts treat "
                    + rules.affected()
                    + " as that release did. Any change of the mapping, even of the properties' order,"
                    + " migrates the type to today's.");
        }
        return first.orElse(model);
    }

    private TypeModel<?> inspect(Class<?> type, MappingRules rules) {
        ClassModel<?> model = ClassModel.of(type, codecs, Strings.BOTH, vectors, rules);
        model.ids();
        return model;
    }

    /** The model under the first release's rules, if objects are stored under it and it is not today's. */
    private Optional<TypeModel<?>> asFirstStored(Class<?> type, MappingRules rules, String today) {
        if (rules.affected().isEmpty()) {
            return Optional.empty();
        }
        TypeModel<?> first;
        try {
            first = inspect(type, MappingRules.first());
        } catch (MappingException neverStored) {
            return Optional.empty();
        }
        return Optional.<TypeModel<?>>of(first)
                .filter(model -> !model.schema().fingerprint().equals(today) && stored.test(model.schema()));
    }

    /**
     * Inspects a class, once, or throws a {@link MappingException} that names the fault and the fix. An abstract class
     * has a model too, whose rows cannot be read.
     */
    @SuppressWarnings("unchecked") // The cache holds a model of T under the class of T.
    public <T> TypeModel<T> model(Class<T> type) {
        return (TypeModel<T>) models.get(type);
    }

    /** Inspects a class afresh. It needs no id, and its unannotated strings are exact values only. */
    public <T> ValueModel<T> valueModel(Class<T> type) {
        return ClassModel.of(type, codecs, Strings.KEYWORD, null, MappingRules.plain());
    }

    /** The name that a class's objects are kept under. */
    public static String typeName(Class<?> type) {
        Searchable own = type.getDeclaredAnnotation(Searchable.class);
        return own == null || own.name().isEmpty() ? type.getSimpleName() : own.name();
    }

    /** The class that an object is mapped as: never that of a proxy. A lazy entity is loaded, to learn its subclass. */
    public Class<?> userClass(Object object) {
        try {
            return PersistenceAnnotations.userClass(PersistenceAnnotations.unwrap(object));
        } catch (MappingFault e) {
            throw e.toException("load", object.getClass().getSuperclass());
        }
    }

    /** Whether a class or one of its superclasses is a JPA entity. */
    public static boolean isEntity(Class<?> type) {
        return PersistenceAnnotations.isEntity(type);
    }

    /** Whether a class, a supertype or one of their members has an annotation that asks for it to be searched. */
    public static boolean isAnnotated(Class<?> type) {
        List<AnnotatedElement> members = new ArrayList<>(Members.methodsOf(type));
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            members.addAll(List.of(level.getDeclaredFields()));
        }
        return MappingScope.settingsOf(type) != null
                || members.stream()
                        .flatMap(member -> Arrays.stream(member.getAnnotations()))
                        .anyMatch(Member::optsIn);
    }
}
