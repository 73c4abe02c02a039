package io.github.lucenemapper.benchmarks.speed;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.autoconfigure.AnalysisAutoConfiguration;
import io.github.lucenemapper.autoconfigure.EmbeddedEngineAutoConfiguration;
import io.github.lucenemapper.autoconfigure.LuceneAutoConfiguration;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchPage;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;

/** This library, through its public API and with default settings. */
final class MapperContestant implements Contestant {

    @ImportAutoConfiguration({
        AnalysisAutoConfiguration.class,
        EmbeddedEngineAutoConfiguration.class,
        LuceneAutoConfiguration.class
    })
    static final class Application {}

    final ConfigurableApplicationContext context;
    final LuceneTemplate template;

    MapperContestant(Path folder) {
        context = new SpringApplicationBuilder(Application.class)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .run("--lucene.index-path=" + folder, "--logging.level.root=warn");
        template = context.getBean(LuceneTemplate.class);
    }

    @Override
    public void upsert(Stream<Synset> synsets) {
        template.saveAll(synsets);
    }

    @Override
    public void save(Synset synset) {
        template.save(synset);
    }

    @Override
    public void saveVisibly(Synset synset) {
        template.save(synset);
    }

    @Override
    public @Nullable Synset findById(String id) {
        return template.findById(id, Synset.class).orElse(null);
    }

    @Override
    public Answer search(Shape shape, String text) {
        Search<Synset> search = template.search(Synset.class).text(shape == Shape.PHRASE ? '"' + text + '"' : text);
        return switch (shape) {
            case ONE_WORD, TWO_WORDS, THREE_WORDS, SIX_WORDS, PHRASE -> new Answer(search.list(TOP));
            case ALL_WORDS -> new Answer(search.allWords().list(TOP));
            case TYPOS_AND_PREFIX -> new Answer(search.typos().prefix().list(TOP));
            case FORGIVING -> new Answer(search.forgiving().list(TOP));
            case PAGE -> withFacet(search.filter(Criteria.where("topic").atMost(MAX_TOPIC)));
            case BOOSTED -> new Answer(search.boost(Boost.high("topic")).list(TOP));
            case DISTINCT_PAGE -> filteredPage(search.distinctBy("topic"));
            case STATS_PAGE -> filteredPage(search.facet(Facet.stats("topic")));
            case SORTED_PAGE -> {
                SearchPage<Synset> page = search.page(PageRequest.of(0, TOP, Sort.by("topic")));
                yield new Answer(page.objects(), page.getTotalElements(), Map.of());
            }
            case SUGGEST -> new Answer(search.suggest(SUGGESTIONS));
        };
    }

    private static Answer filteredPage(Search<Synset> search) {
        SearchPage<Synset> page =
                search.filter(Criteria.where("topic").atMost(MAX_TOPIC)).page(PageRequest.of(0, TOP));
        return new Answer(page.objects(), page.getTotalElements(), Map.of());
    }

    private static Answer withFacet(Search<Synset> search) {
        SearchPage<Synset> page = search.facet("kind").page(PageRequest.of(0, TOP));
        Map<String, Long> kinds = new HashMap<>();
        page.facet("kind").forEach(kind -> kinds.put(kind.value(), kind.count()));
        return new Answer(page.objects(), page.getTotalElements(), kinds);
    }

    @Override
    public List<Highlighted> highlighted(String words) {
        return template.search(Synset.class).text(words).highlight("gloss").hits(TOP).stream()
                .map(hit -> new Highlighted(hit.content(), hit.highlights("gloss")))
                .toList();
    }

    @Override
    public void merge() {
        template.admin().optimize();
    }

    @Override
    public void close() {
        context.close();
    }
}
