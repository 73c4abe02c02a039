package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.SearchDeserializer;
import io.github.lucenemapper.annotation.SearchSerializer;
import io.github.lucenemapper.schema.TextKeys;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.support.NearestName;
import io.github.lucenemapper.support.Quoted;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** The static methods of one class, or those of its Kotlin companion, that turn single properties into text and back. */
final class Serializers {

    private final Map<String, Method> serializers = new HashMap<>();
    private final Map<String, Method> deserializers = new HashMap<>();

    /** The field that holds the receiver, for each method that is a companion's. */
    private final Map<Method, Field> companions = new HashMap<>();

    Serializers(Class<?> type, List<Member> members, MappingRules rules) {
        List<String> names = members.stream().map(Member::name).toList();
        List<Method> methods = new ArrayList<>(Members.methodsOf(type));
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            addCompanionMethods(level, methods, rules);
        }
        for (Method method : methods) {
            SearchSerializer serializer = method.getAnnotation(SearchSerializer.class);
            SearchDeserializer deserializer = method.getAnnotation(SearchDeserializer.class);
            if (serializer != null) {
                add(serializers, serializer.value(), method, names);
            }
            if (deserializer != null) {
                add(deserializers, deserializer.value(), method, names);
            }
        }
    }

    private void addCompanionMethods(Class<?> type, List<Method> methods, MappingRules rules) {
        Field companion = KotlinClasses.companion(type);
        if (companion == null) {
            return;
        }
        for (Method method : Members.methodsOf(companion.getType())) {
            boolean marked = method.isAnnotationPresent(SearchSerializer.class)
                    || method.isAnnotationPresent(SearchDeserializer.class);
            // With @JvmStatic the class has the method too.
            if (marked
                    && Arrays.stream(type.getDeclaredMethods())
                            .noneMatch(own -> own.getName().equals(method.getName())
                                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()))
                    && rules.mends(type.getSimpleName() + "." + method.getName() + "()")) {
                companions.put(method, companion);
                methods.add(method);
            }
        }
    }

    private MethodHandle caller(Method method) {
        Field companion = companions.get(method);
        return companion == null
                ? HandleComposer.caller(method)
                : MethodHandles.foldArguments(HandleComposer.caller(method), HandleComposer.caller(companion));
    }

    private void add(Map<String, Method> methods, String property, Method method, List<String> names) {
        if (!names.contains(property)) {
            throw fault(
                    method, "there is no property " + Quoted.of(property) + "." + NearestName.hint(property, names));
        }
        if (!(Modifier.isStatic(method.getModifiers()) || companions.containsKey(method))
                || method.getParameterCount() != 1) {
            throw fault(method, "a serializer or deserializer must be static and take one parameter.");
        }
        Method other = methods.putIfAbsent(property, method);
        if (other != null && other.getDeclaringClass() == method.getDeclaringClass()) {
            throw fault(method, other.getName() + "() does the same for " + Quoted.of(property) + ". Remove one.");
        }
    }

    boolean serves(Member member) {
        return serializers.containsKey(member.name()) || deserializers.containsKey(member.name());
    }

    boolean readsBack(Member member) {
        return !serves(member) || deserializers.containsKey(member.name());
    }

    /** The ordinary converter is the one that the member would have without a serializer. */
    Converter converter(Member member, Supplier<Converter> ordinary) {
        Method serializer = serializers.get(member.name());
        Method deserializer = deserializers.get(member.name());
        Class<?> type = member.type().raw();
        if (serializer == null) {
            throw new MappingFault("it has a deserializer only. Add a static method with @SearchSerializer(\""
                    + member.name() + "\").");
        }
        if (serializer.getReturnType() != String.class
                || !ClassUtils.isAssignable(serializer.getParameterTypes()[0], type)) {
            throw new MappingFault(serializer.getName() + "() must take a " + member.type() + " and return a String.");
        }
        if (deserializer == null && member.stored() && !member.computed()) {
            throw new MappingFault(
                    "it is stored, but cannot be read back. Add a static method with @SearchDeserializer(\""
                            + member.name() + "\"), or set stored = false.");
        }
        if (deserializer != null
                && (deserializer.getParameterTypes()[0] != String.class
                        || !ClassUtils.isAssignable(type, deserializer.getReturnType()))) {
            throw new MappingFault(
                    deserializer.getName() + "() must take a String and return a " + member.type() + ".");
        }
        return new Serialized(
                Converter.Form.of(ValueType.STRING, "serialized " + type.getSimpleName(), type),
                caller(serializer),
                deserializer == null ? null : caller(deserializer),
                companions.containsKey(serializer) ? SingletonSupplier.of(ordinary) : null);
    }

    private static MappingFault fault(Method method, String problem) {
        return new MappingFault(problem).at(method.getDeclaringClass().getSimpleName() + "." + method.getName() + "()");
    }

    /**
     * A property as the text of its serializer.
     *
     * @param former reads what the first release stored, which passed over a companion's methods
     */
    record Serialized(
            Form form,
            MethodHandle serializer,
            @Nullable MethodHandle deserializer,
            @Nullable SingletonSupplier<Converter> former)
            implements Converter {

        @Override
        public @Nullable Object write(Object value) {
            return HandleComposer.call(serializer, value);
        }

        @Override
        public @Nullable Object read(Object rowValue) {
            return deserializer == null ? null : HandleComposer.call(deserializer, rowValue);
        }

        @Override
        public @Nullable Object readLoose(Object loose) {
            return former != null && !(loose instanceof String)
                    ? former.obtain().readLoose(loose)
                    : readNullable(adopt(loose));
        }

        @Override
        public @Nullable Object adopt(Object loose) {
            if (former != null && !(loose instanceof String)) {
                return writeNullable(readLoose(loose));
            }
            try {
                String text = TextKeys.textOf(loose);
                read(text);
                return text;
            } catch (RuntimeException e) {
                throw MappingFault.unconvertible(loose, form.valueClass().getSimpleName(), e);
            }
        }
    }
}
