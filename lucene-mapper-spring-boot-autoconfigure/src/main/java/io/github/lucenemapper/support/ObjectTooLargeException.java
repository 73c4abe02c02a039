package io.github.lucenemapper.support;

import org.springframework.dao.InvalidDataAccessApiUsageException;

/** Refuses one object for its size. Nothing of it was written, and the index takes other writes as before. */
@Internal
public final class ObjectTooLargeException extends InvalidDataAccessApiUsageException {

    private static final long serialVersionUID = 1;

    public ObjectTooLargeException(String message) {
        super(message);
    }
}
