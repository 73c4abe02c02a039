package io.github.lucenemapper.mapping;

import io.github.lucenemapper.support.Internal;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a property that one of the library's own types gained after it was released. It is left out of the type's
 * fingerprint, so nothing is migrated, and it reads as null in the objects that were stored without it.
 *
 * <p>The property must be nullable and hold one exact value, since words would change the type's analysis. Once it is
 * released, neither this mark nor its mapping may change.
 */
@Internal
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Addition {}
