package io.github.lucenemapper.repository;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.repository.ReturnShape.Container;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.Search;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.repository.query.Parameters;
import org.springframework.data.repository.query.ParametersParameterAccessor;

/** Runs the query of a method that finds objects, and gives them the form that the method returns. */
final class Finder {

    private final LuceneTemplate template;
    private final Class<?> domain;
    private final MethodQuery query;
    private final ReturnShape result;
    private final Subject subject;
    private final String[] highlighted;

    /** What the start of a derived method's name asks for, as in {@code findDistinctTop3}. */
    record Subject(Limit top, boolean distinct) {

        static final Subject ALL = new Subject(Limit.unlimited(), false);
    }

    Finder(
            LuceneTemplate template,
            Class<?> domain,
            MethodQuery query,
            ReturnShape result,
            Subject subject,
            String[] highlighted) {
        if (highlighted.length > 0 && !result.hits()) {
            throw new InvalidQueryException(
                    "@Highlight puts its fragments in hits. Return a SearchPage, or a list of SearchHit.");
        }
        if (result.container() == Container.SEARCH_PAGE && subject.top().isLimited()) {
            throw new InvalidQueryException("A SearchPage covers all matches, so First and Top do not apply to it.");
        }
        this.template = template;
        this.domain = domain;
        this.query = query;
        this.result = result;
        this.subject = subject;
        this.highlighted = highlighted;
        if (isDistinct(result.element()) && (result.hits() || result.container() == Container.WINDOW)) {
            throw new InvalidQueryException("Distinct projections cannot be returned as hits or in a Window.");
        }
    }

    void check() {
        query.check(searchFor(result.element()));
    }

    @Nullable
    Object find(ParametersParameterAccessor arguments) {
        Class<?> element = Objects.requireNonNullElse(arguments.findDynamicProjection(), result.element());
        Search<?> matching = query.apply(searchFor(element), arguments);
        Search<?> search = result.hits() ? query.ranked(matching, arguments) : matching;
        // The accessor passes off a Limit as a Pageable and the reverse, and fails on a null Pageable or a limit of 0.
        Parameters<?, ?> parameters = arguments.getParameters();
        Pageable pageable =
                parameters.hasPageableParameter() ? arguments.getPageable() : Pageable.unpaged(arguments.getSort());
        Limit limit = parameters.hasLimitParameter() ? smaller(subject.top(), arguments.getLimit()) : subject.top();
        RepositoryResults<?, ?> matches = matches(search, element, limit);
        return switch (result.container()) {
            case ONE -> matches.one(pageable);
            case LIST -> matches.list(pageable);
            case STREAM -> matches.stream(pageable);
            case SLICE -> matches.slice(pageable);
            case PAGE -> matches.page(pageable);
            case SEARCH_PAGE -> search.page(pageable);
            case WINDOW ->
                matches.window(
                        Objects.requireNonNullElse(arguments.getScrollPosition(), ScrollPosition.keyset()), pageable);
        };
    }

    private Search<?> searchFor(Class<?> element) {
        Class<?> searched = domain.isAssignableFrom(element) ? element : domain;
        Search<?> search = template.search(searched);
        return (isProjection(element) ? search.as(element) : search).highlight(highlighted);
    }

    private RepositoryResults<?, ?> matches(Search<?> search, Class<?> element, Limit limit) {
        if (result.hits()) {
            return RepositoryResults.hits(search, limit);
        }
        return isDistinct(element)
                ? RepositoryResults.distinct(search, limit)
                : RepositoryResults.objects(search, limit);
    }

    /** Whole objects are distinct already. */
    private boolean isDistinct(Class<?> element) {
        return subject.distinct() && isProjection(element);
    }

    private boolean isProjection(Class<?> element) {
        return !domain.isAssignableFrom(element) && !element.isAssignableFrom(domain);
    }

    private static Limit smaller(Limit first, Limit second) {
        return first.isUnlimited() || (second.isLimited() && second.max() < first.max()) ? second : first;
    }
}
