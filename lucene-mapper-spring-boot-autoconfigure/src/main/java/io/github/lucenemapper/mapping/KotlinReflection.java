package io.github.lucenemapper.mapping;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KCallable;
import kotlin.reflect.KClass;
import kotlin.reflect.KFunction;
import kotlin.reflect.KParameter;
import kotlin.reflect.KProperty;
import kotlin.reflect.KType;
import kotlin.reflect.full.KClasses;
import kotlin.reflect.jvm.ReflectJvmMapping;
import org.jspecify.annotations.Nullable;

/** The one class that calls kotlin-reflect. It is loaded only through {@link KotlinClasses}, which checks that it can be. */
final class KotlinReflection {

    private KotlinReflection() {}

    /** Lambdas, and classes from a compiler much newer than kotlin-reflect, have no description. */
    static boolean describes(Class<?> type) {
        try {
            return JvmClassMappingKt.getKotlinClass(type).getConstructors() != null;
        } catch (UnsupportedOperationException undescribed) {
            return false;
        }
    }

    static boolean isData(Class<?> type) {
        return JvmClassMappingKt.getKotlinClass(type).isData();
    }

    /** The property behind a field or a getter. */
    static KotlinClasses.@Nullable Declaration property(java.lang.reflect.Member reader) {
        for (KProperty<?> property :
                KClasses.getDeclaredMemberProperties(JvmClassMappingKt.getKotlinClass(reader.getDeclaringClass()))) {
            boolean found = reader instanceof Field
                    ? reader.getName().equals(property.getName())
                    : reader.equals(ReflectJvmMapping.getJavaGetter(property));
            if (found) {
                return declaration(property.getName(), property.getReturnType(), false);
            }
        }
        return null;
    }

    /** The parameters of a constructor or a method, or none if the compiler generated it or added parameters to it. */
    static List<KotlinClasses.Declaration> parameters(Executable executable) {
        KFunction<?> function = executable instanceof Method method
                ? ReflectJvmMapping.getKotlinFunction(method)
                : constructor(executable);
        List<KotlinClasses.Declaration> declared = function == null ? List.of() : parameters(function);
        return declared.size() == executable.getParameterCount() ? declared : List.of();
    }

    static boolean isCallableWithoutArguments(Class<?> type) {
        return JvmClassMappingKt.getKotlinClass(type).getConstructors().stream()
                .anyMatch(constructor -> constructor.getParameters().stream().allMatch(KParameter::isOptional));
    }

    private static @Nullable KFunction<?> constructor(Executable wanted) {
        for (KFunction<?> function :
                JvmClassMappingKt.getKotlinClass(wanted.getDeclaringClass()).getConstructors()) {
            Constructor<?> compiled = ReflectJvmMapping.getJavaConstructor(function);
            if (compiled != null) {
                // One that takes a value class is private, and known by a synthetic twin with one more parameter.
                List<Class<?>> types = List.of(compiled.getParameterTypes());
                if (types.subList(0, types.size() - (compiled.isSynthetic() ? 1 : 0))
                        .equals(List.of(wanted.getParameterTypes()))) {
                    return function;
                }
            }
        }
        return null;
    }

    private static List<KotlinClasses.Declaration> parameters(KCallable<?> function) {
        return function.getParameters().stream()
                .filter(parameter -> parameter.getKind() == KParameter.Kind.VALUE)
                .map(parameter ->
                        declaration(String.valueOf(parameter.getName()), parameter.getType(), parameter.isOptional()))
                .toList();
    }

    private static KotlinClasses.Declaration declaration(String name, KType type, boolean hasDefault) {
        if (type.getClassifier() instanceof KClass<?> known) {
            return new KotlinClasses.Declaration(
                    name, JvmClassMappingKt.getJavaObjectType(known), admitsNull(type, known), hasDefault);
        }
        // A type variable may stand for a nullable type.
        return new KotlinClasses.Declaration(name, Object.class, true, hasDefault);
    }

    /** A value class is null to the JVM when its content is, and a type that was inferred from Java promises nothing. */
    private static boolean admitsNull(KType type, KClass<?> known) {
        if (type.isMarkedNullable() || type.toString().matches(".*(!|\\?\\))")) {
            return true;
        }
        return known.isValue()
                && known.getConstructors().stream()
                        .flatMap(constructor -> parameters(constructor).stream())
                        .anyMatch(KotlinClasses.Declaration::nullable);
    }
}
