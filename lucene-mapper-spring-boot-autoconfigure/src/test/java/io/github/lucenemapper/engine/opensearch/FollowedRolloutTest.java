package io.github.lucenemapper.engine.opensearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.opensearch.layout.IndexSettings;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.testing.JdbcApplication;
import io.github.lucenemapper.testing.ToolVersions;
import io.github.lucenemapper.testing.ToolVersions.Described;
import io.github.lucenemapper.testing.ToolVersions.Named;
import io.github.lucenemapper.testing.ToolVersions.NamedTools;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** A rolling deployment of a class whose Spring Data JDBC repository the index follows. */
class FollowedRolloutTest {

    @AutoClose
    private final TestServer server = new TestServer();

    private ConfigurableApplicationContext start(String url, Class<?> version) {
        Supplier<Engine> engine = () -> OpenSearchEngine.open(
                TestServer.connection(TestServer.uri()),
                new IndexSettings(server.prefix(), 1, 0),
                Analyzers.builtIn(),
                SearchLimits.defaults(),
                Duration.ofSeconds(6));
        return JdbcApplication.of(url, version)
                .initializers((GenericApplicationContext beans) -> beans.registerBean(Engine.class, engine))
                .properties("lucene.engine=opensearch", "lucene.commit-wait=60s")
                .run();
    }

    @Test
    void columnThatOnlyTheNewVersionReadsSurvivesTheOldOnesSavesAndEndsAsTheTableHasIt() {
        String url = "jdbc:h2:mem:" + server.prefix() + ";DB_CLOSE_DELAY=-1";
        JdbcApplication.execute(url, ToolVersions.TABLE + "; alter table tool alter blurb set default 'by default'");
        try (var old = start(url, ToolVersions.First.class)) {
            NamedTools tools = old.getBean(NamedTools.class);
            tools.save(new Named(null, "saw"));

            try (var upgraded = start(url, ToolVersions.Second.class)) {
                Supplier<List<Described>> indexed = () -> upgraded.getBean(LuceneTemplate.class)
                        .search(Described.class)
                        .list(9);
                tools.save(new Named(1L, "hacksaw"));
                assertThat(indexed.get()).containsExactly(new Described(1L, "hacksaw", "by default"));

                tools.save(new Named(null, "rasp"));
                old.close();

                await().atMost(Duration.ofMinutes(2))
                        .untilAsserted(() -> assertThat(indexed.get())
                                .containsExactly(
                                        new Described(1L, "hacksaw", "by default"),
                                        new Described(2L, "rasp", "by default")));
            }
        }
    }
}
