package io.github.lucenemapper.mapping;

import io.github.lucenemapper.support.Internal;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Composes method handles. Every composed handle has erased types, so that nothing which the JDK shares between class
 * loaders comes to refer to a user's class.
 */
@Internal
public final class HandleComposer {

    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();
    private static final MethodHandle FAIL = own("fail", Object.class, String.class, Exception.class);
    private static final MethodHandle APPLY = virtual(Function.class, "apply", MethodType.genericMethodType(1));
    private static final MethodHandle ACCEPT =
            virtual(BiConsumer.class, "accept", MethodType.methodType(void.class, Object.class, Object.class));

    private HandleComposer() {}

    /** Runs the steps, which share one void type, in order. A balanced tree keeps a wide class within inlining depth. */
    static MethodHandle sequence(List<MethodHandle> steps, MethodType type) {
        if (steps.size() <= 1) {
            return steps.isEmpty() ? MethodHandles.empty(type) : steps.get(0);
        }
        int half = steps.size() / 2;
        return MethodHandles.foldArguments(
                sequence(steps.subList(half, steps.size()), type), sequence(steps.subList(0, half), type));
    }

    /** Joins steps into one, inside which the compiler sees each as a constant and so can inline it. */
    public static <A, B> BiConsumer<A, B> sequence(List<? extends BiConsumer<A, B>> steps) {
        MethodHandle all = sequence(
                steps.stream().map(ACCEPT::bindTo).toList(), ACCEPT.type().dropParameterTypes(0, 1));
        return (first, second) -> {
            try {
                all.invokeExact((Object) first, (Object) second);
            } catch (Throwable e) {
                throw unchecked(e);
            }
        };
    }

    /** {@code (Object)Object} */
    static MethodHandle of(Function<?, ?> function) {
        return APPLY.bindTo(function);
    }

    /** {@code (Object)Object}, for a class of the JDK. */
    static MethodHandle cast(Class<?> type) {
        return MethodHandles.identity(type).asType(MethodType.genericMethodType(1));
    }

    /** {@code (Object[])Object} */
    static MethodHandle element(int position) {
        return MethodHandles.insertArguments(MethodHandles.arrayElementGetter(Object[].class), 1, position);
    }

    /** Makes whatever a handle throws a {@link MappingFault} at a property. */
    static MethodHandle blaming(MethodHandle handle, String property) {
        MethodHandle handler =
                FAIL.bindTo(property).asType(MethodType.methodType(handle.type().returnType(), Exception.class));
        return MethodHandles.catchException(handle, Exception.class, handler);
    }

    /** Calls a handle of the type {@code (Object)Object}. */
    static @Nullable Object call(MethodHandle handle, @Nullable Object argument) {
        try {
            return (Object) handle.invokeExact(argument);
        } catch (Throwable e) {
            throw fault(e);
        }
    }

    /** Calls a handle of the type {@code (Object[])Object}. */
    static Object make(MethodHandle handle, @Nullable Object[] values) {
        try {
            return (Object) handle.invokeExact(values);
        } catch (Throwable e) {
            throw fault(e);
        }
    }

    static MappingFault fault(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return MappingFault.of(thrown);
    }

    private static RuntimeException unchecked(Throwable thrown) {
        return thrown instanceof RuntimeException unchecked ? unchecked : fault(thrown);
    }

    /** A field's reader, a method or a constructor, with every type erased to Object. Null becomes a primitive's zero. */
    static MethodHandle caller(AccessibleObject member) {
        try {
            member.setAccessible(true);
            MethodHandle handle;
            if (member instanceof java.lang.reflect.Field field) {
                handle = LOOKUP.unreflectGetter(field);
            } else {
                handle = member instanceof Method method
                        ? LOOKUP.unreflect(method)
                        : LOOKUP.unreflectConstructor((Constructor<?>) member);
            }
            return MethodHandles.explicitCastArguments(
                    handle.asFixedArity(), handle.type().generic());
        } catch (IllegalAccessException | InaccessibleObjectException e) {
            throw closed(member, e);
        }
    }

    /** {@code (Object, Object)void}, for a field or a setter. */
    static MethodHandle setter(AccessibleObject member) {
        try {
            member.setAccessible(true);
            MethodHandle handle = member instanceof java.lang.reflect.Field field
                    ? LOOKUP.unreflectSetter(field)
                    : LOOKUP.unreflect((Method) member);
            return MethodHandles.explicitCastArguments(
                    handle.asFixedArity(), MethodType.methodType(void.class, Object.class, Object.class));
        } catch (IllegalAccessException | InaccessibleObjectException e) {
            throw closed(member, e);
        }
    }

    private static MappingFault closed(AccessibleObject member, Exception cause) {
        return new MappingFault(
                member
                        + " is not accessible. Open its package in module-info.java, or declare a PropertyCodec for the class.",
                cause);
    }

    @SuppressWarnings("UnusedMethod") // Called through FAIL.
    private static Object fail(String property, Exception thrown) {
        throw MappingFault.of(thrown).at(property);
    }

    private static MethodHandle own(String name, Class<?> result, Class<?>... parameters) {
        try {
            return LOOKUP.findStatic(HandleComposer.class, name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    static MethodHandle virtual(Class<?> owner, String name, MethodType type) {
        try {
            return LOOKUP.findVirtual(owner, name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }
}
