package io.github.lucenemapper.engine.lucene.store;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.testing.Folders;
import io.github.lucenemapper.testing.Seeds;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.data.domain.PageRequest;

class StressTest {

    @TempDir
    Path temp;

    @Test
    void sixteenThreadsSeeEachAcknowledgedWriteAndLeakNothing() throws Exception {
        Set<Thread> threadsBefore = libraryThreads();
        Path folder = temp.resolve("index");
        IndexStore store = new IndexStore(new StoreSettings(folder, null, true, Duration.ZERO), Analyzers.builtIn());
        Set<IndexReader> readers = ConcurrentHashMap.newKeySet();
        Map<String, Long> expected = new ConcurrentHashMap<>();
        Random seeds = Seeds.random("StressTest");
        AtomicReference<LuceneTemplate> shared = new AtomicReference<>();
        ExecutorService threads = Executors.newFixedThreadPool(16);
        try (TestIndex index = TestIndex.on(
                store, new TestIndex.Options().source(Note.class, () -> shared.get().search(Note.class).stream()))) {
            shared.set(index.template());
            store.searchers().addListener(collectInto(readers, store.searchers()));
            List<Callable<Void>> work = new ArrayList<>();
            for (int thread = 0; thread < 16; thread++) {
                int number = thread;
                Random random = new Random(seeds.nextLong());
                work.add(() -> {
                    for (int step = 1; step <= 60; step++) {
                        writeAndRead(index.template(), "t" + number + "x" + random.nextInt(8), step, random, expected);
                        if (number == 0 && step % 10 == 0) {
                            administer(index.template().admin(), step);
                        }
                    }
                    return null;
                });
            }
            for (Future<Void> done : threads.invokeAll(work)) {
                done.get();
            }
            assertThat(libraryThreads())
                    .as("the threads that must end with the index")
                    .anyMatch(thread -> !threadsBefore.contains(thread));
            assertThat(readers).filteredOn(reader -> reader.getRefCount() > 0).hasSizeLessThanOrEqualTo(1);
        } finally {
            threads.shutdown();
        }
        assertThat(readers).hasSizeGreaterThan(10).allMatch(reader -> reader.getRefCount() == 0);
        await().untilAsserted(() -> assertThat(threadsBefore).containsAll(libraryThreads()));
        assertOnlyTheCommitIsLeft(folder);
        assertThat(Ledger.versionsIn(folder)).isEqualTo(expected);
    }

    private static void writeAndRead(
            LuceneTemplate template, String id, long version, Random random, Map<String, Long> expected) {
        Note note = random.nextInt(4) == 0 ? null : new Note(id, id + " v" + version, version);
        if (note != null) {
            template.save(note);
            expected.put(id, version);
        } else if (random.nextInt(5) == 0) {
            assertThat(template.deleteMatching(where("id").is(id), Note.class))
                    .isEqualTo(expected.remove(id) == null ? 0 : 1);
        } else {
            template.deleteById(id, Note.class);
            expected.remove(id);
        }
        List<Note> seen = switch (random.nextInt(3)) {
            case 0 -> template.findById(id, Note.class).stream().toList();
            case 1 ->
                template.search(Note.class).text(id).page(PageRequest.of(0, 5)).objects();
            default ->
                template.search(Note.class).filter(where("id").is(id)).stream().toList();
        };
        assertThat(seen).isEqualTo(Stream.ofNullable(note).toList());
    }

    private void administer(IndexAdmin admin, int step) {
        switch (step / 10 % 3) {
            case 0 -> admin.optimize();
            case 1 -> admin.rebuild(Note.class);
            default -> admin.backup(temp.resolve("backup" + step));
        }
    }

    private static SearcherManager.RefreshListener collectInto(Set<IndexReader> readers, SearcherManager searchers) {
        return new SearcherManager.RefreshListener() {
            @Override
            public void beforeRefresh() {}

            @Override
            public void afterRefresh(boolean refreshed) throws IOException {
                IndexSearcher searcher = searchers.acquire();
                readers.add(searcher.getIndexReader());
                searchers.release(searcher);
            }
        };
    }

    private static Set<Thread> libraryThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("lucene-mapper")
                        || thread.getName().startsWith("Lucene Merge"))
                .collect(Collectors.toSet());
    }

    private static void assertOnlyTheCommitIsLeft(Path folder) throws IOException {
        try (Directory directory = FSDirectory.open(folder)) {
            Set<String> needed =
                    new HashSet<>(SegmentInfos.readLatestCommit(directory).files(true));
            needed.add(IndexWriter.WRITE_LOCK_NAME);
            assertThat(directory.listAll()).containsExactlyInAnyOrderElementsOf(needed);
        }
        Path descriptors = Path.of("/proc/self/fd");
        if (Files.isDirectory(descriptors)) {
            for (Path descriptor : Folders.list(descriptors, "")) {
                assertThat(descriptor.toFile().getCanonicalPath()).doesNotStartWith(folder.toString());
            }
            assertThat(Files.readString(Path.of("/proc/self/maps"))).doesNotContain(folder.toString());
        }
    }
}
