package io.github.lucenemapper.engine.lucene.store;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.testing.ChildJvm;
import io.github.lucenemapper.testing.Folders;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** A {@code deleteMatching} of more objects than one log record should hold. */
class LargeDeletionTest {
    private static final int COUNT = 6_000;

    record Item(String id, int number) {}

    @TempDir
    Path temp;

    private static Stream<Item> items(int count, String padding) {
        return IntStream.range(0, count).mapToObj(number -> new Item(number + padding, number));
    }

    @Test
    void itIsDurableAndKeepsItsPlaceAmongLoggedWrites() throws IOException {
        try (TestIndex index = TestIndex.in(temp.resolve("live"))) {
            index.template().saveAll(items(COUNT, ""));
            index.template().save(new Item("before", 7));
            assertThat(index.template().deleteMatching(where("number").greaterThan(0), Item.class))
                    .isEqualTo(COUNT);
            index.template().save(new Item("after", 7));
            assertThat(index.template().count(Item.class)).isEqualTo(2);
            // A merge may delete a file while the folder is copied.
            await().ignoreExceptions().until(() -> {
                FileSystemUtils.deleteRecursively(temp.resolve("crashed"));
                Folders.copy(temp.resolve("live"), temp.resolve("crashed"));
                return true;
            });
        }
        try (TestIndex index = TestIndex.in(temp.resolve("crashed"))) {
            assertThat(index.template().search(Item.class).list(10))
                    .map(Item::id)
                    .containsExactlyInAnyOrder("0", "after");
        }
    }

    @Test
    void itDeletesNothingIfTheDiskFailsMeanwhile() throws IOException {
        AtomicBoolean full = new AtomicBoolean();
        try (Directory directory = new FilterDirectory(FSDirectory.open(temp)) {
                    @Override
                    public IndexOutput createOutput(String name, IOContext context) throws IOException {
                        if (full.get() && name.contains("segments")) {
                            throw new IOException("No space left on device");
                        }
                        return in.createOutput(name, context);
                    }
                };
                TestIndex index = TestIndex.on(
                        new IndexStore(new StoreSettings(temp, directory, true, Duration.ZERO), Analyzers.builtIn()),
                        new TestIndex.Options())) {
            index.template().saveAll(items(COUNT, ""));
            full.set(true);
            assertThatThrownBy(() ->
                            index.template().deleteMatching(where("number").greaterThan(0), Item.class))
                    .hasMessageContaining("No space left");
            full.set(false);
        }
        try (TestIndex index = TestIndex.in(temp)) {
            assertThat(index.template().count(Item.class)).isEqualTo(COUNT);
        }
    }

    @Test
    void itWinsOverARunningRebuild() {
        try (TestIndex index = TestIndex.inMemory()) {
            LuceneTemplate template = index.template();
            template.saveAll(items(COUNT, ""));

            template.admin().rebuild(Item.class, items(COUNT + 1, "").peek(item -> {
                if (item.number() == COUNT / 2) {
                    template.deleteMatching(where("number").greaterThan(0), Item.class);
                    template.save(new Item("5000", -1));
                }
            }));

            assertThat(template.search(Item.class).list(10)).map(Item::number).containsExactlyInAnyOrder(-1, 0, COUNT);
        }
    }

    @Test
    @Tag("slow")
    void itsIdsNeedNotFitTheHeap() throws Exception {
        Process child = ChildJvm.start(SmallHeap.class, temp);
        try {
            assertThat(child.inputReader().lines()).contains("deleted 599999, left 1");
        } finally {
            child.destroyForcibly().waitFor();
        }
    }

    static final class SmallHeap {
        public static void main(String[] arguments) {
            ChildJvm.haltWithParent();
            // This leaves less than 128 MB of the child's heap.
            byte[][] ballast = new byte[128][1 << 20];
            try (TestIndex index = TestIndex.in(Path.of(arguments[0]))) {
                index.template().saveAll(items(600_000, "-0000-0000-0000-000000000000"));
                long deleted = index.template().deleteMatching(where("number").greaterThan(0), Item.class);
                System.out.println(
                        "deleted " + deleted + ", left " + index.template().count(Item.class));
            } catch (RuntimeException | Error e) {
                e.printStackTrace();
            }
            Reference.reachabilityFence(ballast);
            System.exit(0);
        }
    }
}
