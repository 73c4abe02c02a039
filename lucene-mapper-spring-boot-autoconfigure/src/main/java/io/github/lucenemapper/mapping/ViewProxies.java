package io.github.lucenemapper.mapping;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.mapping.MappingException;

/** Makes the objects of an interface projection: values that compare, hash and print by their content. */
final class ViewProxies {

    private final Class<?> view;
    private final List<Member> getters;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<Method, MethodHandle> defaults = new ConcurrentHashMap<>();

    ViewProxies(Class<?> view, List<Member> getters) {
        if (view.isSealed()) {
            throw new MappingFault(
                    view.getSimpleName() + " is sealed, so nothing else can implement it. Use a record.");
        }
        this.view = view;
        this.getters = getters;
        getters.forEach(getter -> positions.put(((Method) getter.reader()).getName(), positions.size()));
    }

    Object create(@Nullable Object[] values) {
        return Proxy.newProxyInstance(view.getClassLoader(), new Class<?>[] {view}, new Values(values));
    }

    /** {@code InvocationHandler.invokeDefault} refuses an interface that is not public. */
    private static MethodHandle body(Method method) {
        try {
            Class<?> owner = method.getDeclaringClass();
            return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                    .unreflectSpecial(method, owner)
                    .asFixedArity()
                    .asType(MethodType.genericMethodType(method.getParameterCount() + 1))
                    .asSpreader(Object[].class, method.getParameterCount());
        } catch (IllegalAccessException e) {
            throw new MappingException("Cannot call " + method + ". Open its package in module-info.java.", e);
        }
    }

    private final class Values implements InvocationHandler {

        private final @Nullable Object[] values;

        Values(@Nullable Object[] values) {
            this.values = values;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
                throws Throwable {
            if (method.isDefault()) {
                return (Object)
                        defaults.computeIfAbsent(method, ViewProxies::body).invokeExact(proxy, arguments);
            }
            Integer position = positions.get(method.getName());
            if (position != null) {
                Class<?> type = method.getReturnType();
                return values[position] == null && type.isPrimitive()
                        ? Array.get(Array.newInstance(type, 1), 0)
                        : values[position];
            }
            if (arguments != null) {
                Object other = arguments[0];
                return other != null
                        && other.getClass() == proxy.getClass()
                        && Proxy.getInvocationHandler(other) instanceof Values theirs
                        && Arrays.deepEquals(values, theirs.values);
            }
            return method.getName().equals("hashCode")
                    ? (Object) Arrays.deepHashCode(values)
                    : IntStream.range(0, values.length)
                            .mapToObj(i -> getters.get(i).name() + "=" + values[i])
                            .collect(Collectors.joining(", ", view.getSimpleName() + "[", "]"));
        }
    }
}
