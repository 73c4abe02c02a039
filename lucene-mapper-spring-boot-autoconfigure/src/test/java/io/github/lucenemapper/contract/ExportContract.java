package io.github.lucenemapper.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.testing.EngineContract;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.dao.DataAccessException;

/** Export and import as JSON Lines. */
public abstract class ExportContract extends EngineContract {

    record Address(String city, LocalDate since) {}

    record Customer(long id, String name, BigDecimal balance, Instant seen, double ratio, List<Address> addresses) {}

    record Secretive(String id, @FullText(stored = false) String body) {}

    record Tag(String id, String label) {}

    private static final String TAG = "{\"type\":\"Tag\",\"class\":\"" + Tag.class.getName() + "\",\"values\":%s}";

    private Path file() {
        return folder.resolve("objects.jsonl");
    }

    private static String tag(String id, String label) {
        return TAG.formatted("{\"id\":\"" + id + "\",\"label\":\"" + label + "\"}");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void misspeltPropertyIsKeptWithAWarning(CapturedOutput log) throws IOException {
        Files.writeString(file(), TAG.formatted("{\"id\":\"1\",\"lable\":\"red\"}"));

        template().admin().importFrom(file());
        template().admin().exportTo(file());

        assertThat(log).contains("Tag has no property 'lable'. Did you mean 'label'?");
        assertThat(file()).content().contains("\"lable\":\"red\"");
    }

    @Test
    void exportedObjectsImportEqual() {
        List<Object> objects = List.of(
                new Customer(
                        1,
                        "line\nbreak \u2028 😀 \ud800",
                        new BigDecimal("9007199254740992.010"),
                        Instant.ofEpochSecond(1, 1),
                        Double.NaN,
                        List.of(new Address("Ur", LocalDate.of(-1750, 1, 1)))),
                new Customer(Long.MAX_VALUE, "", null, null, -0.0, List.of()),
                new Tag("t", null));
        template().saveAll(objects);
        assertThat(template().admin().exportTo(file())).isEqualTo(3);
        template().admin().clear();
        assertThat(template().admin().importFrom(file())).isEqualTo(3);
        assertThat(template().search(Object.class).list(10)).isEqualTo(objects);
    }

    @Test
    void unstoredValuesAreLeftOutOnlyOnRequest() {
        template().save(new Secretive("1", "words"));
        assertThatThrownBy(() -> template().admin().exportTo(file()))
                .hasMessageContainingAll("Secretive", "body", "exportStoredValuesTo");
        assertThat(file()).doesNotExist();
        assertThat(template().admin().exportStoredValuesTo(file())).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void fileAsAnEditorSavesItImportsLikeACleanOne(String charset) throws IOException {
        String text = "\r\n" + tag("1", "café") + "\r\n  \r\n" + tag("2", "東京") + "\r\n\r\n";
        for (String mark : charset.startsWith("UTF-32") ? List.of("\uFEFF") : List.of("", "\uFEFF")) {
            template().admin().clear();
            Files.writeString(file(), mark + text, Charset.forName(charset));
            assertThat(template().admin().importFrom(file())).isEqualTo(2);
            assertThat(template().search(Tag.class).list(5)).containsExactly(new Tag("1", "café"), new Tag("2", "東京"));
        }
    }

    @Test
    void timesAreReadAsOtherProgramsWriteThem() throws IOException {
        List<String> times = List.of(
                "2024-03-04T10:15:30+0000",
                "2024-03-04T11:45:30.000+0130",
                "2024-03-04 05:15:30-05",
                "2024-03-04 11:15:30 +0100",
                "2024-03-04 10:15:30 UTC",
                "2024-03-04t10:15:30z",
                "2024-03-04T10:15:30,000Z");
        String line = "{\"type\":\"Customer\",\"class\":\"%s\",\"values\":{\"id\":%d,\"seen\":\"%s\"}}";
        Files.write(
                file(),
                times.stream()
                        .map(time -> line.formatted(Customer.class.getName(), times.indexOf(time), time))
                        .toList());
        template().admin().importFrom(file());
        assertThat(template().search(Customer.class).list(10))
                .hasSameSizeAs(times)
                .extracting(Customer::seen)
                .containsOnly(Instant.parse("2024-03-04T10:15:30Z"));
    }

    @Test
    void jsonOfAnotherLayoutIsRefusedWithTheOneThatIsWanted() throws IOException {
        String one = tag("1", "a");
        for (String text : List.of(
                "[" + one + "," + one + "]",
                "[\n" + one + "\n]",
                one.replace(",", ",\n"),
                one + ",\n" + one,
                one + one)) {
            Files.writeString(file(), text);
            assertThatThrownBy(() -> template().admin().importFrom(file()))
                    .as(text)
                    .hasMessageContainingAll("line 1 of", "one object on each line")
                    .hasMessageNotContainingAny("Unexpected", "token");
        }
    }

    @Test
    void badRecordIsNamedByItsLineAndNothingIsImported() throws IOException {
        for (String bad : List.of(
                "{\"type\":",
                "[1]",
                tag("3", "a") + tag("4", "b"),
                TAG.formatted("{\"id\":\"3\",\"label\":{\"a\":1}}"),
                "{\"type\":\"Thread\",\"class\":\"java.lang.Object\",\"values\":{}}",
                tag("3", "café"))) {
            Files.writeString(
                    file(), tag("1", "good") + "\n\n" + bad + "\n" + tag("2", "good"), StandardCharsets.ISO_8859_1);
            assertThatThrownBy(() -> template().admin().importFrom(file()))
                    .as(bad)
                    .isInstanceOf(DataAccessException.class)
                    .hasMessageContainingAll("line 3 of " + file(), "Nothing was imported");
            assertThat(template().count(Tag.class)).isZero();
        }
    }
}
