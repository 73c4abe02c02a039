package io.github.lucenemapper.mapping;

import io.github.lucenemapper.support.Internal;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.annotation.MergedAnnotation;

/** What Kotlin declares and its class files do not show. Types and nullness are known only with kotlin-reflect. */
@Internal
public final class KotlinClasses {

    /** What the compiler adds to a method's name: a hash if it involves a value class, and the module if it is internal. */
    private static final Pattern MANGLING = Pattern.compile("(?<=[^$])(-[\\w-]{7})?(\\$\\w+)?$");

    private static final List<Class<?>> SIGNED =
            List.of(byte.class, short.class, int.class, long.class, short[].class, int[].class, long[].class);

    static final String ADD_REFLECTION = "Add the dependency org.jetbrains.kotlin:kotlin-reflect.";

    private KotlinClasses() {}

    /**
     * A property or a parameter.
     *
     * @param type its class in the source, which is a value class where the JVM sees only that class's content
     */
    record Declaration(String name, Class<?> type, boolean nullable, boolean hasDefault) {}

    static boolean lacksReflection(Class<?> type) {
        return !KotlinDetector.isKotlinReflectPresent() && KotlinDetector.isKotlinType(type);
    }

    /** Whether a property may be an unsigned number that passes for a signed one, for lack of kotlin-reflect. */
    static boolean mayHideUnsigned(AccessibleObject reader) {
        Class<?> owner = ((java.lang.reflect.Member) reader).getDeclaringClass();
        return lacksReflection(owner) && SIGNED.contains(compiledType(reader)) && namesUnsigned(owner);
    }

    /** The strings of a class's metadata name the types that it declares anything with. */
    private static boolean namesUnsigned(Class<?> type) {
        return Arrays.stream(type.getDeclaredAnnotations())
                .filter(annotation -> annotation.annotationType().getName().equals("kotlin.Metadata"))
                .flatMap(metadata ->
                        Arrays.stream(MergedAnnotation.from(metadata).getStringArray("d2")))
                .anyMatch(name -> name.matches("Lkotlin/U(Byte|Short|Int|Long)(Array)?;"));
    }

    /** Outside a data class, a parameter may share its name with a property that holds something else. */
    static boolean mayReuseParameterNames(Class<?> type) {
        return isDescribed(type) && !KotlinReflection.isData(type);
    }

    private static boolean isDescribed(Class<?> type) {
        return KotlinDetector.isKotlinReflectPresent()
                && KotlinDetector.isKotlinType(type)
                && KotlinReflection.describes(type);
    }

    /** Returns the name that a method has in its source. */
    public static String sourceName(Method method) {
        return KotlinDetector.isKotlinType(method.getDeclaringClass())
                ? MANGLING.matcher(method.getName()).replaceFirst("")
                : method.getName();
    }

    /** Returns what restores the value classes among a method's arguments, of which the JVM passes only a primitive. */
    public static UnaryOperator<@Nullable Object[]> boxing(Method method) {
        List<Declaration> declared = parameters(method);
        Map<Integer, Wrapper> wrappers = new HashMap<>();
        for (int i = 0; i < declared.size(); i++) {
            Wrapper wrapper = Wrapper.of(declared.get(i).type());
            if (wrapper != null && method.getParameterTypes()[i].isPrimitive()) {
                wrappers.put(i, wrapper);
            }
        }
        if (wrappers.isEmpty()) {
            return UnaryOperator.identity();
        }
        return arguments -> {
            @Nullable Object[] boxed = arguments.clone();
            wrappers.forEach((i, wrapper) -> boxed[i] = wrapper.wrap(arguments[i]));
            return boxed;
        };
    }

    /** The parameters as declared, or none if Kotlin does not declare them. */
    static List<Declaration> parameters(Executable executable) {
        return isDescribed(executable.getDeclaringClass()) ? KotlinReflection.parameters(executable) : List.of();
    }

    static boolean isNonNull(AccessibleObject reader) {
        Declaration property = property(reader);
        return property != null && !property.nullable();
    }

    /** The value class of a property whose field or getter has only the type of that class's content. */
    static @Nullable Wrapper inlined(AccessibleObject reader) {
        Declaration property = property(reader);
        Wrapper wrapper = property == null ? null : Wrapper.of(property.type());
        return wrapper != null && wrapper.holds(compiledType(reader)) ? wrapper : null;
    }

    private static Class<?> compiledType(AccessibleObject reader) {
        return reader instanceof Field field ? field.getType() : ((Method) reader).getReturnType();
    }

    private static @Nullable Declaration property(AccessibleObject reader) {
        return reader instanceof java.lang.reflect.Member member && isDescribed(member.getDeclaringClass())
                ? KotlinReflection.property(member)
                : null;
    }

    /** Whether the constructor without parameters is the no-arg plugin's, which runs no initializer. */
    static boolean skipsInitializers(Class<?> type) {
        return isDescribed(type) && !KotlinReflection.isCallableWithoutArguments(type);
    }

    /** The static field that holds the one instance of an {@code object}. */
    static @Nullable Field singleton(Class<?> type) {
        if (!KotlinDetector.isKotlinType(type)) {
            return null;
        }
        Field companion = type.isMemberClass() ? companion(type.getDeclaringClass()) : null;
        if (companion != null && companion.getType() == type) {
            return companion;
        }
        // A class's static fields are its companion's, and an object has no companion.
        return companion(type) == null
                ? staticField(type, field -> field.getName().equals("INSTANCE") && field.getType() == type)
                : null;
    }

    /** The static field that holds a class's companion object. */
    static @Nullable Field companion(Class<?> type) {
        return KotlinDetector.isKotlinType(type)
                ? staticField(type, field -> field.getType().getName().equals(type.getName() + "$" + field.getName()))
                : null;
    }

    private static @Nullable Field staticField(Class<?> type, Predicate<Field> wanted) {
        return Arrays.stream(type.getDeclaredFields())
                .filter(field -> Modifier.isStatic(field.getModifiers()) && wanted.test(field))
                .findFirst()
                .orElse(null);
    }
}
