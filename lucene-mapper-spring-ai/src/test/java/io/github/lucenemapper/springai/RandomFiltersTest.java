package io.github.lucenemapper.springai;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.ai.document.Document;
import org.springframework.ai.vectorstore.SearchRequest;
import org.springframework.ai.vectorstore.SimpleVectorStore;
import org.springframework.ai.vectorstore.VectorStore;
import org.springframework.ai.vectorstore.filter.Filter.Expression;
import org.springframework.ai.vectorstore.filter.Filter.ExpressionType;
import org.springframework.ai.vectorstore.filter.Filter.Group;
import org.springframework.ai.vectorstore.filter.Filter.Key;
import org.springframework.ai.vectorstore.filter.Filter.Value;

/** Compares searches and deletes by random filters with Spring AI's store in memory. */
class RandomFiltersTest {

    private static final int DOCUMENTS = 150;
    private static final List<String> KEYS = List.of("a", "as", "a.b c", "1:a");
    private static final Map<String, List<Object>> VALUES = Map.of(
            "a", List.of("", "a", "a\0", "ab", "B", "b", "é", "*", "10", "9"),
            "as", List.of(-1e300, -10, -1.5, -1, 0, 0.25, 1L, 1.0, 9, 10, 100.5, 1L << 40),
            "a.b c", List.of(true, false),
            "1:a", List.of("2023-12-31", "2024-01-01", "x".repeat(300)));

    private final long seed = Long.getLong("seed", 1);
    private final Random random = new Random(seed);

    @Test
    void filtersMatchWhatTheyMatchInSimpleVectorStore(@TempDir Path folder) {
        LetterModel model = new LetterModel("letters");
        VectorStore simple = SimpleVectorStore.builder(model).build();
        List<Document> documents =
                IntStream.range(0, DOCUMENTS).mapToObj(this::document).toList();
        simple.add(documents);
        Stores.in(folder, model).run(context -> {
            VectorStore lucene = context.getBean(VectorStore.class);
            lucene.add(documents);
            int partial = 0;
            for (int round = 1; round <= 500; round++) {
                Expression filter = filter(2);
                List<String> expected = ids(simple, withoutMissingAsLeast(filter));
                assertThat(ids(lucene, filter)).as("seed %d: %s", seed, filter).isEqualTo(expected);
                partial += expected.isEmpty() || expected.size() == DOCUMENTS ? 0 : 1;
                if (round % 100 == 0) {
                    lucene.delete(filter);
                    assertThat(ids(lucene, null))
                            .hasSize(DOCUMENTS - expected.size())
                            .noneMatch(expected::contains);
                    lucene.add(documents);
                }
            }
            assertThat(partial).isGreaterThan(300);
        });
    }

    private static List<String> ids(VectorStore store, Expression filter) {
        SearchRequest request = SearchRequest.builder()
                .query("abc")
                .topK(DOCUMENTS)
                .filterExpression(filter)
                .build();
        return store.similaritySearch(request).stream()
                .map(Document::getId)
                .sorted()
                .toList();
    }

    /** The one deliberate difference here: SimpleVectorStore takes a missing key to be less than every value. */
    private static Expression withoutMissingAsLeast(Expression filter) {
        return switch (filter.type()) {
            case AND, OR ->
                new Expression(
                        filter.type(),
                        withoutMissingAsLeast((Expression) filter.left()),
                        withoutMissingAsLeast(((Group) filter.right()).content()));
            case NOT -> new Expression(ExpressionType.NOT, withoutMissingAsLeast((Expression) filter.left()));
            case LT, LTE ->
                new Expression(ExpressionType.AND, filter, new Expression(ExpressionType.ISNOTNULL, filter.left()));
            default -> filter;
        };
    }

    private Document document(int id) {
        Map<String, Object> metadata = new HashMap<>();
        KEYS.stream().filter(key -> random.nextInt(4) > 0).forEach(key -> metadata.put(key, any(VALUES.get(key))));
        return new Document("d" + id, "a" + "b".repeat(id % 13) + "c".repeat(id / 13), metadata);
    }

    private Expression filter(int depth) {
        ExpressionType type = any(List.of(ExpressionType.values()));
        String name = any(KEYS);
        Key key = new Key(random.nextBoolean() ? name : "'" + name + "'");
        List<Object> values = VALUES.get(name);
        return switch (type) {
            case AND, OR ->
                depth == 0 ? filter(0) : new Expression(type, filter(depth - 1), new Group(filter(depth - 1)));
            case NOT -> depth == 0 ? filter(0) : new Expression(type, filter(depth - 1));
            case ISNULL, ISNOTNULL -> new Expression(type, key);
            case IN, NIN -> new Expression(type, key, new Value(List.of(any(values), any(values))));
            default -> new Expression(type, key, new Value(any(values)));
        };
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
