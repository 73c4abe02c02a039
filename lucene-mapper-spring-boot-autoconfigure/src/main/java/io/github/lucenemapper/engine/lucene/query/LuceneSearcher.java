package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.EngineResult;
import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.layout.Snapshots;
import io.github.lucenemapper.engine.text.Completer;
import io.github.lucenemapper.engine.text.Corrector;
import io.github.lucenemapper.engine.text.Highlighter;
import io.github.lucenemapper.engine.text.Interpreter;
import io.github.lucenemapper.engine.text.VisibleObjects;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.HighlightOptions;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.search.text.Interpretation;
import io.github.lucenemapper.support.Internal;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;

/** The read side of the embedded engine. */
@Internal
public final class LuceneSearcher implements Searcher {

    private final Snapshots snapshots;
    private final Analyzers analyzers;
    private final Duration timeout;

    public LuceneSearcher(Snapshots snapshots, Analyzers analyzers, SearchLimits limits) {
        this.snapshots = snapshots;
        this.analyzers = analyzers;
        this.timeout = limits.searchTimeout();
    }

    /** Returns the query for a filter, having checked it against Lucene's limits. It never times out. */
    public Query query(Snapshot snapshot, TypeSchema schema, Filter filter) {
        Target target = new Target(schema, filter, null, List.of());
        try {
            Query query = new PlanQueries(snapshot, analyzers, List.of(target), Deadline.never()).filter(target);
            snapshot.searcher().rewrite(query);
            return query;
        } catch (IOException | RuntimeException e) {
            throw SearchFailures.translate(e);
        }
    }

    @Override
    public Interpretation interpret(SearchPlan plan) {
        return read(
                plan,
                (snapshot, queries, deadline) ->
                        Interpreter.interpret(visible(plan, queries), Objects.requireNonNull(plan.text())));
    }

    @Override
    public EngineResult search(SearchPlan plan, Fetch fetch) {
        return read(
                plan,
                (snapshot, queries, deadline) -> new PlanExecution(snapshot, plan, queries).fetch(fetch, deadline));
    }

    @Override
    public long count(SearchPlan plan) {
        return read(plan, (snapshot, queries, deadline) -> new PlanExecution(snapshot, plan, queries).count(deadline));
    }

    @Override
    public Stream<RowMatch> stream(SearchPlan plan) {
        Snapshot snapshot = snapshots.acquire();
        try {
            // The caller sets the pace of a stream, so its queries must not carry a deadline.
            PlanQueries queries = new PlanQueries(snapshot, analyzers, plan.targets(), Deadline.never());
            return MatchStream.of(
                    snapshot,
                    plan.order().isEmpty() && plan.shaping().distinct() == null
                            ? new UnorderedCursor(snapshot, queries.of(plan))
                            : new OrderedCursor(new PlanExecution(snapshot, plan, queries), timeout));
        } catch (IOException | RuntimeException e) {
            snapshot.close();
            throw SearchFailures.translate(e);
        }
    }

    @Override
    public List<Object> sample(TypeSchema schema, Filter among, FieldSchema field, int size) {
        try (Snapshot snapshot = snapshots.acquire()) {
            Query filter = among instanceof Filter.All ? null : query(snapshot, schema, among);
            return KeySample.of(
                    snapshot.searcher(), filter, snapshot.indexed(schema).fieldName(field), field.terms(), size);
        } catch (IOException | RuntimeException e) {
            throw SearchFailures.translate(e);
        }
    }

    @Override
    public FieldHighlighter highlighter(SearchPlan plan, HighlightOptions options) {
        return new Highlighter(analyzers, plan.text(), plan.targets(), options)::fragments;
    }

    @Override
    public List<String> suggest(SearchPlan plan, int max) {
        return read(
                plan,
                (snapshot, queries, deadline) ->
                        Completer.complete(visible(plan, queries), Objects.requireNonNull(plan.text()), max));
    }

    @Override
    public Optional<String> didYouMean(SearchPlan plan) {
        return read(
                plan,
                (snapshot, queries, deadline) ->
                        Corrector.didYouMean(visible(plan, queries), analyzers, Objects.requireNonNull(plan.text())));
    }

    private VisibleObjects visible(SearchPlan plan, PlanQueries queries) throws IOException {
        Map<TypeSchema, Query> filters = new HashMap<>();
        for (Target target : plan.targets()) {
            Filter syntax = target.query();
            filters.put(
                    target.schema(),
                    queries.filter(
                            syntax == null ? target : target.withFilter(Filter.and(List.of(target.filter(), syntax)))));
        }
        return queries.words().visible(target -> Objects.requireNonNull(filters.get(target.schema())));
    }

    private <R> R read(SearchPlan plan, SnapshotTask<R> reading) {
        try (Snapshot snapshot = snapshots.acquire()) {
            Deadline deadline = new Deadline(timeout);
            return reading.of(snapshot, new PlanQueries(snapshot, analyzers, plan.targets(), deadline), deadline);
        } catch (IOException | RuntimeException e) {
            throw SearchFailures.translate(e);
        }
    }

    private interface SnapshotTask<R> {
        R of(Snapshot snapshot, PlanQueries queries, Deadline deadline) throws IOException;
    }
}
