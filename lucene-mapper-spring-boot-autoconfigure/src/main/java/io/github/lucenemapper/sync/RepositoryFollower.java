package io.github.lucenemapper.sync;

import io.github.lucenemapper.mapping.TypeModel;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.data.mapping.MappingException;

/** Refreshes what the calls of a Spring Data repository write. It runs within the repository's own transaction. */
final class RepositoryFollower implements MethodInterceptor {

    private static final Log LOG = LogFactory.getLog(RepositoryFollower.class);

    private final TypeModel<?> model;
    private final Consumer<List<Object>> refresh;
    private final Supplier<UnnamedWrite> unnamed;
    private final Map<Method, RepositoryCall> calls = new ConcurrentHashMap<>();

    RepositoryFollower(TypeModel<?> model, Consumer<List<Object>> refresh, Supplier<UnnamedWrite> unnamed) {
        this.model = model;
        this.refresh = refresh;
        this.unnamed = unnamed;
    }

    @Override
    public @Nullable Object invoke(MethodInvocation call) throws Throwable {
        Class<?> repository = call instanceof ProxyMethodInvocation proxied
                ? proxied.getProxy().getClass()
                : call.getMethod().getDeclaringClass();
        return switch (calls.computeIfAbsent(
                call.getMethod(), method -> RepositoryCall.of(method, repository, model.type()))) {
            case READ -> call.proceed();
            case WRITE_OBJECTS -> named(call, this::idOfObject);
            case WRITE_IDS -> named(call, this::idOfKey);
            case WRITE_UNNAMED -> unnamed(call);
        };
    }

    private @Nullable Object named(MethodInvocation call, Function<Object, @Nullable String> idOf) throws Throwable {
        @Nullable Object[] arguments = call.getArguments();
        List<@Nullable Object> concerned = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            List<@Nullable Object> elements = elements(arguments[i]);
            // An iterable may be good for one pass only.
            if (arguments[i] instanceof Iterable<?> && call.getMethod().getParameterTypes()[i] == Iterable.class) {
                arguments[i] = elements;
            }
            concerned.addAll(elements);
        }
        try {
            Object result = call.proceed();
            elements(result).stream().filter(model.type()::isInstance).forEach(concerned::add);
            return result;
        } finally {
            // A call that failed outside a transaction may have written some.
            refresh.accept(keys(concerned, idOf));
        }
    }

    private List<@Nullable Object> elements(@Nullable Object value) {
        List<@Nullable Object> elements = new ArrayList<>();
        if (value instanceof Iterable<?> many && !model.type().isInstance(value)) {
            many.forEach(elements::add);
        } else {
            elements.add(value);
        }
        return elements;
    }

    private List<Object> keys(List<@Nullable Object> concerned, Function<Object, @Nullable String> idOf) {
        Set<String> ids = new LinkedHashSet<>();
        for (Object each : concerned) {
            try {
                String id = each == null ? null : idOf.apply(each);
                if (id != null) {
                    ids.add(id);
                }
            } catch (MappingException e) {
                LOG.trace("A new object has no id before it is saved", e);
            }
        }
        return ids.stream().map(model::keyOf).toList();
    }

    private @Nullable String idOfObject(Object object) {
        return model.type().isInstance(object) ? idOf(model, object) : null;
    }

    private String idOfKey(Object key) {
        return model.type().isInstance(key) ? idOf(model, key) : model.idOfKey(key);
    }

    private static <T> String idOf(TypeModel<T> model, Object object) {
        return model.idOf(model.type().cast(object));
    }

    private @Nullable Object unnamed(MethodInvocation call) throws Throwable {
        UnnamedWrite write = unnamed.get();
        if (SpringTransactionChanges.isTransactionActive()) {
            write.joinTransaction();
            return call.proceed();
        }
        write.beforeCompletion();
        try {
            return call.proceed();
        } finally {
            write.afterCompletion(UnnamedWrite.STATUS_COMMITTED);
        }
    }
}
