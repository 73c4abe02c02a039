package io.github.lucenemapper.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DefaultFolderTest {

    @Test
    void startsWhereThereIsNoDocsFolderAndSearchesAFolderOfItsOwn(@TempDir Path data) throws IOException {
        assertThat(Path.of("docs")).doesNotExist();

        try (RunningSite site = new RunningSite(data)) {
            Files.writeString(data.resolve("files/minutes.txt"), "The quorum was met.");

            await().atMost(Duration.ofMinutes(2)).until(() -> site.total("kind=files") == 2);
            assertThat(site.results("kind=files", "title"))
                    .containsExactlyInAnyOrder("Add your own files.txt", "minutes.txt");
        }
    }
}
