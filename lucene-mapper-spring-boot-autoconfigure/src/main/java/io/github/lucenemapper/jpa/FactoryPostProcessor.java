package io.github.lucenemapper.jpa;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.support.Internal;
import jakarta.persistence.EntityManagerFactory;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.orm.jpa.AbstractEntityManagerFactoryBean;
import org.springframework.util.function.SingletonSupplier;

/** Follows each entity manager factory before any bean can write through it, and until every such bean is destroyed. */
@Internal
public final class FactoryPostProcessor implements BeanPostProcessor {

    private final ConfigurableListableBeanFactory beans;
    private final Set<String> builtInBackground = ConcurrentHashMap.newKeySet();

    public FactoryPostProcessor(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    /**
     * A factory that is built in the background is followed there, as its last step. Waiting for it here would hold
     * Spring's singleton lock, which Hibernate needs on that thread.
     */
    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof AbstractEntityManagerFactoryBean builder && builder.getBootstrapExecutor() != null) {
            JpaFeeder feeder = beans.getBean(JpaFeeder.class);
            Supplier<EntityManagerFactory> exposed =
                    SingletonSupplier.of(() -> beans.getBean(name, EntityManagerFactory.class))::obtain;
            builder.setBootstrapExecutor(
                    new FollowingExecutor(builder.getBootstrapExecutor(), built -> feeder.follow(built, exposed)));
            builtInBackground.add(name);
        }
        return bean;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof EntityManagerFactory factory && SearchableEntities.mayBeIn(factory)) {
            if (!builtInBackground.contains(name)) {
                beans.getBean(JpaFeeder.class).follow(factory, () -> factory);
            }
            for (String index : beans.getBeanNamesForType(MappedIndex.class, false, false)) {
                beans.registerDependentBean(index, name);
            }
        }
        return bean;
    }

    private record FollowingExecutor(AsyncTaskExecutor executor, Consumer<EntityManagerFactory> follow)
            implements AsyncTaskExecutor {

        @Override
        public void execute(Runnable task) {
            executor.execute(task);
        }

        @Override
        public <T> Future<T> submit(Callable<T> task) {
            return executor.submit(() -> {
                T result = task.call();
                if (result instanceof EntityManagerFactory built) {
                    follow.accept(built);
                }
                return result;
            });
        }
    }
}
