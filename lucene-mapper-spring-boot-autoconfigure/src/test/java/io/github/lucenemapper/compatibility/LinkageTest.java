package io.github.lucenemapper.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.compatibility.ClassFile.Reference;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.springframework.asm.ClassReader;
import org.springframework.asm.Opcodes;
import org.springframework.boot.SpringBootVersion;

/**
 * Resolves every reference in the library's bytecode against the class path of this run, whether or not a test reaches
 * it. It matters where that is not the class path that the library was compiled on: an older Spring Boot, or Lucene 10.
 */
class LinkageTest {

    /** Their methods take any descriptor. */
    private static final Set<String> POLYMORPHIC =
            Set.of("java/lang/invoke/MethodHandle", "java/lang/invoke/VarHandle");

    private final Map<String, Optional<ClassFile>> classPath = new HashMap<>();

    @Test
    void everyReferenceResolvesAndEveryAbstractMethodIsImplemented() throws Exception {
        List<String> library = libraryClasses();
        Set<String> faults = new TreeSet<>();
        for (String name : library) {
            ClassFile file = read(name, 0).orElseThrow();
            file.usedTypes.stream()
                    .filter(type -> find(type).isEmpty() && !isLeftOutOfThisRun(type))
                    .forEach(type -> faults.add(name + " uses the missing class " + type));
            file.usedMembers.stream()
                    .filter(used -> !resolves(used))
                    .forEach(used -> faults.add(name + " uses the missing " + used.owner() + "." + used.member()));
            unimplemented(name).forEach(method -> faults.add(name + " does not implement " + method));
        }
        assertThat(library).hasSizeGreaterThan(300);
        assertThat(faults).isEmpty();
    }

    @Test
    @EnabledIfSystemProperty(named = "expected-boot", matches = ".+")
    void thisRunIsOnTheSpringBootThatWasAskedFor() {
        assertThat(SpringBootVersion.getVersion()).isEqualTo(System.getProperty("expected-boot"));
    }

    private static boolean isLeftOutOfThisRun(String type) {
        return Boolean.getBoolean("without-smartcn") && type.contains("/cn/smart/");
    }

    /** An owner that is missing altogether is reported as a class. */
    private boolean resolves(Reference used) {
        if (POLYMORPHIC.contains(used.owner()) || find(used.owner()).isEmpty()) {
            return true;
        }
        boolean foreign = !used.owner().startsWith("io/github/lucenemapper/");
        return hierarchy(used.owner())
                .limit(used.member().startsWith("<init>") ? 1 : Long.MAX_VALUE)
                .map(file -> file.accessByMember.get(used.member()))
                .anyMatch(access ->
                        access != null && (!foreign || has(access, Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)));
    }

    private Set<String> unimplemented(String name) {
        if (has(find(name).orElseThrow().access, Opcodes.ACC_ABSTRACT)) {
            return Set.of();
        }
        Set<String> demanded = new HashSet<>();
        Set<String> given = new HashSet<>();
        hierarchy(name)
                .forEach(file -> file.accessByMember.forEach(
                        (member, access) -> (has(access, Opcodes.ACC_ABSTRACT) ? demanded : given).add(member)));
        demanded.removeAll(given);
        return demanded;
    }

    private static boolean has(int access, int anyOf) {
        return (access & anyOf) != 0;
    }

    private Stream<ClassFile> hierarchy(String name) {
        return find(name).stream()
                .flatMap(file ->
                        Stream.concat(Stream.of(file), file.supertypes.stream().flatMap(this::hierarchy)));
    }

    private Optional<ClassFile> find(String name) {
        return classPath.computeIfAbsent(name, key -> read(key, ClassReader.SKIP_CODE));
    }

    private static Optional<ClassFile> read(String name, int parsingOptions) {
        try (InputStream in = LinkageTest.class.getClassLoader().getResourceAsStream(name + ".class")) {
            return in == null ? Optional.empty() : Optional.of(new ClassFile(in, parsingOptions));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> libraryClasses() throws IOException, URISyntaxException {
        Path location = Path.of(LuceneTemplate.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        if (Files.isDirectory(location)) {
            return classesUnder(location);
        }
        try (FileSystem jar = FileSystems.newFileSystem(location)) {
            return classesUnder(jar.getPath("/"));
        }
    }

    private static List<String> classesUnder(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                    .filter(file -> file.endsWith(".class"))
                    .map(file -> file.substring(0, file.length() - ".class".length()))
                    .toList();
        }
    }
}
