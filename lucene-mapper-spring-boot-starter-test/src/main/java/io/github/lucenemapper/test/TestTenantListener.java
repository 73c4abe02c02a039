package io.github.lucenemapper.test;

import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.test.context.TestContext;
import org.springframework.test.context.TestContextAnnotationUtils;
import org.springframework.test.context.support.AbstractTestExecutionListener;

/** Applies {@link WithTenant} around each test. */
final class TestTenantListener extends AbstractTestExecutionListener {

    /** After a dirty context has been replaced, and before a transaction begins or SQL scripts run. */
    private static final int ORDER = 3510;

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    public void beforeTestMethod(TestContext test) {
        WithTenant tenant = annotationOf(test);
        if (tenant != null) {
            test.getApplicationContext().getBean(TestTenant.class).set(tenant.value());
        }
    }

    @Override
    public void afterTestMethod(TestContext test) {
        if (annotationOf(test) != null && test.hasApplicationContext()) {
            test.getApplicationContext().getBean(TestTenant.class).set(null);
        }
    }

    private static @Nullable WithTenant annotationOf(TestContext test) {
        WithTenant own = AnnotatedElementUtils.findMergedAnnotation(test.getTestMethod(), WithTenant.class);
        return own != null
                ? own
                : TestContextAnnotationUtils.findMergedAnnotation(test.getTestClass(), WithTenant.class);
    }
}
