package io.github.lucenemapper.core;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.write.WritePipeline;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

class RowPathsTest {

    /** A method that is added to the engine counts as one on rows until it is listed here. */
    private static final Set<String> NOT_ON_ROWS = Set.of(
            JavaConstructor.CONSTRUCTOR_NAME,
            "open",
            "types",
            "removedProperties",
            "holds",
            "register",
            "format",
            "isOutdated",
            "optimize",
            "backup",
            "status",
            "isShared",
            "rollout",
            "close");

    /** The actuator's classes decorate an engine and measure it. */
    private static final ArchRule RULE = noClasses()
            .that()
            .resideOutsideOfPackages("..lucenemapper.engine..", "..lucenemapper.actuate")
            .and()
            .doNotBelongToAnyOf(WritePipeline.class, RowGateway.class)
            .should()
            .accessTargetWhere(describe("an engine's rows are touched", RowPathsTest::touchesRows));

    @Test
    void rowsGoInThroughThePipelineAndOutThroughTheGateway() {
        RULE.check(new ClassFileImporter()
                .importUrl(Engine.class.getProtectionDomain().getCodeSource().getLocation()));
    }

    @Test
    void aShortcutIsCaughtEvenAsAMethodReference() {
        assertThatThrownBy(() -> RULE.check(new ClassFileImporter().importClasses(Shortcut.class)))
                .hasMessageContaining("Engine.count");
    }

    private static boolean touchesRows(JavaAccess<?> access) {
        if (access.getTargetOwner().isAssignableTo(Loader.class)) {
            return access.getName().equals("put");
        }
        return access.getTargetOwner().isAssignableTo(Engine.class) && !NOT_ON_ROWS.contains(access.getName());
    }

    static class Shortcut {

        ToLongFunction<TypeSchema> counter(Engine engine) {
            return engine::count;
        }
    }
}
