package io.github.lucenemapper.mapping;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** A constructor or a factory method, with the members that its parameters take. */
final class Signature {

    private final Executable executable;
    private final Class<?>[] types;
    private final List<KotlinClasses.Declaration> kotlin;
    private final @Nullable KotlinConstructor defaults;
    private final SingletonSupplier<Set<Integer>> nonNull;
    private final List<@Nullable Member> taken = new ArrayList<>();

    private Signature(Executable executable) {
        this.executable = executable;
        types = executable.getParameterTypes();
        kotlin = executable instanceof Constructor ? KotlinClasses.parameters(executable) : List.of();
        defaults = KotlinConstructor.withDefaults(executable);
        nonNull = SingletonSupplier.of(() -> NonNullParameters.of(executable));
    }

    static Signature byName(Executable executable, List<Member> members) {
        Signature signature = new Signature(executable);
        signature
                .positions()
                .forEach(i -> signature.taken.add(members.stream()
                        .filter(member -> member.name().equals(signature.name(i)))
                        .filter(member -> ClassUtils.isAssignable(
                                signature.types[i], member.type().raw()))
                        .findFirst()
                        .orElse(null)));
        return signature;
    }

    static Signature byPosition(Executable executable, List<Member> members) {
        Signature signature = new Signature(executable);
        signature.taken.addAll(members);
        return signature;
    }

    private IntStream positions() {
        return IntStream.range(0, executable.getParameterCount());
    }

    /** Empty if the class file has none. */
    private String name(int position) {
        if (!kotlin.isEmpty()) {
            return kotlin.get(position).name();
        }
        Parameter parameter = executable.getParameters()[position];
        return parameter.isNamePresent() ? parameter.getName() : "";
    }

    private String fieldName(int position) {
        Member member = taken.get(position);
        return member == null ? name(position) : member.name();
    }

    boolean isEmpty() {
        return taken.isEmpty();
    }

    boolean takes(Member member) {
        return taken.contains(member);
    }

    /** Whether each parameter is a member, or has a default value. */
    boolean isMatched() {
        return positions().allMatch(i -> taken.get(i) != null || hasDefault(i));
    }

    boolean isMatchedButForTransients() {
        return positions().allMatch(i -> taken.get(i) != null || hasDefault(i) || isTransient(i));
    }

    private boolean isTransient(int position) {
        return Arrays.stream(executable.getDeclaringClass().getDeclaredFields())
                .anyMatch(
                        field -> field.getName().equals(name(position)) && Modifier.isTransient(field.getModifiers()));
    }

    private boolean hasDefault(int position) {
        return kotlin.isEmpty()
                ? lombokDefault(position) != null
                : kotlin.get(position).hasDefault();
    }

    /** The method into which {@code @Builder.Default} moves a field's initializer. */
    private @Nullable Method lombokDefault(int position) {
        return Arrays.stream(executable.getDeclaringClass().getDeclaredMethods())
                .filter(method -> method.getName().equals("$default$" + fieldName(position)))
                .findFirst()
                .orElse(null);
    }

    /** The first parameter that would never get a value and cannot do without one. */
    Optional<String> starved(Predicate<Member> supplied) {
        return positions()
                .filter(i -> {
                    Member member = taken.get(i);
                    return (member == null || !supplied.test(member)) && needsValue(i);
                })
                .mapToObj(this::fieldName)
                .findFirst();
    }

    private boolean needsValue(int position) {
        // Only kotlin-reflect tells which of the parameters have the default values.
        boolean refusesNull = kotlin.isEmpty()
                ? defaults == null && nonNull.obtain().contains(position)
                : !kotlin.get(position).nullable();
        return refusesNull && !types[position].isPrimitive() && !isOptional(position) && !hasDefault(position);
    }

    private boolean isOptional(int position) {
        Member member = taken.get(position);
        return (member == null ? types[position] : member.type().raw()) == Optional.class;
    }

    /** Composes a handle of the type {@code (Object[])Object}, from sources as {@link ObjectCreator#compose} takes them. */
    MethodHandle compose(Map<String, MethodHandle> sources) {
        MethodHandle absent = MethodHandles.dropArguments(
                MethodHandles.constant(Object.class, ObjectCreator.ABSENT), 0, Object[].class);
        MethodHandle[] arguments = new MethodHandle[taken.size()];
        for (int i = 0; i < arguments.length; i++) {
            Member member = taken.get(i);
            MethodHandle source = member == null ? absent : sources.getOrDefault(member.name(), absent);
            arguments[i] = defaults == null ? MethodHandles.filterReturnValue(source, orStandIn(i)) : source;
        }
        MethodHandle call = defaults == null ? HandleComposer.caller(executable) : defaults.handle(this::standIn);
        return MethodHandles.permuteArguments(
                MethodHandles.filterArguments(call, 0, arguments),
                MethodType.methodType(Object.class, Object[].class),
                new int[arguments.length]);
    }

    /** {@code (Object)Object} */
    private MethodHandle orStandIn(int position) {
        Method initializer = lombokDefault(position);
        MethodHandle fallback = initializer == null
                ? HandleComposer.of(absent -> standIn(position))
                : MethodHandles.dropArguments(HandleComposer.caller(initializer), 0, Object.class);
        return MethodHandles.guardWithTest(ObjectCreator.IS_ABSENT, fallback, MethodHandles.identity(Object.class));
    }

    private @Nullable Object standIn(int position) {
        if (needsValue(position)) {
            throw new MappingFault("it has no value, and cannot be null. Give it a default value, or let it be null.")
                    .at(executable.getDeclaringClass().getSimpleName() + "." + fieldName(position));
        }
        return isOptional(position) ? Optional.empty() : null;
    }
}
