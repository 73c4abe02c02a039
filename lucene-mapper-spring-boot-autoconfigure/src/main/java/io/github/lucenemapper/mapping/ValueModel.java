package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.mapping.MappingException;

/** A class taken apart into row values and put together again, with no need for an id. Threads may share it. */
@Internal
public interface ValueModel<T> {

    TypeSchema schema();

    /** The positions of the properties that make up the id; none if the class has no id. */
    List<Integer> idPositions();

    /** The id text of an object, or a {@link MappingException} if there is none. */
    String idOf(T object);

    /** The name that {@code @SearchField} gives to the property at a position, or else its own. */
    String fieldName(int position);

    @Nullable
    Object[] values(T object);

    /** Makes an object of exact row values. The score is NaN when there is none. */
    T create(@Nullable Object[] values, float score);

    /** Turns any row value into one of the property at a position, or throws a {@link MappingException}. */
    @Nullable
    Object convert(int position, @Nullable Object loose);
}
