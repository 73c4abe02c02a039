package io.github.lucenemapper.repository;

import io.github.lucenemapper.mapping.Wrapper;
import io.github.lucenemapper.search.InvalidQueryException;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import org.springframework.core.ResolvableType;
import org.springframework.data.core.PropertyPath;
import org.springframework.data.geo.Box;
import org.springframework.data.geo.Circle;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Point;
import org.springframework.data.repository.query.parser.Part;

/** Matches the parameters of a derived method with the keywords of its name. */
final class DerivedParameters {

    private DerivedParameters() {}

    /** Returns how many of the remaining parameters belong to this part of the name, or says why they do not fit it. */
    static int take(Part part, List<Class<?>> remaining) {
        String clause = "'" + part.getType().getKeywords().iterator().next().replaceFirst("^Is(?=.)", "") + "' on '"
                + part.getProperty().toDotPath() + "'";
        int count = part.getNumberOfArguments();
        if (remaining.size() < count) {
            throw new InvalidQueryException("It has too few parameters: " + clause + " takes " + count + ".");
        }
        Class<?> property = valueClass(part.getProperty().getLeafProperty());
        if (part.shouldIgnoreCase() == Part.IgnoreCaseType.ALWAYS && property != String.class) {
            throw new InvalidQueryException("IgnoreCase needs a String property, but '"
                    + part.getProperty().toDotPath() + "' holds " + property.getSimpleName() + " values.");
        }
        switch (part.getType()) {
            case NEAR, WITHIN -> {
                return takeArea(part, clause, remaining);
            }
            case TRUE, FALSE -> require(property == Boolean.class, clause + " needs a boolean property.");
            case IN, NOT_IN -> require(isMany(remaining.get(0)), clause + " takes a collection or an array.");
            default -> {
                for (Class<?> parameter : remaining.subList(0, count)) {
                    require(
                            isComparable(Wrapper.contentClass(parameter), property),
                            clause + " takes a single " + property.getSimpleName()
                                    + ", but its parameter is of the class "
                                    + parameter.getSimpleName() + "."
                                    + (isMany(parameter) ? " Use 'In' for several values." : ""));
                }
            }
        }
        return count;
    }

    private static int takeArea(Part part, String clause, List<Class<?>> remaining) {
        if (Circle.class.isAssignableFrom(remaining.get(0)) || Box.class.isAssignableFrom(remaining.get(0))) {
            return 1;
        }
        boolean hasRadius = remaining.size() > 1 && remaining.get(1) == Distance.class;
        require(
                Point.class.isAssignableFrom(remaining.get(0)) && (hasRadius || part.getType() == Part.Type.NEAR),
                clause + " takes a Circle, a Box, or a Point and a Distance.");
        return hasRadius ? 2 : 1;
    }

    private static Class<?> valueClass(PropertyPath leaf) {
        ResolvableType type = leaf.getTypeInformation().toResolvableType();
        return Wrapper.contentClass(
                type.toClass() == Optional.class ? type.getGeneric(0).toClass() : leaf.getType());
    }

    private static boolean isMany(Class<?> parameter) {
        return parameter.isArray() || Iterable.class.isAssignableFrom(parameter);
    }

    /** Refuses only what can never work: text can stand for any value, and numbers and times convert among themselves. */
    private static boolean isComparable(Class<?> parameter, Class<?> property) {
        return property.isAssignableFrom(parameter)
                || parameter.isAssignableFrom(property)
                || parameter == String.class
                || parameter == Character.class
                || (Number.class.isAssignableFrom(parameter) && Number.class.isAssignableFrom(property))
                || (Point.class.isAssignableFrom(parameter) && Point.class.isAssignableFrom(property))
                || (isTime(parameter) && isTime(property));
    }

    private static boolean isTime(Class<?> type) {
        return TemporalAccessor.class.isAssignableFrom(type) || Date.class.isAssignableFrom(type);
    }

    private static void require(boolean met, String reason) {
        if (!met) {
            throw new InvalidQueryException(reason);
        }
    }
}
