package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.data.mapping.MappingException;

/** A class, inspected and prepared. Threads may share it. Its methods report faults as a {@link MappingException}. */
@Internal
public interface TypeModel<T> extends ObjectReader<T> {

    Class<T> type();

    TypeSchema schema();

    /** Checks the id, vectors, points and cycles, so that the row can always be indexed. */
    Row write(T object);

    /** Returns the object itself, with a generated id if it lacked one, or a copy with that id if it is immutable. */
    T withId(T object);

    /** Does what {@link #withId} does, for a tenant property that is null. */
    T withTenant(T object, String tenant);

    /** Returns the text of the id that users know, which {@link TypeSchema#rowId} turns into that of a row. */
    String idOf(T object);

    /** Returns null if the object, which is of this class, has no tenant. */
    @Nullable
    String tenantOf(Object object);

    /** Gives a hit's score to an object that was not read from a row, if its class has a property for that. */
    void setScore(Object object, float score);

    /** The id text for a key that a caller passes. Equal ids give equal text: 1, 1L and "1" for a {@code Long} id. */
    String idOfKey(Object key);

    /** The inverse of {@link #idOfKey}: an instance of {@link #idType}. */
    Object keyOf(String id);

    /** The class of the keys, never a primitive one. */
    Class<?> idType();

    /**
     * Makes a row of values that an earlier form of the class or an import gave. It honours {@code formerly}, converts
     * where nothing is lost, applies the class's defaults and computed getters, and carries unknown names along.
     *
     * @param id the id text to use if the values hold no id; without either, an id is generated where that is possible
     */
    Row adopt(@Nullable String id, Map<String, @Nullable Object> byName);

    /** Passes a caller's value through the codec or serializer of the field's property, if it has one for the value. */
    Object queryValue(FieldSchema field, Object value);

    /** Prepares, once, to read a record, a class or an interface of getters from the rows of this type. */
    <R> ObjectReader<R> projection(Class<R> view);
}
