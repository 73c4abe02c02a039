package io.github.lucenemapper.mapping;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;

/**
 * Calls a Kotlin constructor, with its default values in place of the arguments that are {@link ObjectCreator#ABSENT}. They
 * are in the compiler's twin of it, which also takes a mask of omitted arguments for every 32 parameters, and a marker. The
 * twin heeds only the bits of parameters that have a default, so this needs no kotlin-reflect.
 */
final class KotlinConstructor {

    private final int count;
    private final MethodHandle plain;
    private final MethodHandle masked;

    /** The twin takes some value classes whole, of which the constructor takes the content. */
    private final Map<Integer, Wrapper> boxed = new HashMap<>();

    private KotlinConstructor(Executable constructor, Constructor<?> twin) {
        count = constructor.getParameterCount();
        plain = spreading(constructor);
        masked = spreading(twin);
        for (int i = 0; i < count; i++) {
            Class<?> type = twin.getParameterTypes()[i];
            if (type != constructor.getParameterTypes()[i]) {
                boxed.put(i, Objects.requireNonNull(Wrapper.of(type)));
            }
        }
    }

    /** Returns null unless this is a Kotlin constructor with default values. */
    static @Nullable KotlinConstructor withDefaults(Executable executable) {
        Class<?> type = executable.getDeclaringClass();
        if (!(executable instanceof Constructor) || !KotlinDetector.isKotlinType(type)) {
            return null;
        }
        return Arrays.stream(type.getDeclaredConstructors())
                .filter(candidate -> isTwin(candidate, executable.getParameterTypes()) && !isAccessor(candidate))
                .findFirst()
                .map(twin -> new KotlinConstructor(executable, twin))
                .orElse(null);
    }

    private static boolean isTwin(Constructor<?> candidate, Class<?>[] types) {
        Class<?>[] its = candidate.getParameterTypes();
        return candidate.isSynthetic()
                && types.length > 0
                && its.length == types.length + masks(types.length) + 1
                && IntStream.range(0, types.length).allMatch(i -> its[i] == types[i] || holds(its[i], types[i]))
                && IntStream.range(types.length, its.length - 1).allMatch(i -> its[i] == int.class);
    }

    /** A private constructor is called through a synthetic one that adds only the marker. */
    private static boolean isAccessor(Constructor<?> candidate) {
        Class<?>[] unmarked = Arrays.copyOf(candidate.getParameterTypes(), candidate.getParameterCount() - 1);
        return Arrays.stream(candidate.getDeclaringClass().getDeclaredConstructors())
                .anyMatch(other -> Arrays.equals(other.getParameterTypes(), unmarked));
    }

    private static boolean holds(Class<?> valueClass, Class<?> content) {
        Wrapper wrapper = Wrapper.of(valueClass);
        return wrapper != null && wrapper.holds(content);
    }

    private static int masks(int parameters) {
        return (parameters + Integer.SIZE - 1) / Integer.SIZE;
    }

    private static MethodHandle spreading(Executable constructor) {
        return HandleComposer.caller(constructor).asSpreader(Object[].class, constructor.getParameterCount());
    }

    /**
     * Takes an Object for each parameter, and returns one.
     *
     * @param standIn what to pass for an absent argument, which counts if its parameter has no default
     */
    MethodHandle handle(IntFunction<@Nullable Object> standIn) {
        Function<@Nullable Object[], Object> call = arguments -> call(arguments, standIn);
        return HandleComposer.of(call).asCollector(Object[].class, count);
    }

    private Object call(@Nullable Object[] arguments, IntFunction<@Nullable Object> standIn) {
        if (!Arrays.asList(arguments).contains(ObjectCreator.ABSENT)) {
            return HandleComposer.make(plain, arguments);
        }
        int[] masks = new int[masks(count)];
        @Nullable Object[] all = new Object[count + masks.length + 1];
        for (int i = 0; i < count; i++) {
            if (ObjectCreator.ABSENT.equals(arguments[i])) {
                masks[i / Integer.SIZE] |= 1 << (i % Integer.SIZE);
                all[i] = standIn.apply(i);
            } else {
                Wrapper wrapper = boxed.get(i);
                all[i] = wrapper == null ? arguments[i] : wrapper.wrap(arguments[i]);
            }
        }
        for (int i = 0; i < masks.length; i++) {
            all[count + i] = masks[i];
        }
        return HandleComposer.make(masked, all);
    }
}
