package io.github.lucenemapper.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.testing.ChildJvm;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** Large objects and lines in a JVM with 256 MB of heap. */
@Tag("slow")
class SmallHeapTest {

    record Page(String id, String body, List<String> tags) {}

    @TempDir
    Path folder;

    @Test
    void objectThatTheHeapCannotIndexIsRefusedByName() throws Exception {
        assertThat(run("refuse"))
                .containsSubsequence("Page 'huge'", "'body'", "-Xmx", "Page 'codes'", "Page 'tagged'", "'tags'")
                .contains("holds 1 objects");
    }

    @Test
    void largeObjectsFromManyThreadsTakeTurns() throws Exception {
        assertThat(run("crowd")).contains("holds 6 objects");
    }

    @Test
    void lineThatTheHeapCannotHoldIsRefusedByNumber() throws Exception {
        assertThat(run("import"))
                .containsSubsequence("line 2 of", "characters", "-Xmx", "line 2 of", "-Xmx", "holds 1 objects");
    }

    private String run(String scenario) throws Exception {
        Process child = ChildJvm.start(SmallHeapTest.class, scenario, folder);
        try {
            String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(output).doesNotContain("OutOfMemoryError");
            return output;
        } finally {
            child.destroyForcibly().waitFor();
        }
    }

    public static void main(String[] arguments) {
        ChildJvm.haltWithParent();
        Path folder = Path.of(arguments[1]);
        try (TestIndex index =
                TestIndex.embedded(folder.resolve("index"), new TestIndex.Options().analyzer("english"))) {
            LuceneTemplate template = index.template();
            switch (arguments[0]) {
                case "refuse" -> refuse(template);
                case "crowd" -> crowd(template);
                default -> importLongLines(template, folder.resolve("pages.jsonl"));
            }
            template.save(new Page("small", "still writable", List.of()));
            System.out.println("The index holds " + template.count(Page.class) + " objects");
        } catch (IOException | RuntimeException | Error e) {
            e.printStackTrace();
        }
        Runtime.getRuntime().halt(0);
    }

    private static void refuse(LuceneTemplate template) {
        printRefusal(() -> template.save(new Page("huge", codes(30_000_000), List.of())));
        printRefusal(() -> template.save(new Page("codes", codes(12_000_000), List.of())));
        printRefusal(() -> template.save(new Page(
                "tagged",
                "",
                IntStream.range(0, 1_000_000).mapToObj(Integer::toString).toList())));
    }

    /** Each of these fits alone. Bulk saves index on threads of their own, so nothing else makes them wait. */
    private static void crowd(LuceneTemplate template) {
        String body = codes(1_500_000);
        List<String> padding = List.of(" ".repeat(1_000));
        IntStream.range(0, 5)
                .mapToObj(i -> CompletableFuture.runAsync(
                        () -> template.saveAll(IntStream.rangeClosed(0, 1_001)
                                .mapToObj(n -> new Page("page" + i, n == 1_001 ? body : "", padding))),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
    }

    private static void importLongLines(LuceneTemplate template, Path file) throws IOException {
        String start = "{\"type\":\"Page\",\"class\":\"" + Page.class.getName() + "\",\"values\":{\"id\":\"1\",";
        for (List<String> line : List.of(
                List.of("\"body\":\"", "0123456789".repeat(100_000), "\"}}"),
                List.of("\"extra\":[", "{},".repeat(50_000), "{}]}}"))) {
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write(start + "\"body\":\"short\"}}\n" + start + line.get(0));
                for (int i = 0; i < 70; i++) {
                    out.write(line.get(1));
                }
                out.write(line.get(2));
            }
            printRefusal(() -> template.admin().importFrom(file));
        }
    }

    /** Text in which no word comes twice, which is the dearest to index. */
    private static String codes(int length) {
        StringBuilder text = new StringBuilder(length + 10);
        for (int code = 100_000; text.length() < length; code++) {
            text.append(Integer.toString(code, 36)).append(' ');
        }
        return text.toString();
    }

    private static void printRefusal(Runnable write) {
        try {
            write.run();
        } catch (InvalidDataAccessApiUsageException e) {
            System.out.println(e.getMessage());
        }
    }
}
