package io.github.lucenemapper.mapping;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** How to make an object: a constructor or a factory method, the members that its parameters take, and then the rest. */
final class ObjectCreator {

    /** In place of a value: leave the member as the constructor made it. */
    static final Object ABSENT = new Object();

    private static final MethodType STEP = MethodType.methodType(void.class, Object.class, Object[].class);
    private static final MethodHandle IS_ABSENT = HandleComposer.virtual(
                    Object.class, "equals", MethodType.methodType(boolean.class, Object.class))
            .bindTo(ABSENT);

    private final Executable executable;
    private final List<@Nullable Member> parameters;
    private final List<Member> assigned;

    private ObjectCreator(Executable executable, List<@Nullable Member> parameters, List<Member> assigned) {
        this.executable = executable;
        this.parameters = parameters;
        // Fields come last: they are the truth, whatever a setter did to them.
        this.assigned = assigned.stream()
                .sorted(Comparator.comparing(member -> member.writer() instanceof Field))
                .toList();
    }

    static ObjectCreator of(Class<?> type, List<Member> all) {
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
        List<Member> members = all.stream().filter(member -> !member.computed()).toList();
        List<Member> fields = members.stream()
                .filter(member -> member.writer() instanceof Field)
                .toList();
        List<Executable> constructors = Arrays.stream(type.getDeclaredConstructors())
                .filter(constructor -> !constructor.isSynthetic())
                .sorted(Comparator.<Executable>comparingInt(constructor -> -constructor.getParameterCount())
                        .thenComparing(Executable::toString))
                .collect(Collectors.toList());
        Optional<Executable> byPosition = constructors.stream()
                .filter(constructor -> takesInOrder(constructor, fields))
                .findFirst();
        if (type.isRecord()) {
            return new ObjectCreator(byPosition.orElseThrow(), new ArrayList<>(fields), List.of());
        }
        Optional<Executable> marked = Stream.concat(
                        constructors.stream(),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(method -> Modifier.isStatic(method.getModifiers())))
                .filter(candidate -> PersistenceAnnotations.find(candidate, PersistenceAnnotations.CREATOR) != null)
                .findFirst();
        Optional<Executable> empty = constructors.stream()
                .filter(constructor -> constructor.getParameterCount() == 0)
                .findFirst();
        Optional<Executable> byName = constructors.stream()
                .filter(constructor -> !match(constructor, members).contains(null))
                .findFirst();
        boolean immutable = fields.stream().anyMatch(Member::isFinal);
        Optional<Executable> named = marked.or(() -> immutable ? byName : empty).or(() -> byName);
        if (named.isPresent()) {
            List<@Nullable Member> taken = match(named.get(), members);
            if (taken.contains(null)) {
                throw new MappingFault(
                        "the parameters of its @PersistenceCreator are not all named after properties. Rename them, and compile with -parameters.");
            }
            return new ObjectCreator(
                    named.get(),
                    taken,
                    members.stream().filter(member -> !taken.contains(member)).toList());
        }
        // The position is only a guess at what a parameter means, so every field is set again afterwards.
        return byPosition
                .map(constructor -> new ObjectCreator(constructor, new ArrayList<>(fields), members))
                .orElseThrow(
                        () -> new MappingFault(
                                type.getSimpleName()
                                        + " has no constructor that can be used. Add one without parameters (it may be private),"
                                        + " or one whose parameters have the names and types of properties, compiled with -parameters."));
    }

    private static boolean takesInOrder(Executable constructor, List<Member> fields) {
        return List.of(constructor.getParameterTypes())
                .equals(fields.stream()
                        .map(member -> ((Field) Objects.requireNonNull(member.writer())).getType())
                        .toList());
    }

    private static List<@Nullable Member> match(Executable executable, List<Member> members) {
        List<@Nullable Member> taken = new ArrayList<>();
        for (Parameter parameter : executable.getParameters()) {
            taken.add(members.stream()
                    .filter(member -> parameter.isNamePresent() && member.name().equals(parameter.getName()))
                    .filter(member -> ClassUtils.isAssignable(
                            parameter.getType(), member.type().raw()))
                    .findFirst()
                    .orElse(null));
        }
        return taken;
    }

    /**
     * Composes one handle of the type {@code (Object[])Object}.
     *
     * @param sources for each member that gets a value, by name, a handle of that same type which gives the value or
     *     {@link #ABSENT}
     */
    MethodHandle compose(Map<String, MethodHandle> sources) {
        MethodHandle[] arguments = new MethodHandle[parameters.size()];
        for (int i = 0; i < arguments.length; i++) {
            Member member = Objects.requireNonNull(parameters.get(i));
            Object fallback = member.type().raw() == Optional.class ? Optional.empty() : null;
            MethodHandle nothing = MethodHandles.constant(Object.class, fallback);
            MethodHandle source = sources.get(member.name());
            arguments[i] = source == null
                    ? MethodHandles.dropArguments(nothing, 0, Object[].class)
                    : MethodHandles.filterReturnValue(
                            source,
                            MethodHandles.guardWithTest(
                                    IS_ABSENT,
                                    MethodHandles.dropArguments(nothing, 0, Object.class),
                                    MethodHandles.identity(Object.class)));
        }
        MethodHandle construct = MethodHandles.permuteArguments(
                MethodHandles.filterArguments(HandleComposer.caller(executable), 0, arguments),
                MethodType.methodType(Object.class, Object[].class),
                new int[arguments.length]);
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
