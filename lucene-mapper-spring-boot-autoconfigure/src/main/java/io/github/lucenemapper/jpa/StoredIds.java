package io.github.lucenemapper.jpa;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.hibernate.metamodel.mapping.CompositeIdentifierMapping;
import org.hibernate.metamodel.mapping.EmbeddableMappingType;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.persister.entity.EntityPersister;

/**
 * Finds the ids under which a table holds rows. They may differ from those that the application used: a collation may
 * ignore case, a column may pad text, and it may round a time or a decimal.
 */
final class StoredIds {

    private static final int NANO_DIGITS = 9;

    private StoredIds() {}

    /** Tells whether the database may hold a row of this entity under another spelling of its id. */
    static boolean mayDiffer(EntityPersister entity) {
        for (int i = 0; i < entity.getIdentifierMapping().getJdbcTypeCount(); i++) {
            Class<?> type = entity.getIdentifierMapping()
                    .getJdbcMapping(i)
                    .getJavaTypeDescriptor()
                    .getJavaTypeClass();
            if (!type.isEnum()
                    && !Set.of(Long.class, Integer.class, Short.class, UUID.class)
                            .contains(type)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the stored ids of the rows that these ids may mean, unless they are sure to be the same. */
    static List<Object> of(EntityPersister entity, Collection<Object> ids, TableReader tables) {
        if (!mayDiffer(entity)) {
            return List.of();
        }
        List<Object> stored = new ArrayList<>(tables.idsAmong(entity, ids));
        Set<Object> found = new HashSet<>(stored);
        Set<Object> rounded = new LinkedHashSet<>();
        for (Object id : ids) {
            if (!found.contains(id)) {
                rounded.addAll(roundings(entity, id));
            }
        }
        rounded.removeAll(ids);
        stored.addAll(tables.idsAmong(entity, rounded));
        return stored;
    }

    /** Returns the type of a composite id's objects, which for an {@code @IdClass} is not that of the entity's part. */
    static EmbeddableMappingType keyType(EmbeddableValuedModelPart id) {
        return id instanceof CompositeIdentifierMapping composite
                ? composite.getMappedIdEmbeddableTypeDescriptor()
                : id.getEmbeddableTypeDescriptor();
    }

    /** Databases differ in how they round, and a column need not have the precision that its mapping says. */
    private static List<Object> roundings(EntityPersister entity, Object id) {
        List<Object> roundings = new ArrayList<>();
        for (int digits = 0; digits < NANO_DIGITS; digits++) {
            for (RoundingMode mode : List.of(RoundingMode.DOWN, RoundingMode.HALF_UP)) {
                roundings.add(rounded(entity.getIdentifierMapping(), id, digits, mode));
            }
        }
        return roundings;
    }

    private static Object rounded(ModelPart part, Object value, int digits, RoundingMode mode) {
        if (!(part instanceof EmbeddableValuedModelPart composite)) {
            return rounded(value, digits, mode);
        }
        EmbeddableMappingType type = keyType(composite);
        Object[] before = type.getValues(value);
        Object[] after = before.clone();
        for (int i = 0; i < after.length; i++) {
            if (after[i] != null) {
                after[i] = rounded(type.getAttributeMapping(i), after[i], digits, mode);
            }
        }
        if (Arrays.equals(before, after)) {
            return value;
        }
        return type.getRepresentationStrategy().getInstantiator().instantiate(() -> after);
    }

    private static Object rounded(Object value, int digits, RoundingMode mode) {
        if (value instanceof BigDecimal decimal && decimal.scale() > digits) {
            return decimal.setScale(digits, mode);
        }
        if (value instanceof Temporal time && time.isSupported(ChronoField.NANO_OF_SECOND)) {
            long nanos = time.getLong(ChronoField.NANO_OF_SECOND);
            long kept = BigDecimal.valueOf(nanos)
                    .setScale(digits - NANO_DIGITS, mode)
                    .longValue();
            return time.plus(kept - nanos, ChronoUnit.NANOS);
        }
        if (value instanceof Timestamp stamp) {
            return Timestamp.from((Instant) rounded(stamp.toInstant(), digits, mode));
        }
        if (value.getClass() == Date.class) {
            return Date.from((Instant) rounded(((Date) value).toInstant(), digits, mode));
        }
        return value;
    }
}
