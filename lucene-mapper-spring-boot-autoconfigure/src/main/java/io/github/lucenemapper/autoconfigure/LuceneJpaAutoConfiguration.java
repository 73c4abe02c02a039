package io.github.lucenemapper.autoconfigure;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.jpa.FactoryPostProcessor;
import io.github.lucenemapper.jpa.JpaFeeder;
import io.github.lucenemapper.support.Internal;
import jakarta.persistence.EntityManagerFactory;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.orm.jpa.EntityManagerFactoryUtils;
import org.springframework.util.function.SingletonSupplier;

/** Keeps the index in step with {@code @Searchable} JPA entities. */
@AutoConfiguration(
        after = LuceneAutoConfiguration.class,
        afterName = "org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration")
@ConditionalOnClass({EntityManagerFactory.class, SessionFactoryImplementor.class, EntityManagerFactoryUtils.class})
@ConditionalOnBean({EntityManagerFactory.class, MappedIndex.class})
@Internal
public final class LuceneJpaAutoConfiguration {

    @Bean
    JpaFeeder luceneMapperJpaFeeder(
            ObjectProvider<MappedIndex> index,
            ObjectProvider<LuceneTemplate> template,
            ObjectProvider<EntityManagerFactory> factories,
            LuceneProperties properties) {
        return new JpaFeeder(
                SingletonSupplier.of(index::getObject)::obtain,
                () -> template.getObject().admin(),
                () -> factories.stream().toList(),
                properties.getCommitWait());
    }

    @Bean
    static BeanPostProcessor luceneMapperJpaPostProcessor(ConfigurableListableBeanFactory beans) {
        return new FactoryPostProcessor(beans);
    }
}
