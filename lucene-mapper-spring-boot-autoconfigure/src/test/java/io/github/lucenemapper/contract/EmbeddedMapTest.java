package io.github.lucenemapper.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.Collated;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.plain.LuceneMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.Test;
import org.springframework.data.mapping.MappingException;

class EmbeddedMapTest extends MapContract {

    record Untyped(int id, @Keyword Map<String, Object> attributes) {}

    record OfObjects(int id, @FullText Map<String, Shelf> shelves) {}

    record ByList(int id, @Keyword Map<List<String>, String> routes) {}

    record Sorted(int id, @Keyword @Collated Map<String, String> names) {}

    record Folded(int id, @Keyword(ignoreCase = true) Map<String, Long> sizes) {}

    private void assertUnmappable(Class<?> type, String... parts) {
        assertThatThrownBy(() -> template().count(type))
                .isInstanceOf(MappingException.class)
                .hasMessageContainingAll(parts);
    }

    @Test
    void aMistakeInAClassNamesThePropertyAndTheFix() {
        assertUnmappable(Untyped.class, "Untyped.attributes", "a map for each type");
        assertUnmappable(OfObjects.class, "OfObjects.shelves", "a list of nested objects");
        assertUnmappable(ByList.class, "ByList.routes", "Declare them as String");
        assertUnmappable(Sorted.class, "Sorted.names", "a property of its own");
        assertUnmappable(Folded.class, "Folded.sizes", "ignoreCase needs text");
    }

    @Test
    void allKeysShareOneLuceneField() throws IOException {
        template()
                .saveAll(IntStream.range(0, 500)
                        .mapToObj(id -> new Secret(id, Map.of("key" + id, id)))
                        .toList());
        closeIndex();

        try (Directory directory = FSDirectory.open(folder.resolve("index"));
                DirectoryReader reader = DirectoryReader.open(directory)) {
            assertThat(FieldInfos.getMergedFieldInfos(reader))
                    .extracting(field -> field.name)
                    .filteredOn(name -> name.contains("levels"))
                    .containsExactlyInAnyOrder("Secret@1:levels#entries", "Secret@1:levels#presence");
        }
    }

    @Test
    void thePlainMapperGivesEachEntryAField() throws IOException {
        LuceneMapper mapper = LuceneMapper.create();
        Product wool = new Product(1, Map.of("material", "Merino wool"), Map.of("width", BigDecimal.TEN));
        Product lined = new Product(2, Map.of("lining", "Merino wool"), Map.of("width", BigDecimal.ONE));

        try (Directory directory = new ByteBuffersDirectory();
                IndexWriter writer =
                        new IndexWriter(directory, new IndexWriterConfig(mapper.analyzer(Product.class)))) {
            mapper.write(writer, List.of(wool, lined));
            try (DirectoryReader reader = DirectoryReader.open(writer)) {
                Function<String, List<Product>> found = query ->
                        mapper.query(new IndexSearcher(reader), mapper.parse(query, Product.class), 9, Product.class);
                assertThat(found.apply("attributes.material:\"Merino wool\"")).containsExactly(wool);
                assertThat(found.apply("attributes.lining:Mer*")).containsExactly(lined);
                assertThat(found.apply("measures.width:[2 TO 20]")).containsExactly(wool);
                assertThat(found.apply("wool")).containsExactlyInAnyOrder(wool, lined);
                assertThat(found.apply("material")).isEmpty();
            }
        }
    }
}
