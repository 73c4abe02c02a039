package io.github.lucenemapper.core.write;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/**
 * Prints the heap that one large object needs, beside the estimate of {@link IndexingCost}. It fills the heap with ballast,
 * and finds by bisection the least room in which the engine saves the object. The arguments are more texts, as files.
 */
public final class IndexingCostTable {

    private static final int LENGTH = 2_000_000;
    private static final int BLOCK = 1 << 14;

    record Page(
            String id,
            @FullText String body,
            List<String> tags,
            @SearchField(indexed = false) String raw) {}

    private IndexingCostTable() {}

    public static void main(String[] files) throws IOException {
        Random random = new Random(1);
        for (String file : files) {
            print(file, new Page("1", Files.readString(Path.of(file)), null, null));
        }
        String codes = text(i -> Integer.toString(100_000 + i, 36) + " ");
        String table = text(i -> i + ",item " + random.nextInt(99_999) + "," + random.nextInt(9_999) + ".50,open\n");
        List<String> tags =
                IntStream.range(0, 200_000).mapToObj(Integer::toString).toList();
        print("not indexed", new Page("1", null, null, codes + table));
        print("a table of numbers", new Page("1", table, null, null));
        print("no word twice", new Page("1", codes, null, null));
        print("UUIDs", new Page("1", text(i -> new UUID(random.nextLong(), random.nextLong()) + " "), null, null));
        print("a list of short strings", new Page("1", null, tags, null));
    }

    private static String text(IntFunction<String> part) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; text.length() < LENGTH; i++) {
            text.append(part.apply(i));
        }
        return text.toString();
    }

    private static void print(String kind, Page page) throws IOException {
        Row row;
        try (TestIndex index = TestIndex.inMemory()) {
            row = index.types().model(Page.class).write(page);
        }
        double size = ObjectSize.exact(row);
        long estimate = IndexingCost.of(row, true).total();
        long tooLittle = 0;
        long enough = estimate * 5 / 4;
        for (int step = 0; step < 5; step++) {
            long room = (tooLittle + enough) / 2;
            if (fits(row, room)) {
                enough = room;
            } else {
                tooLittle = room;
            }
        }
        // The object itself was on the heap already, and counts once.
        System.out.printf(
                "RESULT %s: %.1f MB, needs %.1f times that, estimate %.1f%n",
                kind, size / 1e6, enough / size + 1, estimate / size);
    }

    private static boolean fits(Row row, long room) throws IOException {
        Path folder = Files.createTempDirectory("cost");
        try (TestIndex index = TestIndex.embedded(folder, new TestIndex.Options().analyzer("english"))) {
            index.template().save(new Page("0", "warm", List.of("up"), null));
            Runtime jvm = Runtime.getRuntime();
            System.gc();
            List<byte[]> ballast = new ArrayList<>();
            for (long free = jvm.maxMemory() - jvm.totalMemory() + jvm.freeMemory(); free > room; free -= BLOCK) {
                ballast.add(new byte[BLOCK - 16]);
            }
            try {
                index.engine().write(List.of(Change.put(row)));
                Reference.reachabilityFence(ballast);
            } finally {
                ballast.clear();
            }
            return true;
        } catch (RuntimeException | OutOfMemoryError e) {
            return false;
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
