package io.github.lucenemapper.mapping;

import static io.github.lucenemapper.mapping.Models.schema;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyRange;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.testing.Seeds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;

class KeysTest {

    private static final TypeSchema SCHEMA = schema(Everything.class);

    private final RandomValues values = new RandomValues(Seeds.random("keys"));

    private static FieldSchema field(String name) {
        return SCHEMA.field(name, FieldRole.EXACT);
    }

    private static Object key(String field, Object value) {
        Class<?> type = value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
        return field(field).key(Scalars.declaredAs(type).write(value));
    }

    private <T> void agrees(String name, Class<T> type, Comparator<? super T> order) {
        FieldSchema field = field(name);
        for (int i = 0; i < 500; i++) {
            T stored = values.of(type);
            T asked = values.of(type);
            Object key = key(name, stored);
            int expected = Integer.signum(order.compare(stored, asked));

            assertThat(List.of(
                            Integer.signum(KeyRange.compare(key, key(name, asked))),
                            field.lessThan(asked).contains(key),
                            field.atMost(asked).contains(key),
                            field.equalTo(asked).contains(key),
                            field.atLeast(asked).contains(key),
                            field.greaterThan(asked).contains(key)))
                    .as("%s against %s", stored, asked)
                    .isEqualTo(
                            List.of(expected, expected < 0, expected <= 0, expected == 0, expected >= 0, expected > 0));
            assertThat(field.equalTo(field.text(key)).single())
                    .as("the text of %s", stored)
                    .isEqualTo(key);
        }
    }

    @Test
    void keysOrderAsTheirValuesDoAndTheirTextLeadsBackToThem() {
        agrees("truth", Boolean.class, Comparator.naturalOrder());
        agrees("whole", Integer.class, Comparator.naturalOrder());
        agrees("id", Long.class, Comparator.naturalOrder());
        agrees("single", Float.class, Comparator.comparing(number -> number + 0f));
        agrees("real", Double.class, Comparator.comparing(number -> number + 0d));
        agrees("decimal", BigDecimal.class, Comparator.naturalOrder());
        agrees("big", BigInteger.class, Comparator.naturalOrder());
        agrees(
                "text",
                String.class,
                (a, b) ->
                        Arrays.compare(a.codePoints().toArray(), b.codePoints().toArray()));
        agrees("uuid", UUID.class, Comparator.comparing(UUID::toString));
        agrees("size", Everything.Size.class, Comparator.naturalOrder());
        agrees("instant", Instant.class, Comparator.naturalOrder());
        agrees("legacy", Date.class, Comparator.naturalOrder());
        agrees("date", LocalDate.class, Comparator.naturalOrder());
        agrees("time", LocalTime.class, Comparator.naturalOrder());
        agrees("dateTime", LocalDateTime.class, Comparator.naturalOrder());
        agrees("offsetTime", OffsetTime.class, (a, b) -> a.isEqual(b) ? 0 : a.isBefore(b) ? -1 : 1);
        agrees("offsetDateTime", OffsetDateTime.class, Comparator.comparing(OffsetDateTime::toInstant));
        agrees("zoned", ZonedDateTime.class, Comparator.comparing(ZonedDateTime::toInstant));
        agrees("duration", Duration.class, Comparator.naturalOrder());
        agrees("year", Year.class, Comparator.naturalOrder());
        agrees("yearMonth", YearMonth.class, Comparator.naturalOrder());
        agrees("monthDay", MonthDay.class, Comparator.naturalOrder());
    }

    @Test
    void fractionsAndHugeNumbersFallBetweenOrBeyondWholeOnes() {
        FieldSchema whole = field("id");

        assertThat(whole.equalTo(1.5).isEmpty()).isTrue();
        assertThat(whole.atLeast(1.5).lower()).isEqualTo(2L);
        assertThat(whole.greaterThan("1.5").lower()).isEqualTo(2L);
        assertThat(whole.lessThan(-1.5f).upper()).isEqualTo(-2L);
        assertThat(whole.atMost("1e-999999999").upper()).isEqualTo(0L);
        assertThat(whole.equalTo(new BigDecimal("2.00")).single()).isEqualTo(2L);
        assertThat(whole.atLeast("1e999999999").isEmpty()).isTrue();
        assertThat(whole.atLeast(0x1p63).isEmpty()).isTrue();
        assertThat(whole.lessThan(Double.POSITIVE_INFINITY)).isEqualTo(KeyRange.ALL);
        assertThat(whole.greaterThan(Long.MAX_VALUE).isEmpty()).isTrue();
    }

    @Test
    void decimalNumberMeansTheNearestFloatUnlessThereIsNone() {
        assertThat(field("single").equalTo(0.1).single()).isEqualTo(key("single", 0.1f));
        assertThat(field("real").equalTo(0.1f).single()).isEqualTo(key("real", 0.1));
        assertThat(field("decimal").equalTo(0.1).single()).isEqualTo(key("decimal", new BigDecimal("0.10")));
        assertThat(field("single").equalTo(1e300).isEmpty()).isTrue();
        assertThat(field("single").greaterThan(1e300).contains(key("single", Float.POSITIVE_INFINITY)))
                .isTrue();
        assertThat(field("single").lessThan(1e-300).contains(key("single", 0f))).isTrue();
        assertThat(field("single").atMost(-1e-300).contains(key("single", 0f))).isFalse();
    }

    @Test
    void dayAmongInstantsIsThatWholeDayAtUtc() {
        KeyRange day = field("instant").equalTo(LocalDate.of(2024, 5, 17));

        assertThat(field("instant").text(day.lower())).isEqualTo("2024-05-17T00:00:00Z");
        assertThat(field("instant").text(day.upper())).isEqualTo("2024-05-17T23:59:59.999999999Z");
        assertThat(field("instant").equalTo("2024-05-17")).isEqualTo(day);
        assertThat(field("date").text(field("date").atMost("2024-02").upper())).isEqualTo("2024-02-29");
        assertThat(field("date").text(field("date").atLeast("2024-05-17T10:00").lower()))
                .isEqualTo("2024-05-18");
    }

    @Test
    void longAndIllFormedTextsKeepKeysOfTheirOwnThatFitATerm() {
        String start = "語".repeat(7_999);
        List<Object> keys = Stream.of(
                        start + "語",
                        start + "語a",
                        start + "語b",
                        start + "😀",
                        start + "😁",
                        "\uD83D",
                        "\uD83E",
                        "\uFFFD")
                .map(field("text")::key)
                .toList();

        assertThat(keys)
                .doesNotHaveDuplicates()
                .allMatch(key -> new BytesRef((String) key).length <= IndexWriter.MAX_TERM_LENGTH);
        assertThat(field("text").text(keys.get(1))).isEqualTo(start + "語…");
    }

    @Test
    void valueOfTheWrongKindSaysWhatWasExpected() {
        assertThatThrownBy(() -> field("whole").equalTo("abc")).hasMessage("'abc' is not a number");
        assertThatThrownBy(() -> field("whole").atMost(Double.NaN)).hasMessage("'NaN' is not a number");
        assertThatThrownBy(() -> field("size").equalTo("HUGE")).hasMessageContaining("SMALL, MEDIUM, LARGE");
        assertThatThrownBy(() -> field("date").equalTo(5)).hasMessageContaining("a date such as");
        assertThatThrownBy(() -> field("text").equalTo(List.of("a"))).hasMessage("'[a]' is not text");
    }
}
