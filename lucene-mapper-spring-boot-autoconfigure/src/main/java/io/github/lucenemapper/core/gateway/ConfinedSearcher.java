package io.github.lucenemapper.core.gateway;

import io.github.lucenemapper.core.tenant.TenantScope;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Narrows each plan to a tenant on its way to the engine, whoever made it. */
record ConfinedSearcher(Searcher searcher, TenantScope scope) implements Searcher {

    private SearchPlan confined(SearchPlan plan) {
        if (plan.targets().stream().allMatch(target -> scope.tenantOf(target.schema()) == null)) {
            return plan;
        }
        List<Target> targets = new ArrayList<>();
        // These match whatever the target's filter says.
        Map<String, Filter> besides = new HashMap<>(plan.shaping().besides());
        for (Target target : plan.targets()) {
            Filter own = scope.filter(target.schema());
            targets.add(target.confinedTo(own));
            besides.computeIfPresent(target.schema().name(), (type, filter) -> Filter.and(List.of(own, filter)));
        }
        return plan.withTargets(targets).withShaping(plan.shaping().withBesides(besides));
    }

    @Override
    public Interpretation interpret(SearchPlan plan) {
        return searcher.interpret(confined(plan));
    }

    @Override
    public EngineResult search(SearchPlan plan, Fetch fetch) {
        return searcher.search(confined(plan), fetch);
    }

    @Override
    public long count(SearchPlan plan) {
        return searcher.count(confined(plan));
    }

    @Override
    public Stream<RowMatch> stream(SearchPlan plan) {
        return searcher.stream(confined(plan));
    }

    @Override
    public List<Object> sample(TypeSchema schema, Filter among, FieldSchema field, int size) {
        return searcher.sample(schema, Filter.and(List.of(scope.filter(schema), among)), field, size);
    }

    @Override
    public FieldHighlighter highlighter(SearchPlan plan, HighlightOptions options) {
        return searcher.highlighter(confined(plan), options);
    }

    @Override
    public List<String> suggest(SearchPlan plan, int max) {
        return searcher.suggest(confined(plan), max);
    }

    @Override
    public Optional<String> didYouMean(SearchPlan plan) {
        return searcher.didYouMean(confined(plan));
    }
}
