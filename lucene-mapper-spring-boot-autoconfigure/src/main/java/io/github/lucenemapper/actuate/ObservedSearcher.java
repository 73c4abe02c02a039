package io.github.lucenemapper.actuate;

import io.github.lucenemapper.engine.EngineResult;
import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.HighlightOptions;
import io.github.lucenemapper.search.text.Interpretation;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The read side of an {@link ObservedEngine}. */
final class ObservedSearcher implements Searcher {

    private final Searcher searcher;
    private final Observations observations;

    ObservedSearcher(Searcher searcher, Observations observations) {
        this.searcher = searcher;
        this.observations = observations;
    }

    @Override
    public Interpretation interpret(SearchPlan plan) {
        return observe("interpret", plan, () -> searcher.interpret(plan));
    }

    @Override
    public EngineResult search(SearchPlan plan, Fetch fetch) {
        return observe("search", plan, () -> searcher.search(plan, fetch));
    }

    @Override
    public long count(SearchPlan plan) {
        return observe("count", plan, () -> searcher.count(plan));
    }

    /** Only the opening is timed: the pace of the rest is the caller's. */
    @Override
    public Stream<RowMatch> stream(SearchPlan plan) {
        return observe("stream", plan, () -> searcher.stream(plan));
    }

    /** It is a step of a search, which is observed itself. */
    @Override
    public List<Object> sample(TypeSchema schema, Filter among, FieldSchema field, int size) {
        return searcher.sample(schema, among, field, size);
    }

    @Override
    public FieldHighlighter highlighter(SearchPlan plan, HighlightOptions options) {
        return searcher.highlighter(plan, options);
    }

    @Override
    public List<String> suggest(SearchPlan plan, int max) {
        return observe("suggest", plan, () -> searcher.suggest(plan, max));
    }

    @Override
    public Optional<String> didYouMean(SearchPlan plan) {
        return observe("did-you-mean", plan, () -> searcher.didYouMean(plan));
    }

    private <R> R observe(String operation, SearchPlan plan, Supplier<R> work) {
        return observations
                .search(operation, plan.targets().stream().map(Target::schema))
                .observe(work);
    }
}
