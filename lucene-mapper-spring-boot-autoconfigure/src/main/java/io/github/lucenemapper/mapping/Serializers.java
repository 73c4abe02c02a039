package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.SearchDeserializer;
import io.github.lucenemapper.annotation.SearchSerializer;
import io.github.lucenemapper.schema.TextKeys;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.support.NearestName;
import io.github.lucenemapper.support.Quoted;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The static methods of one class that turn single properties into text and back. */
final class Serializers {

    private final Map<String, Method> serializers = new HashMap<>();
    private final Map<String, Method> deserializers = new HashMap<>();

    Serializers(Class<?> type, List<Member> members) {
        List<String> names = members.stream().map(Member::name).toList();
        for (Method method : Members.methodsOf(type)) {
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

    private static void add(Map<String, Method> methods, String property, Method method, List<String> names) {
        if (!names.contains(property)) {
            throw fault(
                    method, "there is no property " + Quoted.of(property) + "." + NearestName.hint(property, names));
        }
        if (!Modifier.isStatic(method.getModifiers()) || method.getParameterCount() != 1) {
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

    Converter converter(Member member) {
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
                HandleComposer.caller(serializer),
                deserializer == null ? null : HandleComposer.caller(deserializer));
    }

    private static MappingFault fault(Method method, String problem) {
        return new MappingFault(problem).at(method.getDeclaringClass().getSimpleName() + "." + method.getName() + "()");
    }

    record Serialized(
            Form form, MethodHandle serializer, @Nullable MethodHandle deserializer) implements Converter {

        @Override
        public @Nullable Object write(Object value) {
            return HandleComposer.call(serializer, value);
        }

        @Override
        public @Nullable Object read(Object rowValue) {
            return deserializer == null ? null : HandleComposer.call(deserializer, rowValue);
        }

        @Override
        public Object adopt(Object loose) {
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
