package io.github.lucenemapper.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** This module's class path is what the starter gives an application, with none of the optional libraries. */
class OptionalLibrariesTest {

    @EnableAutoConfiguration
    static class Application {}

    record Post(String id, @FullText(html = true) String body) {}

    record Page(String id, @FullText(analyzer = "markup") String body) {}

    @Test
    void htmlNamesTheParserThatItNeedsWhileAnAnalyzerStripsTagsWithoutIt(@TempDir Path index) {
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(Application.class)
                .properties(
                        "lucene.index-path=" + index,
                        "lucene.analyzers.markup.tokenizer=standard",
                        "lucene.analyzers.markup.filters=html-strip,lowercase")
                .run()) {
            LuceneTemplate template = context.getBean(LuceneTemplate.class);
            template.save(new Page("1", "<b>cr&egrave;me</b>"));

            assertThat(template.search(Page.class).text("cr").suggest(5)).containsExactly("crème");
            assertThatThrownBy(() -> template.save(new Post("1", "<b>cream</b>")))
                    .hasMessageContaining("html = true")
                    .hasMessageContaining("org.jsoup:jsoup");
        }
    }
}
