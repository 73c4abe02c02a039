package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.SearchIgnore;
import io.github.lucenemapper.annotation.SearchScore;
import io.github.lucenemapper.annotation.Strings;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.support.NearestName;
import io.github.lucenemapper.support.Quoted;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Reads a view of a type from rows: a record, a class or an interface whose properties are named as the type's are. */
final class Projection {

    private final ClassShape source;
    private final ClassInspector inspector;

    Projection(ClassShape source, ClassInspector inspector) {
        this.source = source;
        this.inspector = inspector;
    }

    /** Gives one property of the view, from the source's row values and the score. */
    private interface Part extends BiFunction<@Nullable Object[], Float, @Nullable Object> {}

    BiFunction<@Nullable Object[], Float, Object> onto(GenericType view) {
        Class<?> raw = view.raw();
        if (Members.isPlatform(raw) || raw.isEnum()) {
            throw new MappingFault("a " + view + " is no projection. Use a record, or an interface of getters.");
        }
        List<Member> members = raw.isInterface()
                ? getters(view)
                : Members.of(view, MappingRules.current()).stream()
                        .filter(member -> !member.computed() && !member.has(SearchIgnore.class))
                        .toList();
        List<Part> parts = members.stream().map(this::part).toList();
        Function<@Nullable Object[], Object> maker =
                raw.isInterface() ? new ViewProxies(raw, members)::create : constructor(view, members);
        return (values, score) -> {
            @Nullable Object[] own = new Object[parts.size()];
            for (int i = 0; i < own.length; i++) {
                own[i] = parts.get(i).apply(values, score);
            }
            return maker.apply(own);
        };
    }

    private static Function<@Nullable Object[], Object> constructor(GenericType view, List<Member> members) {
        Map<String, MethodHandle> sources = new HashMap<>();
        members.forEach(member -> sources.put(member.name(), HandleComposer.element(sources.size())));
        MethodHandle handle = ObjectCreator.of(view.raw(), Members.of(view, MappingRules.current()), members::contains)
                .compose(sources);
        return values -> HandleComposer.make(handle, values);
    }

    private List<Member> getters(GenericType view) {
        Map<String, Member> getters = new LinkedHashMap<>();
        for (Method method : Members.methodsOf(view.raw())) {
            if (Modifier.isAbstract(method.getModifiers())
                    && !ReflectionUtils.isObjectMethod(method)
                    && !getters.containsKey(method.getName())) {
                String declared = KotlinClasses.sourceName(method);
                String name = source.property(declared) != null ? declared : Members.propertyName(declared);
                Member member = new Member(
                        name,
                        view.raw().getSimpleName() + "." + method.getName() + "()",
                        view.resolve(method.getGenericReturnType()),
                        method,
                        null,
                        List.of(method.getAnnotations()));
                if (method.getParameterCount() > 0 || method.getReturnType() == void.class) {
                    throw member.fault("a projection's methods are getters. Make this one a default method.");
                }
                getters.put(method.getName(), member);
            }
        }
        return List.copyOf(getters.values());
    }

    private Part part(Member member) {
        Member score = source.score();
        if (member.has(SearchScore.class) || (score != null && score.name().equals(member.name()))) {
            if (ClassUtils.resolvePrimitiveIfNecessary(member.type().raw()) != Float.class) {
                throw member.fault("a score is a float or a Float.");
            }
            return (values, hit) -> hit.isNaN() ? null : hit;
        }
        Property property = source.property(member.name());
        if (property == null) {
            List<String> known =
                    source.properties().stream().map(Property::name).toList();
            throw member.fault(source.type().getSimpleName() + " has no mapped property " + Quoted.of(member.name())
                    + "." + NearestName.hint(member.name(), known));
        }
        if (!property.member().stored()) {
            throw member.fault(property.member().label() + " is not stored. Remove stored = false from it.");
        }
        int position = source.properties().indexOf(property);
        Function<@Nullable Object, @Nullable Object> reader = reader(member, property);
        return (values, hit) -> {
            try {
                return reader.apply(values[position]);
            } catch (RuntimeException e) {
                throw MappingFault.of(e).at(member.label());
            }
        };
    }

    private Function<@Nullable Object, @Nullable Object> reader(Member member, Property property) {
        boolean oneWay =
                property.converter() instanceof Serializers.Serialized serialized && serialized.deserializer() == null;
        if (member.type().equals(property.member().type()) && !oneWay) {
            return property.converter()::readNullable;
        }
        try {
            Converter.Form from = property.converter().form();
            Converter target = converter(member.type(), property.converter().leaf());
            ValueType to = target.form().type();
            boolean convertible = to == from.type() || (from.type().hasKeys() && to.hasKeys()) || to == ValueType.JSON;
            if (!convertible || target.form().listDepth() < from.listDepth()) {
                throw new MappingFault("it is a " + member.type() + ", but "
                        + property.member().label() + " is a "
                        + property.member().type() + ".");
            }
            boolean same = target.form().listDepth() == from.listDepth()
                    && target.leaf().equals(property.converter().leaf());
            return same ? target::readNullable : target::readLooseNullable;
        } catch (MappingFault e) {
            throw e.at(member.label());
        }
    }

    private Converter converter(GenericType type, Converter leaf) {
        Class<?> raw = type.raw();
        Converter optional = OptionalConverter.of(type, content -> converter(content, leaf));
        if (optional != null) {
            return optional;
        }
        if (ClassUtils.isAssignable(raw, leaf.form().valueClass())
                && leaf.form().type() != ValueType.JSON) {
            return leaf;
        }
        if (Collection.class.isAssignableFrom(raw) || raw == Iterable.class) {
            GenericType element = type.argumentOf(Iterable.class, 0);
            return ListConverter.ofCollection(raw, element.raw(), converter(element, leaf));
        }
        if (leaf.form().shape() != null && raw.isArray()) {
            return ListConverter.ofArray(
                    raw.getComponentType(), converter(type.arguments().get(0), leaf));
        }
        if (leaf.form().shape() != null && !Members.isPlatform(raw)) {
            return new NestedView(leaf.form(), new Projection(leaf.form().shape(), inspector).onto(type));
        }
        return inspector.converter(type, MappingScope.root(Strings.BOTH).storedOnly());
    }

    /** A view of a nested object, which is only ever read. */
    private record NestedView(Form form, BiFunction<@Nullable Object[], Float, Object> reader) implements Converter {

        @Override
        public Object read(Object rowValue) {
            Map<?, ?> map = (Map<?, ?>) rowValue;
            return reader.apply(
                    Objects.requireNonNull(form.shape()).properties().stream()
                            .map(property -> map.get(property.name()))
                            .toArray(),
                    Float.NaN);
        }

        @Override
        public Object adopt(Object loose) {
            return loose;
        }

        @Override
        public Object write(Object value) {
            throw new UnsupportedOperationException("A projection is never written");
        }
    }
}
