package io.github.lucenemapper.mapping;

import static io.github.lucenemapper.mapping.Models.MAPPINGS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.testing.Seeds;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class RoundTripTest {

    private final TypeModel<Everything> model = MAPPINGS.model(Everything.class);

    private static Stream<Everything> samples(String test) {
        RandomValues values = new RandomValues(Seeds.random(test)).withHalfSurrogates();
        return Stream.generate(() -> values.of(Everything.class)).limit(300);
    }

    @Test
    void everySupportedTypeReadsBackEqual() {
        samples("round trip")
                .forEach(sample ->
                        assertThat(Models.roundTrip(sample).content()).containsExactlyElementsOf(sample.content()));
    }

    @Test
    void relativePathsAndBitsReadBackEqual() {
        record Odd(String id, Path path, File file, BitSet bits) {}
        Odd odd = new Odd("1", Path.of("a/b"), new File("../c"), BitSet.valueOf(new long[] {5}));

        assertThat(Models.roundTrip(odd)).isEqualTo(odd);
    }

    @Test
    void valueThatJsonWouldChangeIsRefused() {
        record Rule(String id, Pattern pattern, TimeZone zone) {}

        assertThat(Models.roundTrip(new Rule("1", Pattern.compile("(?i)a"), TimeZone.getTimeZone("Asia/Tokyo"))))
                .hasToString(new Rule("1", Pattern.compile("(?i)a"), TimeZone.getTimeZone("Asia/Tokyo")).toString());
        assertThatThrownBy(() -> Models.row(new Rule("1", Pattern.compile("a", Pattern.CASE_INSENSITIVE), null)))
                .hasMessageContainingAll("Rule.pattern", "PropertyCodec");
        assertThatThrownBy(() -> Models.row(new Rule("1", null, new SimpleTimeZone(1234, "mine"))))
                .hasMessageContainingAll("Rule.zone", "PropertyCodec");
    }

    @Test
    void migrationToTheSameClassChangesNothing() {
        samples("migration").forEach(sample -> {
            Row row = model.adopt(null, model.write(sample).byName());

            assertThat(model.read(row, Float.NaN).content()).containsExactlyElementsOf(sample.content());
            assertThat(row.carried()).isEmpty();
        });
    }

    @Test
    void exportedJsonImportsWithNoSchema() {
        samples("import").forEach(sample -> {
            byte[] line = JsonMapper.shared().writeValueAsBytes(RowJson.write(model.write(sample)));
            Row row = model.adopt(null, RowJson.byName(RowJson.parse(new String(line, StandardCharsets.UTF_8))));

            assertThat(model.read(row, Float.NaN).content()).containsExactlyElementsOf(sample.content());
        });
    }

    @Test
    void everyValueHasAKeyThatFitsATerm() {
        List<Object> keys = new ArrayList<>();
        samples("keys").map(model::write).forEach(row -> {
            for (FieldSchema field : model.schema().fields()) {
                if (field.role() == FieldRole.EXACT || field.role() == FieldRole.PRESENCE) {
                    model.schema().forEachValue(field, row, value -> {
                        Object key = field.key(value);
                        keys.add(key);
                        assertThat(key).isInstanceOf(field.numericKeys() ? Long.class : String.class);
                        assertThat(new BytesRef(key.toString()).utf8ToString()).isEqualTo(key.toString());
                    });
                }
            }
        });
        assertThat(keys).hasSizeGreaterThan(10_000);
    }
}
