package io.github.lucenemapper.mapping;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How to make an object: a constructor or a factory method, the members that its parameters take, and then the rest. */
final class ObjectCreator {

    /** In place of a value: leave the member as the constructor made it. */
    static final Object ABSENT = new Object();

    private static final MethodType STEP = MethodType.methodType(void.class, Object.class, Object[].class);
    static final MethodHandle IS_ABSENT = HandleComposer.virtual(
                    Object.class, "equals", MethodType.methodType(boolean.class, Object.class))
            .bindTo(ABSENT);

    private static final MethodHandle NULL_IS_ABSENT = HandleComposer.of(value -> value == null ? ABSENT : value);

    /** Composes, from the sources, the handle that makes the object. */
    private final Function<Map<String, MethodHandle>, MethodHandle> maker;

    private final List<Member> members;
    private final List<Member> assigned;
    private final Optional<String> starved;

    private ObjectCreator(
            Function<Map<String, MethodHandle>, MethodHandle> maker,
            List<Member> members,
            List<Member> assigned,
            Optional<String> starved) {
        this.starved = starved;
        this.maker = maker;
        this.members = members;
        // Fields come last: they are the truth, whatever a setter did to them.
        this.assigned = assigned.stream()
                .sorted(Comparator.comparing(member -> member.writer() instanceof Field))
                .toList();
    }

    /** Chooses the way to make an object of which only the supplied members get values. */
    static ObjectCreator of(Class<?> type, List<Member> all, Predicate<Member> supplied) {
        if (Modifier.isAbstract(type.getModifiers())) {
            throw new MappingFault(
                    type.getSimpleName() + " is abstract, so it has no objects of its own. Use a concrete class.");
        }
        if (type.isAnonymousClass()
                || type.isHidden()
                || (type.isMemberClass() && !Modifier.isStatic(type.getModifiers()))) {
            throw new MappingFault(
                    type.getName()
                            + " is an inner or anonymous class, which cannot be made again. Make it a static or top-level class.");
        }
        Field singleton = KotlinClasses.singleton(type);
        if (singleton != null) {
            MethodHandle instance = MethodHandles.dropArguments(HandleComposer.caller(singleton), 0, Object[].class);
            return new ObjectCreator(sources -> instance, List.of(), List.of(), Optional.empty());
        }
        List<Member> members = all.stream().filter(member -> !member.computed()).toList();
        Wrapper wrapper = Wrapper.of(type);
        if (wrapper != null && wrapper.isValueClass()) {
            return new ObjectCreator(
                    Signature.byPosition(wrapper.factory(), members)::compose, members, List.of(), Optional.empty());
        }
        List<Choice> choices = choices(type, members);
        if (choices.isEmpty()) {
            throw new MappingFault(
                    type.getSimpleName()
                            + " has no constructor that can be used. "
                            + (KotlinClasses.lacksReflection(type)
                                    ? KotlinClasses.ADD_REFLECTION
                                    : "Add one without parameters (it may be private),"
                                            + " or one whose parameters have the names and types of properties, compiled with -parameters."));
        }
        Choice best = choices.stream()
                .filter(choice -> choice.signature().starved(supplied).isEmpty())
                .findFirst()
                .orElse(choices.get(0));
        return new ObjectCreator(
                best.signature()::compose,
                members,
                best.assigned(),
                best.signature().starved(supplied));
    }

    /** The property that is not supplied and cannot be null, if there is one. No object can be made then. */
    Optional<String> starved() {
        return starved;
    }

    /** A way to make an object, with the members to set afterwards. */
    private record Choice(Signature signature, List<Member> assigned) {}

    /** Lists the ways to make an object, the best first. */
    private static List<Choice> choices(Class<?> type, List<Member> members) {
        List<Member> fields = members.stream()
                .filter(member -> member.writer() instanceof Field)
                .toList();
        List<Executable> constructors = Arrays.stream(type.getDeclaredConstructors())
                .filter(constructor -> !constructor.isSynthetic())
                .sorted(Comparator.<Executable>comparingInt(constructor -> -constructor.getParameterCount())
                        .thenComparing(Executable::toString))
                .collect(Collectors.toList());
        // The position is only a guess at what a parameter means, so every field is set again afterwards.
        Stream<Choice> byPosition = constructors.stream()
                .filter(constructor -> takesInOrder(constructor, fields))
                .map(constructor ->
                        new Choice(Signature.byPosition(constructor, fields), type.isRecord() ? List.of() : members));
        if (type.isRecord()) {
            return byPosition.toList();
        }
        boolean setsAll = KotlinClasses.mayReuseParameterNames(type);
        Function<Signature, Choice> named = signature -> new Choice(
                signature,
                members.stream()
                        .filter(member -> setsAll || !signature.takes(member))
                        .toList());
        Signature marked = marked(type, constructors, members);
        if (marked != null) {
            return List.of(named.apply(marked));
        }
        boolean emptyFirst = fields.stream().noneMatch(Member::isFinal)
                && (PersistenceAnnotations.isEntity(type) || !KotlinClasses.skipsInitializers(type));
        List<Signature> byName = constructors.stream()
                .map(constructor -> Signature.byName(constructor, members))
                .sorted(Comparator.comparing(signature -> !(emptyFirst && signature.isEmpty())))
                .toList();
        return Stream.of(
                        byName.stream().filter(Signature::isMatched).map(named),
                        byPosition,
                        byName.stream()
                                .filter(Signature::isMatchedButForTransients)
                                .map(named))
                .flatMap(Function.identity())
                .toList();
    }

    private static @Nullable Signature marked(Class<?> type, List<Executable> constructors, List<Member> members) {
        Signature marked = Stream.concat(
                        constructors.stream(),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(method -> Modifier.isStatic(method.getModifiers())))
                .filter(candidate -> PersistenceAnnotations.find(candidate, PersistenceAnnotations.CREATOR) != null)
                .findFirst()
                .map(creator -> Signature.byName(creator, members))
                .orElse(null);
        if (marked != null && !marked.isMatchedButForTransients()) {
            throw new MappingFault(
                    "the parameters of its @PersistenceCreator are not all named after properties. Rename them, and compile with -parameters.");
        }
        return marked;
    }

    private static boolean takesInOrder(Executable constructor, List<Member> fields) {
        return List.of(constructor.getParameterTypes())
                .equals(fields.stream()
                        .map(member -> ((Field) Objects.requireNonNull(member.writer())).getType())
                        .toList());
    }

    /**
     * Composes one handle of the type {@code (Object[])Object}.
     *
     * @param given for each member that gets a value, by name, a handle of that same type which gives the value or
     *     {@link #ABSENT}
     */
    MethodHandle compose(Map<String, MethodHandle> given) {
        Map<String, MethodHandle> sources = new HashMap<>(given);
        for (Member member : members) {
            if (KotlinClasses.isNonNull(member.reader())) {
                sources.computeIfPresent(
                        member.name(), (name, source) -> MethodHandles.filterReturnValue(source, NULL_IS_ABSENT));
            }
        }
        MethodHandle construct = maker.apply(sources);
        List<MethodHandle> steps = new ArrayList<>();
        for (Member member : assigned) {
            MethodHandle source = sources.get(member.name());
            if (source != null) {
                MethodHandle set = HandleComposer.blaming(
                        HandleComposer.setter(Objects.requireNonNull(member.writer())), member.label());
                MethodHandle unlessAbsent = MethodHandles.guardWithTest(
                        MethodHandles.dropArguments(IS_ABSENT, 0, Object.class), MethodHandles.empty(set.type()), set);
                steps.add(MethodHandles.filterArguments(unlessAbsent, 1, source));
            }
        }
        if (steps.isEmpty()) {
            return construct;
        }
        MethodHandle result = MethodHandles.dropArguments(MethodHandles.identity(Object.class), 1, Object[].class);
        return MethodHandles.foldArguments(
                MethodHandles.foldArguments(result, HandleComposer.sequence(steps, STEP)), construct);
    }
}
