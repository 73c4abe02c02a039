package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.EngineResult;
import io.github.lucenemapper.engine.FacetResult;
import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Shaping;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.text.TextQuery;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TopFieldCollector;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One plan on one snapshot. Each type is searched with a query of its own, and the results are merged: so the types
 * need not agree about any field.
 */
final class PlanExecution {

    private static final FacetCounter[] NO_COUNTERS = {};

    /** With fewer pages of matches than this, sorting them all is quicker than looking for a window. */
    private static final int FEWEST_PAGES = 100;

    private final Snapshot snapshot;
    private final IndexSearcher searcher;
    private final SearchPlan plan;
    private final List<Query> queries;

    /** Empty when the plan has no boosts. */
    private final List<TypeBoosts> boosts;

    PlanExecution(Snapshot snapshot, SearchPlan plan, PlanQueries translation) throws IOException {
        this.snapshot = snapshot;
        this.searcher = snapshot.searcher();
        this.plan = plan;
        this.queries = translation.of(plan);
        this.boosts = translation.boosts(plan);
    }

    long count(Deadline deadline) throws IOException {
        Shaping.Distinct distinct = plan.shaping().distinct();
        if (distinct != null) {
            return countGroups(distinct, List.of(), new HashMap<>(), deadline);
        }
        long total = 0;
        for (Query query : queries) {
            total += CollectorPass.counting(searcher, query, null, NO_COUNTERS, deadline);
        }
        return total;
    }

    EngineResult fetch(Fetch fetch, Deadline deadline) throws IOException {
        int wanted = fetch.size() == 0
                ? 0
                : (int) Math.min(
                        (long) fetch.offset() + fetch.size(),
                        searcher.getIndexReader().numDocs());
        List<FacetTally> tallies =
                fetch.counted() ? plan.facets().stream().map(FacetTally::of).toList() : List.of();
        Map<String, Long> totals = new HashMap<>();
        Shaping.Distinct distinct = plan.shaping().distinct();

        List<RankedDoc> ranked = distinct == null
                ? merged(fetch, wanted, tallies, totals, deadline)
                : firstOfEachGroup(distinct, fetch, wanted, deadline);
        int end = Math.min(wanted, ranked.size());
        List<RowMatch> matches = matches(ranked.subList(Math.min(fetch.offset(), end), end));
        if (!fetch.counted()) {
            return new EngineResult(matches, 0, List.of());
        }
        long total = distinct == null
                ? totals.values().stream().mapToLong(Long::longValue).sum()
                : countGroups(distinct, tallies, totals, deadline);
        List<FacetResult> facets = new ArrayList<>();
        for (FacetTally tally : tallies) {
            facets.add(tally.result(totals));
        }

        return new EngineResult(matches, total, facets);
    }

    private List<RankedDoc> merged(
            Fetch fetch, int wanted, List<FacetTally> tallies, Map<String, Long> totals, Deadline deadline)
            throws IOException {
        List<RankedDoc> ranked = new ArrayList<>();
        for (int i = 0; i < queries.size(); i++) {
            int target = fetch.backward() ? queries.size() - 1 - i : i;
            ranked.addAll(search(target, fetch, wanted, tallies, totals, deadline));
        }
        if (queries.size() > 1) {
            // The sort is stable, and the list is in the order of types and then ids, which so break the ties.
            Comparator<RankedDoc> order =
                    (first, second) -> SortKey.compare(plan.order(), first.sortValues(), second.sortValues());
            ranked.sort(fetch.backward() ? order.reversed() : order);
        }
        return ranked;
    }

    /** Counts the groups and the matches without one, and feeds the facets, in a pass that needs no scores. */
    private long countGroups(
            Shaping.Distinct distinct, List<FacetTally> tallies, Map<String, Long> totals, Deadline deadline)
            throws IOException {
        KeyCounts keys = new KeyCounts();
        long[] ungrouped = {0};
        for (int target = 0; target < queries.size(); target++) {
            TypeSchema schema = plan.targets().get(target).schema();
            IndexedType type = snapshot.indexed(schema);
            List<FacetCounter> counters = new ArrayList<>(List.of(counters(tallies, type, schema)));
            FieldSchema field = schema.field(distinct.field(), FieldRole.EXACT);
            if (field != null) {
                counters.add(new ValueCounter(type.fieldName(field), field.terms(), keys));
            }
            long matches = CollectorPass.counting(
                    searcher, queries.get(target), null, counters.toArray(NO_COUNTERS), deadline);
            totals.put(schema.name(), matches);
            ungrouped[0] += matches;
        }
        Set<Object> groups = new HashSet<>();
        keys.forEach((key, matches) -> {
            groups.add(key);
            ungrouped[0] -= matches;
        });
        return groups.size() + ungrouped[0];
    }

    private List<RankedDoc> firstOfEachGroup(Shaping.Distinct distinct, Fetch fetch, int wanted, Deadline deadline)
            throws IOException {
        if (wanted == 0) {
            return List.of();
        }
        GroupHeads heads = new GroupHeads(plan.order(), fetch, wanted);
        GroupThreshold threshold =
                byScore() && fetch.after() == null && !fetch.backward() ? GroupThreshold.of(wanted) : null;
        for (int target = 0; target < queries.size(); target++) {
            IndexedType type = snapshot.indexed(plan.targets().get(target).schema());
            DistinctCollector groups = new DistinctCollector(
                    heads, threshold, type, distinct, searcher.getIndexReader().leaves());
            ScoreCollector collector = groups.scoreMode().needsScores() ? boosting(target, groups) : groups;
            CollectorPass.skipping(searcher, queries.get(target), collector, deadline);
            groups.flush();
        }
        return heads.ranked();
    }

    private List<RankedDoc> search(
            int target, Fetch fetch, int wanted, List<FacetTally> tallies, Map<String, Long> totals, Deadline deadline)
            throws IOException {
        TypeSchema schema = plan.targets().get(target).schema();
        IndexedType type = snapshot.indexed(schema);
        Query query = queries.get(target);
        FacetCounter[] counters = counters(tallies, type, schema);
        boolean apart = wanted == 0 || (fetch.counted() && isCountedApart(query, type, counters));
        if (fetch.counted() && apart) {
            totals.put(schema.name(), CollectorPass.counting(searcher, query, null, counters, deadline));
        }
        if (wanted == 0) {
            return List.of();
        }
        boolean counting = fetch.counted() && !apart;
        List<RankedDoc> nearby =
                counting ? null : searchWindows(target, fetch, wanted, totals.get(schema.name()), deadline);
        if (nearby != null) {
            return nearby;
        }
        Ranking ranking = ranking(target, fetch, wanted, counting);
        long visited = collect(ranking.query, ranking.collector, counters, counting, deadline);
        if (counting) {
            totals.put(schema.name(), visited);
        }
        return ranking.result.get();
    }

    /**
     * Returns the hits if a narrow range of the sort's first key has them all, or else null.
     *
     * @param matches null unless they have been counted
     */
    private @Nullable List<RankedDoc> searchWindows(
            int target, Fetch fetch, int wanted, @Nullable Long matches, Deadline deadline) throws IOException {
        // Without a position or a count to go by, Lucene's own skipping does as well.
        if (matches == null ? fetch.after() == null : matches < (long) wanted * FEWEST_PAGES) {
            return null;
        }
        SortWindows windows = SortWindows.of(
                searcher, snapshot.indexed(plan.targets().get(target).schema()), plan.order(), fetch);
        long documents =
                matches == null ? wanted : wanted * (searcher.getIndexReader().maxDoc() / matches);
        return windows == null
                ? null
                : windows.search(documents, wanted, range -> {
                    Ranking ranking = ranking(target, fetch, wanted, false);
                    Query narrowed = ranking.query instanceof TextQuery text
                            ? text.filteredBy(range)
                            : new BooleanQuery.Builder()
                                    .add(ranking.query, Occur.MUST)
                                    .add(range, Occur.FILTER)
                                    .build();
                    CollectorPass.skipping(searcher, narrowed, ranking.collector, deadline);
                    return ranking.result.get();
                });
    }

    /** A count of its own leaves the ranking free to skip. It pays where it needs no scores, or not even a visit. */
    private boolean isCountedApart(Query query, IndexedType type, FacetCounter[] counters) {
        if (query instanceof TextQuery) {
            return byScore() || (!plan.order().isEmpty() && plan.order().get(0) instanceof SortKey.Field);
        }
        return counters.length == 0 && query.equals(type.allDocuments());
    }

    /** Returns the number of matches if it is to count them. */
    private long collect(Query query, Collector collector, FacetCounter[] counters, boolean counting, Deadline deadline)
            throws IOException {
        if (counting) {
            return CollectorPass.counting(searcher, query, collector, counters, deadline);
        }
        CollectorPass.skipping(searcher, query, collector, deadline);
        return 0;
    }

    private Ranking ranking(int target, Fetch fetch, int wanted, boolean counting) {
        TypeSchema schema = plan.targets().get(target).schema();
        IndexedType type = snapshot.indexed(schema);
        if (byScore() && fetch.after() == null && !fetch.backward()) {
            TopScoreCollector best =
                    new TopScoreCollector(wanted, counting ? ScoreMode.COMPLETE : ScoreMode.TOP_SCORES);
            return new Ranking(
                    queries.get(target), boosting(target, best), () -> best.ranked(new IdOrder(snapshot, type)));
        }
        TypeSort sort = new TypeSort(type, schema, plan.order(), fetch.backward());
        TopFieldCollector collector = sort.collector(wanted, fetch.after(), counting ? Integer.MAX_VALUE : wanted);
        return new Ranking(boosted(target), collector, () -> sort.ranked(collector));
    }

    private ScoreCollector boosting(int target, ScoreCollector collector) {
        return boosts.isEmpty()
                ? collector
                : new BoostingCollector(
                        collector, boosts.get(target), searcher.getIndexReader().leaves());
    }

    /** Returns a target's query with the boosts in its scores, for Lucene's own collectors. */
    private Query boosted(int target) {
        return boosts.isEmpty() ? queries.get(target) : boosts.get(target).applyTo(queries.get(target));
    }

    private static FacetCounter[] counters(List<FacetTally> tallies, IndexedType type, TypeSchema schema) {
        return tallies.isEmpty()
                ? NO_COUNTERS
                : tallies.stream()
                        .map(tally -> tally.counter(type, schema))
                        .filter(Objects::nonNull)
                        .toArray(FacetCounter[]::new);
    }

    private boolean byScore() {
        return plan.order().size() == 1 && plan.order().get(0) instanceof SortKey.Score;
    }

    private List<RowMatch> matches(List<RankedDoc> page) throws IOException {
        int[] docs = new int[page.size()];
        Arrays.setAll(docs, i -> page.get(i).doc());
        List<Row> rows = snapshot.rows(docs);
        float[] scores = new float[docs.length];
        Arrays.fill(scores, Float.NaN);
        if (byScore()) {
            for (int i = 0; i < scores.length; i++) {
                scores[i] =
                        (Float) Objects.requireNonNull(page.get(i).sortValues().get(0));
            }
        } else if (plan.scores()) {
            score(docs, rows, scores);
        }
        List<RowMatch> matches = new ArrayList<>(docs.length);
        for (int i = 0; i < docs.length; i++) {
            matches.add(new RowMatch(rows.get(i), scores[i], page.get(i).sortValues()));
        }
        return matches;
    }

    /** A sort by properties needs no scores, so only the documents that it chose are scored. */
    private void score(int[] docs, List<Row> rows, float[] scores) throws IOException {
        for (int target = 0; target < queries.size(); target++) {
            String type = plan.targets().get(target).schema().name();
            int[] places = IntStream.range(0, docs.length)
                    .filter(i -> rows.get(i).schema().name().equals(type))
                    .toArray();
            if (places.length > 0) {
                ScoreDoc[] hits = Arrays.stream(places)
                        .mapToObj(i -> new ScoreDoc(docs[i], 0))
                        .toArray(ScoreDoc[]::new);
                if (boosted(target) instanceof TextQuery text) {
                    text.score(hits);
                } else {
                    TopFieldCollector.populateScores(hits, searcher, boosted(target));
                }
                for (int i = 0; i < places.length; i++) {
                    scores[places[i]] = hits[i].score;
                }
            }
        }
    }

    private record Ranking(Query query, Collector collector, IOSupplier<List<RankedDoc>> result) {}
}
