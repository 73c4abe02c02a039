package io.github.lucenemapper.repository;

import io.github.lucenemapper.search.CriteriaNode;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchInternals;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.data.repository.query.Parameter;
import org.springframework.data.repository.query.ParameterAccessor;
import org.springframework.data.repository.query.Parameters;
import org.springframework.util.ObjectUtils;

/** The query of a {@link SearchQuery} annotation. */
final class DeclaredQuery implements MethodQuery {

    private final String query;
    private final List<? extends Parameter> parameters;

    DeclaredQuery(String query, Parameters<?, ?> parameters) {
        this.query = query;
        this.parameters = parameters.getBindableParameters().toList();
    }

    @Override
    public <T> Search<T> apply(Search<T> search, ParameterAccessor arguments) {
        Map<String, @Nullable Object> values = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            Object value = arguments.getBindableValue(i);
            bind(values, i, ObjectUtils.isArray(value) ? Arrays.asList(ObjectUtils.toObjectArray(value)) : value);
        }
        return search.syntax(query, values);
    }

    @Override
    public void check(Search<?> search) {
        checkWithout(-1, search);
        for (int i = 0; i < parameters.size(); i++) {
            if (!needs(i, search)) {
                throw new InvalidQueryException("Its query never uses the parameter ?" + i
                        + parameters
                                .get(i)
                                .getName()
                                .map(name -> " (:" + name + ")")
                                .orElse("")
                        + ". Parameters are counted from 0.");
            }
        }
    }

    /** Only the parser knows which colons and question marks are placeholders, so it is asked to do without one. */
    private boolean needs(int parameter, Search<?> search) {
        try {
            checkWithout(parameter, search);
            return false;
        } catch (InvalidQueryException missing) {
            return true;
        }
    }

    private void checkWithout(int omitted, Search<?> search) {
        Map<String, @Nullable Object> values = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            if (i != omitted) {
                bind(values, i, CriteriaNode.Unbound.VALUE);
            }
        }
        SearchInternals.check(search.syntax(query, values));
    }

    private void bind(Map<String, @Nullable Object> values, int position, @Nullable Object value) {
        values.put(Integer.toString(position), value);
        parameters.get(position).getName().ifPresent(name -> values.put(name, value));
    }
}
