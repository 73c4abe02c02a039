package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.support.Quoted;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * A nested object as a map. One of another class than the declared one records that class, which is made again only if
 * it is a subtype of the declared one.
 */
final class NestedConverter implements Converter {

    static final String CLASS = "$class";

    /** Holds the whole of a subtype that is a single value, such as an enum that implements the declared interface. */
    private static final String VALUE = "$value";

    private final Form form;
    private final ClassInspector inspector;
    private final SingletonSupplier<ClassShape> declared;
    private final ClassCache<ClassShape> subclasses;

    /**
     * Makes the converter.
     *
     * @param indexed the shape, if the schema describes it; one that is only stored is inspected when first needed
     */
    NestedConverter(GenericType type, @Nullable ClassShape indexed, ClassInspector inspector, MappingScope scope) {
        this.inspector = inspector;
        form = new Form(ValueType.OBJECT, "object", 0, type.raw(), List.of(), indexed);
        declared = indexed != null
                ? SingletonSupplier.of(indexed)
                : SingletonSupplier.of(() -> inspector.shape(type, scope.storedOnly(), null));
        subclasses =
                new ClassCache<>(subclass -> inspector.shape(GenericType.of(subclass), scope.storedOnly(), shape()));
    }

    ClassShape shape() {
        return form.shape() != null ? form.shape() : declared.obtain();
    }

    @Override
    public Form form() {
        return form;
    }

    @Override
    public Object write(Object value) {
        Object target = value.getClass() == form.valueClass() ? value : PersistenceAnnotations.unwrap(value);
        Class<?> type =
                target.getClass() == form.valueClass() ? form.valueClass() : PersistenceAnnotations.userClass(target);
        if (type == form.valueClass()) {
            return form.shape() != null
                    ? form.shape().toMap(target)
                    : NestingGuard.inside(target, () -> shape().toMap(target));
        }
        Converter single = inspector.single(type);
        Map<String, @Nullable Object> map =
                NestingGuard.inside(target, () -> (single == null ? subclasses.get(type) : shape()).toMap(target));
        map.put(CLASS, type.getName());
        if (single != null) {
            map.put(VALUE, single.write(target));
        }
        return map;
    }

    @Override
    public @Nullable Object read(Object rowValue) {
        Map<?, ?> map = (Map<?, ?>) rowValue;
        if (!map.containsKey(CLASS) && form.shape() != null) {
            return form.shape().fromMap(map);
        }
        // The fingerprint does not cover this class, which may have changed since.
        return readLoose(map);
    }

    @Override
    public @Nullable Object readLoose(Object loose) {
        Map<?, ?> map = asMap(loose);
        Class<?> type = recordedClass(map);
        Converter single = inspector.single(type);
        if (single != null) {
            return single.readLooseNullable(map.get(VALUE));
        }
        return new ByNameBinder(shapeOf(type), map).object();
    }

    @Override
    public Object adopt(Object loose) {
        Map<?, ?> map = asMap(loose);
        Class<?> type = recordedClass(map);
        if (inspector.single(type) != null) {
            return write(Objects.requireNonNull(read(map), VALUE));
        }
        ByNameBinder adoption = new ByNameBinder(shapeOf(type), map);
        Map<String, @Nullable Object> adopted = shapeOf(type).named(adoption.values());
        adopted.putAll(adoption.carried());
        return adopted;
    }

    private Map<?, ?> asMap(Object loose) {
        if (loose instanceof Map<?, ?> map) {
            return map;
        }
        try {
            return RowJson.byName(RowJson.parse((String) loose));
        } catch (RuntimeException e) {
            throw MappingFault.unconvertible(loose, form.valueClass().getSimpleName(), e);
        }
    }

    private ClassShape shapeOf(Class<?> type) {
        return type == form.valueClass() ? shape() : subclasses.get(type);
    }

    private Class<?> recordedClass(Map<?, ?> map) {
        Object name = map.get(CLASS);
        if (name == null) {
            return form.valueClass();
        }
        Class<?> type = inspector.load(name.toString());
        if (type == null || !form.valueClass().isAssignableFrom(type)) {
            throw new MappingFault("it holds a " + Quoted.of(name) + ", but there is no such subtype of "
                    + form.valueClass().getSimpleName()
                    + ". Restore that class, or change its name in an export and import that.");
        }
        return type;
    }
}
