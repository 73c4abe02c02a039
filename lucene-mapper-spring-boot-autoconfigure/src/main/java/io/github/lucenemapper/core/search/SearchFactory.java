package io.github.lucenemapper.core.search;

import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.embedding.CheckedEmbedder;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.plan.CriteriaResolver;
import io.github.lucenemapper.plan.SearchRequest;
import io.github.lucenemapper.plan.SearchedTypes;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchInternals;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.util.Assert;

/**
 * Starts searches and look-ups, and resolves criteria for the writes that take them.
 *
 * @param gateways gives the gateway for one call, so a search that is kept and run again has the tenant of each run
 */
@Internal
public record SearchFactory(
        TypeRegistry types,
        Supplier<RowGateway> gateways,
        CheckedEmbedder embedder,
        BoostFitter boosts,
        SearchLimits limits) {

    public SearchFactory through(RowGateway gateway) {
        return new SearchFactory(types, () -> gateway, embedder, boosts, limits);
    }

    public <T> Search<T> of(Class<T> type) {
        Assert.notNull(type, "The type to search must not be null");
        return new DefaultSearch<>(this, type, SearchRequest.EVERYTHING, new HitOptions<>(type));
    }

    public <T> IdLookup<T> byId(Class<T> type) {
        return new IdLookup<>(types, gateways.get(), type);
    }

    /** Returns a filter for each of the models, which are in the order of their names. */
    public List<Filter> filters(Criteria criteria, List<TypeModel<?>> models) {
        return new CriteriaResolver(new SearchedTypes(models), limits).resolve(SearchInternals.node(criteria));
    }
}
