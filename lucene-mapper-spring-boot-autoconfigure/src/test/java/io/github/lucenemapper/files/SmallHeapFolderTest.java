package io.github.lucenemapper.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.testing.ChildJvm;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Files that a heap of 256 MB cannot take, beside files that it can. */
@Tag("slow")
class SmallHeapFolderTest extends FolderFixture {

    record Memo(String id, String text) {}

    @Test
    @Timeout(300)
    void fileThatTheHeapCannotTakeIsRefusedByNameAndAllElseGoesOn() throws Exception {
        for (int i = 1; i <= 3; i++) {
            writeTable(docs.resolve("big" + i + ".csv"), new Random(i));
        }
        write("a.txt", "kettle");
        write("z.txt", "kettle");

        for (int start = 1; start <= 2; start++) {
            Process child = ChildJvm.start(SmallHeapFolderTest.class, temporary, docs, start);
            try {
                String output = new String(child.getInputStream().readAllBytes(), UTF_8);
                List<String> results =
                        output.lines().filter(line -> line.startsWith("> ")).toList();
                assertThat(output).doesNotContain("OutOfMemoryError");
                assertThat(results).as(output).hasSize(4).endsWith("> [a.txt, z.txt], memos: " + start);
                for (int i = 1; i <= 3; i++) {
                    assertThat(results.get(i - 1))
                            .startsWith("> big" + i + ".csv: ")
                            .contains("heap");
                }
            } finally {
                child.destroyForcibly();
            }
        }
    }

    private static void writeTable(Path file, Random random) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int size = 0; size < 19_000_000; ) {
                String row = "k" + Integer.toString(random.nextInt(1 << 30), 36) + "," + random.nextInt(1 << 24) + "\n";
                out.write(row);
                size += row.length();
            }
        }
    }

    /** Indexes the folder, writes something else, and on the second start also rebuilds. */
    public static void main(String[] arguments) {
        SmallHeapFolderTest application = new SmallHeapFolderTest();
        application.temporary = Path.of(arguments[0]);
        application.start();
        try {
            application
                    .indexer()
                    .index(Path.of(arguments[1]))
                    .failures()
                    .forEach(each -> System.out.println("> " + each));
            if (arguments[2].equals("2")) {
                application.template().admin().rebuild(IndexedFile.class);
            }
            application.template().save(new Memo(arguments[2], "later"));
            System.out.println("> " + application.find("kettle") + ", memos: "
                    + application.template().count(Memo.class));
        } finally {
            application.stop();
        }
    }
}
