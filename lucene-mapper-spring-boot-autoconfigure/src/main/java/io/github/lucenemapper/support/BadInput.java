package io.github.lucenemapper.support;

import java.util.function.Supplier;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.data.mapping.MappingException;

/** Blames a mapping failure on the caller's object or id, once its class is known to be sound. */
@Internal
public final class BadInput {

    private BadInput() {}

    public static <R> R refusing(Supplier<R> step) {
        try {
            return step.get();
        } catch (MappingException e) {
            throw new InvalidDataAccessApiUsageException(e.getMessage(), e);
        }
    }
}
