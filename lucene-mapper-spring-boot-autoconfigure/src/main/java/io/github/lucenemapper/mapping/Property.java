package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.schema.PropertySchema;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A mapped member, with the converter of its values.
 *
 * @param getter {@code (Object)Object}
 * @param readBack whether a given value goes into the object
 */
record Property(Member member, Converter converter, MethodHandle getter, boolean readBack) {

    String name() {
        return member.name();
    }

    /** The row value of this property of an object. */
    @Nullable
    Object write(Object owner) {
        try {
            return converter.writeNullable(HandleComposer.call(getter, owner));
        } catch (RuntimeException e) {
            throw MappingFault.of(e).at(member.label());
        }
    }

    @Nullable
    Object read(@Nullable Object rowValue) {
        try {
            return converter.readNullable(rowValue);
        } catch (MappingFault e) {
            throw e.at(member.label());
        } catch (RuntimeException e) {
            throw MappingFault.unconvertible(String.valueOf(rowValue), member.type(), e)
                    .at(member.label());
        }
    }

    @Nullable
    Object readLoose(@Nullable Object loose) {
        try {
            return converter.readLooseNullable(loose);
        } catch (RuntimeException e) {
            throw MappingFault.of(e).at(member.label());
        }
    }

    @Nullable
    Object adopt(@Nullable Object loose) {
        try {
            return converter.adoptNullable(loose);
        } catch (RuntimeException e) {
            throw MappingFault.of(e).at(member.label());
        }
    }

    /** {@code (Object)Object}: from the owner to the row value. */
    MethodHandle writer() {
        Converter constant = converter;
        Function<@Nullable Object, @Nullable Object> convert = constant::writeNullable;
        Class<?> plain = converter.unconverted();
        MethodHandle conversion = plain == null ? HandleComposer.of(convert) : HandleComposer.cast(plain);
        return HandleComposer.blaming(MethodHandles.filterReturnValue(getter, conversion), member.label());
    }

    /** {@code (Object)Object}: from the row value to the member's value. */
    MethodHandle reader() {
        Function<@Nullable Object, @Nullable Object> convert = this::read;
        Class<?> plain = converter.unconverted();
        return plain == null
                ? HandleComposer.of(convert)
                : HandleComposer.blaming(HandleComposer.cast(plain), member.label());
    }

    PropertySchema schema() {
        MapConverter map = searchableMap();
        Converter.Form form = converter.form();
        List<PropertySchema> children = form.shape() == null
                ? List.of()
                : form.shape().properties().stream().map(Property::schema).toList();
        return new PropertySchema(
                name(),
                member.formerly(),
                form.type(),
                form.format(),
                form.listDepth(),
                member.stored(),
                form.constants(),
                children,
                map == null ? null : valuesOf(map.values().form()));
    }

    private static PropertySchema valuesOf(Converter.Form form) {
        return new PropertySchema(
                "", List.of(), form.type(), form.format(), form.listDepth(), true, form.constants(), List.of(), null);
    }

    /** Returns the converter of a map whose entries are to be indexed, or null if this is none. */
    @Nullable
    MapConverter searchableMap() {
        return converter.leaf() instanceof MapConverter map && (member.has(Keyword.class) || member.has(FullText.class))
                ? map
                : null;
    }

    /** Returns the converter of the values that are indexed: those of a searchable map, or else the property's own. */
    Converter indexedValues() {
        MapConverter map = searchableMap();
        return map == null ? converter : map.values();
    }
}
