package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.Embedding;
import io.github.lucenemapper.annotation.SearchIgnore;
import io.github.lucenemapper.annotation.SearchScore;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.support.Quoted;
import java.lang.reflect.Modifier;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.geo.Point;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JsonNode;

/** Works out the shape of one mapped class and of the classes inside it, choosing a converter for every property. */
final class ClassInspector {

    private static final int MAX_DIMENSIONS = 4096;
    private static final int MAX_PROPERTIES = 2_000;

    private final Class<?> root;
    private final List<PropertyCodec<?>> codecs;
    private final MappingRules rules;
    private final boolean shared;
    private final AtomicInteger indexedProperties = new AtomicInteger();

    /** Shared by every place that holds the same type, or a tree would need a converter for each of its branches. */
    private final Map<List<Object>, NestedConverter> storedOnly = new ConcurrentHashMap<>();

    /** In a class that all tenants share, no class inside may have a tenant, not even one first met at a save. */
    ClassInspector(Class<?> root, List<PropertyCodec<?>> codecs, MappingRules rules, boolean shared) {
        this.root = root;
        this.codecs = codecs;
        this.rules = rules;
        this.shared = shared;
    }

    /**
     * Inspects a class.
     *
     * @param declared the shape of the supertype that a nested object of this class stands in for
     */
    ClassShape shape(GenericType type, MappingScope outer, @Nullable ClassShape declared) {
        Class<?> raw = type.raw();
        MappingScope scope = outer.entering(raw);
        List<Member> members = Members.of(type, rules);
        List<Member> ids =
                IdMembers.of(raw, members, outer.indexed() && outer.path().isEmpty());
        Serializers serializers = new Serializers(raw, members, rules);
        List<Property> properties = new ArrayList<>();
        Member score = null;
        for (Member member : members) {
            Property inherited = declared == null ? null : declared.property(member.name());
            if (member.has(SearchScore.class)) {
                score = checkedScore(member, score);
            } else if (inherited != null && !member.computed()) {
                properties.add(overriding(inherited, member));
            } else if (inherited == null
                    && isMapped(
                            member,
                            ids.contains(member)
                                    || serializers.serves(member)
                                    || (outer.path().isEmpty() && TenantProperty.isMarked(member, scope)),
                            !outer.annotatedOnly(raw))
                    && (scope.indexed() || (member.stored() && !member.computed()))) {
                properties.add(property(member, serializers, ids.contains(member) ? scope.forId() : scope, members));
            }
        }
        for (Property property : declared == null ? List.<Property>of() : declared.properties()) {
            if (properties.stream().noneMatch(own -> own.name().equals(property.name()))) {
                properties.add(new Property(property.member(), property.converter(), property.getter(), false));
            }
        }
        if (Point.class.isAssignableFrom(raw)
                && outer.indexed()
                && !outer.path().isEmpty()
                && rules.reshapes(raw.getSimpleName())) {
            properties.add(PointSubclass.place());
        }
        boolean concrete = !Modifier.isAbstract(raw.getModifiers());
        if (properties.isEmpty() && concrete && !members.isEmpty() && outer.annotatedOnly(raw)) {
            throw new MappingFault("only the annotated properties of " + raw.getSimpleName()
                    + " are mapped, and it has none. Put @FullText, @Keyword or @SearchField on those to search.");
        }
        ClassShape shape = new ClassShape(raw, scope, members, properties, ids, score);
        if (shared) {
            TenantProperty.requireNone(shape, root);
        }
        if (concrete && !scope.inEntity()) {
            shape.requireReadable(rules);
        }
        return shape;
    }

    private static boolean isMapped(Member member, boolean needed, boolean byDefault) {
        if (member.has(SearchIgnore.class)) {
            // On different members the two are a subclass's choice to leave out what its superclass maps.
            if (member.reader() instanceof java.lang.reflect.Field field
                    && field.isAnnotationPresent(SearchIgnore.class)
                    && Arrays.stream(field.getAnnotations()).anyMatch(Member::optsIn)) {
                throw member.fault("it has @SearchIgnore and an annotation that maps it. Remove one.");
            }
            return false;
        }
        return needed || member.optsIn() || (byDefault && !member.hasAny(PersistenceAnnotations.TRANSIENTS));
    }

    private static Member checkedScore(Member member, @Nullable Member other) {
        if (member.computed()
                || member.optsIn()
                || ClassUtils.resolvePrimitiveIfNecessary(member.type().raw()) != Float.class) {
            throw member.fault(
                    "@SearchScore needs a float or Float property that can be set, with no other search annotation.");
        }
        if (other != null) {
            throw member.fault(other.label() + " has @SearchScore too. Keep one.");
        }
        return member;
    }

    /** The declared type's properties are indexed, so a subtype must write them as the schema says. */
    private static Property overriding(Property inherited, Member member) {
        if (inherited.member().computed()
                && !ClassUtils.isAssignable(
                        member.type().raw(), inherited.member().type().raw())) {
            throw member.fault(
                    "its type differs from that of " + inherited.member().label() + ". Declare it as "
                            + inherited.member().type() + ".");
        }
        return new Property(
                member,
                inherited.converter(),
                member.getter(),
                inherited.readBack() || inherited.member().computed());
    }

    private Property property(Member member, Serializers serializers, MappingScope scope, List<Member> siblings) {
        try {
            if (scope.indexed() && indexedProperties.incrementAndGet() > MAX_PROPERTIES) {
                throw new MappingFault(root.getSimpleName() + " reaches more than " + MAX_PROPERTIES
                        + " properties. Cut its references to other classes with @SearchIgnore.");
            }
            for (String former : member.formerly()) {
                if (siblings.stream()
                        .anyMatch(other -> other.name().equals(former) && !other.has(SearchIgnore.class))) {
                    throw new MappingFault(
                            "its former name " + Quoted.of(former)
                                    + " is a property today, so stored values could belong to either. Choose another name for that one.");
                }
            }
            Converter converter = serializers.serves(member)
                    ? serializers.converter(member, () -> converter(member, scope.storedOnly()))
                    : converter(member, scope);
            return new Property(
                    member, converter, member.getter(), !member.computed() && serializers.readsBack(member));
        } catch (MappingFault e) {
            throw e.at(member.label());
        }
    }

    private Converter converter(Member member, MappingScope scope) {
        Embedding embedding = member.find(Embedding.class);
        if (embedding == null) {
            if (KotlinClasses.mayHideUnsigned(member.reader()) && rules.refuses(member.label())) {
                throw new MappingFault("its class uses unsigned numbers, which cannot be told from signed ones. "
                        + KotlinClasses.ADD_REFLECTION);
            }
            Wrapper inlined = KotlinClasses.inlined(member.reader());
            Converter unsigned = inlined == null ? null : inlined.unsignedContent();
            return unsigned != null && rules.reshapes(member.label()) ? unsigned : converter(member.type(), scope);
        }
        if (member.type().raw() != float[].class) {
            throw new MappingFault("@Embedding needs a float[], but this is a " + member.type() + ".");
        }
        if (embedding.dimensions() < 1 || embedding.dimensions() > MAX_DIMENSIONS) {
            throw new MappingFault("@Embedding takes from 1 to " + MAX_DIMENSIONS + " dimensions, not "
                    + embedding.dimensions() + ".");
        }
        return Scalars.vector(embedding.dimensions());
    }

    Converter converter(GenericType type, MappingScope scope) {
        Class<?> raw = type.raw();
        Converter single = single(raw);
        Converter known = single != null ? single : OptionalConverter.of(type, content -> converter(content, scope));
        if (known != null) {
            return known;
        }
        Converter wrapped = wrapped(type, scope);
        if (wrapped != null) {
            return wrapped;
        }
        if (raw.isArray()) {
            return ListConverter.ofArray(
                    raw.getComponentType(), converter(type.arguments().get(0), scope));
        }
        if (Collection.class.isAssignableFrom(raw) || raw == Iterable.class) {
            GenericType element = type.argumentOf(Iterable.class, 0);
            return NestingGuard.inside(
                    raw.getTypeParameters().length == 0 ? raw : type,
                    () -> ListConverter.ofCollection(raw, element.raw(), converter(element, scope)));
        }
        Converter.Form json = Converter.Form.of(ValueType.JSON, type.toString(), raw);
        if (Map.class.isAssignableFrom(raw)) {
            GenericType key = type.argumentOf(Map.class, 0);
            return NestingGuard.inside(
                    raw.getTypeParameters().length == 0 ? raw : type,
                    () -> MapConverter.of(
                            json,
                            converter(key, scope.storedOnly()),
                            converter(type.argumentOf(Map.class, 1), scope.storedOnly()),
                            Containers.of(raw, key.raw()),
                            scope));
        }
        if (raw.isAssignableFrom(String.class)
                || raw.isAssignableFrom(Integer.class)
                || raw.isAssignableFrom(Instant.class)) {
            return new UntypedConverter(json, codecs);
        }
        if (Members.isPlatform(raw)
                && (raw.isAnnotationPresent(FunctionalInterface.class)
                        || raw == Enum.class
                        || Stream.of(AutoCloseable.class, Runnable.class, ClassLoader.class, Iterator.class)
                                .anyMatch(live -> live.isAssignableFrom(raw)))) {
            throw new MappingFault(
                    "a " + type
                            + " is not data that can be stored. Leave it out with @SearchIgnore, or give it a @SearchSerializer.");
        }
        return Members.isPlatform(raw) || JsonNode.class.isAssignableFrom(raw)
                ? new JacksonConverter(type)
                : nested(type, scope);
    }

    private @Nullable Converter wrapped(GenericType type, MappingScope scope) {
        Wrapper wrapper = Wrapper.of(type.raw());
        String name = type.raw().getSimpleName();
        if (wrapper == null
                || wrapper.type() != type.raw()
                || !(wrapper.isValueClass() ? rules.mends(name) : rules.reshapes(name))) {
            return null;
        }
        Converter unsigned = wrapper.unsignedContent();
        Converter content = unsigned != null && rules.reshapes(name)
                ? unsigned
                : NestingGuard.inside(type, () -> converter(wrapper.content(type), scope));
        return WrapperConverter.of(wrapper, content, () -> nested(type, scope.storedOnly()));
    }

    private Converter nested(GenericType type, MappingScope scope) {
        Class<?> raw = type.raw();
        if (PersistenceAnnotations.isEntity(raw)
                && scope.path().contains(raw)
                && !scope.path().get(scope.path().size() - 1).equals(raw)) {
            throw new MappingFault("these form a cycle that leads back to " + raw.getSimpleName()
                    + ". Remove the search annotation from one of these properties, or put @SearchIgnore on it.");
        }
        try {
            if (scope.indexes(raw)) {
                return new NestedConverter(type, shape(type, scope, null), this, scope);
            }
            List<Object> key = List.of(type, scope.inEntity());
            NestedConverter made = new NestedConverter(type, null, this, scope);
            NestedConverter shared = storedOnly.putIfAbsent(key, made);
            if (shared == null && !scope.path().contains(raw)) {
                NestingGuard.inside(made, made::shape);
            }
            return shared == null ? made : shared;
        } catch (MappingFault e) {
            if (JacksonConverter.isPreparedFor(raw) && !scope.inEntity() && !Mappings.isAnnotated(raw)) {
                storedOnly.remove(List.of(type, false));
                return new JacksonConverter(type);
            }
            throw e;
        }
    }

    /** The converter of a class whose objects are single values: that of its nearest codec, or else a built-in one. */
    @Nullable
    Converter single(Class<?> type) {
        PropertyCodec<?> nearest = null;
        for (PropertyCodec<?> codec : codecs) {
            if (ClassUtils.isAssignable(codec.type(), type)
                    && (nearest == null || nearest.type().isAssignableFrom(codec.type()))) {
                nearest = codec;
            }
        }
        return nearest == null ? Scalars.declaredAs(type) : Scalars.of(nearest);
    }

    /** Finds a class as the mapped class would, without initialising it. */
    @Nullable
    Class<?> load(String name) {
        return Stream.of(root.getClassLoader(), Thread.currentThread().getContextClassLoader())
                .filter(loader -> ClassUtils.isPresent(name, loader))
                .findFirst()
                .map(loader -> ClassUtils.resolveClassName(name, loader))
                .orElse(null);
    }
}
