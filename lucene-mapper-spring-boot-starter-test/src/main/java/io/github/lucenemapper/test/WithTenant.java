package io.github.lucenemapper.test;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets the {@link io.github.lucenemapper.CurrentTenant} of a test, or of all tests of a class, in place of the application's.
 * It holds on every thread, from the test's {@code @BeforeEach} methods to its {@code @AfterEach} methods.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface WithTenant {

    /** The tenant's id. An empty one means that there is no tenant. */
    String value();
}
