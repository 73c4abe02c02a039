package io.github.lucenemapper.core.search;

import io.github.lucenemapper.engine.BoostSet;
import io.github.lucenemapper.engine.Nearest;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.plan.Pins;
import io.github.lucenemapper.schema.StoredEmbedding;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Says why the hits of a search have their scores. It measures each part of the search on its own, so it needs nothing
 * of an engine but searches, and never sees the statistics behind a score.
 */
final class Explainer {

    /** The share of a score by which its parts may miss it before the explanation says so. */
    private static final double TOLERANCE = 0.002;

    private final Searcher searcher;
    private final SearchPlan plan;
    private final Pins pins;

    Explainer(Searcher searcher, SearchPlan plan, Pins pins) {
        this.searcher = searcher;
        this.plan = plan;
        this.pins = pins;
    }

    /** Returns the lines of each match. */
    List<List<String>> explain(List<RowMatch> matches) {
        ShareTable shares = new ShareTable(matches.size());
        if (plan.scores() && !matches.isEmpty()) {
            Rescorer rescorer = new Rescorer(searcher, plan, matches);
            double[] plain = plan.shaping().boosts().alone() ? new double[matches.size()] : rescorer.withoutBoosts();
            if (plan.ranksByWords()) {
                addWords(matches, rescorer, shares);
            }
            addNeighbours(plain, rescorer, shares);
            addBoosts(plain, rescorer, shares);
        }
        return IntStream.range(0, matches.size())
                .mapToObj(hit -> lines(matches.get(hit), shares.of(hit)))
                .toList();
    }

    private void addWords(List<RowMatch> matches, Rescorer rescorer, ShareTable shares) {
        TextRequest text = plan.text();
        if (text != null) {
            new TextShares(text, rescorer, new WordPlaces(searcher, plan.targets(), matches), shares).add();
        }
        if (plan.targets().get(0).query() != null) {
            shares.add(rescorer.bySyntax(), hit -> "the query of syntax(...)");
        }
        if (plan.similarTo() != null) {
            shares.add(rescorer.bySimilarity(), hit -> "the words that it shares with the object of similarTo(...)");
        }
    }

    private void addNeighbours(double[] plain, Rescorer rescorer, ShareTable shares) {
        Nearest nearest = plan.nearest();
        if (nearest == null) {
            // A pinned object may match one part and fail another, and then scores by neither.
            IntStream.range(0, plain.length).filter(hit -> plain[hit] == 0).forEach(hit -> shares.scale(hit, 0));
            return;
        }
        double[] near = plan.ranksByWords() ? rescorer.byFusedNeighbours(nearest) : plain;
        for (int hit = 0; hit < plain.length; hit++) {
            shares.scale(hit, ScoreShare.gain(plain[hit], near[hit]));
        }
        String reason = nearest.field().equals(StoredEmbedding.NAME)
                ? "being near in meaning"
                : "being near the vector in " + nearest.field();
        shares.add(near, hit -> reason);
    }

    private void addBoosts(double[] plain, Rescorer rescorer, ShareTable shares) {
        BoostSet boosts = plan.shaping().boosts();
        for (BoostSet.Weighted boost : boosts.all()) {
            double[] lifts = rescorer.byBoost(boost);
            double[] amounts = new double[lifts.length];
            Arrays.setAll(
                    amounts, hit -> boosts.score((float) plain[hit], lifts[hit]) - boosts.score((float) plain[hit], 0));
            shares.add(amounts, hit -> "the boost " + boost.label());
        }
    }

    private List<String> lines(RowMatch match, List<ScoreShare> shares) {
        List<String> lines = new ArrayList<>();
        if (pins.contains(match.position())) {
            lines.add("It is pinned, so its place does not depend on its score.");
        } else if (!plan.order().isEmpty() && !(plan.order().get(0) instanceof SortKey.Score)) {
            lines.add("The search is sorted, so its place does not depend on its score.");
        }
        shares.forEach(share -> lines.add(share.line()));
        double score = plan.scores() ? match.score() : 0;
        if (Math.abs(score - ScoreShare.sum(shares)) > TOLERANCE * score + 2 * BoostSet.LEAST_SCORE) {
            lines.add("These shares do not add up to its score. The index may have changed meanwhile.");
        } else if (shares.isEmpty()) {
            lines.add(plan.scores() ? "Nothing in the search adds to its score." : "The search only filters.");
        }
        TextRequest text = plan.text();
        if (text != null) {
            text.ignoredWords().forEach(word -> lines.add(Quoted.of(word) + " was ignored."));
        }
        return List.copyOf(lines);
    }
}
