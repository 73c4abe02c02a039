package io.github.lucenemapper.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.core.types.Feeder;
import io.github.lucenemapper.testing.TopicEmbedder;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.transaction.support.TransactionTemplate;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.NONE)
@DirtiesContext
class SemanticEntitiesTest {

    @SpringBootConfiguration
    @EnableAutoConfiguration
    static class Helpdesk {
        @Bean
        TopicEmbedder embedder() {
            return new TopicEmbedder("topics");
        }
    }

    @Entity(name = "Answer")
    @Searchable
    static class Answer {
        @Id
        long id;

        @FullText(semantic = true)
        String text;

        @SearchField
        int views;
    }

    @Autowired
    TopicEmbedder embedder;

    @Autowired
    LuceneTemplate lucene;

    @Autowired
    TransactionTemplate transactions;

    @Autowired
    EntityManager entities;

    @Autowired
    List<Feeder> feeders;

    private void commit(Consumer<EntityManager> work) {
        transactions.executeWithoutResult(status -> work.accept(entities));
    }

    private void persist(long firstId, String... texts) {
        commit(manager -> {
            for (int i = 0; i < texts.length; i++) {
                Answer answer = new Answer();
                answer.id = firstId + i;
                answer.text = texts[i];
                manager.persist(answer);
            }
        });
    }

    private Optional<String> problem() {
        return feeders.stream().flatMap(feeder -> feeder.problem().stream()).findAny();
    }

    @AfterEach
    void mendTheEmbedder() {
        embedder.tamper = UnaryOperator.identity();
        await().atMost(Duration.ofMinutes(1)).until(() -> problem().isEmpty());
    }

    @Test
    void anEntityIsEmbeddedOnceThroughUpdatesAndRebuilds() {
        persist(1, "Cancel your subscription");
        commit(manager -> manager.find(Answer.class, 1).views++);
        lucene.admin().rebuild(Answer.class);

        assertThat(lucene.search(Answer.class).text("paying").semantic().list(1).get(0).views)
                .isEqualTo(1);
        assertThat(embedder.documents).containsOnlyOnce("Cancel your subscription");
    }

    @Test
    void aCommitSucceedsWhileTheEmbedderIsDownAndItsRowFollows() {
        embedder.tamper = vector -> {
            throw new IllegalStateException("quota used up");
        };

        persist(10, "Password locked");

        assertThat(lucene.existsById(10, Answer.class)).isFalse();
        assertThat(problem()).get().asString().contains("quota used up");
        mendTheEmbedder();
        assertThat(lucene.search(Answer.class).text("login").semantic().list(1).get(0).id)
                .isEqualTo(10);
    }

    @Test
    void aTextThatTheEmbedderRefusesHoldsNoOtherBack() {
        embedder.tamper = vector -> {
            if (vector[2] == 2) {
                throw new IllegalStateException("content refused");
            }
            return vector;
        };

        persist(20, "Parcel", "Parcel delivery", "Shipping");

        assertThat(lucene.findAllById(List.of(20, 21, 22), Answer.class))
                .extracting(answer -> answer.id)
                .containsExactly(20L, 22L);
        assertThat(problem()).get().asString().contains("content refused");
    }
}
