package io.github.lucenemapper.autoconfigure;

import io.github.lucenemapper.IndexSource;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.core.types.Feeder;
import io.github.lucenemapper.core.types.Sources;
import io.github.lucenemapper.repository.SearchRepositoryFactoryBean;
import io.github.lucenemapper.support.SetupException;
import io.github.lucenemapper.sync.JdbcUrls;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.ResolvableType;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/** What an application context says about its searchable classes. */
final class ApplicationTypes {

    private ApplicationTypes() {}

    /** Returns the annotated classes and those of the repositories. */
    static List<Class<?>> declared(ApplicationContext context) {
        List<Class<?>> types = new ArrayList<>(annotated(context));
        context.getBeanProvider(SearchRepositoryFactoryBean.class)
                .forEach(repository -> types.add(repository.domainType()));
        return types;
    }

    /** Returns the classes under the application's package that are marked {@link Searchable}. */
    private static List<Class<?>> annotated(ApplicationContext context) {
        if (!AutoConfigurationPackages.has(context)) {
            return List.of();
        }
        var scanner = new ClassPathScanningCandidateComponentProvider(false, context.getEnvironment());
        scanner.setResourceLoader(context);
        scanner.addIncludeFilter(new AnnotationTypeFilter(Searchable.class, false));
        return AutoConfigurationPackages.get(context).stream()
                .flatMap(name -> scanner.findCandidateComponents(name).stream())
                .map(found -> Objects.requireNonNull(found.getBeanClassName()))
                .distinct()
                .<Class<?>>map(name -> ClassUtils.resolveClassName(name, context.getClassLoader()))
                .toList();
    }

    /** Finds the sources without creating them, since they may depend on the template. */
    static Sources sources(ApplicationContext context) {
        var beans = (ConfigurableListableBeanFactory) context.getAutowireCapableBeanFactory();
        Map<Class<?>, String> names = new LinkedHashMap<>();
        Map<Class<?>, Supplier<IndexSource<?>>> sources = new LinkedHashMap<>();
        for (String name : beans.getBeanNamesForType(IndexSource.class, true, false)) {
            Class<?> type = loadedType(name, beans);
            String rival = names.put(type, name);
            if (rival != null) {
                throw new SetupException(
                        "The beans '" + rival + "' and '" + name + "' are both an IndexSource<" + type.getSimpleName()
                                + ">.",
                        "Keep one, whose stream has all the objects.");
            }
            sources.put(type, () -> (IndexSource<?>) beans.getBean(name));
        }
        return new Sources(
                () -> beans.getBeanProvider(Feeder.class).orderedStream().toList(), sources);
    }

    /** Tells whether the application has data sources, and all of them end with the process. */
    static boolean databasesAreInMemory(ApplicationContext context) {
        Collection<DataSource> all = context.getBeansOfType(DataSource.class).values();
        return !all.isEmpty() && all.stream().allMatch(ApplicationTypes::isInMemory);
    }

    private static boolean isInMemory(DataSource database) {
        try (Connection connection = database.getConnection()) {
            return JdbcUrls.isInMemory(connection.getMetaData().getURL());
        } catch (SQLException | RuntimeException unreachable) {
            return false;
        }
    }

    private static Class<?> loadedType(String name, ConfigurableListableBeanFactory beans) {
        ResolvableType declared = beans.containsBeanDefinition(name)
                ? beans.getMergedBeanDefinition(name).getResolvableType()
                : ResolvableType.NONE;
        return Stream.of(declared, ResolvableType.forClass(beans.getType(name, false)))
                .<Class<?>>map(bean -> bean.as(IndexSource.class).getGeneric().toClass())
                .filter(type -> type != Object.class)
                .findFirst()
                .orElseThrow(() -> new SetupException(
                        "The IndexSource bean '" + name + "' does not say which class it loads.",
                        "Name the class where the bean is declared, as in IndexSource<Book>."));
    }
}
