package io.github.lucenemapper.autoconfigure;

import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.repository.RepositoryScanner;
import io.github.lucenemapper.repository.SearchRepositoryFactoryBean;
import io.github.lucenemapper.support.Internal;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotationMetadata;

/** Finds the search repositories under the application's package, unless {@code @EnableSearchRepositories} found some. */
@Internal
@AutoConfiguration(
        after = LuceneAutoConfiguration.class,
        // Whichever comes second must cope with a bean name that is taken, and only this one can.
        afterName = "org.springframework.boot.data.jpa.autoconfigure.DataJpaRepositoriesAutoConfiguration")
@ConditionalOnBean(TypeRegistry.class)
@ConditionalOnMissingBean(SearchRepositoryFactoryBean.class)
@Import(SearchRepositoriesAutoConfiguration.Registrar.class)
public final class SearchRepositoriesAutoConfiguration {

    static final class Registrar implements ImportBeanDefinitionRegistrar {

        private final BeanFactory beans;
        private final Environment environment;
        private final ResourceLoader resources;

        Registrar(BeanFactory beans, Environment environment, ResourceLoader resources) {
            this.beans = beans;
            this.environment = environment;
            this.resources = resources;
        }

        @Override
        public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
            if (AutoConfigurationPackages.has(beans)) {
                new RepositoryScanner(registry, environment, resources).scan(AutoConfigurationPackages.get(beans));
            }
        }
    }
}
