package io.github.lucenemapper.mapping;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.util.ClassUtils;

/** What Jakarta Persistence, Hibernate and Spring Data say about a class, recognised by name as they may be absent. */
final class PersistenceAnnotations {

    static final String ENTITY = "jakarta.persistence.Entity";
    static final String EMBEDDABLE = "jakarta.persistence.Embeddable";
    static final String ID_CLASS = "jakarta.persistence.IdClass";
    static final String ACCESS = "jakarta.persistence.Access";
    static final String TENANT_ID = "org.hibernate.annotations.TenantId";
    static final String CREATOR = "org.springframework.data.annotation.PersistenceCreator";
    static final String SPRING_ID = "org.springframework.data.annotation.Id";
    static final List<String> JPA_IDS = List.of("jakarta.persistence.Id", "jakarta.persistence.EmbeddedId");
    static final List<String> TRANSIENTS = List.of(
            "jakarta.persistence.Transient", "org.springframework.data.annotation.Transient", "java.beans.Transient");

    private static final @Nullable Class<?> PROXY = load("org.hibernate.proxy.HibernateProxy");
    private static final @Nullable MethodHandle TARGET = PROXY == null ? null : target(PROXY);

    private PersistenceAnnotations() {}

    static boolean isEntity(Class<?> type) {
        return inherited(type, ENTITY) != null;
    }

    static @Nullable Annotation find(AnnotatedElement element, String name) {
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            if (annotation.annotationType().getName().equals(name)) {
                return annotation;
            }
        }
        return null;
    }

    static @Nullable Annotation inherited(Class<?> type, String name) {
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            Annotation annotation = find(level, name);
            if (annotation != null) {
                return annotation;
            }
        }
        return null;
    }

    static @Nullable Object value(@Nullable Annotation annotation) {
        try {
            return annotation == null
                    ? null
                    : annotation.annotationType().getMethod("value").invoke(annotation);
        } catch (ReflectiveOperationException e) {
            throw MappingFault.of(e);
        }
    }

    /** The object behind a proxy, whose own fields are empty. A lazy entity is loaded. */
    static Object unwrap(Object object) {
        if (PROXY != null && TARGET != null && PROXY.isInstance(object)) {
            return Objects.requireNonNull(HandleComposer.call(TARGET, object));
        }
        if (!object.getClass().getName().contains(ClassUtils.CGLIB_CLASS_SEPARATOR)) {
            return object;
        }
        Object target = AopProxyUtils.getSingletonTarget(object);
        return target == null ? object : unwrap(target);
    }

    /** The class of an unwrapped object, or its superclass if it is an enum constant's body or adds only code. */
    static Class<?> userClass(Object object) {
        Class<?> type = object.getClass();
        if (object instanceof Enum<?> constant) {
            return constant.getDeclaringClass();
        }
        boolean addsNothing = type.isAnonymousClass()
                && !Modifier.isAbstract(type.getSuperclass().getModifiers())
                && type.getSuperclass() != Object.class
                && Arrays.stream(type.getDeclaredFields())
                        .allMatch(field -> field.isSynthetic() || Modifier.isStatic(field.getModifiers()));
        return addsNothing ? type.getSuperclass() : type;
    }

    private static @Nullable Class<?> load(String name) {
        ClassLoader loader = PersistenceAnnotations.class.getClassLoader();
        return ClassUtils.isPresent(name, loader) ? ClassUtils.resolveClassName(name, loader) : null;
    }

    private static MethodHandle target(Class<?> proxy) {
        try {
            Method initializer = proxy.getMethod("getHibernateLazyInitializer");
            return MethodHandles.filterReturnValue(
                    HandleComposer.caller(initializer),
                    HandleComposer.caller(initializer.getReturnType().getMethod("getImplementation")));
        } catch (NoSuchMethodException e) {
            throw new LinkageError("This version of Hibernate is not supported", e);
        }
    }
}
