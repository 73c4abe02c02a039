package io.github.lucenemapper.repository;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.mapping.KotlinClasses;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.SetupException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.data.core.PropertyReferenceException;
import org.springframework.data.projection.ProjectionFactory;
import org.springframework.data.repository.core.RepositoryMetadata;
import org.springframework.data.repository.query.DefaultParameters;
import org.springframework.data.repository.query.ParametersParameterAccessor;
import org.springframework.data.repository.query.QueryMethod;
import org.springframework.data.repository.query.RepositoryQuery;
import org.springframework.data.repository.query.parser.PartTree;

/** One query method of a repository, prepared once. Threads share it. */
final class RepositoryMethod implements RepositoryQuery {

    private final String name;
    private final QueryMethod method;
    private final LuceneTemplate template;
    private final Class<?> domain;
    private final ReturnShape result;
    private final MethodQuery query;
    private final Action action;
    private final Finder finder;
    private final UnaryOperator<@Nullable Object[]> boxing;

    private RepositoryMethod(
            Method declaration,
            RepositoryMetadata repository,
            QueryMethod method,
            LuceneTemplate template,
            TypeRegistry types) {
        this.name = nameOf(declaration, repository);
        this.method = method;
        this.template = template;
        this.boxing = KotlinClasses.boxing(declaration);
        this.domain = repository.getDomainType();
        this.result = ReturnShape.of(declaration, repository);
        SearchQuery declared = AnnotatedElementUtils.findMergedAnnotation(declaration, SearchQuery.class);
        Finder.Subject subject = Finder.Subject.ALL;
        if (declared != null) {
            this.query = new DeclaredQuery(declared.value(), method.getParameters());
            this.action = Action.ofDeclared(method, result);
        } else {
            PartTree tree = parse(
                    KotlinClasses.sourceName(declaration),
                    domain.isAssignableFrom(result.element()) ? result.element() : domain);
            this.query = new DerivedQuery(
                    tree,
                    method.getParameters(),
                    path -> isWordsOnly(path, types.subtypes(repository.getDomainType())));
            this.action = Action.ofDerived(tree, method, result);
            subject = new Finder.Subject(tree.getResultLimit(), tree.isDistinct());
        }
        Highlight highlight = AnnotatedElementUtils.findMergedAnnotation(declaration, Highlight.class);
        this.finder = new Finder(
                template, domain, query, result, subject, highlight == null ? new String[0] : highlight.value());
    }

    static RepositoryMethod of(
            Method declaration,
            RepositoryMetadata repository,
            ProjectionFactory projections,
            LuceneTemplate template,
            TypeRegistry types) {
        try {
            BlockingMethods.require(declaration);
            QueryMethod method = new QueryMethod(declaration, repository, projections, DefaultParameters::new);
            return new RepositoryMethod(declaration, repository, method, template, types);
        } catch (RuntimeException e) {
            throw cannotWork(nameOf(declaration, repository), e);
        }
    }

    /** Throws if the mapping cannot serve this method. */
    void check() {
        try {
            if (action == Action.FIND) {
                finder.check();
            } else {
                query.check(template.search(domain));
            }
        } catch (InvalidQueryException e) {
            throw cannotWork(name, e);
        }
    }

    @Override
    public @Nullable Object execute(@Nullable Object[] values) {
        ParametersParameterAccessor arguments =
                new ParametersParameterAccessor(method.getParameters(), boxing.apply(values));
        return switch (action) {
            case FIND -> finder.find(arguments);
            case COUNT -> query.apply(template.search(domain), arguments).count();
            case EXISTS -> query.apply(template.search(domain), arguments).count() > 0;
            case DELETE -> delete(arguments);
        };
    }

    @Override
    public QueryMethod getQueryMethod() {
        return method;
    }

    private @Nullable Object delete(ParametersParameterAccessor arguments) {
        if (query instanceof DerivedQuery derived && (result.isVoid() || result.isNumber())) {
            long deleted = template.deleteMatching(derived.criteria(arguments), domain);
            return result.isVoid() ? null : deleted;
        }
        Object found = finder.find(arguments);
        if (found instanceof List<?> objects) {
            template.deleteAll(objects);
        } else if (found != null) {
            template.delete(found);
        }
        return found;
    }

    /** Spring Data sees no property in an interface's {@code name()}, but does in the records that implement it. */
    private static PartTree parse(String methodName, Class<?> type) {
        try {
            return new PartTree(methodName, type);
        } catch (PropertyReferenceException unknown) {
            for (Class<?> subtype : type.isSealed() ? type.getPermittedSubclasses() : new Class<?>[0]) {
                try {
                    return parse(methodName, subtype);
                } catch (PropertyReferenceException unknownThereToo) {
                    unknown.addSuppressed(unknownThereToo);
                }
            }
            throw unknown;
        }
    }

    private static boolean isWordsOnly(String path, List<TypeModel<?>> models) {
        return models.stream()
                .map(TypeModel::schema)
                .anyMatch(schema ->
                        schema.field(path, FieldRole.EXACT) == null && schema.field(path, FieldRole.WORDS) != null);
    }

    private static String nameOf(Method method, RepositoryMetadata repository) {
        String prefix =
                repository.getRepositoryInterface().getSimpleName() + "." + KotlinClasses.sourceName(method) + "(";
        return Stream.of(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", prefix, ")"));
    }

    private static SetupException cannotWork(String name, RuntimeException cause) {
        String reason = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        return new SetupException(
                "The repository method " + name + " cannot work. " + reason + (reason.matches("(?s).*[.?]") ? "" : "."),
                "Change the method or the mapping, or write the method yourself, as a default method or in a fragment.",
                cause);
    }
}
