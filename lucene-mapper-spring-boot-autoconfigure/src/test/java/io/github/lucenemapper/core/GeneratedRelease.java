package io.github.lucenemapper.core;

import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.Searchable;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.annotation.AnnotationDescription;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.loading.ClassLoadingStrategy;
import org.springframework.core.ParameterizedTypeReference;

/** One release of an application's class, in a class loader of its own. Each property holds one number, in some form. */
record GeneratedRelease(String name, List<String> formerly, List<Slot> slots) {

    /** A property. All the names that one property has had share its lineage. */
    record Slot(int lineage, String name, List<String> formerly, Kind kind) {}

    enum Kind {
        INT(int.class),
        LONG(long.class),
        BOXED(Integer.class),
        TEXT(String.class),
        LIST(new ParameterizedTypeReference<List<String>>() {}.getType());

        final Type type;

        Kind(Type type) {
            this.type = type;
        }

        Object of(int number) {
            return switch (this) {
                case INT, BOXED -> (Object) number;
                case LONG -> (Object) (long) number;
                case TEXT -> String.valueOf(number);
                case LIST -> List.of(String.valueOf(number));
            };
        }
    }

    /** Gives fields their initial values. That of a long differs for each object, as the time of creation would. */
    public static class Base {

        private static final AtomicInteger CLOCK = new AtomicInteger();

        public String id;

        public Base() throws IllegalAccessException {
            for (Field field : getClass().getDeclaredFields()) {
                if (field.getType() == List.class) {
                    field.set(this, new ArrayList<>());
                } else if (field.getType() == long.class) {
                    field.setLong(this, CLOCK.decrementAndGet());
                } else if (field.getType() == Integer.class) {
                    field.set(this, 7);
                }
            }
        }
    }

    Class<? extends Base> load() {
        DynamicType.Builder<Base> builder = new ByteBuddy()
                .subclass(Base.class)
                .name("generated." + name)
                .annotateType(AnnotationDescription.Builder.ofType(Searchable.class)
                        .defineArray("formerly", formerly.toArray(String[]::new))
                        .build());
        for (Slot slot : slots) {
            builder = builder.defineField(slot.name(), slot.kind().type, Visibility.PUBLIC)
                    .annotateField(AnnotationDescription.Builder.ofType(SearchField.class)
                            .defineArray("formerly", slot.formerly().toArray(String[]::new))
                            .build());
        }
        return builder.make()
                .load(Base.class.getClassLoader(), ClassLoadingStrategy.Default.WRAPPER)
                .getLoaded();
    }
}
