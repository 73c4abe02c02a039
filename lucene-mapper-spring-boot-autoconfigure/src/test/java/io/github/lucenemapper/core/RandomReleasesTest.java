package io.github.lucenemapper.core;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.core.GeneratedRelease.Base;
import io.github.lucenemapper.core.GeneratedRelease.Slot;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.testing.TestIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/**
 * Takes an index through random releases of a class, with writes between them, beside a model that knows only the saved
 * values. Each of them stays in the index until its object is saved again or deleted. It is read wherever a name leads to
 * it, and if none does, the log has said so. {@code -Dreleases.seeds=1000} runs more histories.
 */
class RandomReleasesTest {

    private static final int RELEASES = 10;

    /** A saved number, which no other value equals, and the name of the property that has it now. */
    private static final class Saved {
        int lineage;
        int number;
        String name;
        boolean readable = true;
    }

    private final Logger logger = (Logger) LoggerFactory.getLogger("io.github.lucenemapper");
    private final ListAppender<ILoggingEvent> log = new ListAppender<>();

    @BeforeEach
    void listen() {
        log.start();
        logger.addAppender(log);
        logger.setAdditive(false);
    }

    @AfterEach
    void stopListening() {
        logger.detachAppender(log);
        logger.setAdditive(true);
    }

    @Test
    void noSavedValueVanishesUnannounced() throws ReflectiveOperationException {
        long first = Long.getLong("seed", 1);
        for (long seed = first; seed < first + Integer.getInteger("releases.seeds", 10); seed++) {
            Run run = new Run(new Random(seed * 7919));
            try (TestIndex index = TestIndex.inMemory()) {
                for (int i = 0; i < RELEASES; i++) {
                    run.release(index.engine());
                }
            } catch (AssertionError | RuntimeException e) {
                String history =
                        run.history.releases.stream().map(Object::toString).collect(Collectors.joining("\n"));
                throw new AssertionError("-Dseed=" + seed + ": " + e.getMessage() + "\n" + history, e);
            }
        }
    }

    private final class Run {

        final Random random;
        final ReleaseHistory history;
        final Map<String, Map<String, List<Saved>>> types = new HashMap<>();
        final List<Saved> setAside = new ArrayList<>();
        final StringBuilder everWarned = new StringBuilder();
        int numbers = 100_000;

        Run(Random random) {
            this.random = random;
            this.history = new ReleaseHistory(random);
        }

        void release(Engine engine) throws ReflectiveOperationException {
            GeneratedRelease release = history.next();
            Class<? extends Base> type = release.load();
            TestIndex.Options options = new TestIndex.Options().declare(type);
            options.classLoader = type.getClassLoader();
            log.list.clear();
            LuceneTemplate template = TestIndex.on(engine, options).template();
            String warnings = log.list.stream()
                    .filter(event -> event.getLevel() == Level.WARN)
                    .map(ILoggingEvent::getFormattedMessage)
                    .collect(Collectors.joining("\n"));
            everWarned.append(warnings);

            Map<String, List<Saved>> objects = followFormerTypes(release, warnings);
            assertThat(template.count(type)).isEqualTo(objects.size());
            for (Map.Entry<String, List<Saved>> object : objects.entrySet()) {
                Base read = template.findById(object.getKey(), type).orElseThrow();
                for (Saved saved : object.getValue()) {
                    check(saved, read, release, warnings);
                }
            }
            checkNothingIsGone(engine);
            for (int writes = random.nextInt(4); writes > 0; writes--) {
                write(template, release, type, objects);
            }
        }

        Map<String, List<Saved>> followFormerTypes(GeneratedRelease release, String warnings) {
            Map<String, List<Saved>> objects = types.computeIfAbsent(release.name(), name -> new HashMap<>());
            for (String former : release.formerly()) {
                types.getOrDefault(former, Map.of()).forEach((id, values) -> {
                    if (objects.putIfAbsent(id, values) != null && !values.isEmpty()) {
                        setAside.addAll(values);
                        assertThat(warnings).as("the log of a contested id").contains(former, "'" + id + "'");
                    }
                });
                types.remove(former);
            }
            types.forEach((name, others) -> {
                if (!name.equals(release.name()) && !others.isEmpty()) {
                    assertThat(warnings).contains("orphaned objects of the type " + name);
                }
            });
            return objects;
        }

        void check(Saved saved, Base read, GeneratedRelease release, String warnings)
                throws ReflectiveOperationException {
            if (history.merged.contains(saved.lineage)) {
                checkMerged(saved, read, release);
                return;
            }
            Slot heir = release.slots().stream()
                    .filter(slot ->
                            slot.name().equals(saved.name) || slot.formerly().contains(saved.name))
                    .findFirst()
                    .orElse(null);
            if (heir != null) {
                assertThat(valueOf(read, heir))
                        .as(heir.name() + " of " + read.id)
                        .isEqualTo(heir.kind().of(saved.number));
                saved.name = heir.name();
            } else if (saved.readable) {
                assertThat(warnings).as("the log of a removal").contains("." + saved.name + " is orphaned");
            }
            saved.readable = heir != null;
        }

        /** Of two values that meet in one property either may be read, but the other must have been named. */
        void checkMerged(Saved saved, Base read, GeneratedRelease release) throws ReflectiveOperationException {
            for (Slot slot : release.slots()) {
                if (slot.kind().of(saved.number).equals(valueOf(read, slot))) {
                    saved.name = slot.name();
                    return;
                }
            }
            assertThat(everWarned).as("the log of a merge").contains("." + saved.name + " is orphaned");
        }

        void checkNothingIsGone(Engine engine) {
            StringBuilder stored = new StringBuilder();
            for (TypeSchema schema : engine.types()) {
                try (Stream<Row> rows = engine.rows(schema)) {
                    rows.forEach(row -> stored.append(RowJson.write(row)));
                }
            }
            Stream<Saved> live = types.values().stream()
                    .flatMap(objects -> objects.values().stream())
                    .flatMap(List::stream);
            Stream.concat(live, setAside.stream())
                    .forEach(saved -> assertThat(stored).as(saved.name).contains(String.valueOf(saved.number)));
        }

        void write(
                LuceneTemplate template,
                GeneratedRelease release,
                Class<? extends Base> type,
                Map<String, List<Saved>> objects)
                throws ReflectiveOperationException {
            String id = "id" + random.nextInt(5);
            if (random.nextInt(6) == 0) {
                template.deleteById(id, type);
                objects.remove(id);
                return;
            }
            Base object = type.getConstructor().newInstance();
            object.id = id;
            List<Saved> values = new ArrayList<>();
            for (Slot slot : release.slots()) {
                Saved saved = new Saved();
                saved.lineage = slot.lineage();
                saved.name = slot.name();
                saved.number = ++numbers;
                type.getField(slot.name()).set(object, slot.kind().of(saved.number));
                values.add(saved);
            }
            template.save(object);
            objects.put(id, values);
        }

        Object valueOf(Base object, Slot slot) throws ReflectiveOperationException {
            return object.getClass().getField(slot.name()).get(object);
        }
    }
}
