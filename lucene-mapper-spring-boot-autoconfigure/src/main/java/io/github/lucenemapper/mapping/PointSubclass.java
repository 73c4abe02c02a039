package io.github.lucenemapper.mapping;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.data.geo.Point;
import org.springframework.util.ReflectionUtils;

/** A subclass of {@link Point} is a nested object, so that it is read back whole, with a computed property for its place. */
final class PointSubclass {

    /** The name of that property, which is a storage format. Its field has the name of the object. */
    static final String PLACE = "$place";

    private PointSubclass() {}

    static Property place() {
        Method getter = Objects.requireNonNull(ReflectionUtils.findMethod(PointSubclass.class, "placeOf", Point.class));
        Member member = new Member(PLACE, "Point", GenericType.of(Point.class), getter, null, List.of());
        return new Property(member, Objects.requireNonNull(Scalars.declaredAs(Point.class)), member.getter(), false);
    }

    /** A subclass may be meant for a plane, so one that is off the globe is stored, and lies in no area. */
    static @Nullable Point placeOf(Point point) {
        return Scalars.isOnGlobe(point) ? point : null;
    }
}
