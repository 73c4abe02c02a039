package io.github.lucenemapper.engine.lucene.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.TermSequence;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.store.IndexStore;
import io.github.lucenemapper.engine.lucene.store.StoreSettings;
import io.github.lucenemapper.engine.text.Clause;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.Lexicon;
import io.github.lucenemapper.engine.text.SearchedType;
import io.github.lucenemapper.engine.text.TypedQuery;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.testing.Seeds;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The yardstick is Lucene's own query for the same clause, which scores every match. */
class TextQueryTest {

    record Article(
            int id,
            @FullText(boost = 4) String title,
            @FullText(boost = 2.3f) List<String> tags,
            @FullText String body) {}

    private final Random random = Seeds.random("TextQueryTest");
    private final IndexStore store =
            new IndexStore(new StoreSettings(null, null, true, Duration.ZERO), Analyzers.builtIn());
    private final TestIndex index = TestIndex.on(store, new TestIndex.Options());
    private FieldGroup group;

    @AfterEach
    void close() {
        index.close();
    }

    @Test
    void skippingChangesNoMatchAndNoScore() throws IOException {
        // The first segment is large enough for blocks to be skipped, and the later ones delete from it.
        for (int size : new int[] {6000, 700, 3}) {
            index.template()
                    .saveAll(Stream.generate(this::anyArticle).limit(size).toList());
            index.template().search(Article.class).count();
        }
        TypeSchema schema = index.types().model(Article.class).schema();
        List<FieldSchema> fields = schema.fields().stream()
                .filter(field -> field.role() == FieldRole.WORDS)
                .toList();
        List<SearchedType> types =
                SearchedType.of(Analyzers.builtIn(), List.of(new Target(schema, Filter.ALL, null, fields)));
        group = new FieldGroup(schema, Analyzers.builtIn().get(null), fields, 1);
        int skipped = 0;
        try (Snapshot snapshot = store.acquire()) {
            TermLookups lookups = new TermLookups(snapshot.searcher().getIndexReader());
            Statistics statistics = new Statistics(snapshot, types.get(0), types, lookups, null);
            for (int i = 0; i < Integer.getInteger("searches", 50); i++) {
                Clause clause = random.nextBoolean()
                        ? anyClause(3)
                        : TypedQuery.ranked(anyText(), types.get(0), types, statistics);
                Query filter = random.nextInt(4) == 0
                        ? new SealedQuery(new ClauseQueries(snapshot).of(anyClause(1)), null)
                        : null;
                TextQuery query = new TextQuery(snapshot, lookups, clause, snapshot.searcher(), filter);
                skipped += compare(query, byLucene(snapshot, clause, filter), snapshot.searcher()) ? 1 : 0;
            }
        }
        assertThat(skipped).as("searches with far more matches than hits").isGreaterThan(5);
    }

    private boolean compare(TextQuery query, Map<Integer, Float> expected, IndexSearcher searcher) throws IOException {
        Map<Integer, Float> all = walk(query, ScoreMode.COMPLETE, searcher);
        assertThat(all.keySet().equals(expected.keySet()))
                .as("the matches of %s", query)
                .isTrue();
        assertThat(walk(query, ScoreMode.COMPLETE_NO_SCORES, searcher).keySet().equals(all.keySet()))
                .as("the unscored matches of %s", query)
                .isTrue();
        all.forEach((doc, score) -> {
            if (Math.abs(score - expected.get(doc)) > 1e-6 * score) {
                assertThat(score)
                        .as("the score of %d for %s", doc, query)
                        .isCloseTo(expected.get(doc), withinPercentage(1e-4));
            }
        });
        Best best = new Best(1 + random.nextInt(30));
        query.findBest(best, () -> {});
        Map<Integer, Float> top = new HashMap<>(all);
        top.values().removeIf(score -> score < best.threshold());
        best.found.values().removeIf(score -> score < best.threshold());
        assertThat(best.found.equals(top))
                .as("the best of %s: %s, not %s", query, top, best.found)
                .isTrue();
        if (all.size() < 300) {
            assertThat(scores(searcher, query)).as("as a part of another query").isEqualTo(all);
        }
        return best.given < all.size() / 2;
    }

    private static Map<Integer, Float> walk(TextQuery query, ScoreMode mode, IndexSearcher searcher)
            throws IOException {
        Map<Integer, Float> found = new HashMap<>();
        TextQuery.Walk walk = query.walk(mode, () -> {});
        for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
            walk.over(segment, found::put);
        }
        return found;
    }

    private static Map<Integer, Float> byLucene(Snapshot snapshot, Clause clause, Query filter) throws IOException {
        BooleanQuery.Builder query = new BooleanQuery.Builder()
                .add(new SealedQuery(new ClauseQueries(snapshot).of(clause), null), Occur.MUST);
        return scores(snapshot.searcher(), (filter == null ? query : query.add(filter, Occur.FILTER)).build());
    }

    private static Map<Integer, Float> scores(IndexSearcher searcher, Query query) throws IOException {
        return Stream.of(searcher.search(query, new TopScoreDocCollectorManager(7000, Integer.MAX_VALUE)).scoreDocs)
                .collect(Collectors.toMap(hit -> hit.doc, hit -> hit.score));
    }

    private TextRequest anyText() {
        Set<TextRequest.Option> options = new HashSet<>();
        Stream.of(TextRequest.Option.values())
                .filter(option -> random.nextInt(4) == 0)
                .forEach(options::add);
        String text = words(6) + " " + word()
                + List.of("", "", "", " -" + word(), " +" + word(), " \"" + words(3) + "\"")
                        .get(random.nextInt(6));
        return TextRequest.parse(text, options, property -> false, SearchLimits.defaults());
    }

    private Clause anyClause(int depth) {
        FieldSchema field = group.fields().get(random.nextInt(3));
        return switch (random.nextInt(depth == 0 ? 7 : 14)) {
            case 0, 1 -> group.term(word());
            case 2 -> Clause.constant(List.of(new Clause.AnyTerm(group, Lexicon.TERMS, wordList(100))), 0.5);
            case 3 ->
                Clause.constant(
                        List.of(new Clause.Prefix(
                                group,
                                Lexicon.WORDS,
                                word().substring(0, 4),
                                random.nextBoolean() ? 5 : Integer.MAX_VALUE)),
                        1);
            case 4, 5 -> new Clause.Phrase(group, field, anyPhrase(), random.nextInt(4));
            case 6 ->
                Clause.constant(List.of(new Clause.Pair(group, field, wordList(4), random.nextInt(2), wordList(4))), 2);
            case 7, 8 -> Clause.any(anyClauses(depth, 5));
            case 9, 10 -> Clause.of(anyClauses(depth, 2), anyClauses(depth, 3), anyClauses(depth, 1));
            case 11 -> Clause.best(anyClauses(depth, 4));
            case 12 -> Clause.constant(anyClauses(depth, 3), random.nextInt(4));
            default -> Clause.boosted(anyClause(depth - 1), 0.1 + 3 * random.nextDouble());
        };
    }

    private List<Clause> anyClauses(int depth, int most) {
        return Stream.generate(() -> anyClause(depth - 1))
                .limit(random.nextInt(most + 1))
                .toList();
    }

    private TermSequence anyPhrase() {
        return random.nextInt(4) == 0
                ? new TermSequence(List.of(word(), word(), word()), List.of(0, 1, 2))
                : new TermSequence(List.of(word(), word()), List.of(0, 1 + random.nextInt(2)));
    }

    private Article anyArticle() {
        return new Article(
                random.nextInt(100_000),
                random.nextInt(5) == 0 ? null : words(4),
                random.nextBoolean() ? null : List.of(word(), word()),
                words(random.nextInt(10) == 0 ? 150 : 12));
    }

    private List<String> wordList(int most) {
        return Stream.generate(this::word)
                .limit(1 + random.nextInt(most))
                .distinct()
                .toList();
    }

    private String words(int most) {
        return Stream.generate(this::word).limit(random.nextInt(most + 1)).collect(Collectors.joining(" "));
    }

    /** As in real text, a few words are common and most are rare. They have letters alone, or they could not be misspelt. */
    private String word() {
        StringBuilder word = new StringBuilder("wor");
        String.valueOf((int) Math.pow(3000, Math.pow(random.nextDouble(), 1.5)))
                .chars()
                .forEach(digit -> word.append((char) (digit - '0' + 'a')));
        return word.toString();
    }

    private static final class Best implements MatchSink {

        private final Map<Integer, Float> found = new HashMap<>();
        private final PriorityQueue<Float> scores = new PriorityQueue<>();
        private final int wanted;
        private int given;

        Best(int wanted) {
            this.wanted = wanted;
        }

        @Override
        public void accept(int doc, float score) {
            assertThat(found.put(doc, score))
                    .as("an earlier score of the same document")
                    .isNull();
            given++;
            scores.add(score);
            if (scores.size() > wanted) {
                scores.remove();
            }
        }

        @Override
        public float threshold() {
            return scores.size() < wanted ? Float.NEGATIVE_INFINITY : scores.element();
        }
    }
}
