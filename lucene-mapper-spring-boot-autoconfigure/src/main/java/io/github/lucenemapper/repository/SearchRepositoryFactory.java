package io.github.lucenemapper.repository;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.mapping.Wrapper;
import io.github.lucenemapper.support.SetupException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.data.repository.core.RepositoryInformation;
import org.springframework.data.repository.core.RepositoryMetadata;
import org.springframework.data.repository.core.support.RepositoryFactorySupport;
import org.springframework.data.repository.query.QueryLookupStrategy;
import org.springframework.data.repository.query.ValueExpressionDelegate;
import org.springframework.util.ClassUtils;

/** Supplies Spring Data with the target and the queries of one repository. */
final class SearchRepositoryFactory extends RepositoryFactorySupport {

    private static final Log LOG = LogFactory.getLog(SearchRepository.class);

    private final RepositoryMetadata metadata;
    private final LuceneTemplate template;
    private final TypeRegistry types;
    private final List<RepositoryMethod> methods = new ArrayList<>();

    SearchRepositoryFactory(Class<?> repository, LuceneTemplate template, TypeRegistry types) {
        this.metadata = new SearchRepositoryMetadata(repository);
        this.template = template;
        this.types = types;
    }

    /** Maps, registers and migrates the type, and then checks the repository against its mapping. */
    void prepare() {
        for (TypeModel<?> model : types.subtypes(metadata.getDomainType())) {
            if (model.type() == metadata.getDomainType()) {
                checkId(model.idType());
            }
        }
        methods.forEach(RepositoryMethod::check);
        warnOfUnfollowedEntity(metadata.getDomainType());
    }

    /** Saving such an entity to both stores by hand works, so this cannot be an error. */
    private void warnOfUnfollowedEntity(Class<?> type) {
        if (Mappings.isEntity(type) && AnnotationUtils.findAnnotation(type, Searchable.class) == null) {
            LOG.warn(metadata.getRepositoryInterface().getSimpleName() + " finds only what is saved through it."
                    + " To keep it in step with the database, put @Searchable on " + type.getSimpleName() + ".");
        }
    }

    private void checkId(Class<?> mapped) {
        Class<?> id = ClassUtils.resolvePrimitiveIfNecessary(mapped);
        Class<?> declared = metadata.getIdType();
        if (!declared.isAssignableFrom(id)
                && !id.isAssignableFrom(declared)
                && declared != Wrapper.contentClass(id)
                && id != Wrapper.contentClass(declared)) {
            String type = metadata.getDomainType().getSimpleName();
            throw new SetupException(
                    "%s takes ids of the class %s, but the id of %s is of the class %s."
                            .formatted(
                                    metadata.getRepositoryInterface().getSimpleName(),
                                    declared.getSimpleName(),
                                    type,
                                    id.getSimpleName()),
                    "Extend SearchRepository<%s, %s>, or put @SearchId on the property that is the id."
                            .formatted(type, id.getSimpleName()));
        }
    }

    @Override
    protected RepositoryMetadata getRepositoryMetadata(Class<?> repositoryInterface) {
        return metadata;
    }

    @Override
    protected Class<?> getRepositoryBaseClass(RepositoryMetadata metadata) {
        return TemplateRepository.class;
    }

    @Override
    protected Object getTargetRepository(RepositoryInformation information) {
        return new TemplateRepository<>(template, information.getDomainType());
    }

    @Override
    protected Optional<QueryLookupStrategy> getQueryLookupStrategy(
            QueryLookupStrategy.@Nullable Key key, ValueExpressionDelegate expressions) {
        return Optional.of((method, information, projections, named) -> {
            RepositoryMethod query = RepositoryMethod.of(method, information, projections, template, types);
            methods.add(query);
            return query;
        });
    }
}
