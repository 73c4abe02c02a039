package io.github.lucenemapper.sync;

import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.PropertySchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.UnstoredDigest;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Compares the rows that a source gives for one class with those that the index stores. Threads may share it. */
final class StoredComparator {

    private final int[] ordered;

    /** An entity's lists have no order that a read repeats, and its searches do not return the stored values. */
    StoredComparator(TypeModel<?> model, boolean entity) {
        List<PropertySchema> properties = model.schema().properties();
        ordered = IntStream.range(0, entity ? 0 : properties.size())
                .filter(i -> isOrdered(ReflectionUtils.findField(
                        model.type(), properties.get(i).name())))
                .toArray();
    }

    private static boolean isOrdered(@Nullable Field field) {
        return field != null
                && (List.class.isAssignableFrom(field.getType())
                        || field.getType().isArray());
    }

    /** Returns how the index differs, or null if it does not. A null row stands for an object that does not exist. */
    DriftTally.@Nullable Kind difference(@Nullable Row source, @Nullable Row stored) {
        if (source == null) {
            return stored == null ? null : DriftTally.Kind.EXTRA;
        }
        if (stored == null) {
            return DriftTally.Kind.MISSING;
        }
        return sameStoredValues(source.withoutUnstored(), stored) && !UnstoredDigest.differs(source, stored)
                ? null
                : DriftTally.Kind.STALE;
    }

    private boolean sameStoredValues(Row source, Row stored) {
        if (Arrays.deepEquals(source.values(), stored.values())) {
            return true;
        }
        return RowContents.same(source, stored)
                && Arrays.stream(ordered).allMatch(i -> RowContents.sameOrder(source.values()[i], stored.values()[i]));
    }
}
