package io.github.lucenemapper.repository;

import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.CriteriaNode;
import io.github.lucenemapper.search.PropertyCriteria;
import io.github.lucenemapper.search.Search;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.data.geo.Box;
import org.springframework.data.geo.Circle;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Metrics;
import org.springframework.data.geo.Point;
import org.springframework.data.repository.query.ParameterAccessor;
import org.springframework.data.repository.query.parser.Part;
import org.springframework.util.ObjectUtils;

/**
 * One property and keyword of a derived method, such as {@code YearBetween}. Nulls behave as they do in Spring Data JPA:
 * a comparison with null, on either side, is never true, and neither is its negation.
 */
final class DerivedPart {

    private static final Criteria NOTHING = Criteria.anyOf(List.of());

    private final Part.Type keyword;
    private final String path;
    private final boolean onCollection;
    private final PropertyCriteria property;
    private final int firstArgument;
    private final int argumentCount;
    private final Predicate<String> wordsOnly;

    DerivedPart(Part part, int firstArgument, int argumentCount, Predicate<String> wordsOnly) {
        this.keyword = part.getType();
        this.path = part.getProperty().toDotPath();
        this.onCollection = part.getProperty().getLeafProperty().isCollection();
        this.property = part.shouldIgnoreCase() == Part.IgnoreCaseType.NEVER
                ? Criteria.where(path)
                : Criteria.where(path).ignoreCase();
        this.firstArgument = firstArgument;
        this.argumentCount = argumentCount;
        this.wordsOnly = wordsOnly;
    }

    Criteria criteria(ParameterAccessor arguments) {
        List<Object> values = new ArrayList<>(argumentCount);
        for (int i = 0; i < argumentCount; i++) {
            Object value = arguments.getBindableValue(firstArgument + i);
            if (value == null) {
                return switch (keyword) {
                    case SIMPLE_PROPERTY -> property.isNull();
                    case NEGATING_SIMPLE_PROPERTY -> property.isNotNull();
                    default -> NOTHING;
                };
            }
            values.add(value);
        }
        return criteria(values);
    }

    /** Returns criteria that use the property as every call will, to be checked but not run. */
    Criteria sample() {
        Object value = switch (keyword) {
            case IN, NOT_IN -> List.of(CriteriaNode.Unbound.VALUE);
            case NEAR, WITHIN -> new Circle(new Point(0, 0), new Distance(1, Metrics.KILOMETERS));
            default -> CriteriaNode.Unbound.VALUE;
        };
        return criteria(List.of(value, value));
    }

    <T> Search<T> nearestFirst(Search<T> search, ParameterAccessor arguments) {
        Object place = keyword == Part.Type.NEAR ? arguments.getBindableValue(firstArgument) : null;
        if (place == null) {
            return search;
        }
        return search.sortByDistance(path, centerOf(place));
    }

    private static Point centerOf(Object place) {
        if (place instanceof Box box) {
            Point west = box.getFirst();
            Point east = box.getSecond();
            double middle = (west.getX() + east.getX()) / 2 + (west.getX() > east.getX() ? 180 : 0);
            return new Point(middle > 180 ? middle - 360 : middle, (west.getY() + east.getY()) / 2);
        }
        return place instanceof Circle circle ? circle.getCenter() : (Point) place;
    }

    /** Returns the words that this clause looks for, if it looks for any. */
    @Nullable
    Object words(ParameterAccessor arguments) {
        return keyword == Part.Type.CONTAINING && wordsOnly.test(path)
                ? arguments.getBindableValue(firstArgument)
                : null;
    }

    String path() {
        return path;
    }

    private Criteria criteria(List<Object> values) {
        return switch (keyword) {
            case SIMPLE_PROPERTY -> property.is(values.get(0));
            case NEGATING_SIMPLE_PROPERTY -> property.isNot(values.get(0));
            case BETWEEN -> property.between(values.get(0), values.get(1));
            case LESS_THAN, BEFORE -> property.lessThan(values.get(0));
            case LESS_THAN_EQUAL -> property.atMost(values.get(0));
            case GREATER_THAN, AFTER -> property.greaterThan(values.get(0));
            case GREATER_THAN_EQUAL -> property.atLeast(values.get(0));
            case IS_NULL -> property.isNull();
            case IS_NOT_NULL, EXISTS -> property.isNotNull();
            case IS_EMPTY -> property.isEmpty();
            case IS_NOT_EMPTY -> property.isNotEmpty();
            case TRUE -> property.is(true);
            case FALSE -> property.is(false);
            case IN ->
                property.in(elements(values.get(0)).stream()
                        .filter(Objects::nonNull)
                        .toList());
            case NOT_IN -> notIn(elements(values.get(0)));
            case STARTING_WITH -> property.startsWith(values.get(0).toString());
            case ENDING_WITH -> property.endsWith(values.get(0).toString());
            case LIKE -> property.like(values.get(0).toString());
            case NOT_LIKE -> presentBut(property.like(values.get(0).toString()));
            case REGEX -> property.matchesRegex(values.get(0).toString());
            case CONTAINING -> containing(values.get(0));
            case NOT_CONTAINING ->
                onCollection ? Criteria.not(containing(values.get(0))) : presentBut(containing(values.get(0)));
            case NEAR, WITHIN -> within(values);
        };
    }

    private Criteria containing(Object value) {
        if (wordsOnly.test(path)) {
            return property.matchesWords(value.toString());
        }
        return onCollection ? property.is(value) : property.containsText(value.toString());
    }

    private Criteria notIn(List<@Nullable Object> values) {
        if (values.isEmpty()) {
            return Criteria.allOf(List.of());
        }
        return values.contains(null) ? NOTHING : property.notIn(values);
    }

    private Criteria within(List<Object> values) {
        if (values.get(0) instanceof Box box) {
            return property.within(box);
        }
        if (values.get(0) instanceof Circle circle) {
            return property.within(circle.getCenter(), circle.getRadius());
        }
        return values.size() == 1
                ? property.isNotNull()
                : property.within((Point) values.get(0), (Distance) values.get(1));
    }

    private Criteria presentBut(Criteria excluded) {
        return property.isNotNull().and(Criteria.not(excluded));
    }

    private static List<@Nullable Object> elements(Object many) {
        List<@Nullable Object> elements = new ArrayList<>();
        if (many instanceof Iterable<?> iterable) {
            iterable.forEach(elements::add);
        } else {
            Collections.addAll(elements, ObjectUtils.toObjectArray(many));
        }
        return elements;
    }
}
