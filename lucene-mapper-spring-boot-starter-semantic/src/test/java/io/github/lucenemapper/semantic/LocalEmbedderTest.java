package io.github.lucenemapper.semantic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.embedding.Embedder;
import io.github.lucenemapper.test.DataLuceneTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.util.ClassUtils;

@DataLuceneTest
class LocalEmbedderTest {

    @SpringBootApplication
    static class HelpCentre {}

    record Article(String id, @FullText(semantic = true) String title) {}

    @Autowired
    LuceneTemplate lucene;

    @Autowired
    Embedder embedder;

    @Test
    void findsWhatIsMeantWithNoWordInCommon() {
        lucene.saveAll(List.of(
                new Article("1", "Changing the language of the app"),
                new Article("2", "How to cancel your subscription"),
                new Article("3", "Forgot your password?")));

        assertThat(lucene.search(Article.class).text("stop paying").count()).isZero();
        assertThat(lucene.search(Article.class).text("stop paying").semantic().list(1))
                .extracting(Article::id)
                .containsExactly("2");
        assertThat(lucene.search(Article.class).text("cannot log in").semantic().list(1))
                .extracting(Article::id)
                .containsExactly("3");
    }

    @Test
    void aVectorDependsOnItsOwnTextAlone() {
        List<float[]> batch = embedder.embedDocuments(List.of("a cat", "word ".repeat(1_000), "\uD83D", ""));

        assertThat(batch)
                .hasSize(4)
                .allSatisfy(vector -> assertThat(vector).hasSize(384).doesNotContain(Float.NaN));
        assertThat(batch.get(0)).isEqualTo(embedder.embedQuery("a cat"));
    }

    @Test
    void aClosedEmbedderRefusesTexts() {
        LocalEmbedder closed = new LocalEmbedder();
        closed.close();

        assertThatIllegalStateException().isThrownBy(() -> closed.embedQuery("a cat"));
    }

    @Test
    void theApplicationsEmbedderWins() {
        try (LocalEmbedder own = new LocalEmbedder()) {
            new ApplicationContextRunner()
                    .withConfiguration(AutoConfigurations.of(LocalEmbedderAutoConfiguration.class))
                    .withBean(Embedder.class, () -> own)
                    .run(context -> assertThat(context).getBean(Embedder.class).isSameAs(own));
        }
    }

    @Test
    void theLibrariesOfTheModelsJarAreAbsent() {
        assertThat(List.of("ai.djl.Model", "dev.langchain4j.model.embedding.EmbeddingModel"))
                .noneMatch(name -> ClassUtils.isPresent(name, null));
    }
}
