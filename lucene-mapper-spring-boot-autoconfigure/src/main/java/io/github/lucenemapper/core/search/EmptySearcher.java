package io.github.lucenemapper.core.search;

import io.github.lucenemapper.engine.EngineResult;
import io.github.lucenemapper.engine.FacetMerge;
import io.github.lucenemapper.engine.FacetPlan;
import io.github.lucenemapper.engine.FacetResult;
import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.engine.StatsAccumulator;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.HighlightOptions;
import io.github.lucenemapper.search.text.Interpretation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Answers for a supertype of which the index holds no type yet. */
final class EmptySearcher implements Searcher {

    @Override
    public Interpretation interpret(SearchPlan plan) {
        return Interpretation.LITERAL;
    }

    @Override
    public EngineResult search(SearchPlan plan, Fetch fetch) {
        return new EngineResult(
                List.of(), 0, plan.facets().stream().map(EmptySearcher::counts).toList());
    }

    private static FacetResult counts(FacetPlan facet) {
        return facet.accept(new FacetPlan.Visitor<>() {
            @Override
            public FacetResult values(FacetPlan.Values plan) {
                return FacetResult.of(List.of());
            }

            @Override
            public FacetResult ranges(FacetPlan.Ranges plan) {
                return FacetResult.of(FacetMerge.ranges(plan, bucket -> 0));
            }

            @Override
            public FacetResult byType(FacetPlan.ByType plan) {
                return FacetResult.of(List.of());
            }

            @Override
            public FacetResult dates(FacetPlan.Dates plan) {
                return FacetResult.of(List.of());
            }

            @Override
            public FacetResult stats(FacetPlan.Stats plan) {
                return new StatsAccumulator(plan).result();
            }
        });
    }

    @Override
    public long count(SearchPlan plan) {
        return 0;
    }

    @Override
    public Stream<RowMatch> stream(SearchPlan plan) {
        return Stream.empty();
    }

    @Override
    public List<Object> sample(TypeSchema schema, Filter among, FieldSchema field, int size) {
        return List.of();
    }

    @Override
    public FieldHighlighter highlighter(SearchPlan plan, HighlightOptions options) {
        return (schema, field, values) -> List.of();
    }

    @Override
    public List<String> suggest(SearchPlan plan, int max) {
        return List.of();
    }

    @Override
    public Optional<String> didYouMean(SearchPlan plan) {
        return Optional.empty();
    }
}
