package io.github.lucenemapper.mapping;

import static io.github.lucenemapper.mapping.Models.row;
import static io.github.lucenemapper.mapping.Models.schema;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.TypeSchema;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.data.geo.Point;

/** Indexes that users already have hold these very texts. A failure here means that they would no longer open. */
class StorageFormatTest {

    enum Kind {
        OLD,
        NEW
    }

    record Maker(@Keyword(ignoreCase = true) String city) {}

    @Searchable(name = "Item", formerly = "Thing")
    record Item(
            int id,

            @FullText(boost = 2, analyzer = "english", stored = false)
            String text,

            List<Kind> kinds,
            @SearchField(formerly = "firm") Maker maker) {}

    private static final String SCHEMA = """
            {"format":1,"name":"Item","class":"io.github.lucenemapper.mapping.StorageFormatTest$Item",
            "formerly":["Thing"],"idField":"id","properties":[
            {"name":"id","type":"LONG","format":"int"},
            {"name":"text","type":"STRING","format":"String","stored":false},
            {"name":"kinds","type":"ENUM","format":"List<enum>","listDepth":1,"constants":["OLD","NEW"]},
            {"name":"maker","type":"OBJECT","format":"object","formerly":["firm"],
            "children":[{"name":"city","type":"STRING","format":"String"}]}],"fields":[
            {"name":"id","role":"EXACT","sources":["id"]},
            {"name":"text","role":"WORDS","sources":["text"],"analyzer":"english","boost":2.0,"searchedByDefault":true},
            {"name":"kinds","role":"EXACT","sources":["kinds"]},
            {"name":"kinds","role":"PRESENCE","sources":["kinds"]},
            {"name":"maker","role":"PRESENCE","sources":["maker"]},
            {"name":"maker.city","role":"EXACT","sources":["maker.city"],"ignoreCase":true}]}
            """.replace("\n", "");

    @Test
    void schemaKeepsItsJson() {
        assertThat(schema(Item.class).toJson()).isEqualTo(SCHEMA);
        assertThat(TypeSchema.fromJson(SCHEMA)).isEqualTo(schema(Item.class));
        assertThat(schema(Item.class).fingerprint()).isEqualTo("6e10a57b37fc52a6e8bf2fb7da0b9f66");
    }

    @Test
    void fingerprintFollowsContentAndNotSearchTimeSettings() {
        String fingerprint = schema(Item.class).fingerprint();
        Map.of(
                        "\"boost\":2.0",
                        "\"boost\":3.0",
                        "StorageFormatTest",
                        "Other",
                        "Thing",
                        "Article",
                        "Default\":true",
                        "Default\":false")
                .forEach((from, to) -> assertThat(
                                TypeSchema.fromJson(SCHEMA.replace(from, to)).fingerprint())
                        .isEqualTo(fingerprint));
        Map.of(
                        "english",
                        "german",
                        "\"OLD\",\"NEW\"",
                        "\"NEW\",\"OLD\"",
                        "\"int\"",
                        "\"long\"",
                        "Case\":true",
                        "Case\":false",
                        "\"stored\":false",
                        "\"stored\":true")
                .forEach((from, to) -> assertThat(
                                TypeSchema.fromJson(SCHEMA.replace(from, to)).fingerprint())
                        .isNotEqualTo(fingerprint));
    }

    @Test
    void damagedOrNewerSchemaIsRefused() {
        assertThatThrownBy(() -> TypeSchema.fromJson(SCHEMA.substring(0, 50)))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> TypeSchema.fromJson(SCHEMA.replace("\"format\":1", "\"format\":2")))
                .hasMessageContaining("newer");
    }

    record Values(
            String id,
            BigDecimal price,
            Instant at,
            LocalDate day,
            double ratio,
            byte[] bytes,
            Duration took,
            Point place,
            Map<String, Object> more,
            Everything.Figure figure) {}

    private static final Values VALUES = new Values(
            "a",
            new BigDecimal("-1.50"),
            Instant.ofEpochSecond(1, 2),
            LocalDate.ofEpochDay(3),
            Double.NaN,
            new byte[] {1},
            Duration.ofSeconds(-1),
            new Point(1, 2),
            Map.of("n", 5L),
            new Everything.Circle(1, LocalDate.ofEpochDay(0)));

    @Test
    void rowKeepsItsJson() {
        assertThat(RowJson.write(row(VALUES))).hasToString("""
                {"id":"a","price":"-1.50","at":"1970-01-01T00:00:01.000000002Z","day":"1970-01-04","ratio":"NaN",
                "bytes":"AQ==","took":"PT-1S","place":[1.0,2.0],"more":"{\\"n\\":{\\"$type\\":\\"Long\\",\\"value\\":5}}",
                "figure":{"radius":1.0,"drawn":{"$date":"1970-01-01"},
                "$class":"io.github.lucenemapper.mapping.Everything$Circle"}}
                """.replace("\n", ""));
    }

    @Test
    void keysKeepTheirEncodings() {
        Row row = row(VALUES);
        List<Object> keys = new ArrayList<>();
        row.schema().fields().stream()
                .filter(field -> field.role() == FieldRole.EXACT)
                .forEach(field -> row.schema().forEachValue(field, row, value -> keys.add(field.key(value))));

        assertThat(keys)
                .containsExactly(
                        "a",
                        "07ffffffff84~",
                        "800000000000000100000002",
                        3L,
                        0x7ff8000000000000L,
                        "7fffffffffffffff00000000");
    }

    @Test
    void carriedValuesSurviveJson() {
        Row plain = row(new Item(1, "words", null, null));
        Map<String, Object> carried =
                Map.of("gone", List.of(new BigDecimal("1.50"), Map.of("on", LocalDate.EPOCH), 2.0, 2L));

        Row back = RowJson.read(
                plain.schema(),
                "1",
                RowJson.parse(RowJson.write(new Row(plain.schema(), "1", plain.values(), carried))
                        .toString()));

        assertThat(back.carried()).isEqualTo(carried);
        assertThat(back.values()).containsExactly(1L, null, null, null);
    }
}
