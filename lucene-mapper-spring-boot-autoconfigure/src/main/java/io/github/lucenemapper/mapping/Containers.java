package io.github.lucenemapper.mapping;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Makes empty collections and maps of a declared type. */
final class Containers {

    private Containers() {}

    /**
     * Finds the way to make one.
     *
     * @param keyClass the class of a collection's elements or of a map's keys
     */
    @SuppressWarnings("JdkObsolete") // LinkedList is the one Deque that holds nulls and compares by content.
    static Supplier<Object> of(Class<?> type, Class<?> keyClass) {
        if (type == EnumSet.class || type == EnumMap.class) {
            return () -> ofEnums(type, keyClass);
        }
        boolean sorted = SortedSet.class.isAssignableFrom(type) || java.util.SortedMap.class.isAssignableFrom(type);
        if (sorted && !Comparable.class.isAssignableFrom(keyClass)) {
            throw new MappingFault("a comparator cannot be stored, and " + keyClass.getSimpleName()
                    + " is not Comparable. Use a List, a Set or a Map.");
        }
        List<Supplier<Object>> usual = List.of(
                LinkedHashSet::new,
                TreeSet::new,
                LinkedList::new,
                LinkedHashMap::new,
                TreeMap::new,
                ConcurrentHashMap::new);
        for (Supplier<Object> candidate : usual) {
            if (Modifier.isAbstract(type.getModifiers()) && type.isInstance(candidate.get())) {
                return candidate;
            }
        }
        for (Class<?> level = type; level != null && !Members.isPlatform(level); level = level.getSuperclass()) {
            if (Arrays.stream(level.getDeclaredFields())
                    .anyMatch(field ->
                            !Modifier.isStatic(field.getModifiers()) && !Modifier.isTransient(field.getModifiers()))) {
                throw unsupported(type);
            }
        }
        MethodHandle constructor = Arrays.stream(type.getDeclaredConstructors())
                .filter(candidate -> candidate.getParameterCount() == 0 && !Modifier.isAbstract(type.getModifiers()))
                .findFirst()
                .map(candidate -> MethodHandles.dropArguments(HandleComposer.caller(candidate), 0, Object.class))
                .orElseThrow(() -> unsupported(type));
        return () -> Objects.requireNonNull(HandleComposer.call(constructor, null));
    }

    private static MappingFault unsupported(Class<?> type) {
        return new MappingFault("a " + type.getSimpleName() + " cannot be made again from its elements alone."
                + " Declare the property as a List, a Set or a Map, or declare a PropertyCodec for it.");
    }

    @SuppressWarnings("unchecked") // The compiler has checked that the declared type's argument is an enum.
    private static <E extends Enum<E>> Object ofEnums(Class<?> type, Class<?> keyClass) {
        return type == EnumSet.class
                ? EnumSet.noneOf((Class<E>) keyClass)
                : new EnumMap<E, Object>((Class<E>) keyClass);
    }
}
