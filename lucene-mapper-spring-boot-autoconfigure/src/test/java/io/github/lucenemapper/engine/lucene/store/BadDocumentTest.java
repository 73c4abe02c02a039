package io.github.lucenemapper.engine.lucene.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.testing.Folders;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** A document that cannot be indexed fails its own call, and no other. */
class BadDocumentTest {
    @TempDir
    Path temp;

    private final TestIndex.Options options = new TestIndex.Options();

    /** Analyzes with a bean that runs the fault for each text that starts with an exclamation mark. */
    private TestIndex open(String folder, Runnable fault) {
        Analyzer faulty = new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String field) {
                return new TokenStreamComponents(new Tokenizer() {
                    @Override
                    public boolean incrementToken() throws IOException {
                        if (input.read() == '!') {
                            fault.run();
                        }
                        return false;
                    }
                });
            }
        };
        options.analyzers = new Analyzers("faulty", Map.of(), Map.of("faulty", faulty));
        return TestIndex.embedded(temp.resolve(folder), options);
    }

    @Test
    void failureInsideTheWriterKeepsTheOldObjectAndIsNotReplayed() throws IOException {
        Runnable onlyInTheWriter = () -> {
            if (StackWalker.getInstance()
                    .walk(frames ->
                            frames.anyMatch(frame -> frame.getClassName().endsWith("IndexWriter")))) {
                throw new IllegalStateException("the dictionary is offline");
            }
        };
        try (TestIndex index = open("live", onlyInTheWriter)) {
            index.template().save(Note.of(1));

            assertThatThrownBy(() -> index.template().save(new Note("n1", "!", 1)))
                    .isInstanceOf(InvalidDataAccessApiUsageException.class)
                    .hasMessageContainingAll("Note 'n1'", "the dictionary is offline");

            index.template().save(Note.of(2));
            assertThat(index.engine().status().problem()).isNull();
            Folders.copy(temp.resolve("live"), temp.resolve("crashed"));
        }
        try (TestIndex index = open("crashed", () -> {})) {
            assertThat(Note.all(index.template())).containsExactlyInAnyOrder(Note.of(1), Note.of(2));
        }
    }

    @Test
    void acknowledgedDocumentThatFailsInTheReplayIsNamedAndNotLost() throws IOException {
        try (TestIndex index = open("live", () -> {})) {
            List.of(Note.of(1), new Note("loud", "!", 0), Note.of(2)).forEach(index.template()::save);
            Folders.copy(temp.resolve("live"), temp.resolve("crashed"));
        }
        assertThatThrownBy(() -> open("crashed", () -> {
                    throw new IllegalStateException("no shouting");
                }))
                .hasMessageContainingAll("Note 'loud'", "no shouting");
        try (TestIndex index = open("crashed", () -> {})) {
            assertThat(Note.all(index.template())).map(Note::id).containsExactlyInAnyOrder("n1", "loud", "n2");
        }
    }

    @Test
    void analyzerThatOverflowsTheStackInABulkLoadDoesNotCloseTheWriter() {
        try (TestIndex index = open("live", () -> {
            throw new StackOverflowError();
        })) {
            Stream<Note> notes = Stream.concat(Note.range(0, 1500).stream(), Stream.of(new Note("deep", "!", 0)));

            assertThatThrownBy(() -> index.template().saveAll(notes))
                    .hasMessageContainingAll("Note 'deep'", "StackOverflowError");

            index.template().save(Note.of(-1));
            assertThat(index.template().findById("n-1", Note.class)).isPresent();
        }
    }
}
