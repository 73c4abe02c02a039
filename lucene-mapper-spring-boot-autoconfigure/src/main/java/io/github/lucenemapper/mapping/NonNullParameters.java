package io.github.lucenemapper.mapping;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.core.KotlinDetector;
import org.springframework.util.ClassUtils;

/**
 * Finds the parameters that Lombok or Kotlin checks for null. Reflection does not see their annotations, so this reads the
 * class file.
 */
final class NonNullParameters extends ClassVisitor {

    private final String signature;
    private final String annotation;
    private final Set<Integer> positions = new HashSet<>();

    private NonNullParameters(Executable executable) {
        super(SpringAsmInfo.ASM_VERSION);
        signature = executable instanceof Method method
                ? method.getName() + Type.getMethodDescriptor(method)
                : "<init>" + Type.getConstructorDescriptor((Constructor<?>) executable);
        annotation = KotlinDetector.isKotlinType(executable.getDeclaringClass())
                ? "Lorg/jetbrains/annotations/NotNull;"
                : "Llombok/NonNull;";
    }

    /** Returns their positions, or none if the class file cannot be read. */
    static Set<Integer> of(Executable executable) {
        Class<?> type = executable.getDeclaringClass();
        try (InputStream file = type.getResourceAsStream(ClassUtils.getClassFileName(type))) {
            NonNullParameters parameters = new NonNullParameters(executable);
            if (file != null) {
                new ClassReader(file).accept(parameters, ClassReader.SKIP_CODE);
            }
            return parameters.positions;
        } catch (IOException | IllegalArgumentException unreadable) {
            return Set.of();
        }
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, String generics, String[] exceptions) {
        if (!signature.equals(name + descriptor)) {
            return null;
        }
        return new MethodVisitor(api) {
            @Override
            public @Nullable AnnotationVisitor visitParameterAnnotation(int position, String type, boolean visible) {
                if (type.equals(annotation)) {
                    positions.add(position);
                }
                return null;
            }
        };
    }
}
