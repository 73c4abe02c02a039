package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.Strings;
import io.github.lucenemapper.schema.VectorModel;
import io.github.lucenemapper.support.Internal;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.data.mapping.MappingException;

/** The models of one application's classes. Threads may share it. */
@Internal
public final class Mappings {

    private final List<PropertyCodec<?>> codecs;
    private final ClassCache<TypeModel<?>> models;

    /** Maps semantic properties as plain words. */
    public Mappings(List<PropertyCodec<?>> codecs) {
        this(codecs, null);
    }

    /** The model of the vectors is asked for when a class has a semantic property. */
    public Mappings(List<PropertyCodec<?>> codecs, @Nullable Supplier<VectorModel> vectors) {
        List<PropertyCodec<?>> known = List.copyOf(codecs);
        Set<Class<?>> served = new HashSet<>();
        for (PropertyCodec<?> codec : known) {
            if (!served.add(codec.type())) {
                throw new MappingException(
                        "There are two PropertyCodecs for " + codec.type().getName() + ". Remove one.");
            }
        }
        this.codecs = known;
        models = new ClassCache<>(type -> {
            ClassModel<?> model = ClassModel.of(type, known, Strings.BOTH, vectors);
            model.ids();
            return model;
        });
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
        return ClassModel.of(type, codecs, Strings.KEYWORD, null);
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
