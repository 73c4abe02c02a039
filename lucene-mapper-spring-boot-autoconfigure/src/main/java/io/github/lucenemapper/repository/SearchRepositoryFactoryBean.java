package io.github.lucenemapper.repository;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.data.repository.core.support.RepositoryComposition.RepositoryFragments;
import org.springframework.data.repository.core.support.RepositoryFragment;

/**
 * Makes the bean of one repository interface. It is a plain factory bean, so that Spring Data's web support never takes
 * the index for the home of an entity.
 */
@Internal
public final class SearchRepositoryFactoryBean<R> implements FactoryBean<R>, SmartInitializingSingleton {

    private final Class<R> repositoryInterface;
    private final SearchRepositoryFactory factory;
    private final R repository;

    /** Takes the bean names of the fragments' implementations, the most specific first. */
    public SearchRepositoryFactoryBean(
            Class<R> repositoryInterface,
            String[] implementations,
            LuceneTemplate template,
            TypeRegistry types,
            BeanFactory beans) {
        this.repositoryInterface = repositoryInterface;
        this.factory = new SearchRepositoryFactory(repositoryInterface, template, types);
        factory.setBeanClassLoader(repositoryInterface.getClassLoader());
        factory.setBeanFactory(beans);
        List<RepositoryFragment<?>> fragments = new ArrayList<>();
        for (String name : implementations) {
            fragments.addAll(fragmentsOf(repositoryInterface, beans.getBean(name)));
        }
        this.repository = factory.getRepository(repositoryInterface, RepositoryFragments.from(fragments));
    }

    /** Returns an interface and those that it extends, in the order of their declaration, but for this library's. */
    static Set<Class<?>> interfacesOf(Class<?> repository) {
        Set<Class<?>> all = new LinkedHashSet<>();
        if (repository != SearchRepository.class) {
            all.add(repository);
            for (Class<?> parent : repository.getInterfaces()) {
                all.addAll(interfacesOf(parent));
            }
        }
        return all;
    }

    private static List<RepositoryFragment<?>> fragmentsOf(Class<?> repository, Object implementation) {
        List<RepositoryFragment<?>> fragments = new ArrayList<>();
        for (Class<?> fragment : interfacesOf(repository)) {
            if (fragment.isInstance(implementation)) {
                fragments.add(implemented(fragment, implementation));
            }
        }
        return fragments.isEmpty() ? List.of(RepositoryFragment.implemented(implementation)) : fragments;
    }

    private static <F> RepositoryFragment<F> implemented(Class<F> fragment, Object implementation) {
        return RepositoryFragment.implemented(fragment, fragment.cast(implementation));
    }

    /** Preparing a type may migrate it from an {@code IndexSource} bean, which may itself depend on the repository. */
    @Override
    public void afterSingletonsInstantiated() {
        factory.prepare();
    }

    public Class<?> domainType() {
        return factory.getRepositoryMetadata(repositoryInterface).getDomainType();
    }

    @Override
    public R getObject() {
        return repository;
    }

    @Override
    public Class<R> getObjectType() {
        return repositoryInterface;
    }
}
