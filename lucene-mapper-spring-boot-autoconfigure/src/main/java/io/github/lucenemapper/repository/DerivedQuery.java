package io.github.lucenemapper.repository;

import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchInternals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.springframework.data.domain.Sort;
import org.springframework.data.repository.query.ParameterAccessor;
import org.springframework.data.repository.query.Parameters;
import org.springframework.data.repository.query.parser.Part;
import org.springframework.data.repository.query.parser.PartTree;

/** The query that a method's name spells out. */
final class DerivedQuery implements MethodQuery {

    private final List<List<DerivedPart>> alternatives = new ArrayList<>();
    private final Sort sort;

    /** The predicate tells whether a property is indexed as words, and not as a whole value. */
    DerivedQuery(PartTree tree, Parameters<?, ?> parameters, Predicate<String> wordsOnly) {
        List<Class<?>> types = new ArrayList<>();
        parameters.getBindableParameters().forEach(parameter -> types.add(parameter.getType()));
        int taken = 0;
        for (PartTree.OrPart parts : tree) {
            List<DerivedPart> clauses = new ArrayList<>();
            for (Part part : parts) {
                int count = DerivedParameters.take(part, types.subList(taken, types.size()));
                clauses.add(new DerivedPart(part, taken, count, wordsOnly));
                taken += count;
            }
            alternatives.add(clauses);
        }
        if (taken < types.size()) {
            throw new InvalidQueryException(
                    "Its name has a use for " + taken + " of its " + types.size() + " value parameters.");
        }
        this.sort = tree.getSort();
    }

    Criteria criteria(ParameterAccessor arguments) {
        return combine(clause -> clause.criteria(arguments));
    }

    @Override
    public <T> Search<T> apply(Search<T> search, ParameterAccessor arguments) {
        Search<T> narrowed = search.filter(criteria(arguments)).sort(sort);
        if (sort.isUnsorted() && arguments.getSort().isUnsorted()) {
            for (DerivedPart clause : clauses()) {
                narrowed = clause.nearestFirst(narrowed, arguments);
            }
        }
        return narrowed;
    }

    /** Filters have no scores and no highlights, so their words are added as a query that excludes nothing. */
    @Override
    public <T> Search<T> ranked(Search<T> search, ParameterAccessor arguments) {
        StringBuilder query = new StringBuilder("*:*");
        Map<String, String> values = new HashMap<>();
        for (DerivedPart clause : clauses()) {
            Object words = clause.words(arguments);
            if (words != null) {
                query.append(" OR ").append(clause.path()).append(":?").append(values.size());
                values.put(Integer.toString(values.size()), words.toString());
            }
        }
        return values.isEmpty() ? search : search.syntax(query.toString(), values);
    }

    private List<DerivedPart> clauses() {
        return alternatives.stream().flatMap(List::stream).toList();
    }

    @Override
    public void check(Search<?> search) {
        SearchInternals.check(search.filter(combine(DerivedPart::sample)).sort(sort));
    }

    private Criteria combine(Function<DerivedPart, Criteria> criteria) {
        if (alternatives.isEmpty()) {
            return Criteria.allOf(List.of());
        }
        return Criteria.anyOf(alternatives.stream()
                .map(clauses -> Criteria.allOf(clauses.stream().map(criteria).toList()))
                .toList());
    }
}
