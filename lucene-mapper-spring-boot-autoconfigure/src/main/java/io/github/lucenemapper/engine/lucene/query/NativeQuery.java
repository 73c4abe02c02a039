package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.support.Internal;
import java.util.function.BiFunction;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** What a {@link Filter.Native} holds for this engine. */
@Internal
@FunctionalInterface
public interface NativeQuery {

    /** Makes the query for a type, given the Lucene name of a property in a role, or in its chief role for null. */
    Query create(String type, BiFunction<String, @Nullable FieldRole, String> names);
}
