package io.github.lucenemapper.engine.lucene.store;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;

class FaultTest {

    @TempDir
    Path folder;

    private volatile boolean logFull;
    private volatile boolean indexFull;

    private final Disk disk = new Disk() {
        @Override
        public RandomAccessFile create(Path file) throws IOException {
            return new RandomAccessFile(file.toFile(), "rw") {
                @Override
                public void write(byte[] bytes) throws IOException {
                    write(bytes, 0, logFull ? bytes.length / 2 : bytes.length);
                    failIf(logFull);
                }
            };
        }
    };

    private static void failIf(boolean full) throws IOException {
        if (full) {
            throw new IOException("No space left on device");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"log", "index", "both"})
    void fullDiskFailsWritesKeepsReadsAndLosesNothing(String full) throws IOException {
        try (Directory directory = new FilterDirectory(FSDirectory.open(folder)) {
                    @Override
                    public IndexOutput createOutput(String name, IOContext context) throws IOException {
                        failIf(indexFull);
                        return in.createOutput(name, context);
                    }
                };
                TestIndex index = TestIndex.on(
                        new IndexStore(
                                new StoreSettings(folder, directory, true, Duration.ZERO), Analyzers.builtIn(), disk),
                        new TestIndex.Options())) {
            LuceneTemplate template = index.template();
            Note.range(0, 10).forEach(template::save);
            assertThat(template.count(Note.class)).isEqualTo(10);
            assertThat(index.engine().status().problem()).isNull();
            logFull = !full.equals("index");
            indexFull = !full.equals("log");

            for (int id = 10; id < 13; id++) {
                Note refused = Note.of(id);
                assertThatThrownBy(() -> template.save(refused))
                        .isInstanceOf(DataAccessResourceFailureException.class)
                        .hasMessageContainingAll("No space left on device", "free some space");
            }
            assertThat(Note.all(template)).containsExactlyInAnyOrderElementsOf(Note.range(0, 10));
            assertThat(index.engine().status().problem()).contains("No space left on device");
        }
        try (TestIndex index = TestIndex.in(folder)) {
            index.template().save(Note.of(99));
            assertThat(Note.all(index.template())).hasSize(11).containsAll(Note.range(0, 10));
        }
    }

    @Test
    void callerWithItsInterruptFlagSetHarmsNobodyAndKeepsTheFlag() {
        Thread.currentThread().interrupt();
        try (TestIndex index = TestIndex.in(folder)) {
            LuceneTemplate template = index.template();
            template.save(Note.of(1));
            assertThat(template.search(Note.class).text("number").list(5)).containsExactly(Note.of(1));
            template.deleteMatching(where("id").is("n1"), Note.class);
            template.admin().optimize();
            assertThatThrownBy(() -> template.admin().rebuild(Note.class, Note.range(0, 5000).stream()))
                    .hasMessageContaining("interrupted");
            assertThat(Thread.interrupted()).isTrue();
            template.save(Note.of(2));
            assertThat(Note.all(template)).containsExactly(Note.of(2));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void interruptsAtRandomMomentsHarmNobody() throws Exception {
        try (TestIndex index = TestIndex.in(folder)) {
            FutureTask<Void> work = new FutureTask<>(() -> {
                for (Note note : Note.range(0, 60)) {
                    index.template().save(note);
                    assertThat(index.template().findById(note.id(), Note.class)).contains(note);
                    Thread.interrupted();
                }
                return null;
            });
            Thread caller = new Thread(work);
            caller.start();
            while (!work.isDone()) {
                caller.interrupt();
                LockSupport.parkNanos(200_000);
            }
            work.get();
            index.template().save(Note.of(60));
            assertThat(index.template().count(Note.class)).isEqualTo(61);
        }
    }

    @Test
    void analyzerBeanThatThrowsRefusesTheObjectAndPoisonsNothing() {
        Analyzer picky = new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String field) {
                return new TokenStreamComponents(new Tokenizer() {
                    @Override
                    public boolean incrementToken() throws IOException {
                        if (input.read() == '!') {
                            throw new IllegalStateException("no shouting");
                        }
                        return false;
                    }
                });
            }
        };
        TestIndex.Options options = new TestIndex.Options();
        options.analyzers = new Analyzers("picky", Map.of(), Map.of("picky", picky));
        try (TestIndex index = TestIndex.embedded(folder, options)) {
            assertThatThrownBy(() -> index.template().saveAll(List.of(Note.of(1), new Note("loud", "!", 0))))
                    .hasMessageContainingAll("Note 'loud'", "no shouting");
            index.template().save(Note.of(2));
            assertThat(Note.all(index.template())).containsExactly(Note.of(2));
        }
    }

    @Test
    void closedIndexSaysSo() {
        TestIndex index = TestIndex.in(folder);
        index.template().save(Note.of(1));
        index.close();
        assertThatThrownBy(() -> index.template().save(Note.of(2)))
                .isInstanceOf(DataAccessException.class)
                .hasMessageContaining("is closed");
        assertThatThrownBy(() -> index.template().count(Note.class))
                .isInstanceOf(DataAccessException.class)
                .hasMessageContaining("is closed");
    }
}
