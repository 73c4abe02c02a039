package io.github.lucenemapper.files.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.testing.TestData;
import java.awt.image.BufferedImage;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IsolationTest {

    @TempDir
    Path folder;

    @Test
    void referencesInAFileAreNotFetched() throws Exception {
        Path other = Files.writeString(folder.resolve("other.txt"), "elsewhere");
        try (ServerSocket server = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
                Extractor extractor = new Extractor(new FileLimits(10_000, 10_000, 2, Duration.ofSeconds(30)))) {
            String url = "http://localhost:" + server.getLocalPort() + "/x";
            Path xml = Files.writeString(folder.resolve("a.xml"), """
                    <?xml version="1.0"?>
                    <!DOCTYPE a SYSTEM "%s" [<!ENTITY remote SYSTEM "%1$s"><!ENTITY local SYSTEM "%s">]>
                    <a>visible &remote; &local;</a>""".formatted(url, other.toUri()));
            Path html = Files.writeString(
                    folder.resolve("a.html"),
                    "<link rel=stylesheet href=%s><img src=%1$s><iframe src=%1$s></iframe>visible".formatted(url));

            assertThat(extractor.extract(xml, "a.xml", null).text()).isEqualTo("visible");
            assertThat(extractor.extract(html, "a.html", null).text()).isEqualTo("visible");
            server.setSoTimeout(1);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void noFileStartsAProgram() throws Exception {
        Path samples = TestData.path("documents/files");
        Path scan = folder.resolve("scan.png");
        ImageIO.write(new BufferedImage(50, 50, BufferedImage.TYPE_BYTE_GRAY), "png", scan.toFile());
        Path events = folder.resolve("events.jfr");
        try (Recording recording = new Recording();
                Extractor extractor = new Extractor(new FileLimits(1 << 20, 1 << 20, 10, Duration.ofMinutes(1)));
                Stream<Path> files = Files.list(samples)) {
            recording.enable("jdk.ProcessStart");
            recording.start();
            List<Path> all = Stream.concat(files, Stream.of(scan)).toList();
            assertThat(all).hasSizeGreaterThan(10);
            for (Path file : all) {
                if (!file.toString().contains("protected")) {
                    extractor.extract(file, file.getFileName().toString(), null);
                }
            }
            // One start of our own shows that the recording sees them.
            new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-version")
                    .start()
                    .waitFor();
            recording.dump(events);
        }
        assertThat(RecordingFile.readAllEvents(events))
                .filteredOn(event -> event.hasField("command"))
                .extracting(event -> event.getString("command"))
                .singleElement()
                .asString()
                .endsWith("-version");
    }
}
