package io.github.lucenemapper.test;

import io.github.lucenemapper.CurrentTenant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.MergedContextConfiguration;
import org.springframework.test.context.TestContextAnnotationUtils;
import org.springframework.util.ReflectionUtils;

/** Adds a {@link TestTenant} to the context of a test class that uses {@link WithTenant}. */
final class TestTenantFactory implements ContextCustomizerFactory {

    @Override
    public @Nullable ContextCustomizer createContextCustomizer(
            Class<?> testClass, List<ContextConfigurationAttributes> attributes) {
        return usesTenants(testClass) ? new Registration() : null;
    }

    /** A nested test may use beans that were injected into the class around it, so both need one context. */
    private static boolean usesTenants(Class<?> testClass) {
        return Stream.of(testClass.getNestHost().getNestMembers()).anyMatch(TestTenantFactory::isMarked);
    }

    private static boolean isMarked(Class<?> type) {
        return TestContextAnnotationUtils.hasAnnotation(type, WithTenant.class)
                || Stream.of(ReflectionUtils.getAllDeclaredMethods(type))
                        .anyMatch(method -> AnnotatedElementUtils.hasAnnotation(method, WithTenant.class));
    }

    /** A record, because tests share a cached context only if their customizers are equal. */
    private record Registration() implements ContextCustomizer {

        @Override
        public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
            RootBeanDefinition bean = new RootBeanDefinition(
                    TestTenant.class, () -> new TestTenant(context.getBeanProvider(CurrentTenant.class)));
            bean.setPrimary(true);
            ((BeanDefinitionRegistry) context.getBeanFactory())
                    .registerBeanDefinition(TestTenant.class.getName(), bean);
        }
    }
}
