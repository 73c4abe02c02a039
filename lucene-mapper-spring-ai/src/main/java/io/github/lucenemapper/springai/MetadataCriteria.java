package io.github.lucenemapper.springai;

import static io.github.lucenemapper.search.Criteria.not;
import static io.github.lucenemapper.search.Criteria.where;

import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.PropertyCriteria;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.ai.vectorstore.filter.Filter;

/** Translates Spring AI's filter expressions into criteria on {@link MetadataTerms}. */
final class MetadataCriteria {

    private static final PropertyCriteria TERMS = where("terms");

    private MetadataCriteria() {}

    static Criteria of(Filter.@Nullable Operand operand) {
        if (operand instanceof Filter.Group group) {
            return of(group.content());
        }
        if (!(operand instanceof Filter.Expression filter)) {
            throw new IllegalArgumentException("A filter has " + operand + " where it needs a condition.");
        }
        return switch (filter.type()) {
            case AND -> of(filter.left()).and(of(filter.right()));
            case OR -> of(filter.left()).or(of(filter.right()));
            case NOT -> not(of(filter.left()));
            case EQ, IN -> equalsAny(filter);
            case NE, NIN -> not(equalsAny(filter));
            case GT -> from(filter, MetadataTerms.of(key(filter), bound(filter)) + '\0');
            case GTE -> from(filter, MetadataTerms.of(key(filter), bound(filter)));
            case LT -> below(filter);
            case LTE -> upTo(filter);
            case ISNULL -> not(has(filter));
            case ISNOTNULL -> has(filter);
        };
    }

    private static Criteria has(Filter.Expression filter) {
        return TERMS.is(MetadataTerms.present(key(filter)));
    }

    private static Criteria equalsAny(Filter.Expression filter) {
        Object values = value(filter);
        if (values == null) {
            return not(has(filter));
        }
        List<String> terms = new ArrayList<>();
        boolean orMissing = false;
        for (Object value : MetadataTerms.elements(values)) {
            if (value == null) {
                orMissing = true;
            } else {
                terms.add(MetadataTerms.of(key(filter), value));
            }
        }
        return orMissing ? TERMS.in(terms).or(not(has(filter))) : TERMS.in(terms);
    }

    private static Criteria from(Filter.Expression filter, String term) {
        return TERMS.between(term, MetadataTerms.aboveAll(key(filter), bound(filter)));
    }

    private static Criteria upTo(Filter.Expression filter) {
        return TERMS.between(
                MetadataTerms.lowest(key(filter), bound(filter)), MetadataTerms.of(key(filter), bound(filter)));
    }

    /**
     * A range includes its ends, so this one ends at the last term that can come before the bound: the bound with its last
     * character lowered by one, and then the highest character that there is.
     */
    private static Criteria below(Filter.Expression filter) {
        String bound = MetadataTerms.of(key(filter), bound(filter));
        int last = bound.codePointBefore(bound.length());
        StringBuilder before = new StringBuilder(bound.substring(0, bound.length() - Character.charCount(last)));
        if (last > 0) {
            before.appendCodePoint(last == Character.MAX_SURROGATE + 1 ? Character.MIN_SURROGATE - 1 : last - 1)
                    .appendCodePoint(Character.MAX_CODE_POINT);
        }
        return TERMS.between(MetadataTerms.lowest(key(filter), bound(filter)), before.toString());
    }

    /** The text parser leaves the quotes around a key. */
    private static String key(Filter.Expression filter) {
        if (!(filter.left() instanceof Filter.Key key)) {
            throw new IllegalArgumentException("The filter " + filter + " needs a key on its left.");
        }
        return key.key().replaceFirst("(?s)^([\"'])(.*)\\1$", "$2");
    }

    private static @Nullable Object value(Filter.Expression filter) {
        if (!(filter.right() instanceof Filter.Value value)) {
            throw new IllegalArgumentException("The filter " + filter + " needs a value on its right.");
        }
        return value.value();
    }

    private static Object bound(Filter.Expression filter) {
        Object value = value(filter);
        if (value == null || value instanceof Iterable<?>) {
            throw new IllegalArgumentException("The filter " + filter + " needs one value to compare with.");
        }
        return value;
    }
}
