package io.github.lucenemapper.compatibility.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.LuceneTemplate;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.springframework.context.ApplicationContext;

/** Runs on the released jar: fills an index, records what it matches, and dies without closing it. */
public final class ArchiveWriter {

    private ArchiveWriter() {}

    /** The arguments are the released jar, the folder to write in, the folder of documents, and the engine's settings. */
    public static void main(String[] arguments) {
        try {
            write(
                    Path.of(arguments[0]),
                    Path.of(arguments[1]),
                    Path.of(arguments[2]),
                    Arrays.copyOfRange(arguments, 3, arguments.length));
            Runtime.getRuntime().halt(0);
        } catch (Throwable failure) {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        }
    }

    public static Path answersIn(Path folder) {
        return folder.resolve("answers.properties");
    }

    private static void write(Path jar, Path folder, Path documents, String[] settings) throws Exception {
        assertThat(Path.of(LuceneTemplate.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()))
                .isEqualTo(jar.toRealPath());
        ApplicationContext application = Archive.start(folder, settings);
        Content content = new Content();
        content.saveAll(application, documents);
        try (OutputStream out = Files.newOutputStream(answersIn(folder))) {
            Inquiry.answers(application, content).store(out, null);
        }
        // Small loads stay in the log. This puts everything into the release's own segments, and only the revisions
        // follow.
        LuceneTemplate template = application.getBean(LuceneTemplate.class);
        template.admin().optimize();
        assertThat(template.admin().stats().logSizeInBytes())
                .as("the log after a commit")
                .isLessThan(1_000);
        content.revise(template);
        if (template.admin().stats().engine().equals("embedded")) {
            assertThat(template.admin().stats().logSizeInBytes())
                    .as("the log to replay")
                    .isGreaterThan(5_000);
        }
    }
}
