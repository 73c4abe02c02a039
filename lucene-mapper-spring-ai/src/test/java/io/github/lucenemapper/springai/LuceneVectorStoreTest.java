package io.github.lucenemapper.springai;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.github.lucenemapper.embedding.Embedder;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.tck.TestObservationRegistry;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.ai.document.Document;
import org.springframework.ai.vectorstore.SearchRequest;
import org.springframework.ai.vectorstore.SimpleVectorStore;
import org.springframework.ai.vectorstore.VectorStore;
import org.springframework.ai.vectorstore.filter.FilterExpressionBuilder;

class LuceneVectorStoreTest {

    private final LetterModel model = new LetterModel("letters");

    @TempDir
    Path folder;

    private static Document document(String id, String text) {
        return new Document(id, text, Map.of());
    }

    private static SearchRequest.Builder about(String query) {
        return SearchRequest.builder().query(query).topK(Integer.MAX_VALUE);
    }

    @Test
    void addsReplaceByIdAndOutliveARestartWithoutBeingEmbeddedAgain() {
        Document second = new Document("1", "bb", Map.of("page", 7, "tags", List.of("x"), "of", Map.of("k", true)));
        Stores.in(folder, model).run(context -> {
            context.getBean(VectorStore.class).add(List.of(document("1", "aa")));
            context.getBean(VectorStore.class).add(List.of(second));
        });
        Stores.in(folder, model).run(context -> {
            context.getBean(VectorStore.class).add(List.of(second));

            List<Document> found = context.getBean(VectorStore.class).similaritySearch("b");
            assertThat(found).extracting(Document::getId, Document::getText).containsExactly(tuple("1", "bb"));
            assertThat(found.get(0).getMetadata()).containsAllEntriesOf(second.getMetadata());
        });
        assertThat(model.embedded).containsOnlyOnce("bb");
    }

    @Test
    void anotherModelEmbedsEverythingAgainAtStartUp() {
        Stores.in(folder, model)
                .run(context -> context.getBean(VectorStore.class).add(List.of(document("1", "aa"))));
        LetterModel next = new LetterModel("letters-2");

        Stores.in(folder, next).run(context -> assertThat(next.embedded).contains("aa"));
    }

    @Test
    void theScoreIsTheCosineAndTheThresholdCutsByIt() {
        Stores.in(folder, model).run(context -> {
            VectorStore store = context.getBean(VectorStore.class);
            store.add(List.of(document("none", "z"), document("half", "abcd"), document("same", "aa")));

            List<Document> all = store.similaritySearch(about("a").build());
            assertThat(all).extracting(Document::getId).containsExactly("same", "half", "none");
            assertThat(all.stream().mapToDouble(Document::getScore).toArray())
                    .containsExactly(new double[] {1, 0.5, 0}, within(1e-6));
            assertThat(store.similaritySearch(
                            about("a").similarityThreshold(0.49).build()))
                    .extracting(Document::getId)
                    .containsExactly("same", "half");
        });
    }

    @Test
    void theWordWeightLiftsTheDocumentThatHasTheWord() {
        List<Document> documents = List.of(document("anagram", "silent x"), document("word", "listen x y"));
        Stores.in(folder, model).run(context -> {
            context.getBean(VectorStore.class).add(documents);
            assertThat(context.getBean(VectorStore.class).similaritySearch("-listen"))
                    .extracting(Document::getId)
                    .containsExactly("anagram", "word");
        });
        Stores.in(folder, model)
                .withPropertyValues("spring.ai.vectorstore.lucene.word-weight=0.5")
                .run(context -> {
                    List<Document> best = context.getBean(VectorStore.class)
                            .similaritySearch(about("-listen").topK(1).build());
                    assertThat(best).extracting(Document::getId).containsExactly("word");
                    assertThat(best.get(0).getScore()).isCloseTo((1 + Math.sqrt(6.0 / 8)) / 2, within(1e-6));
                });
    }

    @Test
    void listsDatesAndMixedKindsCanBeFiltered() {
        Date noon = Date.from(Instant.parse("2024-03-04T12:00:00Z"));
        FilterExpressionBuilder is = new FilterExpressionBuilder();
        Stores.in(folder, model).run(context -> {
            VectorStore store = context.getBean(VectorStore.class);
            store.add(List.of(
                    new Document("1", "a", Map.of("tags", List.of("x", "y"), "at", noon, "n", 9007199254740993L)),
                    new Document("2", "a", Map.of("at", "2024-03-04T11:00:00Z", "n", "many")),
                    document("3", "a")));

            Map.of(
                            is.eq("tags", "y"), "1",
                            is.gte("at", noon), "1",
                            is.lt("at", noon), "2",
                            is.gt("n", 9007199254740992L), "1",
                            is.eq("n", "many"), "2")
                    .forEach((filter, id) -> assertThat(store.similaritySearch(
                                    about("a").filterExpression(filter.build()).build()))
                            .as("%s", filter)
                            .extracting(Document::getId)
                            .containsExactly(id));
        });
    }

    @Test
    void operationsAreObserved() {
        TestObservationRegistry registry = TestObservationRegistry.create();
        Stores.in(folder, model)
                .withBean(ObservationRegistry.class, () -> registry)
                .run(context -> {
                    context.getBean(VectorStore.class).add(List.of(document("1", "a")));
                    context.getBean(VectorStore.class).similaritySearch("a");
                    context.getBean(VectorStore.class).delete(List.of("1"));
                });

        assertThat(registry)
                .hasNumberOfObservationsWithNameEqualTo("db.vector.client.operation", 3)
                .hasAnObservationWithAKeyValue("db.system", "lucene");
    }

    @Test
    void theApplicationsModelComesBeforeTheLocalOne() {
        Stores.in(folder, model)
                .run(context ->
                        assertThat(context.getBean(Embedder.class).model()).isEqualTo("letters"));
        Stores.in(folder)
                .run(context ->
                        assertThat(context.getBean(Embedder.class).model()).isEqualTo("all-minilm-l6-v2-q"));
    }

    @Test
    void anotherStoreOrAnotherTypeWins() {
        Stores.in(folder, model)
                .withPropertyValues("spring.ai.vectorstore.type=pgvector")
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(VectorStore.class));
        Stores.in(folder, model)
                .withPropertyValues("spring.ai.vectorstore.type=lucene")
                .run(context -> assertThat(context).hasSingleBean(LuceneVectorStore.class));
        Stores.in(folder, model)
                .withBean(
                        "own",
                        VectorStore.class,
                        () -> SimpleVectorStore.builder(model).build())
                .run(context -> assertThat(context).getBean(VectorStore.class).isInstanceOf(SimpleVectorStore.class));
    }
}
