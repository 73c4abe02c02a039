package io.github.lucenemapper;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import io.github.lucenemapper.support.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final String ROOT = "io.github.lucenemapper";

    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .importUrl(
                    LuceneTemplate.class.getProtectionDomain().getCodeSource().getLocation());

    /** What each part may use; the arrows are transitive. */
    private static final Map<String, List<String>> ARROWS = Map.ofEntries(
            Map.entry("support", List.of()),
            Map.entry("annotation", List.of("support")),
            Map.entry("search", List.of("support")),
            Map.entry("analysis", List.of("support")),
            Map.entry("schema", List.of("support")),
            Map.entry("mapping", List.of("annotation", "schema")),
            Map.entry("plain", List.of("mapping", "analysis", "search")),
            Map.entry("engine", List.of("schema", "search")),
            Map.entry("engine.text", List.of("engine", "analysis")),
            Map.entry("engine.lucene", List.of("engine.text")),
            Map.entry("engine.opensearch", List.of("engine.text")),
            Map.entry("plan", List.of("engine", "mapping")),
            Map.entry("root", List.of("engine")),
            Map.entry("embedding", List.of("schema")),
            Map.entry("core", List.of("root", "plan", "embedding")),
            Map.entry("sync", List.of("core")),
            Map.entry("repository", List.of("core")),
            Map.entry("jpa", List.of("sync")),
            Map.entry("files", List.of("core")),
            Map.entry("actuate", List.of("core")),
            Map.entry(
                    "autoconfigure",
                    List.of("repository", "jpa", "files", "actuate", "plain", "engine.lucene", "engine.opensearch")));

    @Test
    void packagesFollowTheArrows() {
        Set<String> wrong = new TreeSet<>();
        for (JavaClass type : LIBRARY) {
            Set<String> allowed = reachableFrom(partOf(type));
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                    .filter(target -> target.getPackageName().startsWith(ROOT) && !allowed.contains(partOf(target)))
                    .forEach(target -> wrong.add(type.getName() + " -> " + target.getName()));
        }
        assertThat(LIBRARY.size()).isGreaterThan(100);
        assertThat(wrong).isEmpty();
    }

    @Test
    void packagesHaveNoCycles() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return SliceIdentifier.of(type.getPackageName());
                    }

                    @Override
                    public String getDescription() {
                        return "packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(LIBRARY);
    }

    @Test
    void theEngineInterfaceAndItsUsersKnowNothingOfLucene() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        ROOT,
                        ROOT + ".core..",
                        ROOT + ".plan",
                        ROOT + ".engine",
                        ROOT + ".schema",
                        ROOT + ".mapping",
                        ROOT + ".repository..",
                        ROOT + ".sync..",
                        ROOT + ".jpa..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.lucene..")
                .check(LIBRARY);
    }

    @Test
    void enginesNeverSeeClasses() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + ".engine..", ROOT + ".schema")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ROOT + ".mapping", ROOT + ".annotation")
                .check(LIBRARY);
    }

    @Test
    void syncKnowsNoJpa() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".sync..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        ROOT + ".jpa..",
                        "jakarta.persistence..",
                        "org.hibernate..",
                        "org.springframework.orm..",
                        "org.springframework.data.jpa..")
                .check(LIBRARY);
    }

    @Test
    void theRootPackageHoldsOnlyApi() {
        assertThat(topLevelTypes().filter(type -> type.getPackageName().equals(ROOT)))
                .isNotEmpty()
                .allMatch(ArchitectureTest::isApi);
    }

    @Test
    void eachSimpleNameMeansOneType() {
        assertThat(topLevelTypes().map(JavaClass::getSimpleName)).isNotEmpty().doesNotHaveDuplicates();
    }

    @Test
    void optionalLibrariesStayInTheirPackages() {
        keepIn("jpa", "jakarta.persistence..", "org.hibernate..");
        keepIn("schema", "com.ibm.icu..");
        keepIn("mapping", "kotlin..");
        keepIn("files", "org.apache.tika..");
        keepIn("engine.opensearch", "org.opensearch..", "org.apache.hc..");
        keepIn("actuate", "io.micrometer..", "org.springframework.boot.actuate..", "org.springframework.boot.health..");
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".files..")
                .and()
                .doNotHaveFullyQualifiedName(ROOT + ".support.VisibleText")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.jsoup..")
                .check(LIBRARY);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(LIBRARY.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }

    /** Public types are kept for good, so a new one must be listed on purpose, or be marked as internal. */
    @Test
    void thePublicTypesAreTheListedOnes() throws IOException {
        List<String> found = LIBRARY.stream()
                .filter(ArchitectureTest::isApi)
                .map(type -> type.getName().substring(ROOT.length() + 1))
                .toList();
        try (InputStream listed = getClass().getResourceAsStream("/public-types.txt")) {
            assertThat(found)
                    .containsExactlyInAnyOrderElementsOf(new String(listed.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList());
        }
    }

    private static Stream<JavaClass> topLevelTypes() {
        return LIBRARY.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    private static boolean isApi(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.isAnnotatedWith(Internal.class)
                && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
    }

    private static void keepIn(String part, String... libraries) {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + "." + part + "..", ROOT + ".autoconfigure")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries)
                .check(LIBRARY);
    }

    private static String partOf(JavaClass type) {
        if (type.getPackageName().equals(ROOT)) {
            return "root";
        }
        String name = type.getPackageName().substring(ROOT.length() + 1) + ".";
        return ARROWS.keySet().stream()
                .filter(part -> name.startsWith(part + "."))
                .max(Comparator.comparing(String::length))
                .orElseThrow(() -> new AssertionError("No arrows are declared for " + type.getPackageName()));
    }

    private static Set<String> reachableFrom(String part) {
        Set<String> reachable = new HashSet<>(Set.of(part));
        ARROWS.get(part).forEach(next -> reachable.addAll(reachableFrom(next)));
        return reachable;
    }
}
