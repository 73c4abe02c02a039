package io.github.lucenemapper.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the property that says whose an object is. Every read, write and delete of the class is then confined to the
 * current tenant, and refused if there is none. One id in two tenants is two objects. Saving fills in a null tenant, and
 * refuses another tenant's object.
 *
 * <p>The property is text, a whole number, a {@code UUID} or an enum. It is an exact value, and its words are not searched
 * unless it has {@link FullText} too. On a {@link Searchable} entity, Hibernate's {@code @TenantId} means the same.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface SearchTenant {}
