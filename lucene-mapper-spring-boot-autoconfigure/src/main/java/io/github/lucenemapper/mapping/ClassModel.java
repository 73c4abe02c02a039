package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.Strings;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.VectorModel;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JacksonException;

/** The model of one class, which turns the faults of its parts into exceptions that name the class. */
final class ClassModel<T> implements TypeModel<T>, ValueModel<T> {

    private final Class<T> type;
    private final ClassShape shape;
    private final MappingRules rules;
    private final TypeSchema schema;
    private final Map<String, Property> byPath;
    private final @Nullable IdText ids;
    private final @Nullable IdGenerator generator;
    private final @Nullable TenantProperty tenant;
    private final ClassCache<ObjectReader<?>> projections;

    private ClassModel(
            Class<T> type,
            List<PropertyCodec<?>> codecs,
            Strings strings,
            @Nullable Supplier<VectorModel> vectors,
            MappingRules rules) {
        if (Members.isPlatform(type)
                || type.isArray()
                || type.isEnum()
                || Collection.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)) {
            throw new MappingFault(
                    "it is a value or a container, not a class with properties. Wrap it in a record with an id.");
        }
        this.type = type;
        this.rules = rules;
        // Only the models of the index have tenants. A caller of the plain mapper writes its own queries.
        boolean plain = strings == Strings.KEYWORD;
        MappingScope scope = MappingScope.root(strings);
        ClassInspector inspector =
                new ClassInspector(type, codecs, rules, !plain && TenantProperty.isShared(type, scope, rules));
        shape = inspector.shape(GenericType.of(type), scope, null);
        tenant = plain ? null : TenantProperty.of(shape);
        FieldPlan plan = new FieldPlan(shape, tenant);
        schema = plan.schema(vectors);
        byPath = plan.byPath();
        ids = shape.ids().isEmpty() ? null : new IdText(shape, inspector);
        generator = Modifier.isAbstract(type.getModifiers()) ? null : IdGenerator.of(shape);
        projections = new ClassCache<>(
                view -> project(view, new ClassInspector(view, codecs, MappingRules.current(), false)));
    }

    static <T> ClassModel<T> of(
            Class<T> type,
            List<PropertyCodec<?>> codecs,
            Strings strings,
            @Nullable Supplier<VectorModel> vectors,
            MappingRules rules) {
        try {
            return new ClassModel<>(type, codecs, strings, vectors, rules);
        } catch (MappingFault e) {
            throw e.toException("map", type);
        }
    }

    IdText ids() {
        if (ids == null) {
            throw IdText.missing().toException("map", type);
        }
        return ids;
    }

    @Override
    public Class<T> type() {
        return type;
    }

    @Override
    public TypeSchema schema() {
        return schema;
    }

    @Override
    public Row write(T object) {
        @Nullable Object[] values = values(object);
        try {
            return new Row(schema, rowId(values), values);
        } catch (MappingFault e) {
            throw e.toException("save", type);
        }
    }

    @Override
    public @Nullable Object[] values(T object) {
        try {
            return shape.write(target(object));
        } catch (MappingFault e) {
            throw e.toException("save", type);
        }
    }

    private String rowId(@Nullable Object[] values) {
        String id = ids().ofValues(values);
        return tenant == null ? id : ids().checked(schema.rowId(tenant.ofValues(values, id), id));
    }

    private Object target(T object) {
        return object.getClass() == type ? object : PersistenceAnnotations.unwrap(object);
    }

    @Override
    public T read(Row row, float score) {
        return create(row.values(), score);
    }

    @Override
    public T create(@Nullable Object[] values, float score) {
        try {
            return type.cast(shape.read(values, score));
        } catch (MappingFault e) {
            throw e.toException("read", type);
        }
    }

    @Override
    public T withId(T object) {
        if (generator == null) {
            return object;
        }
        return attempt("save", () -> {
            Object target = target(object);
            Object identified = generator.withId(target);
            return identified == target ? object : type.cast(identified);
        });
    }

    @Override
    public T withTenant(T object, String name) {
        if (tenant == null) {
            return object;
        }
        return attempt("save", () -> {
            Object target = target(object);
            Object filled = tenant.filledIn(target, name);
            return filled == target ? object : type.cast(filled);
        });
    }

    @Override
    public @Nullable String tenantOf(Object object) {
        return tenant == null ? null : attempt("identify", () -> tenant.ofObject(target(type.cast(object))));
    }

    @Override
    public void setScore(Object object, float score) {
        try {
            shape.setScore(object, score);
        } catch (MappingFault e) {
            throw e.toException("read", type);
        }
    }

    @Override
    public String idOf(T object) {
        return attempt("identify", () -> ids().ofObject(target(object)));
    }

    @Override
    public String idOfKey(Object key) {
        return attempt("look up", () -> ids().ofKey(key));
    }

    @Override
    public Object keyOf(String id) {
        return attempt("read the id of", () -> ids().keyOf(id));
    }

    @Override
    public Class<?> idType() {
        return ids().idType();
    }

    @Override
    public List<Integer> idPositions() {
        return shape.ids().stream().map(shape.properties()::indexOf).toList();
    }

    @Override
    public String fieldName(int position) {
        return shape.properties().get(position).member().fieldName();
    }

    @Override
    public Row adopt(@Nullable String id, Map<String, @Nullable Object> byName) {
        return attempt("read", () -> {
            ByNameBinder adoption = new ByNameBinder(shape, byName);
            if (id != null) {
                ids().supply(adoption, id);
            } else if (generator != null && adoption.lacks(idPositions().get(0))) {
                ids().supply(adoption, generator.next());
            }
            for (Property part : shape.ids()) {
                // A primitive id would otherwise take its default, and every such object would replace the last.
                if (!part.member().computed()
                        && adoption.lacks(shape.properties().indexOf(part))) {
                    throw part.member().fault("the id is missing. Give each object one.");
                }
            }
            @Nullable Object[] values = adoption.values();
            return new Row(schema, rowId(values), values, adoption.carried());
        });
    }

    @Override
    public @Nullable Object convert(int position, @Nullable Object loose) {
        try {
            return shape.properties().get(position).adopt(loose);
        } catch (MappingFault e) {
            throw e.toException("read", type);
        }
    }

    @Override
    public Object queryValue(FieldSchema field, Object value) {
        Object content = value instanceof Optional<?> optional && optional.isPresent() ? optional.get() : value;
        for (String source : field.role() == FieldRole.PRESENCE ? List.<String>of() : field.sources()) {
            Converter leaf =
                    Objects.requireNonNull(byPath.get(source)).indexedValues().leaf();
            if (leaf.form().type().isText()
                    && ClassUtils.isAssignableValue(leaf.form().valueClass(), content)) {
                return attempt("search", () -> Objects.requireNonNullElse(leaf.write(content), content));
            }
        }
        Wrapper wrapper = Wrapper.of(content.getClass());
        if (wrapper == null) {
            return content;
        }
        Object inner = attempt("search", () -> wrapper.unwrap(content));
        Unsigned unsigned = wrapper.unsigned();
        return queryValue(field, unsigned != null && rules.isCurrent() ? unsigned.meaning((Number) inner) : inner);
    }

    @Override
    @SuppressWarnings("unchecked") // The cache holds a reader of R under the class of R.
    public <R> ObjectReader<R> projection(Class<R> view) {
        return (ObjectReader<R>)
                (view.isAssignableFrom(type) && !(view.isInterface() && shape.isEntity())
                        ? this
                        : projections.get(view));
    }

    private ObjectReader<?> project(Class<?> view, ClassInspector inspector) {
        BiFunction<@Nullable Object[], Float, Object> reader =
                attempt("project onto", () -> new Projection(shape, inspector).onto(GenericType.of(view)));
        return (row, score) -> attempt("read", () -> reader.apply(row.values(), score));
    }

    private <R> R attempt(String verb, Supplier<R> work) {
        try {
            return work.get();
        } catch (MappingFault | JacksonException e) {
            throw MappingFault.of(e).toException(verb, type);
        }
    }
}
