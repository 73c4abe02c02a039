package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.GeoArea;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.util.SloppyMath;

/** Turns the filters that criteria resolve to into tests of a stored row, which agree with what the index answers. */
@Internal
public final class RowPredicates implements Filter.Visitor<Predicate<Row>> {

    private final TypeSchema schema;
    private final Analyzers analyzers;

    private RowPredicates(TypeSchema schema, Analyzers analyzers) {
        this.schema = schema;
        this.analyzers = analyzers;
    }

    /** Threads may share the result. */
    public static Predicate<Row> of(Filter filter, TypeSchema schema, Analyzers analyzers) {
        return filter.accept(new RowPredicates(schema, analyzers));
    }

    @Override
    public Predicate<Row> all(Filter.All filter) {
        return row -> true;
    }

    @Override
    public Predicate<Row> none(Filter.None filter) {
        return row -> false;
    }

    @Override
    public Predicate<Row> and(Filter.And filter) {
        List<Predicate<Row>> parts = each(filter.parts());
        return row -> parts.stream().allMatch(part -> part.test(row));
    }

    @Override
    public Predicate<Row> or(Filter.Or filter) {
        List<Predicate<Row>> parts = each(filter.parts());
        return row -> parts.stream().anyMatch(part -> part.test(row));
    }

    @Override
    public Predicate<Row> not(Filter.Not filter) {
        return filter.part().accept(this).negate();
    }

    @Override
    public Predicate<Row> preferring(Filter.Preferring filter) {
        return filter.required().accept(this);
    }

    @Override
    public Predicate<Row> boosted(Filter.Boosted filter) {
        return filter.part().accept(this);
    }

    @Override
    public Predicate<Row> exists(Filter.Exists filter) {
        return anyValue(filter.field(), value -> true);
    }

    @Override
    public Predicate<Row> in(Filter.In filter) {
        return anyKey(filter.field(), Set.copyOf(filter.keys())::contains);
    }

    @Override
    public Predicate<Row> notIn(Filter.NotIn filter) {
        return anyKey(filter.field(), Predicate.not(Set.copyOf(filter.keys())::contains));
    }

    @Override
    public Predicate<Row> range(Filter.Range filter) {
        return anyKey(filter.field(), filter.keys()::contains);
    }

    @Override
    public Predicate<Row> text(Filter.Text filter) {
        Predicate<String> test = StringTests.compile(filter.test());
        return anyValue(filter.field(), value -> test.test((String) value));
    }

    @Override
    public Predicate<Row> within(Filter.Within filter) {
        return anyValue(filter.field(), point -> contains(filter.area(), (List<?>) point));
    }

    @Override
    public Predicate<Row> anyElement(Filter.AnyElement filter) {
        Predicate<Row> condition = filter.condition().accept(this);
        return row -> filter.list().anyMatch(row, condition);
    }

    @Override
    public Predicate<Row> onWords(Filter.OnWords filter) {
        if (!(filter instanceof Filter.Words words)) {
            throw notFromCriteria(filter);
        }
        ValueWords test = new ValueWords(schema, words, analyzers);
        return row -> test.matches(
                values(words.field(), row).stream().map(String.class::cast).toList());
    }

    @Override
    public Predicate<Row> fuzzyValue(Filter.FuzzyValue filter) {
        throw notFromCriteria(filter);
    }

    @Override
    public Predicate<Row> nativeQuery(Filter.Native filter) {
        throw notFromCriteria(filter);
    }

    private List<Predicate<Row>> each(List<Filter> parts) {
        return parts.stream().map(part -> part.accept(this)).toList();
    }

    private Predicate<Row> anyKey(FieldSchema field, Predicate<Object> test) {
        return anyValue(field, value -> test.test(field.key(value)));
    }

    private Predicate<Row> anyValue(FieldSchema field, Predicate<Object> test) {
        return row -> values(field, row).stream().anyMatch(test);
    }

    private List<Object> values(FieldSchema field, Row row) {
        List<Object> values = new ArrayList<>();
        schema.forEachValue(field, row, values::add);
        return values;
    }

    /** Rounds the point as an index does, so that both agree at the edge of an area. */
    private static boolean contains(GeoArea area, List<?> point) {
        double longitude = GeoEncodingUtils.decodeLongitude(GeoEncodingUtils.encodeLongitude((Double) point.get(0)));
        double latitude = GeoEncodingUtils.decodeLatitude(GeoEncodingUtils.encodeLatitude((Double) point.get(1)));
        return area.map(
                disc -> SloppyMath.haversinMeters(disc.latitude(), disc.longitude(), latitude, longitude)
                        <= disc.meters(),
                box -> box.contains(latitude, longitude));
    }

    private static IllegalArgumentException notFromCriteria(Filter filter) {
        return new IllegalArgumentException("Only an index can answer " + filter);
    }
}
