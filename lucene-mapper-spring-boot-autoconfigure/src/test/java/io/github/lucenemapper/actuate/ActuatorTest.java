package io.github.lucenemapper.actuate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.IndexSource;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.autoconfigure.AnalysisAutoConfiguration;
import io.github.lucenemapper.autoconfigure.EmbeddedEngineAutoConfiguration;
import io.github.lucenemapper.autoconfigure.LuceneActuatorAutoConfiguration;
import io.github.lucenemapper.autoconfigure.LuceneAutoConfiguration;
import io.github.lucenemapper.core.types.Feeder;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.testing.TestIndex;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.actuate.endpoint.InvalidEndpointRequestException;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.dao.DataAccessException;
import tools.jackson.databind.json.JsonMapper;

class ActuatorTest {

    record Note(String id, String text) {}

    record Tag(String id) {}

    static class Metered {

        @Bean
        MeterRegistry meters() {
            return new SimpleMeterRegistry();
        }

        @Bean
        ObservationRegistry observations(MeterRegistry meters) {
            ObservationRegistry registry = ObservationRegistry.create();
            // The Micrometer of Spring Boot 4.0 has no builder for this handler.
            registry.observationConfig().observationHandler(new DefaultMeterObservationHandler(meters));
            return registry;
        }
    }

    static class Sourced {

        @Bean
        IndexSource<Note> notes() {
            return () -> Stream.of(new Note("1", "one"), new Note("2", "two"));
        }
    }

    static class StuckFeeder implements Feeder {

        String problem = "The folder is missing";

        @Override
        public boolean feeds(Class<?> type) {
            return false;
        }

        @Override
        public Collection<Class<?>> types() {
            return List.of();
        }

        @Override
        public Stream<?> load(Class<?> type) {
            return Stream.empty();
        }

        @Override
        public Optional<String> problem() {
            return Optional.ofNullable(problem);
        }
    }

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    AnalysisAutoConfiguration.class,
                    EmbeddedEngineAutoConfiguration.class,
                    LuceneAutoConfiguration.class,
                    LuceneActuatorAutoConfiguration.class));

    @Test
    void startsWithoutActuatorOrMicrometer() {
        runner.withClassLoader(new FilteredClassLoader(
                        "org.springframework.boot.actuate", "org.springframework.boot.health", "io.micrometer.core"))
                .run(context -> assertThat(context)
                        .hasSingleBean(LuceneTemplate.class)
                        .doesNotHaveBean("luceneHealthIndicator")
                        .doesNotHaveBean("luceneMapperMetrics")
                        .doesNotHaveBean("luceneMapperObserver"));
    }

    @Test
    void healthCanBeTurnedOffOrReplaced() {
        runner.withPropertyValues("management.health.lucene.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(HealthIndicator.class));
        runner.withBean(
                        "luceneHealthIndicator",
                        HealthIndicator.class,
                        () -> () -> Health.up().build())
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(LuceneHealthIndicator.class));
    }

    @Test
    void healthIsDownOnceTheWriterHasFailed() {
        runner.run(context -> {
            LuceneTemplate template = context.getBean(LuceneTemplate.class);
            template.save(new Note("1", "one"));
            assertThat(health(context).getStatus()).isEqualTo(Status.UP);
            assertThat(health(context).getDetails())
                    .containsEntry("engine", "embedded")
                    .doesNotContainKey("problems");

            context.getBean(IndexWriter.class).onTragicEvent(new IOException("No space left on device"), "test");
            assertThatThrownBy(() -> template.save(new Note("2", "two"))).isInstanceOf(DataAccessException.class);

            assertThat(health(context).getStatus()).isEqualTo(Status.DOWN);
            assertThat(health(context).getDetails().get("problems")).asString().contains("No space left");
        });
    }

    @Test
    void healthIsDownWhileAFeederIsStuck() {
        runner.withBean(StuckFeeder.class).run(context -> {
            assertThat(health(context).getStatus()).isEqualTo(Status.DOWN);
            assertThat(health(context).getDetails()).containsEntry("problems", List.of("The folder is missing"));

            context.getBean(StuckFeeder.class).problem = null;

            assertThat(health(context).getStatus()).isEqualTo(Status.UP);
        });
    }

    @Test
    void searchesAndWritesAreTimedWithoutWhatWasTyped() {
        runner.withUserConfiguration(Metered.class).run(context -> {
            LuceneTemplate template = context.getBean(LuceneTemplate.class);
            template.save(new Note("secret-id", "secret"));
            template.save(new Tag("a"));
            template.search(Note.class).text("secret").list(1);
            template.search(Note.class).text("another secret").list(1);
            template.search(Object.class).text("secret").count();
            template.deleteById("secret-id", Note.class);
            template.saveAll(IntStream.range(0, 2_000).mapToObj(i -> new Tag("t" + i)));

            MeterRegistry meters = context.getBean(MeterRegistry.class);
            assertThat(calls(meters, "lucene.search", "search", "Note", "none")).isEqualTo(2);
            assertThat(calls(meters, "lucene.search", "count", "several", "none"))
                    .isEqualTo(1);
            assertThat(calls(meters, "lucene.write", "save", "Note", "none")).isEqualTo(1);
            assertThat(calls(meters, "lucene.write", "delete", "Note", "none")).isEqualTo(1);
            assertThat(calls(meters, "lucene.write", "bulk-save", "none", "none"))
                    .isEqualTo(1);
            assertThat(meters.getMeters())
                    .map(Meter::getId)
                    .noneMatch(id -> id.toString().contains("secret"));
        });
    }

    @Test
    void failedRebuildIsTimedAsAnError() {
        runner.withUserConfiguration(Metered.class).run(context -> {
            IndexAdmin admin = context.getBean(LuceneTemplate.class).admin();
            admin.rebuild(Tag.class, Stream.of(new Tag("a")));
            assertThatThrownBy(() -> admin.rebuild(Tag.class, Stream.of(new Tag("b"), null)))
                    .isInstanceOf(DataAccessException.class);

            MeterRegistry meters = context.getBean(MeterRegistry.class);
            assertThat(calls(meters, "lucene.admin", "rebuild", "Tag", "none")).isEqualTo(1);
            assertThat(calls(meters, "lucene.admin", "rebuild", "Tag", "CancellationException"))
                    .isEqualTo(1);
        });
    }

    @Test
    void gaugesFollowTypesThatArriveLater(@TempDir Path folder) {
        runner.withUserConfiguration(Metered.class)
                .withPropertyValues("lucene.index-path=" + folder)
                .run(context -> {
                    LuceneTemplate template = context.getBean(LuceneTemplate.class);
                    MeterRegistry meters = context.getBean(MeterRegistry.class);
                    template.save(new Tag("a"));
                    context.getBean(MeterBinder.class).bindTo(meters);

                    template.saveAll(List.of(new Note("1", "one"), new Note("2", "two")));

                    assertThat(meters.get("lucene.objects")
                                    .tag("type", "Tag")
                                    .gauge()
                                    .value())
                            .isEqualTo(1);
                    assertThat(meters.get("lucene.objects")
                                    .tag("type", "Note")
                                    .gauge()
                                    .value())
                            .isEqualTo(2);
                    assertThat(meters.get("lucene.log.size").gauge().value()).isPositive();
                    assertThat(meters.get("lucene.index.size").gauge().value()).isPositive();
                });
    }

    @Test
    void endpointIsAbsentUntilItIsExposed() {
        runner.run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(LuceneEndpoint.class));
    }

    @Test
    void endpointRebuildsATypeByItsName() {
        runner.withUserConfiguration(Sourced.class)
                .withPropertyValues("management.endpoints.web.exposure.include=lucene")
                .run(context -> {
                    LuceneEndpoint endpoint = context.getBean(LuceneEndpoint.class);
                    context.getBean(LuceneTemplate.class).save(new Tag("a"));

                    assertThat(endpoint.rebuild("Note")).isEqualTo(new LuceneEndpoint.Rebuilt("Note", 2));
                    assertThat(endpoint.stats().objectsByType()).isEqualTo(Map.of("Note", 2L, "Tag", 1L));
                    assertThatExceptionOfType(InvalidEndpointRequestException.class)
                            .isThrownBy(() -> endpoint.rebuild("java.lang.String"))
                            .withMessageContaining("Its types are [Note, Tag]");
                    assertThatExceptionOfType(InvalidEndpointRequestException.class)
                            .isThrownBy(() -> endpoint.rebuild("Tag"))
                            .withMessageContaining("it has no source");
                });
    }

    @Test
    void driftShowsInTheEndpointHealthAndMetrics() {
        runner.withPropertyValues("management.endpoints.web.exposure.include=lucene")
                .withUserConfiguration(Metered.class, Sourced.class)
                .run(context -> {
                    MeterRegistry meters = context.getBean(MeterRegistry.class);
                    context.getBean(LuceneMetrics.class).bindTo(meters);
                    LuceneEndpoint endpoint = context.getBean(LuceneEndpoint.class);

                    assertThat(JsonMapper.shared().writeValueAsString(endpoint.act("Note", "verify")))
                            .contains("\"missing\":2", "\"missingIds\":[\"1\",\"2\"]", "\"repaired\":0");
                    endpoint.act("Note", "repair");

                    assertThat(endpoint.stats().objects()).isEqualTo(2);
                    assertThat(endpoint.stats().drift().get("Note").repaired()).isEqualTo(2);
                    assertThat(meters.get("lucene.drift")
                                    .tags("type", "Note", "kind", "repaired")
                                    .gauge()
                                    .value())
                            .isEqualTo(2);
                    assertThat(context.getBean(LuceneHealthIndicator.class)
                                    .health()
                                    .getDetails()
                                    .get("drift"))
                            .asString()
                            .contains("Note=", "missing=2");
                });
    }

    @Test
    void endpointReindexesAnOutdatedType() {
        runner.withPropertyValues("management.endpoints.web.exposure.include=lucene")
                .run(context -> {
                    TestIndex.putInFormatOne(
                            context.getBean(Engine.class), context.getBean(TypeRegistry.class), Tag.class);
                    context.getBean(LuceneTemplate.class).save(new Tag("a"));
                    LuceneEndpoint endpoint = context.getBean(LuceneEndpoint.class);
                    LuceneWebEndpoint web = context.getBean(LuceneWebEndpoint.class);

                    assertThat(web.act("Tag", "delete").getStatus()).isEqualTo(400);
                    assertThat(web.act("Tag", "verify").getBody()).asString().contains("Cannot verify Tag");
                    assertThat(JsonMapper.shared().writeValueAsString(endpoint.stats()))
                            .contains("\"outdated\":[\"Tag\"]");
                    assertThat(web.act("Tag", "reindex").getBody()).isEqualTo(new LuceneEndpoint.Rebuilt("Tag", 1));
                    assertThat(endpoint.stats().outdated()).isEmpty();
                });
    }

    @Test
    void refusedRebuildGivesItsReasonOverHttp() {
        runner.withPropertyValues("management.endpoints.web.exposure.include=lucene")
                .run(context -> {
                    var response = context.getBean(LuceneWebEndpoint.class).rebuild("Note");

                    assertThat(response.getStatus()).isEqualTo(400);
                    assertThat(response.getBody()).asString().contains("The index has no type 'Note'");
                });
    }

    private static Health health(ApplicationContext context) {
        return context.getBean(HealthIndicator.class).health();
    }

    private static long calls(MeterRegistry meters, String name, String operation, String type, String error) {
        return meters.get(name)
                .tags("operation", operation, "type", type, "error", error)
                .timer()
                .count();
    }
}
