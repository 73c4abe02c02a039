package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.EngineResult;
import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.text.PlainWordsQuery;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.FacetCount;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TopFieldCollector;
import org.apache.lucene.util.IOSupplier;

/**
 * One plan on one snapshot. Each type is searched with a query of its own, and the results are merged: so the types
 * need not agree about any field.
 */
final class PlanExecution {

    private static final FacetCounter[] NO_COUNTERS = {};

    private final Snapshot snapshot;
    private final IndexSearcher searcher;
    private final SearchPlan plan;
    private final List<Query> queries;

    /** Takes a query for each of the plan's targets. */
    PlanExecution(Snapshot snapshot, SearchPlan plan, List<Query> queries) {
        this.snapshot = snapshot;
        this.searcher = snapshot.searcher();
        this.plan = plan;
        this.queries = queries;
    }

    long count(Deadline deadline) throws IOException {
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
        int end = Math.min(wanted, ranked.size());
        List<RowMatch> matches = matches(ranked.subList(Math.min(fetch.offset(), end), end));
        if (!fetch.counted()) {
            return new EngineResult(matches, 0, List.of());
        }
        List<List<FacetCount>> facets = new ArrayList<>();
        for (FacetTally tally : tallies) {
            facets.add(tally.counts(totals));
        }
        return new EngineResult(
                matches, totals.values().stream().mapToLong(Long::longValue).sum(), facets);
    }

    private List<RankedDoc> search(
            int target, Fetch fetch, int wanted, List<FacetTally> tallies, Map<String, Long> totals, Deadline deadline)
            throws IOException {
        TypeSchema schema = plan.targets().get(target).schema();
        IndexedType type = snapshot.indexed(schema);
        Query query = queries.get(target);
        FacetCounter[] counters = counters(tallies, type, schema);
        // All of a type can be counted without a visit, which leaves the sort free to skip.
        boolean apart = wanted == 0 || (counters.length == 0 && fetch.counted() && query.equals(type.allDocuments()));
        if (fetch.counted() && apart) {
            totals.put(schema.name(), CollectorPass.counting(searcher, query, null, counters, deadline));
        }
        if (wanted == 0) {
            return List.of();
        }
        boolean counting = fetch.counted() && !apart;
        Ranking ranking = ranking(type, schema, fetch, wanted, counting);
        long visited = 0;
        if (query instanceof PlainWordsQuery words && ranking.collector instanceof TopScoreCollector best) {
            visited = new Bm25fPass(best, counters, deadline).run(searcher, words);
        } else if (counting) {
            visited = CollectorPass.counting(searcher, query, ranking.collector, counters, deadline);
        } else {
            CollectorPass.skipping(searcher, query, ranking.collector, deadline);
        }
        if (counting) {
            totals.put(schema.name(), visited);
        }
        return ranking.result.get();
    }

    private Ranking ranking(IndexedType type, TypeSchema schema, Fetch fetch, int wanted, boolean counting) {
        if (byScore() && fetch.after() == null && !fetch.backward()) {
            TopScoreCollector best =
                    new TopScoreCollector(wanted, counting ? ScoreMode.COMPLETE : ScoreMode.TOP_SCORES);
            return new Ranking(best, () -> best.ranked(new IdOrder(snapshot, type)));
        }
        TypeSort sort = new TypeSort(type, schema, plan.order(), fetch.backward());
        TopFieldCollector collector = sort.collector(wanted, fetch.after(), counting ? Integer.MAX_VALUE : wanted);
        return new Ranking(collector, () -> sort.ranked(collector));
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
                TopFieldCollector.populateScores(hits, searcher, queries.get(target));
                for (int i = 0; i < places.length; i++) {
                    scores[places[i]] = hits[i].score;
                }
            }
        }
    }

    private record Ranking(Collector collector, IOSupplier<List<RankedDoc>> result) {}
}
