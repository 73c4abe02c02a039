package io.github.lucenemapper.engine.lucene.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.engine.text.Typos;
import io.github.lucenemapper.testing.Seeds;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.Accountable;
import org.junit.jupiter.api.Test;

class NearTermsTest {

    /** Of one to four bytes, and with pairs that differ only in their last byte. */
    private static final List<String> LETTERS = List.of("a", "b", "c", "é", "è", "語", "誤", "𝐀", "𝐁");

    private final Random random = Seeds.random("NearTermsTest");

    @Test
    void findsTheTermsThatTheEditDistanceAllows() throws IOException {
        // The longest words are too long for a list in memory, and are looked for on disk.
        List<String> terms = Stream.concat(
                        Stream.generate(() -> letters(random.nextInt(7))).limit(1500),
                        Stream.generate(() -> "𝐀".repeat(58) + letters(random.nextInt(8)))
                                .limit(60))
                .toList();
        int found = 0;
        try (DirectoryReader reader = index(terms.subList(0, 1000), terms.subList(1000, terms.size()))) {
            for (int i = 0; i < 200; i++) {
                String word = terms.get(i % 20 == 0 ? 1500 + random.nextInt(60) : random.nextInt(1500)) + letters(1);
                int edits = 1 + random.nextInt(2);
                List<String> expected = terms.stream()
                        .filter(term -> Typos.within(edits, word, term))
                        .distinct()
                        .toList();

                assertThat(new NearTerms(word, edits).in(reader.leaves(), "word"))
                        .as("within %d of %s", edits, word)
                        .containsExactlyInAnyOrderElementsOf(expected);
                found += expected.size();
            }
        }
        assertThat(found).isGreaterThan(1000);
    }

    @Test
    void listThatOutgrowsItsRoomIsNotKept() throws IOException {
        try (DirectoryReader reader = index(List.of("river", "stone"))) {
            LeafReader segment = reader.leaves().get(0).reader();

            assertThat(TermList.decode(segment.terms("word").iterator(), 100)).isPresent();
            assertThat(TermList.decode(segment.terms("word").iterator(), 15)).isEmpty();
        }
    }

    @Test
    void closedSegmentGivesItsRoomBack() throws IOException {
        SegmentCache<String, Accountable> cache = new SegmentCache<>(100);
        Accountable part = () -> 60;
        try (DirectoryReader second = index(List.of("stone"))) {
            LeafReader waiting = second.leaves().get(0).reader();
            try (DirectoryReader first = index(List.of("river"))) {
                assertThat(cache.get(first.leaves().get(0).reader(), "word", 60, room -> Optional.of(part)))
                        .isSameAs(part);
                assertThat(cache.get(waiting, "word", 60, room -> Optional.of(part)))
                        .isNull();
            }
            assertThat(cache.get(waiting, "word", 60, room -> Optional.of(part)))
                    .isSameAs(part);
        }
    }

    private String letters(int count) {
        return Stream.generate(() -> LETTERS.get(random.nextInt(random.nextBoolean() ? 3 : LETTERS.size())))
                .limit(count)
                .collect(Collectors.joining());
    }

    @SafeVarargs
    private static DirectoryReader index(List<String>... segments) throws IOException {
        ByteBuffersDirectory directory = new ByteBuffersDirectory();
        try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
            for (List<String> terms : segments) {
                for (String term : terms) {
                    writer.addDocument(List.of(new StringField("word", term, Field.Store.NO)));
                }
                writer.commit();
            }
        }
        return DirectoryReader.open(directory);
    }
}
