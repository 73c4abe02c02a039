package io.github.lucenemapper.support;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.PagingAndSortingRepository;
import org.springframework.data.repository.Repository;
import org.springframework.data.repository.core.support.AbstractRepositoryMetadata;
import org.springframework.transaction.interceptor.TransactionInterceptor;
import org.springframework.util.ReflectionUtils;

/** A Spring Data repository of any store, with access to the proxy that Spring Data made for it. Threads may share it. */
@Internal
public final class RepositoryProxy<T, ID> {

    private final CrudRepository<T, ID> repository;

    public RepositoryProxy(CrudRepository<T, ID> repository) {
        if (!(repository instanceof Advised)) {
            throw new IllegalArgumentException("Cannot follow " + Quoted.of(repository) + ": it is no repository that "
                    + "Spring Data made. Pass the repository bean, or use IndexSource.of and LuceneTemplate.refresh.");
        }
        this.repository = repository;
    }

    public CrudRepository<T, ID> repository() {
        return repository;
    }

    /** Returns the field that the store takes for the id, or null if no field is marked or named so. */
    public @Nullable Field idField() {
        Class<?> declared = Arrays.stream(innermost().getProxiedInterfaces())
                .filter(type -> Repository.class.isAssignableFrom(type) && type != Repository.class)
                .findFirst()
                .orElseThrow();
        Class<?> domain = AbstractRepositoryMetadata.getMetadata(declared).getDomainType();
        List<Field> marked = new ArrayList<>();
        ReflectionUtils.doWithFields(domain, marked::add, field -> isMarked(field, "Id"));
        return marked.isEmpty() ? ReflectionUtils.findField(domain, "id") : marked.get(0);
    }

    /** Finds an annotation by its simple name, since each store has its own. */
    public static boolean isMarked(AnnotatedElement element, String annotation) {
        return MergedAnnotations.from(element).stream()
                .anyMatch(found -> found.getType().getSimpleName().equals(annotation));
    }

    /** Streams every object, in pages if the store can sort and page, whatever the repository's interface offers. */
    @SuppressWarnings("unchecked") // The proxy's target serves the same domain type.
    public Stream<T> streamAll() {
        Object pageable = repository instanceof PagingAndSortingRepository<?, ?>
                ? repository
                : AopProxyUtils.getSingletonTarget(innermost());
        Field id = idField();
        if (id != null && pageable instanceof PagingAndSortingRepository<?, ?> pages) {
            return StreamSupport.stream(new OverlappingPages<>((PagingAndSortingRepository<T, ?>) pages, id), false);
        }
        return StreamSupport.stream(repository.findAll().spliterator(), false);
    }

    /** Adds an interceptor within the repository's own transactions, and returns the action that removes it. */
    public Runnable intercept(MethodInterceptor interceptor) {
        Advised proxy = innermost();
        Advisor[] advisors = proxy.getAdvisors();
        int position = 0;
        for (int i = 0; i < advisors.length; i++) {
            if (advisors[i].getAdvice() instanceof TransactionInterceptor) {
                position = i + 1;
            }
        }
        proxy.addAdvice(position, interceptor);
        return () -> proxy.removeAdvice(interceptor);
    }

    /** Aspects and lazy injection wrap Spring Data's proxy in others. */
    private Advised innermost() {
        Advised proxy = (Advised) repository;
        try {
            while (proxy.getTargetSource().getTarget() instanceof Advised inner && inner instanceof Repository<?, ?>) {
                proxy = inner;
            }
        } catch (Exception e) {
            throw new IllegalStateException("Cannot get at the repository behind " + proxy.getTargetSource(), e);
        }
        return proxy;
    }
}
