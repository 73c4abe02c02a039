package io.github.lucenemapper.mapping;

import static io.github.lucenemapper.mapping.Models.MAPPINGS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.SearchIgnore;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.RowJson;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.data.mapping.MappingException;

class ByNameBinderTest {

    private static Row adopt(Class<?> type, String json) {
        return MAPPINGS.model(type).adopt(null, RowJson.byName(RowJson.parse(json.replace('\'', '"'))));
    }

    private static String json(Row row) {
        return RowJson.write(row).toString().replace('"', '\'');
    }

    record Maker(@SearchField(formerly = "town") String city) {}

    static class Item {
        String id;

        @SearchField(formerly = "label")
        String name;

        int stock = 10;
        List<Maker> makers;

        @Keyword
        String shout() {
            return name.toUpperCase(Locale.ROOT);
        }
    }

    @Test
    void formerNamesDefaultsAndComputedGettersApplyAndUnknownValuesAreCarried() {
        Row row = adopt(
                Item.class,
                "{'id':1,'label':'pen','shout':'stale','colour':'red','makers':[{'town':'Oslo','zip':150}]}");

        assertThat(json(row))
                .isEqualTo(
                        "{'id':'1','name':'pen','stock':10,'makers':[{'city':'Oslo','zip':150}],'shout':'PEN','colour':'red',"
                                + "'$defaulted':['stock']}");
    }

    @Test
    void carriedValuesReturnWithTheirProperty() {
        record Zipped(String city, int zip) {}
        record Coloured(String id, String colour, Zipped makers) {}
        Row carrying = adopt(Item.class, "{'id':'1','name':'pen','colour':'red','makers':[{'city':'Oslo','zip':150}]}");
        TypeModel<Coloured> model = MAPPINGS.model(Coloured.class);

        assertThat(model.read(model.adopt("1", carrying.byName()), Float.NaN))
                .isEqualTo(new Coloured("1", "red", new Zipped("Oslo", 150)));
    }

    @Test
    void whatTheObjectCannotHoldIsKeptAsGiven() {
        record Partial(
                String id,
                @SearchIgnore String source,
                @FullText(stored = false) String body) {
            @Keyword
            int length() {
                return source.length();
            }
        }

        assertThat(adopt(Partial.class, "{'id':'1','body':'words','length':4}").values())
                .containsExactly("1", "words", 4L);
    }

    @Test
    void formerValueBeatsADefaultThatWasStoredWithoutAMark() {
        record Book(
                String id,
                @SearchField(formerly = "pages") int length,
                @SearchField(formerly = "tags") List<String> labels) {
            Book {
                labels = labels == null ? List.of() : labels;
            }
        }

        assertThat(json(adopt(Book.class, "{'id':'1','length':0,'labels':[],'pages':412,'tags':['a']}")))
                .isEqualTo("{'id':'1','length':412,'labels':['a']}");
        assertThat(json(adopt(Book.class, "{'id':'1','length':3,'labels':['a'],'pages':412,'tags':['a']}")))
                .isEqualTo("{'id':'1','length':3,'labels':['a'],'pages':412}");
    }

    @Test
    void twoPropertiesWithOneFormerNameBothTakeItsValue() {
        record Split(
                String id,
                @SearchField(formerly = "city") String billing,
                @SearchField(formerly = "city") String delivery) {}

        assertThat(json(adopt(Split.class, "{'id':'1','city':'Ur'}")))
                .isEqualTo("{'id':'1','billing':'Ur','delivery':'Ur'}");
    }

    record Typed(
            int id,
            Byte tiny,
            Float single,
            Double real,
            BigDecimal exact,
            LocalDate day,
            LocalDateTime time,
            Everything.Size size,
            String text,
            List<Long> list,
            Map<String, Integer> map) {}

    @Test
    void valuesAreConvertedWhereNothingIsLost() {
        Row row = adopt(
                Typed.class,
                "{'id':'7','tiny':1.0,'single':0.5,'real':'0.1','exact':1.50,'day':'2024-05-17T00:00','time':'2024-05-17','text':[2.5],'list':3,'map':{'a':1}}");

        assertThat(MAPPINGS.model(Typed.class).read(row, Float.NaN))
                .isEqualTo(new Typed(
                        7,
                        (byte) 1,
                        0.5f,
                        0.1,
                        new BigDecimal("1.50"),
                        LocalDate.of(2024, 5, 17),
                        LocalDateTime.of(2024, 5, 17, 0, 0),
                        null,
                        "2.5",
                        List.of(3L),
                        Map.of("a", 1)));
    }

    @Test
    void lossyConversionNamesThePropertyTheValueAndTheType() {
        List.of(
                        List.of("tiny", "300", "Byte"),
                        List.of("tiny", "1.5", "Byte"),
                        List.of("tiny", "'007'", "Byte"),
                        List.of("single", "16777217", "Float"),
                        List.of("real", "9007199254740993", "Double"),
                        List.of("day", "'2024-05-17T10:00'", "LocalDate"),
                        List.of("day", "'2024'", "LocalDate"),
                        List.of("time", "'2024-05-17T10:00+02:00'", "LocalDateTime"),
                        List.of("size", "'HUGE'", "Size"),
                        List.of("text", "[1, 2]", "String"),
                        List.of("map", "'words'", "Map<String, Integer>"))
                .forEach(bad -> assertThatThrownBy(
                                () -> adopt(Typed.class, "{'id':1,'" + bad.get(0) + "':" + bad.get(1) + "}"))
                        .isInstanceOf(MappingException.class)
                        .hasMessageContainingAll("Typed." + bad.get(0), bad.get(1), bad.get(2)));
    }

    @Test
    void missingIdIsGeneratedOrRefused() {
        assertThat(adopt(Item.class, "{'name':'pen'}").id()).hasSize(36);
        assertThatThrownBy(() -> adopt(Typed.class, "{}")).hasMessageContainingAll("Typed.id", "missing");
    }
}
