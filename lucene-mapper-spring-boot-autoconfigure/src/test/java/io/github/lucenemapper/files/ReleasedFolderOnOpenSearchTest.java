package io.github.lucenemapper.files;

import io.github.lucenemapper.engine.opensearch.TestServer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;

class ReleasedFolderOnOpenSearchTest extends ReleasedFolderTest {

    @AutoClose
    private final TestServer server = new TestServer();

    @Override
    void start(String... settings) {
        super.start(Stream.concat(Stream.of(server.properties()), Stream.of(settings))
                .toArray(String[]::new));
    }
}
