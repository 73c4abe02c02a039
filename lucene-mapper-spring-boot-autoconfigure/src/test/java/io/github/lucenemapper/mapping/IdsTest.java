package io.github.lucenemapper.mapping;

import static io.github.lucenemapper.mapping.Models.MAPPINGS;
import static io.github.lucenemapper.mapping.Models.modelOf;
import static io.github.lucenemapper.mapping.Models.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchId;
import io.github.lucenemapper.annotation.SearchIgnore;
import io.github.lucenemapper.schema.Row;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.data.annotation.Id;

class IdsTest {

    record Counted(Long id) {}

    @Test
    void equalIdsGiveEqualText() {
        TypeModel<Counted> model = MAPPINGS.model(Counted.class);

        assertThat(Stream.of(1, 1L, "1", (short) 1, 1.0, BigInteger.ONE).map(model::idOfKey))
                .containsOnly("1");
        assertThat(model.idOf(new Counted(1L))).isEqualTo("1");
        assertThat(model.keyOf("1")).isEqualTo(1L);
        assertThatThrownBy(() -> model.idOfKey(1.5)).hasMessageContainingAll("Counted", "Long", "'1.5'");
        assertThatThrownBy(() -> row(new Counted(null))).hasMessageContainingAll("Counted.id", "null");
    }

    @Test
    void searchIdBeatsIdWhichBeatsTheName() {
        record Marked(String id, @Id String key, @SearchId String code) {}
        record Spring(String id, @Id String key) {}

        assertThat(row(new Marked("a", "b", "c")).id()).isEqualTo("c");
        assertThat(row(new Spring("a", "b")).id()).isEqualTo("b");
    }

    record Key(UUID shop, BigDecimal number, String note) {}

    record Order(Key id) {}

    @Test
    void compositeIdHasCanonicalTextThatLeadsBackToIt() {
        TypeModel<Order> model = MAPPINGS.model(Order.class);
        Key key = new Key(new UUID(0, 10), new BigDecimal("1.5"), "a\",b");

        String id = model.idOfKey(key);

        assertThat(id)
                .isEqualTo(
                        "{\"note\":\"a\\\",b\",\"number\":\"1.5\",\"shop\":\"00000000-0000-0000-0000-00000000000a\"}");
        assertThat(model.write(new Order(new Key(key.shop(), new BigDecimal("1.50"), key.note())))
                        .id())
                .isEqualTo(id);
        assertThat(model.keyOf(id)).isEqualTo(key);
        assertThat(model.read(model.adopt(id, Map.of()), Float.NaN)).isEqualTo(new Order(key));
    }

    record Draft(String id, @SearchIgnore String scratch) {}

    static class Bean {
        UUID id;
    }

    @Test
    void nullIdIsGeneratedInPlaceOrInACopy() {
        Bean bean = new Bean();
        Draft draft = modelOf(new Draft(null, "")).withId(new Draft(null, "kept"));

        assertThat(modelOf(bean).withId(bean)).isSameAs(bean);
        assertThat(bean.id).isNotNull();
        assertThat(draft.id()).hasSize(36);
        assertThat(draft.scratch()).isEqualTo("kept");
        assertThat(modelOf(draft).withId(draft)).isSameAs(draft);
    }

    @Test
    void oversizeOrIllFormedIdIsRefusedByName() {
        assertThat(row(new Draft("語".repeat(8_000), "")).id()).hasSize(8_000);
        assertThatThrownBy(() -> row(new Draft("x".repeat(8_001), "")))
                .hasMessageContainingAll("Draft.id", "8001", "8000");
        assertThatThrownBy(() -> MAPPINGS.model(Draft.class).idOfKey("\uD83D"))
                .hasMessageContainingAll("Draft.id", "well-formed");
    }

    @Test
    void idsThatDifferOnlyInCaseStillBreakTies() {
        record Folded(@Keyword(ignoreCase = true) String id) {}
        Row row = row(new Folded("Ab"));
        List<Object> keys = new ArrayList<>();

        row.schema()
                .forEachValue(
                        row.schema().idField(),
                        row,
                        value -> keys.add(row.schema().idField().key(value)));

        assertThat(keys).containsExactly("Ab");
    }
}
