package io.github.lucenemapper.mapping;

import static io.github.lucenemapper.mapping.Models.MAPPINGS;
import static io.github.lucenemapper.mapping.Models.row;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.Embedding;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.SearchId;
import io.github.lucenemapper.annotation.SearchIgnore;
import io.github.lucenemapper.annotation.SearchScore;
import io.github.lucenemapper.annotation.SearchSerializer;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.data.geo.Point;
import org.springframework.data.mapping.MappingException;

class MistakesTest {

    private static void refused(Class<?> type, String... parts) {
        assertThatThrownBy(() -> MAPPINGS.model(type))
                .isInstanceOf(MappingException.class)
                .hasMessageContainingAll(parts);
    }

    private static void refusedValue(Object object, String... parts) {
        assertThatThrownBy(() -> row(object))
                .isInstanceOf(MappingException.class)
                .hasMessageContainingAll(parts);
    }

    class Inner {
        String id;
    }

    static class Unmakeable {
        String id;

        Unmakeable(int unrelated) {}
    }

    static class Parent {
        String id;
    }

    static class Hiding extends Parent {
        String id;
    }

    static class Fleeting {
        String id;

        @FullText
        transient String text;
    }

    @Test
    void unmappableClassIsNamedWithTheFix() {
        record NoId(String name) {}
        record TwoIds(@SearchId String a, @SearchId String b) {}
        record ListId(List<String> id) {}
        record Live(String id, InputStream stream) {}

        refused(NoId.class, "NoId", "no id", "@SearchId");
        refused(TwoIds.class, "TwoIds", "[a, b]");
        refused(ListId.class, "ListId.id", "cannot be an id");
        refused(Live.class, "Live.stream", "@SearchIgnore");
        refused(Inner.class, "Inner", "static");
        refused(Unmakeable.class, "Unmakeable", "constructor");
        refused(Hiding.class, "Hiding.id", "same name");
        refused(Fleeting.class, "Fleeting.text", "transient");
        refused(String.class, "java.lang.String", "record");
    }

    @Test
    void misplacedAnnotationIsNamedWithTheFix() {
        record Words(String id, @FullText byte[] count) {}
        record Markup(String id, @FullText(html = true) int count) {}
        record Outer(String id, List<Words> words) {}
        record Both(String id, @SearchIgnore @Keyword String text) {}
        record Boost(String id, @FullText(boost = 0) String text) {}
        record Shared(
                String id,
                @FullText(name = "all") String a,
                @FullText(name = "all", boost = 2) String b) {}
        record Wide(String id, @Embedding(dimensions = 5000) float[] vector) {}
        record Chunk(@Embedding(dimensions = 2) float[] vector) {}
        record Chunked(String id, List<Chunk> chunks) {}
        record Score(String id, @SearchScore String score) {}
        record Unstored(@Keyword(stored = false) String id) {}
        record Former(
                String id, @SearchField(formerly = "b") String a, String b) {}

        refused(Outer.class, "Outer.words -> Words.count", "@FullText needs text");
        refused(Markup.class, "Markup.count", "html = true needs text");
        refused(Both.class, "Both.text", "Remove one");
        refused(Boost.class, "Boost.text", "above zero");
        refused(Shared.class, "Shared.a", "Shared.b", "'all'");
        refused(Wide.class, "Wide.vector", "4096");
        refused(Chunked.class, "Chunk.vector", "collection");
        refused(Score.class, "Score.score", "float");
        refused(Unstored.class, "Unstored.id", "must be stored");
        refused(Former.class, "Former.a", "'b'");
    }

    @Test
    void brokenSerializerIsNamedWithTheFix() {
        record Misspelt(String id, URI link) {
            @SearchSerializer("lnk")
            static String text(URI link) {
                return "";
            }
        }
        record OneWay(String id, URI link) {
            @SearchSerializer("link")
            static String text(URI link) {
                return "";
            }
        }

        refused(Misspelt.class, "Misspelt.text()", "Did you mean 'link'?");
        refused(OneWay.class, "OneWay.link", "@SearchDeserializer(\"link\")");
    }

    @Test
    void badValueIsNamed() {
        record Place(
                String id,
                Point at,
                @Embedding(dimensions = 2) float[] vector,
                Object any) {}
        record Failing(String id) {
            @Keyword
            String label() {
                throw new IllegalStateException("no label");
            }
        }

        refusedValue(new Place("1", new Point(10, 100), null, null), "Place.at", "latitude");
        refusedValue(new Place("1", null, new float[3], null), "Place.vector", "3 dimensions");
        refusedValue(new Place("1", null, new float[2], null), "Place.vector", "zero");
        refusedValue(new Place("1", null, new float[] {Float.NaN, 1}, null), "Place.vector", "NaN");
        refusedValue(new Place("1", null, null, new Failing("1")), "Place.any", "Failing", "PropertyCodec");
        refusedValue(new Failing("1"), "Failing.label", "no label");
    }
}
