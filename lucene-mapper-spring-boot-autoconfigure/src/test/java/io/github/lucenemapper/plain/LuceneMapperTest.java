package io.github.lucenemapper.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.Embedding;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.SearchScore;
import io.github.lucenemapper.mapping.Everything;
import io.github.lucenemapper.mapping.PropertyCodec;
import io.github.lucenemapper.mapping.RandomValues;
import io.github.lucenemapper.testing.Seeds;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.KnnFloatVectorQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.springframework.data.geo.Point;
import org.springframework.data.mapping.MappingException;

class LuceneMapperTest {

    record Poco(
            int id,
            String code,

            @FullText(analyzer = "english", termVectors = true)
            String text,

            List<String> tags,
            double price) {}

    private static final Poco FIRST = new Poco(1, "Wi-Fi 6", "Running dogs", List.of("a", "b"), 1.5);
    private static final Poco SECOND = new Poco(2, "AT&T", "Sleeping cats", List.of(), 20);

    private final Directory directory = new ByteBuffersDirectory();
    private LuceneMapper mapper = LuceneMapper.create();

    private void index(Class<?> type, Consumer<IndexWriter> work) throws IOException {
        try (Analyzer analyzer = mapper.analyzer(type);
                IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
            work.accept(writer);
        }
    }

    private void write(Object... objects) throws IOException {
        index(objects[0].getClass(), writer -> mapper.write(writer, List.of(objects)));
    }

    private <T> List<T> find(Query query, Class<T> type) throws IOException {
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
            return mapper.query(new IndexSearcher(reader), query, 1000, type);
        }
    }

    private static Query term(String field, String text) {
        return new TermQuery(new Term(field, text));
    }

    @Test
    void htmlAndNumbersAreIndexedAsTheirTextAndReadBackWhole() {
        record Page(
                int id,
                @FullText(html = true) String body,
                @FullText int views) {}
        Page page = new Page(1, "<b>caf&eacute;</b>", 42);
        Document document = mapper.toDocument(page);

        assertThat(Stream.of("body", "views")
                        .flatMap(name -> Stream.of(document.getFields(name)))
                        .filter(field -> field.fieldType().indexOptions() != IndexOptions.NONE)
                        .map(field -> field.stringValue()))
                .containsExactly("café", "42");
        assertThat(mapper.fromDocument(document, Page.class)).isEqualTo(page);
    }

    @Test
    void ordinaryQueriesFindTheObjects() throws Exception {
        write(FIRST, SECOND);
        QueryParser parser = new QueryParser("text", mapper.analyzer(Poco.class));

        assertThat(find(term("id", "2"), Poco.class)).containsExactly(SECOND);
        assertThat(find(IntPoint.newRangeQuery("id", 0, 1), Poco.class)).containsExactly(FIRST);
        assertThat(find(DoublePoint.newRangeQuery("price", 2, 30), Poco.class)).containsExactly(SECOND);
        assertThat(find(term("code", "Wi-Fi 6"), Poco.class)).containsExactly(FIRST);
        assertThat(find(term("code", "wi"), Poco.class)).isEmpty();
        assertThat(find(term("tags", "b"), Poco.class)).containsExactly(FIRST);
        assertThat(find(parser.parse("runs"), Poco.class)).containsExactly(FIRST);
        assertThat(find(parser.parse("code:\"AT&T\""), Poco.class)).containsExactly(SECOND);
    }

    @Test
    void handWrittenCodeReadsTheStoredFieldsAndTermVectors() throws IOException {
        write(FIRST);

        try (DirectoryReader reader = DirectoryReader.open(directory)) {
            Document document = reader.storedFields().document(0);
            assertThat(document.getField("id").numericValue()).isEqualTo(1);
            assertThat(document.get("code")).isEqualTo("Wi-Fi 6");
            assertThat(document.getValues("tags")).containsExactly("a", "b");
            assertThat(reader.termVectors().get(0, "text").size()).isEqualTo(2);
        }
    }

    @Test
    void updateReplacesByIdOrByQuery() throws IOException {
        write(FIRST, SECOND);
        Poco sameId = new Poco(1, "new", null, null, 0);
        Poco sameCode = new Poco(3, "AT&T", null, null, 0);

        index(Poco.class, writer -> {
            mapper.update(writer, List.of(sameId));
            mapper.update(writer, List.of(sameCode), poco -> term("code", poco.code()));
        });

        assertThat(find(new MatchAllDocsQuery(), Poco.class)).containsExactlyInAnyOrder(sameId, sameCode);
    }

    record Key(String shop, int number) {}

    record Order(Key id, String state) {}

    @Test
    void updateReplacesByACompositeId() throws IOException {
        write(new Order(new Key("a", 1), "new"), new Order(new Key("a", 2), "new"));

        index(Order.class, writer -> mapper.update(writer, List.of(new Order(new Key("a", 1), "paid"))));

        assertThat(find(new MatchAllDocsQuery(), Order.class))
                .containsExactlyInAnyOrder(new Order(new Key("a", 1), "paid"), new Order(new Key("a", 2), "new"));
    }

    record Note(String text) {}

    @Test
    void idIsNeededOnlyToUpdateById() throws IOException {
        Note huge = new Note("語".repeat(11_000));
        write(huge, new Note("x".repeat(30_000)));

        assertThat(find(new MatchAllDocsQuery(), Note.class)).hasSize(2).contains(huge);
        assertThat(find(term("text", "x".repeat(30_000)), Note.class)).hasSize(1);
        assertThatThrownBy(() -> index(Note.class, writer -> mapper.update(writer, List.of(huge))))
                .isInstanceOf(MappingException.class)
                .hasMessageContainingAll("Note", "no id", "@SearchId");
    }

    record Owner(String city) {}

    record Shop(
            @FullText @Keyword(ignoreCase = true) String name,
            @FullText(stored = false) String secret,
            @SearchField(indexed = false) String memo,
            Owner owner,
            Point place,
            LocalDate opened,
            @Embedding(dimensions = 2) float[] vector,
            @SearchScore float score) {}

    @Test
    void annotationsShapeTheFields() throws Exception {
        write(new Shop(
                "Corner Café",
                "hidden",
                "memo",
                new Owner("Oslo"),
                new Point(10.7, 59.9),
                LocalDate.ofEpochDay(9),
                new float[] {1, 0},
                0));

        for (Query query : List.of(
                term("name", "corner"),
                new QueryParser("name.keyword", mapper.analyzer(Shop.class)).parse("\"CORNER CAFÉ\""),
                term("secret", "hidden"),
                term("owner.city", "Oslo"),
                LatLonPoint.newDistanceQuery("place", 59.9, 10.7, 100),
                LongPoint.newExactQuery("opened", 9),
                new KnnFloatVectorQuery("vector", new float[] {1, 1}, 1))) {
            assertThat(find(query, Shop.class)).as("%s", query).singleElement().satisfies(shop -> {
                assertThat(shop)
                        .extracting(Shop::name, Shop::secret, Shop::memo)
                        .containsExactly("Corner Café", null, "memo");
                assertThat(shop.score()).isPositive();
            });
        }
        assertThat(find(term("memo", "memo"), Shop.class)).isEmpty();
    }

    record Priced(@FullText(analyzer = "spaces") String text, StringBuilder sum) {}

    @Test
    void ownAnalyzersAndCodecsAreUsed() throws IOException {
        assertThatThrownBy(() -> mapper.analyzer(Priced.class))
                .hasMessageContainingAll("Priced.text", "'spaces'", "withAnalyzer");
        mapper = mapper.withAnalyzer("spaces", new WhitespaceAnalyzer())
                .withCodec(PropertyCodec.of(
                        StringBuilder.class, sum -> "€" + sum, text -> new StringBuilder(text.substring(1))));

        write(new Priced("A-b c", new StringBuilder("5")));

        assertThat(find(term("text", "A-b"), Priced.class).get(0).sum()).hasToString("5");
        assertThat(find(term("sum", "€5"), Priced.class)).hasSize(1);
    }

    @Test
    void everySupportedTypeReadsBackEqual() throws IOException {
        RandomValues values = new RandomValues(Seeds.random("plain round trip"));
        List<Everything> samples =
                Stream.generate(() -> values.of(Everything.class)).limit(200).toList();

        write(samples.toArray());
        List<Everything> found = find(new MatchAllDocsQuery(), Everything.class);

        assertThat(found).hasSameSizeAs(samples);
        for (int i = 0; i < samples.size(); i++) {
            List<Object> expected = samples.get(i).content();
            assertThat(found.get(i).content()).containsExactlyElementsOf(expected);
            assertThat(mapper.fromDocument(mapper.toDocument(samples.get(i)), Everything.class)
                            .content())
                    .containsExactlyElementsOf(expected);
        }
    }
}
