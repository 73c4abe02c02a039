package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.BoostSet;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Nearest;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Shaping;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.text.TextQueries;
import io.github.lucenemapper.engine.lucene.text.TextQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** Makes the Lucene queries of one search on one snapshot. One thread uses it. */
final class PlanQueries {

    private final Snapshot snapshot;
    private final Analyzers analyzers;
    private final List<Target> targets;
    private final Deadline deadline;
    private @Nullable TextQueries words;

    PlanQueries(Snapshot snapshot, Analyzers analyzers, List<Target> targets, Deadline deadline) {
        this.snapshot = snapshot;
        this.analyzers = analyzers;
        this.targets = targets;
        this.deadline = deadline;
    }

    /** Returns a query for each target, whose scores are those before any boosts. */
    List<Query> of(SearchPlan plan) throws IOException {
        List<Query> matches = matches(plan);
        Shaping shaping = plan.shaping();
        if (shaping.only().isEmpty() && shaping.besides().isEmpty()) {
            return matches;
        }
        return IntStream.range(0, targets.size())
                .mapToObj(i -> shaped(matches.get(i), targets.get(i), shaping))
                .toList();
    }

    /** Returns the boosts for each target, or nothing if the plan has none. */
    List<TypeBoosts> boosts(SearchPlan plan) {
        BoostSet boosts = plan.shaping().boosts();
        if (boosts.isEmpty()) {
            return List.of();
        }
        return targets.stream()
                .map(target -> new TypeBoosts(
                        boosts,
                        new SegmentLifts(snapshot.searcher(), snapshot.indexed(target.schema()), filters(target))))
                .toList();
    }

    private Query shaped(Query matches, Target target, Shaping shaping) {
        Filter only = shaping.only().getOrDefault(target.schema().name(), Filter.ALL);
        Filter besides = shaping.besides().getOrDefault(target.schema().name(), Filter.NONE);
        Query query = only instanceof Filter.All
                ? matches
                : narrowed(matches, filters(target).matching(only));
        if (besides instanceof Filter.None) {
            return query;
        }
        Query unscored = new BoostQuery(new ConstantScoreQuery(filters(target).matching(besides)), 0);
        return new BooleanQuery.Builder()
                .add(query, Occur.SHOULD)
                .add(unscored, Occur.SHOULD)
                .build();
    }

    private static Query narrowed(Query scored, Query filter) {
        return new BooleanQuery.Builder()
                .add(scored, Occur.MUST)
                .add(filter, Occur.FILTER)
                .build();
    }

    private FilterQueries filters(Target target) {
        return new FilterQueries(target, snapshot, analyzers, this::words, deadline);
    }

    private List<Query> matches(SearchPlan plan) throws IOException {
        List<Query> filters = new ArrayList<>(targets.size());
        List<Query> filteredWords = plan.ranksByWords() ? new ArrayList<>(targets.size()) : null;
        for (Target target : targets) {
            Query filter = filter(target);
            filters.add(withDemands(plan.nearest(), target, filter));
            if (filteredWords != null) {
                filteredWords.add(words(plan, target, filter));
            }
            deadline.check();
        }
        Nearest nearest = plan.nearest();
        if (nearest != null) {
            return new Neighbours(snapshot, deadline).queries(nearest, targets, filters, filteredWords);
        }
        return filteredWords == null ? filters : filteredWords;
    }

    /** Narrows a filter to the objects that may be neighbours. */
    private Query withDemands(@Nullable Nearest nearest, Target target, Query filter) throws IOException {
        if (nearest == null || nearest.demands() == null) {
            return filter;
        }
        return new BooleanQuery.Builder()
                .add(filter, Occur.FILTER)
                .add(words().text(target, nearest.demands()), Occur.FILTER)
                .build();
    }

    Query filter(Target target) throws IOException {
        return filters(target).matching(target.filter());
    }

    private Query words(SearchPlan plan, Target target, Query filter) throws IOException {
        List<Query> required = new ArrayList<>(1);
        if (plan.text() != null) {
            required.add(words().text(target, plan.text()));
        }
        if (plan.similarTo() != null) {
            required.add(words().similarTo(target, plan.similarTo()));
        }
        if (target.query() != null) {
            required.add(filters(target).scoring(target.query()));
        }
        boolean filtered = !(target.filter() instanceof Filter.All);
        if (!filtered && required.size() == 1) {
            return required.get(0);
        }
        if (required.size() == 1 && required.get(0) instanceof TextQuery text) {
            return text.filteredBy(filter);
        }
        BooleanQuery.Builder all = new BooleanQuery.Builder();
        required.forEach(query -> all.add(query, Occur.MUST));
        return filtered ? all.add(filter, Occur.FILTER).build() : all.build();
    }

    TextQueries words() {
        if (words == null) {
            words = new TextQueries(
                    snapshot, analyzers, targets, target -> filters(target).matching(target.tenant()));
        }
        return words;
    }
}
