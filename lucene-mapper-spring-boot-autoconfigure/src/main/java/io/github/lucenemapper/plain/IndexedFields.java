package io.github.lucenemapper.plain;

import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.NearestName;
import io.github.lucenemapper.support.Quoted;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.FloatPoint;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.apache.lucene.util.UnicodeUtil;

/** The indexed fields of one value, as a person who knows Lucene would write them. They are a storage format. */
final class IndexedFields {

    /** Lucene gives a name one shape, so the exact value of a property that is also words needs another. */
    private static final String EXACT_SUFFIX = ".keyword";

    private static final Set<String> NARROW = Set.of("int", "Integer", "short", "Short", "byte", "Byte", "Year");
    private static final Set<ValueType> TEXT = Set.of(ValueType.STRING, ValueType.UUID, ValueType.ENUM);

    private IndexedFields() {}

    static String name(TypeSchema schema, FieldSchema field) {
        FieldSchema words = field.role() == FieldRole.EXACT ? schema.field(field.name(), FieldRole.WORDS) : null;
        return words != null && words.name().equals(field.name()) ? field.name() + EXACT_SUFFIX : field.name();
    }

    /** Finds the field that a query names: a property's words if it has any, and otherwise its whole value. */
    static FieldSchema find(TypeSchema schema, String name) {
        FieldSchema words = schema.field(name, FieldRole.WORDS);
        FieldSchema field = words != null ? words : schema.field(name, FieldRole.EXACT);
        if (field != null) {
            return field;
        }
        Map<String, FieldSchema> known = new TreeMap<>();
        schema.fields().stream()
                .filter(each -> each.role() == FieldRole.WORDS || each.role() == FieldRole.EXACT)
                .forEach(each -> known.put(name(schema, each), each));
        field = known.get(name);
        if (field == null) {
            String hint = NearestName.hint(name, known.keySet());
            throw new InvalidQueryException(schema + " has no field " + Quoted.of(name) + "."
                    + (hint.isEmpty() ? " It has " + String.join(", ", known.keySet()) + "." : hint));
        }
        return field;
    }

    static boolean isText(FieldSchema field) {
        return TEXT.contains(field.type());
    }

    static boolean canStore(FieldSchema field) {
        return isText(field) && !field.ignoreCase() && field.role() != FieldRole.ENTRIES;
    }

    /** Indexes text and stores it. */
    static BiConsumer<Object, Document> storing(FieldSchema field) {
        String name = field.name();
        if (field.role() == FieldRole.WORDS) {
            return words(field, TextField.TYPE_STORED);
        }
        return (value, document) -> {
            String text = (String) value;
            if (fits(text)) {
                document.add(new StringField(name, text, Field.Store.YES));
            } else {
                document.add(new StoredField(name, text));
                document.add(term(name, (String) field.key(text)));
            }
        };
    }

    static BiConsumer<Object, Document> indexing(TypeSchema schema, FieldSchema field) {
        String name = name(schema, field);
        return switch (field.role()) {
            case WORDS -> words(field, TextField.TYPE_NOT_STORED);
            case POINT ->
                (value, document) -> document.add(
                        new LatLonPoint(name, (Double) ((List<?>) value).get(1), (Double) ((List<?>) value).get(0)));
            case VECTOR ->
                (value, document) ->
                        document.add(new KnnFloatVectorField(name, (float[]) value, VectorSimilarityFunction.COSINE));
            case EXACT, PRESENCE -> exact(name, field, isNarrow(schema, field));
            case ENTRIES ->
                (value, document) -> {
                    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
                    indexing(schema, field.entry((String) entry.getKey())).accept(entry.getValue(), document);
                };
            case COLLATED -> throw new IllegalArgumentException(field + " has no place in a plain document");
        };
    }

    static boolean isNarrow(TypeSchema schema, FieldSchema field) {
        return field.sources().stream()
                .map(source -> Objects.requireNonNull(schema.property(source))
                        .indexedValues()
                        .format()
                        .replaceAll(".*<|>", ""))
                .allMatch(NARROW::contains);
    }

    private static BiConsumer<Object, Document> words(FieldSchema field, FieldType usual) {
        String name = field.name();
        FieldType type = new FieldType(usual);
        type.setStoreTermVectors(field.termVectors());
        type.setStoreTermVectorPositions(field.termVectors());
        type.setStoreTermVectorOffsets(field.termVectors());
        type.freeze();
        return (value, document) -> document.add(new Field(name, (String) value, type));
    }

    private static BiConsumer<Object, Document> exact(String name, FieldSchema field, boolean narrow) {
        return switch (field.type()) {
            case LONG ->
                narrow
                        ? withPoint(name, Object::toString, value -> new IntPoint(name, ((Long) value).intValue()))
                        : withPoint(name, Object::toString, value -> new LongPoint(name, (Long) value));
            case FLOAT ->
                withPoint(
                        name,
                        value -> Float.toString(((Double) value).floatValue()),
                        value -> new FloatPoint(name, ((Double) value).floatValue()));
            case DOUBLE -> withPoint(name, Object::toString, value -> new DoublePoint(name, (Double) value));
            case DECIMAL ->
                withPoint(
                        name,
                        value -> field.text(field.key(value)),
                        value -> new DoublePoint(name, ((BigDecimal) value).doubleValue()));
            case DATE ->
                withPoint(name, Object::toString, value -> new LongPoint(name, ((LocalDate) value).toEpochDay()));
            case INSTANT, DATE_TIME, ZONED ->
                withPoint(name, Object::toString, value -> new LongPoint(name, epochMillis(value)));
            default -> (value, document) -> document.add(term(name, termOf(field, value)));
        };
    }

    /** Returns the term of a value that has no point. */
    static String termOf(FieldSchema field, Object value) {
        String text = field.ignoreCase() ? FieldSchema.fold((String) value) : value.toString();
        return fits(text) ? text : (String) field.key(text);
    }

    private static BiConsumer<Object, Document> withPoint(
            String name, Function<Object, String> text, Function<Object, Field> point) {
        return (value, document) -> {
            document.add(term(name, text.apply(value)));
            document.add(point.apply(value));
        };
    }

    private static Field term(String name, String text) {
        return new StringField(name, text, Field.Store.NO);
    }

    private static boolean fits(String text) {
        return text.length() <= IndexWriter.MAX_TERM_LENGTH / UnicodeUtil.MAX_UTF8_BYTES_PER_CHAR
                || UnicodeUtil.calcUTF16toUTF8Length(text, 0, text.length()) <= IndexWriter.MAX_TERM_LENGTH;
    }

    static long epochMillis(Object value) {
        Instant instant;
        if (value instanceof String zoned) {
            instant = ZonedDateTime.parse(zoned).toInstant();
        } else {
            instant = value instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : (Instant) value;
        }
        try {
            return instant.toEpochMilli();
        } catch (ArithmeticException beyondLong) {
            return instant.isBefore(Instant.EPOCH) ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
    }
}
