package io.github.lucenemapper.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.autoconfigure.LuceneProperties;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.core.ResolvableType;

class PagesTest {

    private static final Path README = Path.of("../README.md");
    private static final Path DOCS = Path.of("../docs");

    @Test
    void theReferenceListsExactlyTheSettingsThatExist() throws IOException {
        assertThat(matches(DOCS.resolve("settings.md"), "(?m)^\\| `(\\S+)` \\|"))
                .containsExactlyInAnyOrderElementsOf(
                        keys("", LuceneProperties.class).toList());
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(matches(README, "\\(docs/(\\S+\\.md)\\)"))
                .containsAll(pages().stream()
                        .map(page -> page.getFileName().toString())
                        .toList());
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        int links = 0;
        for (Path page : Stream.concat(pages().stream(), Stream.of(README)).toList()) {
            for (String link : matches(page, "]\\((?!https:)(\\S+?)\\)")) {
                links++;
                String[] parts = link.split("#");
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                assertThat(target).as(page + " links to " + link).exists();
                if (parts.length > 1) {
                    assertThat(matches(target, "(?m)^#+ (.*)"))
                            .as(page + " links to " + link)
                            .map(heading -> heading.replaceAll("\\(.*\\)|[^\\w -]", "")
                                    .replace(' ', '-')
                                    .toLowerCase(Locale.ROOT))
                            .contains(parts[1]);
                }
            }
        }
        assertThat(links).isGreaterThan(50);
    }

    private static Stream<String> keys(String prefix, Class<?> group) {
        return Arrays.stream(group.getDeclaredFields()).flatMap(field -> {
            String key = prefix + field.getName().replaceAll("\\p{Lu}", "-$0").toLowerCase(Locale.ROOT);
            Class<?> type = field.getType();
            if (type == Map.class) {
                return keys(key + ".NAME.", ResolvableType.forField(field).resolveGeneric(1));
            }
            return type.getPackage() == group.getPackage() && !type.isEnum() ? keys(key + ".", type) : Stream.of(key);
        });
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            List<Path> pages =
                    files.filter(file -> file.toString().endsWith(".md")).toList();
            assertThat(pages).isNotEmpty();
            return pages;
        }
    }

    private static List<String> matches(Path page, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
