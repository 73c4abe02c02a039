package io.github.lucenemapper.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.test.DataLuceneTest;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.JavaDocLikeClassFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtMember;
import javassist.Modifier;
import javassist.bytecode.AnnotationDefaultAttribute;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares the library and the test starter with the released jars, on the types that the release offered and without
 * their {@code @Internal} members. {@code -Dreleased=PATH} names a built checkout of the release.
 */
class ReleasedApiTest {

    private static final String LIBRARY = "lucene-mapper-spring-boot-autoconfigure";
    private static final String TEST_STARTER = "lucene-mapper-spring-boot-starter-test";

    /** Japicmp counts these as breaks even when the new method has a body. The test of abstract methods judges them. */
    private static final Set<JApiCompatibilityChangeType> ADDITIONS = Set.of(
            JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT,
            JApiCompatibilityChangeType.METHOD_DEFAULT_ADDED_IN_IMPLEMENTED_INTERFACE);

    private static List<JApiClass> types;

    @BeforeAll
    static void compare(@TempDir Path temp) throws Exception {
        String checkout = System.getProperty("released", "");
        assumeFalse(checkout.isBlank(), "Skipped: this test needs the released jars. Run .ci/run compatibility.");
        List<Path> released = Stream.of(LIBRARY, TEST_STARTER)
                .map(module -> Path.of(checkout, module, "target", module + "-0.1.0-SNAPSHOT.jar"))
                .toList();
        List<Path> today = List.of(jarOf(LuceneTemplate.class, temp), jarOf(DataLuceneTest.class, temp));
        List<String> offered = Stream.concat(
                        Files.readAllLines(Path.of(checkout, LIBRARY, "src/test/resources/public-types.txt")).stream(),
                        Stream.of("test.AutoConfigureDataLucene", "test.DataLuceneTest"))
                .map(name -> "io.github.lucenemapper." + name)
                .toList();

        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(beforeTheClassPath(released));
        options.setNewClassPath(beforeTheClassPath(today));
        // The internals refer to optional libraries that this module lacks.
        for (String name : offered) {
            options.getFilters().getIncludes().add(new JavaDocLikeClassFilter(name));
        }
        types = new JarArchiveComparator(options)
                .compare(archives(released), archives(today)).stream()
                        .filter(type -> offered.contains(type.getFullyQualifiedName()))
                        .toList();
        assertThat(types).map(JApiClass::getFullyQualifiedName).containsExactlyInAnyOrderElementsOf(offered);
    }

    @Test
    void nothingThatWasOfferedIsGoneOrChanged() {
        assertThat(types.stream().flatMap(ReleasedApiTest::breaks)).isEmpty();
    }

    /** Programs implement and decorate the interfaces, so this holds for {@code @Internal} and inherited methods too. */
    @Test
    void noTypeDemandsAMethodThatItDidNot() {
        List<String> demanded = new ArrayList<>();
        for (JApiClass type : types) {
            Set<String> before = demandedBy(type.getOldClass().orElseThrow());
            type.getNewClass().stream()
                    .flatMap(today -> demandedBy(today).stream())
                    .filter(method -> !before.contains(method))
                    .forEach(method -> demanded.add(type.getFullyQualifiedName() + "." + method));
        }
        assertThat(demanded)
                .as("methods and annotation attributes that need a default")
                .isEmpty();
    }

    private static Set<String> demandedBy(CtClass type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .filter(method -> method.getMethodInfo2().getAttribute(AnnotationDefaultAttribute.tag) == null)
                .map(method -> method.getName() + method.getSignature())
                .collect(Collectors.toSet());
    }

    private static Stream<String> breaks(JApiClass type) {
        Map<String, JApiCompatibility> parts = new TreeMap<>();
        String name = type.getFullyQualifiedName();
        parts.put(name, type);
        parts.put(name + " extends", type.getSuperclass());
        type.getInterfaces().forEach(each -> parts.put(name + " implements " + each.getFullyQualifiedName(), each));
        type.getConstructors()
                .forEach(
                        each -> offered(each.getOldConstructor()).ifPresent(old -> parts.put(old.getLongName(), each)));
        type.getMethods()
                .forEach(each -> offered(each.getOldMethod()).ifPresent(old -> parts.put(old.getLongName(), each)));
        type.getFields()
                .forEach(each -> offered(each.getOldFieldOptional())
                        .ifPresent(old -> parts.put(name + "." + old.getName(), each)));
        return parts.entrySet().stream()
                .flatMap(part -> part.getValue().getCompatibilityChanges().stream()
                        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                        .filter(change -> !ADDITIONS.contains(change.getType()))
                        .map(change -> part.getKey() + ": " + change.getType()));
    }

    /** The release's annotation decides, so marking a member {@code @Internal} today excuses nothing. */
    private static <M extends CtMember> Optional<M> offered(Optional<M> released) {
        return released.filter(member ->
                        Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers()))
                .filter(member -> !member.hasAnnotation(Internal.class.getName()));
    }

    /** Before the package phase, a module is a folder of classes. */
    private static Path jarOf(Class<?> member, Path temp) throws URISyntaxException {
        Path location = Path.of(
                member.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (Files.isRegularFile(location)) {
            return location;
        }
        Path jar = temp.resolve(member.getSimpleName() + ".jar");
        int status = ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "c0f", jar.toString(), "-C", location.toString(), ".");
        assertThat(status).isZero();
        return jar;
    }

    private static List<String> beforeTheClassPath(List<Path> jars) {
        return Stream.concat(
                        jars.stream().map(Path::toString),
                        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator)))
                .toList();
    }

    private static List<JApiCmpArchive> archives(List<Path> jars) {
        return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "0")).toList();
    }
}
