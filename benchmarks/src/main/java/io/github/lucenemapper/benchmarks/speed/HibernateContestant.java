package io.github.lucenemapper.benchmarks.speed;

import io.github.lucenemapper.engine.text.Typos;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.search.backend.lucene.analysis.LuceneAnalysisConfigurer;
import org.hibernate.search.engine.backend.analysis.AnalyzerNames;
import org.hibernate.search.engine.search.aggregation.AggregationKey;
import org.hibernate.search.engine.search.common.BooleanOperator;
import org.hibernate.search.engine.search.highlighter.SearchHighlighter;
import org.hibernate.search.engine.search.highlighter.dsl.HighlighterEncoder;
import org.hibernate.search.engine.search.predicate.dsl.MatchPredicateOptionsStep;
import org.hibernate.search.engine.search.predicate.dsl.PredicateFinalStep;
import org.hibernate.search.engine.search.predicate.dsl.SearchPredicateFactory;
import org.hibernate.search.engine.search.predicate.dsl.SimpleBooleanPredicateClausesStep;
import org.hibernate.search.engine.search.projection.SearchProjection;
import org.hibernate.search.engine.search.query.SearchResult;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.AnnotatedTypeSource;
import org.hibernate.search.mapper.pojo.standalone.mapping.CloseableSearchMapping;
import org.hibernate.search.mapper.pojo.standalone.mapping.SearchMapping;
import org.hibernate.search.mapper.pojo.standalone.scope.SearchScope;
import org.hibernate.search.mapper.pojo.standalone.session.SearchSession;
import org.hibernate.search.mapper.pojo.work.IndexingPlanSynchronizationStrategy;
import org.jspecify.annotations.Nullable;

/** Hibernate Search's standalone mapper on its Lucene back end, with projections and scopes prepared once. */
final class HibernateContestant implements Contestant {

    private static final AggregationKey<Map<String, Long>> KINDS = AggregationKey.of("kinds");

    private final CloseableSearchMapping mapping;
    private final SearchScope<Synset> scope;
    private final SearchProjection<Synset> whole;
    private final SearchHighlighter highlighter;

    HibernateContestant(Path folder) {
        LuceneAnalysisConfigurer analysis =
                context -> context.analyzer(AnalyzerNames.DEFAULT).instance(Contestant.analyzer());
        mapping = SearchMapping.builder(AnnotatedTypeSource.fromClasses(Synset.class))
                .property("hibernate.search.backend.directory.root", folder.toString())
                .property("hibernate.search.backend.lucene_version", "LATEST")
                .property("hibernate.search.backend.analysis.configurer", analysis)
                .property("hibernate.search.backend.io.writer.ram_buffer_size", LuceneContestant.BUFFER_MEGABYTES)
                .property("hibernate.search.mapping.discover_annotated_types_from_root_mapping_annotations", false)
                .property("hibernate.search.mapping.build_missing_discovered_jandex_indexes", false)
                .build();
        scope = mapping.scope(Synset.class);
        var f = scope.projection();
        whole = f.composite()
                .from(
                        f.id(String.class),
                        f.field("words", String.class),
                        f.field("gloss", String.class),
                        f.field("kind", String.class),
                        f.field("topic", Integer.class))
                .asArray(v -> new Synset((String) v[0], (String) v[1], (String) v[2], (String) v[3], (Integer) v[4]))
                .toProjection();
        highlighter = scope.highlighter()
                .unified()
                .encoder(HighlighterEncoder.HTML)
                .tag("<mark>", "</mark>")
                .toHighlighter();
    }

    @Override
    public void upsert(Stream<Synset> synsets) {
        try (SearchSession session = session(IndexingPlanSynchronizationStrategy.async())) {
            CompletableFuture.allOf(synsets.map(synset ->
                                    session.indexer().addOrUpdate(synset).toCompletableFuture())
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        }
        scope.workspace().flush();
        scope.workspace().refresh();
    }

    @Override
    public void save(Synset synset) {
        save(synset, IndexingPlanSynchronizationStrategy.writeSync());
    }

    @Override
    public void saveVisibly(Synset synset) {
        save(synset, IndexingPlanSynchronizationStrategy.sync());
    }

    private void save(Synset synset, IndexingPlanSynchronizationStrategy strategy) {
        try (SearchSession session = session(strategy)) {
            session.indexingPlan().addOrUpdate(synset);
        }
    }

    private SearchSession session(IndexingPlanSynchronizationStrategy strategy) {
        return mapping.createSessionWithOptions()
                .indexingPlanSynchronizationStrategy(strategy)
                .build();
    }

    @Override
    public @Nullable Synset findById(String id) {
        try (SearchSession session = mapping.createSession()) {
            List<Synset> found = session.search(scope)
                    .select(whole)
                    .where(f -> f.id().matching(id))
                    .fetchHits(1);
            return found.isEmpty() ? null : found.get(0);
        }
    }

    @Override
    public Answer search(Shape shape, String text) {
        return switch (shape) {
            case ONE_WORD, TWO_WORDS, THREE_WORDS, SIX_WORDS -> best(TOP, f -> text(f, text));
            case ALL_WORDS ->
                best(
                        TOP,
                        f -> f.simpleQueryString()
                                .field("words")
                                .boost(BOOST)
                                .field("gloss")
                                .matching(text)
                                .defaultOperator(BooleanOperator.AND));
            case PHRASE ->
                best(
                        TOP,
                        f -> f.phrase()
                                .field("words")
                                .boost(BOOST)
                                .field("gloss")
                                .matching(text));
            case TYPOS_AND_PREFIX -> best(TOP, f -> tolerant(f, text, f.or()));
            case FORGIVING -> {
                Answer all = best(TOP, f -> tolerant(f, text, f.and()));
                yield all.top().isEmpty() ? search(Shape.TYPOS_AND_PREFIX, text) : all;
            }
            case BOOSTED, DISTINCT_PAGE, STATS_PAGE ->
                throw new IllegalArgumentException(shape + " is measured with --contestant=mapper alone.");
            case PAGE -> page(text);
            case SORTED_PAGE -> sortedPage(text);
            case SUGGEST ->
                best(
                        SUGGESTIONS,
                        f -> f.simpleQueryString()
                                .field("words")
                                .boost(BOOST)
                                .field("gloss")
                                .matching(text + "*")
                                .defaultOperator(BooleanOperator.AND));
        };
    }

    private Answer best(int max, Function<SearchPredicateFactory, PredicateFinalStep> predicate) {
        try (SearchSession session = mapping.createSession()) {
            return new Answer(session.search(scope)
                    .select(whole)
                    .where(f -> predicate.apply(f))
                    .fetchHits(max));
        }
    }

    /** Tolerates as many typos as the library does, and takes the last word as a prefix too. */
    private static PredicateFinalStep tolerant(
            SearchPredicateFactory f, String text, SimpleBooleanPredicateClausesStep<?, ?> all) {
        String[] words = text.split(" ", -1);
        for (int i = 0; i < words.length; i++) {
            int edits = Typos.tolerated(words[i]);
            PredicateFinalStep near =
                    edits == 0 ? text(f, words[i]) : text(f, words[i]).fuzzy(edits);
            all.add(
                    i < words.length - 1
                            ? near
                            : f.or(
                                    near,
                                    f.prefix()
                                            .field("words")
                                            .boost(BOOST)
                                            .field("gloss")
                                            .matching(words[i])));
        }
        return all;
    }

    private Answer sortedPage(String words) {
        try (SearchSession session = mapping.createSession()) {
            SearchResult<Synset> result = session.search(scope)
                    .select(whole)
                    .where(f -> text(f, words))
                    .sort(f -> f.field("topic"))
                    .fetch(TOP);
            return new Answer(result.hits(), result.total().hitCount(), Map.of());
        }
    }

    private Answer page(String words) {
        try (SearchSession session = mapping.createSession()) {
            SearchResult<Synset> result = session.search(scope)
                    .select(whole)
                    .where(f -> f.bool()
                            .must(text(f, words))
                            .filter(f.range().field("topic").atMost(MAX_TOPIC)))
                    .aggregation(KINDS, f -> f.terms().field("kind", String.class))
                    .fetch(TOP);
            return new Answer(result.hits(), result.total().hitCount(), result.aggregation(KINDS));
        }
    }

    @Override
    public List<Highlighted> highlighted(String words) {
        try (SearchSession session = mapping.createSession()) {
            return session.search(scope)
                    .select(f -> f.composite()
                            .from(whole, f.highlight("gloss").toProjection())
                            .as(Highlighted::new))
                    .where(f -> text(f, words))
                    .highlighter(highlighter)
                    .fetchHits(TOP);
        }
    }

    private static MatchPredicateOptionsStep<?> text(SearchPredicateFactory f, String words) {
        return f.match().field("words").boost(BOOST).field("gloss").matching(words);
    }

    @Override
    public void merge() {
        scope.workspace().mergeSegments();
        scope.workspace().flush();
        scope.workspace().refresh();
    }

    @Override
    public void close() {
        mapping.close();
    }
}
