package io.github.lucenemapper;

import org.jspecify.annotations.Nullable;

/**
 * Tells whose request a thread is serving. Declare one as a bean, and each call on a class with a {@link
 * io.github.lucenemapper.annotation.SearchTenant} property is confined to that tenant. It is asked on the calling thread,
 * and only for such classes.
 */
@FunctionalInterface
public interface CurrentTenant {

    /** Returns the tenant's id as text. Null or a blank text means that there is none, and the call is refused. */
    @Nullable
    String id();
}
