package io.github.lucenemapper.mapping;

import static io.github.lucenemapper.mapping.Models.fields;
import static io.github.lucenemapper.mapping.Models.roundTrip;
import static io.github.lucenemapper.mapping.Models.row;
import static io.github.lucenemapper.mapping.Models.schema;
import static io.github.lucenemapper.mapping.Models.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchDeserializer;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.SearchSerializer;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.annotation.Strings;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class AnnotationsTest {

    record Person(
            String id,
            @FullText(name = "name") String first,
            @FullText(name = "name") String last,

            @FullText @Keyword(ignoreCase = true, name = "place")
            String city,

            @SearchField(indexed = false) String memo,
            @SearchField(stored = false) Integer pin) {}

    @Test
    void annotationsChooseFieldsAndWhatIsKept() {
        Person ada = new Person("1", "Ada", "King", "London", "m", 7);
        TypeSchema schema = schema(Person.class);

        assertThat(fields(Person.class))
                .containsExactly("id (EXACT)", "name (WORDS)", "place (EXACT)", "city (WORDS)", "pin (EXACT)");
        assertThat(values(ada, "name", FieldRole.WORDS)).containsExactly("Ada", "King");
        assertThat(values(ada, "pin", FieldRole.EXACT)).containsExactly(7L);
        assertThat(schema.field("city", FieldRole.EXACT).key("LonDON")).isEqualTo("london");
        assertThat(schema.field("first", FieldRole.WORDS)).isNull();
        assertThat(schema.unstoredProperties()).containsExactly("pin");
        assertThat(roundTrip(ada)).isEqualTo(new Person("1", "Ada", "King", "London", "m", null));
    }

    @Searchable(name = "base", annotatedOnly = true, strings = Strings.FULL_TEXT, analyzer = "german")
    static class Base {
        String id;

        @SearchField
        String text;

        String left;
    }

    static class Derived extends Base {
        @FullText(analyzer = "french")
        String own;

        String alsoLeft;
    }

    @Test
    void subclassInheritsTheSettingsButNotTheName() {
        TypeSchema schema = schema(Derived.class);

        assertThat(schema.name()).isEqualTo("Derived");
        assertThat(fields(Derived.class)).containsExactly("id (EXACT)", "text (WORDS)", "own (WORDS)");
        assertThat(schema.fields()).extracting(FieldSchema::analyzer).containsExactly(null, "german", "french");
    }

    record Line(String text, @Keyword(stored = false) String token, List<Integer> counts) {}

    record Order(String id, List<Line> lines) {}

    @Test
    void nestedValuesAreReachedByPathAndUnstoredOnesAreDropped() {
        Order order =
                new Order("1", Arrays.asList(new Line("a", "t", List.of(1, 2)), null, new Line(null, null, List.of())));

        assertThat(values(order, "lines.counts", FieldRole.EXACT)).containsExactly(1L, 2L);
        assertThat(values(order, "lines.counts", FieldRole.PRESENCE)).containsExactly(true, false);
        assertThat(values(order, "lines.token", FieldRole.EXACT)).containsExactly("t");
        assertThat(row(order).withoutUnstored().values()[1].toString()).doesNotContain("token");
        assertThat(roundTrip(order).lines().get(0)).isEqualTo(new Line("a", null, List.of(1, 2)));
    }

    record Money(long cents) {}

    record Offer(String id, Money price, List<Money> history, Map<String, Object> more) {}

    @Test
    void codecServesItsTypeWhereverItOccurs() {
        PropertyCodec<Money> codec = PropertyCodec.of(
                Money.class, money -> "c" + money.cents(), text -> new Money(Long.parseLong(text.substring(1))));
        TypeModel<Offer> model = new Mappings(List.of(codec)).model(Offer.class);
        Offer offer = new Offer("1", new Money(5), List.of(new Money(6)), Map.of("was", new Money(7)));

        assertThat(model.write(offer).byName()).containsEntry("price", "c5").containsEntry("history", List.of("c6"));
        assertThat(roundTrip(model, offer)).isEqualTo(offer);
        assertThat(model.queryValue(model.schema().field("history", FieldRole.EXACT), new Money(6)))
                .isEqualTo("c6");
        assertThatThrownBy(() -> new Mappings(List.of(codec, codec))).hasMessageContaining("two PropertyCodecs");
    }

    record Page(
            String id,
            List<Integer> path,
            @FullText(stored = false) Money body) {

        @SearchSerializer("path")
        private static String join(List<Integer> path) {
            return path.stream().map(String::valueOf).collect(Collectors.joining("/"));
        }

        @SearchDeserializer("path")
        static List<Integer> split(String text) {
            return Arrays.stream(text.split("/")).map(Integer::valueOf).toList();
        }

        @SearchSerializer("body")
        static String words(Money money) {
            return money.cents() + " cents";
        }
    }

    @Test
    void serializersTurnOnePropertyIntoText() {
        Page page = new Page("1", List.of(1, 2), new Money(5));

        assertThat(values(page, "path", FieldRole.EXACT)).containsExactly("1/2");
        assertThat(values(page, "body", FieldRole.WORDS)).containsExactly("5 cents");
        assertThat(roundTrip(page)).isEqualTo(new Page("1", List.of(1, 2), null));
        assertThat(roundTrip(new Page("1", null, null)).path()).isNull();
    }

    static final class ForJackson {
        private final String joined;

        @JsonCreator
        ForJackson(@JsonProperty("left") String left, @JsonProperty("right") String right) {
            joined = left + right;
        }

        public String getLeft() {
            return joined;
        }

        public String getRight() {
            return "";
        }
    }

    record Odd(String id, java.io.File file, JsonNode tree, ForJackson prepared) {}

    @Test
    void allElseIsStoredAsJson() {
        Odd odd = new Odd(
                "1",
                new java.io.File("a").getAbsoluteFile(),
                JsonMapper.shared().readTree("{\"a\":[1]}"),
                new ForJackson("x", "y"));

        assertThat(roundTrip(odd))
                .usingRecursiveComparison()
                .withEqualsForType(Object::equals, ObjectNode.class)
                .isEqualTo(odd);
    }
}
