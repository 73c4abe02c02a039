package io.github.lucenemapper.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Indexes a property as words. A number, a date, a time or a boolean stays an exact value too; for a string, an enum or
 * a UUID, add {@link Keyword} to filter, sort and facet by the whole value.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface FullText {

    /** How much a word here counts, beside the same word in a property with the boost 1. */
    float boost() default 1;

    /** The analyzer's name; by default that of the class. */
    String analyzer() default "";

    /** Whether the value is kept, to be read back and highlighted. */
    boolean stored() default true;

    /** The name to search it by; by default the property's. Properties that give the same name feed one field. */
    String name() default "";

    /** Whether a search that names no properties looks here. */
    boolean searchedByDefault() default true;

    /** Whether Lucene keeps term vectors, with positions and offsets, for this field. */
    boolean termVectors() default false;

    /**
     * Whether the value is HTML. Then only the text that a reader sees is searched, highlighted, suggested and embedded.
     * The value is stored and read back with its markup. It needs {@code org.jsoup:jsoup} on the class path.
     */
    boolean html() default false;

    /**
     * Whether the text is also embedded, for {@code Search.semantic()}. An object has one vector, of all such properties
     * together. It needs an {@code Embedder} bean.
     */
    boolean semantic() default false;
}
