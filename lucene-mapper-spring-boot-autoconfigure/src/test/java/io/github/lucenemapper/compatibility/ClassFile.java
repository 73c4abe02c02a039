package io.github.lucenemapper.compatibility;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.FieldVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/** What one class file declares and what it refers to. Nothing is loaded, so an absent optional library does no harm. */
final class ClassFile extends ClassVisitor {

    /** A field or a method, by the name and descriptor that the JVM links it by. */
    record Reference(String owner, String member) {}

    final List<String> supertypes = new ArrayList<>();
    final Map<String, Integer> accessByMember = new HashMap<>();
    final Set<String> usedTypes = new HashSet<>();
    final Set<Reference> usedMembers = new HashSet<>();
    int access;

    ClassFile(InputStream in, int parsingOptions) throws IOException {
        super(SpringAsmInfo.ASM_VERSION);
        new ClassReader(in).accept(this, parsingOptions);
    }

    @Override
    public void visit(int version, int access, String name, String signature, String superName, String[] interfaces) {
        this.access = access;
        Stream.ofNullable(superName).forEach(supertypes::add);
        supertypes.addAll(List.of(interfaces));
        usedTypes.addAll(supertypes);
    }

    @Override
    public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        return annotation(descriptor, visible);
    }

    @Override
    public FieldVisitor visitField(int access, String name, String descriptor, String signature, Object value) {
        accessByMember.put(name + " " + descriptor, access);
        use(Type.getType(descriptor));
        return null;
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        accessByMember.put(name + " " + descriptor, access);
        use(Type.getType(descriptor));
        return new Code();
    }

    private AnnotationVisitor annotation(String descriptor, boolean visible) {
        if (visible) {
            use(Type.getType(descriptor));
        }
        return null;
    }

    private void use(Object constant) {
        if (constant instanceof Handle handle) {
            use(handle.getOwner(), handle.getName(), handle.getDesc());
        } else if (constant instanceof Type type) {
            switch (type.getSort()) {
                case Type.OBJECT -> usedTypes.add(type.getInternalName());
                case Type.ARRAY -> use(type.getElementType());
                case Type.METHOD ->
                    Stream.concat(Stream.of(type.getReturnType()), Stream.of(type.getArgumentTypes()))
                            .forEach(this::use);
                default -> {}
            }
        }
    }

    private void use(String owner, String name, String descriptor) {
        use(Type.getObjectType(owner));
        use(Type.getType(descriptor));
        usedMembers.add(new Reference(owner, name + " " + descriptor));
    }

    private final class Code extends MethodVisitor {

        Code() {
            super(SpringAsmInfo.ASM_VERSION);
        }

        @Override
        public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            return annotation(descriptor, visible);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            use(owner, name, descriptor);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            use(owner, name, descriptor);
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            use(Type.getObjectType(type));
        }

        @Override
        public void visitLdcInsn(Object value) {
            use(value);
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            use(Type.getType(descriptor));
            Stream.of(arguments).forEach(ClassFile.this::use);
        }

        @Override
        public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
            Stream.ofNullable(type).forEach(usedTypes::add);
        }
    }
}
