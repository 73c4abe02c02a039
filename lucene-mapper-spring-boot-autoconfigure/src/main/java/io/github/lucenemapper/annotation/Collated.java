package io.github.lucenemapper.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sorts a string, or a collection of strings, as a reader of a language expects: Émile before Eva, and Item 2 before
 * Item 10. Filters and facets are unchanged. It needs {@code com.ibm.icu:icu4j}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Collated {

    /** A language tag, such as {@code cs} or {@code de-u-co-phonebk}; by default the order that most languages share. */
    String value() default "";
}
