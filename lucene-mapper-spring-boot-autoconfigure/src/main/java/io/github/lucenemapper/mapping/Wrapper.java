package io.github.lucenemapper.mapping;

import io.github.lucenemapper.support.Internal;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.util.ClassUtils;

/** A class that stands for the one value inside it: a Kotlin value class, or Spring Data JDBC's reference to an aggregate. */
@Internal
public final class Wrapper {

    private static final String REFERENCE = "org.springframework.data.jdbc.core.mapping.AggregateReference";

    private static final ClassCache<Optional<Wrapper>> KNOWN =
            new ClassCache<>(type -> Optional.ofNullable(inspect(type)));

    private final Class<?> type;
    private final Method factory;
    private final @Nullable Field field;
    private final MethodHandle wrap;
    private final MethodHandle unwrap;

    /** Only a value class has a field. */
    private Wrapper(Class<?> type, Method factory, Method getter, @Nullable Field field) {
        this.type = type;
        this.factory = factory;
        this.field = field;
        wrap = HandleComposer.caller(factory);
        unwrap = HandleComposer.caller(getter);
    }

    static @Nullable Wrapper of(Class<?> type) {
        return Members.isPlatform(type) ? null : KNOWN.get(type).orElse(null);
    }

    /** Returns the class of a value class's content, Object for a reference, or any other class itself; never a primitive one. */
    public static Class<?> contentClass(Class<?> type) {
        Wrapper wrapper = of(type);
        if (wrapper == null) {
            return ClassUtils.resolvePrimitiveIfNecessary(type);
        }
        return wrapper.field == null ? Object.class : contentClass(wrapper.field.getType());
    }

    private static @Nullable Wrapper inspect(Class<?> type) {
        for (Class<?> reference : ClassUtils.getAllInterfacesForClassAsSet(type)) {
            if (reference.getName().equals(REFERENCE)) {
                return new Wrapper(
                        reference,
                        ClassUtils.getMethod(reference, "to", Object.class),
                        ClassUtils.getMethod(reference, "getId"),
                        null);
            }
        }
        Method getter = KotlinDetector.isKotlinType(type) ? ClassUtils.getMethodIfAvailable(type, "unbox-impl") : null;
        if (getter == null) {
            return null;
        }
        Field field = Arrays.stream(type.getDeclaredFields())
                .filter(candidate -> !Modifier.isStatic(candidate.getModifiers()))
                .findFirst()
                .orElseThrow();
        return new Wrapper(type, ClassUtils.getMethod(type, "box-impl", getter.getReturnType()), getter, field);
    }

    Class<?> type() {
        return type;
    }

    boolean isValueClass() {
        return field != null;
    }

    /** Whether this is a value class that the JVM knows by that class. */
    boolean holds(Class<?> content) {
        return field != null && field.getType() == content;
    }

    /** The static method that makes one of its content. */
    Method factory() {
        return factory;
    }

    GenericType content(GenericType declared) {
        return field == null ? declared.argumentOf(type, 1) : declared.resolve(field.getGenericType());
    }

    /** The unsigned type that this is, or that it holds. */
    @Nullable
    Unsigned unsigned() {
        Unsigned own = Unsigned.of(type);
        Wrapper inner =
                own == null && field != null && field.getType().isPrimitive() ? KotlinClasses.inlined(field) : null;
        return inner == null ? own : inner.unsigned();
    }

    /** The converter of the content, if that is an unsigned number or an array of them. */
    @Nullable
    Converter unsignedContent() {
        Unsigned element = Unsigned.ofArray(type);
        if (element != null) {
            return ListConverter.ofArray(factory.getParameterTypes()[0].getComponentType(), element.converter());
        }
        Unsigned unsigned = unsigned();
        return unsigned == null ? null : unsigned.converter();
    }

    Object wrap(@Nullable Object content) {
        return Objects.requireNonNull(HandleComposer.call(wrap, content));
    }

    Object unwrap(Object value) {
        Object content = HandleComposer.call(unwrap, value);
        if (content == null) {
            throw new MappingFault("a " + type.getSimpleName()
                    + " that holds null cannot be told from null. Use null itself, or declare a PropertyCodec for it.");
        }
        return content;
    }
}
