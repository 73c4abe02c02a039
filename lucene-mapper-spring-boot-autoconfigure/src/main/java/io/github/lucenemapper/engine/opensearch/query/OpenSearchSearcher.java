package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.EngineResult;
import io.github.lucenemapper.engine.FacetResult;
import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.engine.Shaping;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.ErrorResponseException;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.Routes;
import io.github.lucenemapper.engine.text.Completer;
import io.github.lucenemapper.engine.text.Corrector;
import io.github.lucenemapper.engine.text.Highlighter;
import io.github.lucenemapper.engine.text.Interpreter;
import io.github.lucenemapper.engine.text.VisibleObjects;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.HighlightOptions;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.search.text.Interpretation;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The read side of the OpenSearch engine. A search over several types is one request. */
@Internal
public final class OpenSearchSearcher implements Searcher {

    private static final int MATCHES_PER_PAGE = 500;

    private final Cluster cluster;
    private final Routes routes;
    private final SearchLimits limits;

    public OpenSearchSearcher(Cluster cluster, Routes routes, SearchLimits limits) {
        this.cluster = cluster;
        this.routes = routes;
        this.limits = limits;
    }

    /** Hands the query for a filter to other work, and reports a query that OpenSearch refuses as a search would. */
    public <R> R withQuery(TypeSchema schema, Filter filter, Function<JsonNode, R> work) {
        SearchPlan plan = SearchPlan.filtering(schema, filter);
        ObjectNode query = read(plan, scope -> new PlanQuery(scope, plan).build());
        try {
            return work.apply(query);
        } catch (ErrorResponseException e) {
            throw translate(e);
        }
    }

    @Override
    public Interpretation interpret(SearchPlan plan) {
        return read(plan, scope -> {
            try {
                return Interpreter.interpret(visible(scope, plan), Objects.requireNonNull(plan.text()));
            } catch (ErrorResponseException e) {
                if (!hasTooManyClauses(e)) {
                    throw e;
                }
                // Many words in very many fields. If the filters are to blame, the search itself will say so.
                return Interpretation.LITERAL;
            }
        });
    }

    @Override
    public EngineResult search(SearchPlan plan, Fetch fetch) {
        return read(plan, scope -> {
            ObjectNode query = new PlanQuery(scope, plan).build();
            Shaping.Distinct distinct = plan.shaping().distinct();
            if (distinct == null) {
                return search(scope, plan, query, fetch);
            }
            DistinctSearch groups = new DistinctSearch(scope, plan, query, distinct);
            List<FacetResult> facets = fetch.counted() && !plan.facets().isEmpty()
                    ? search(scope, plan, query, Fetch.counted(0, 0)).facets()
                    : List.of();
            return new EngineResult(groups.matches(fetch), fetch.counted() ? groups.total() : 0, facets);
        });
    }

    private static EngineResult search(SearchedIndexes scope, SearchPlan plan, ObjectNode query, Fetch fetch) {
        SortDsl order = new SortDsl(scope, plan, query, fetch.backward());
        FacetAggregations facets = new FacetAggregations(scope, plan, query);
        ObjectNode request = Json.object("query", query)
                .put("from", fetch.after() == null ? fetch.offset() : 0)
                .put("size", size(fetch))
                .put("track_total_hits", fetch.counted())
                .put("track_scores", plan.scores() && fetch.size() > 0)
                .set("sort", order.columns());
        if (fetch.after() != null) {
            request.set("search_after", order.after(fetch.after()));
        }
        if (fetch.counted() && !plan.facets().isEmpty()) {
            request.set("aggs", facets.aggregations());
        }
        JsonNode answer = plan.scores() && fetch.size() > 0 ? scope.searchWithScores(request) : scope.search(request);
        List<RowMatch> matches = answer.at("/hits/hits")
                .valueStream()
                .skip(fetch.after() == null ? 0 : fetch.offset())
                .map(hit -> order.match(scope, hit))
                .toList();
        return fetch.counted()
                ? new EngineResult(matches, total(answer), facets.results(answer.path("aggregations")))
                : new EngineResult(matches, 0, List.of());
    }

    /** OpenSearch takes no offset beside a position, and offset and size must add up to an {@code int}. */
    private static long size(Fetch fetch) {
        long end = Math.min((long) fetch.offset() + fetch.size(), Integer.MAX_VALUE);
        return fetch.after() == null ? end - fetch.offset() : end;
    }

    @Override
    public long count(SearchPlan plan) {
        return search(plan.withOrder(List.of()).withFacets(List.of()), Fetch.counted(0, 0))
                .total();
    }

    @Override
    public Stream<RowMatch> stream(SearchPlan plan) {
        return read(plan, scope -> {
            Shaping.Distinct distinct = plan.shaping().distinct();
            ObjectNode query = new PlanQuery(scope, plan).build();
            SortDsl order = new SortDsl(scope, plan, query, false);
            ObjectNode request = Json.object("query", query)
                    .put("size", MATCHES_PER_PAGE)
                    .put("track_scores", plan.scores())
                    .set("sort", plan.order().isEmpty() && distinct == null ? Json.value("_doc") : order.columns());
            Stream<JsonNode> hits = distinct == null
                    ? scope.scroll(request, plan.scores())
                    : new DistinctSearch(scope, plan, query, distinct).scroll(request);
            return hits.map(hit -> order.match(scope, hit));
        });
    }

    private static long total(JsonNode answer) {
        return answer.requiredAt("/hits/total/value").asLong();
    }

    @Override
    public List<Object> sample(TypeSchema schema, Filter among, FieldSchema field, int size) {
        SearchPlan plan = SearchPlan.filtering(schema, Filter.and(List.of(among, new Filter.Exists(field))));
        return read(plan, scope -> scope.sample(new PlanQuery(scope, plan).build(), field, size));
    }

    @Override
    public FieldHighlighter highlighter(SearchPlan plan, HighlightOptions options) {
        return new Highlighter(routes.analyzers(), plan.text(), plan.targets(), options)::fragments;
    }

    @Override
    public List<String> suggest(SearchPlan plan, int max) {
        return read(plan, scope -> Completer.complete(visible(scope, plan), Objects.requireNonNull(plan.text()), max));
    }

    @Override
    public Optional<String> didYouMean(SearchPlan plan) {
        return read(
                plan,
                scope -> Corrector.didYouMean(
                        visible(scope, plan), scope.analyzers(), Objects.requireNonNull(plan.text())));
    }

    private static VisibleObjects visible(SearchedIndexes scope, SearchPlan plan) {
        return new TextDsl(scope, plan.targets()).visible(new PlanQuery(scope, plan)::filter);
    }

    private <R> R read(SearchPlan plan, Function<SearchedIndexes, R> reading) {
        return read(plan.targets().stream().map(Target::schema).toList(), reading);
    }

    private <R> R read(List<TypeSchema> schemas, Function<SearchedIndexes, R> reading) {
        try {
            return routes.read(() -> reading.apply(new SearchedIndexes(cluster, routes, limits, schemas)));
        } catch (ErrorResponseException e) {
            throw translate(e);
        }
    }

    private static DataAccessException translate(ErrorResponseException refusal) {
        if (hasTooManyClauses(refusal)) {
            return new InvalidQueryException(
                    "The query has more conditions than OpenSearch allows (" + QueryDsl.MAX_CLAUSES
                            + " by default). Use fewer; in(...) takes any number of values as one condition.",
                    refusal);
        }
        if (refusal.is("too_complex_to_determinize_exception") || refusal.is("fuzzy_terms_exception")) {
            return new InvalidQueryException("A pattern in the query is too complex to run. Simplify it.", refusal);
        }
        return refusal;
    }

    private static boolean hasTooManyClauses(ErrorResponseException refusal) {
        return refusal.is("too_many_clauses") || refusal.is("too_many_nested_clauses");
    }
}
