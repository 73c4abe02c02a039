package io.github.lucenemapper.core.search;

import io.github.lucenemapper.engine.BoostSet;
import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.KeyOrder;
import io.github.lucenemapper.engine.Nearest;
import io.github.lucenemapper.engine.Position;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.engine.Shaping;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.search.text.TextRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Scores the hits of one page again, by one part of their search at a time and within its filters. Each method runs one
 * search, and returns a score for each hit in order, which is 0 where that part does not match.
 */
final class Rescorer {

    private static final List<SortKey> BEST_FIRST = List.of(new SortKey.Score());

    private record Identity(String type, Object idKey) {

        static Identity of(RowMatch match) {
            Position position = match.position();
            return new Identity(position.type(), position.idKey());
        }
    }

    private final Searcher searcher;
    private final SearchPlan plan;
    private final List<Identity> hits;
    private final Map<String, Filter> ids = new HashMap<>();

    /** Has the types and the filters of the search, and nothing that scores. */
    private final SearchPlan bare;

    Rescorer(Searcher searcher, SearchPlan plan, List<RowMatch> matches) {
        this.searcher = searcher;
        this.plan = plan;
        this.hits = matches.stream().map(Identity::of).toList();
        for (Target target : plan.targets()) {
            String type = target.schema().name();
            List<Object> keys = hits.stream()
                    .filter(hit -> hit.type.equals(type))
                    .map(Identity::idKey)
                    .sorted(KeyOrder::compare)
                    .toList();
            ids.put(
                    type,
                    keys.isEmpty() ? Filter.NONE : new Filter.In(target.schema().idField(), keys));
        }
        List<Target> withoutSyntax = plan.targets().stream()
                .map(target -> new Target(target.schema(), target.filter(), null, target.textFields()))
                .toList();
        this.bare = new SearchPlan(withoutSyntax, null, null, null, BEST_FIRST, List.of(), Shaping.NONE);
    }

    double[] withoutBoosts() {
        return scores(plan, BoostSet.NONE);
    }

    double[] byText(TextRequest text) {
        return scores(bare.withText(text), BoostSet.NONE);
    }

    double[] bySyntax() {
        return scores(
                new SearchPlan(plan.targets(), null, null, null, BEST_FIRST, List.of(), Shaping.NONE), BoostSet.NONE);
    }

    double[] bySimilarity() {
        return scores(
                new SearchPlan(bare.targets(), null, plan.similarTo(), null, BEST_FIRST, List.of(), Shaping.NONE),
                BoostSet.NONE);
    }

    /** Returns the boost's weight times its lift. */
    double[] byBoost(BoostSet.Weighted boost) {
        return scores(bare, new BoostSet(List.of(boost), true));
    }

    /** Returns what the neighbours get when they are fused with words, which depends on all of them. */
    double[] byFusedNeighbours(Nearest nearest) {
        List<RowMatch> neighbours = searcher.search(
                        new SearchPlan(bare.targets(), null, null, nearest, BEST_FIRST, List.of(), Shaping.NONE),
                        Fetch.uncounted(0, nearest.k()))
                .matches();
        float[] shares = nearest.fusion()
                .ofNeighbours(neighbours.size(), i -> neighbours.get(i).score());
        return inOrderOfHits(neighbours, i -> shares[i]);
    }

    /** Returns a plan that asks for a text alone, for a highlighter. */
    SearchPlan planOf(TextRequest text) {
        return bare.withText(text);
    }

    private double[] scores(SearchPlan part, BoostSet boosts) {
        SearchPlan narrowed =
                part.withOrder(BEST_FIRST).withFacets(List.of()).withShaping(new Shaping(ids, Map.of(), boosts, null));
        List<RowMatch> found =
                searcher.search(narrowed, Fetch.uncounted(0, hits.size())).matches();
        return inOrderOfHits(found, i -> found.get(i).score());
    }

    private double[] inOrderOfHits(List<RowMatch> found, IntToDoubleFunction scoreAt) {
        Map<Identity, Double> scores = new HashMap<>();
        for (int i = 0; i < found.size(); i++) {
            scores.put(Identity.of(found.get(i)), scoreAt.applyAsDouble(i));
        }
        return hits.stream().mapToDouble(hit -> scores.getOrDefault(hit, 0.0)).toArray();
    }
}
