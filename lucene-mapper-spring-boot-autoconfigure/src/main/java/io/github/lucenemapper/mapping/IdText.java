package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.Strings;
import io.github.lucenemapper.schema.KeyCodec;
import io.github.lucenemapper.schema.TextKeys;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.support.Quoted;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The text of one class's ids, which is a storage format: a single value's canonical text, or for a composite id a JSON
 * object of its parts' texts, ordered by name. An entity that is part of an id stands for its own id.
 */
final class IdText {

    private static final int MAX_LENGTH = 8_000;

    private final ClassShape owner;
    private final int[] positions;
    private final boolean idClass;
    private final Converter key;

    /** The value class that the id is declared as, whose content {@link #key} converts. */
    private final @Nullable Wrapper valueClass;

    /** For each part that is an entity, the text of that entity's ids. */
    private final Map<ClassShape, IdText> entities = new HashMap<>();

    IdText(ClassShape owner, ClassInspector inspector) {
        this.owner = owner;
        if (owner.ids().isEmpty()) {
            throw missing();
        }
        positions = owner.ids().stream().mapToInt(owner.properties()::indexOf).toArray();
        owner.ids().forEach(id -> check(id, inspector));
        Class<?> keyClass = IdMembers.idClass(owner.type());
        idClass = keyClass != null;
        valueClass = idClass ? null : valueClassOf(owner.ids().get(0));
        if (keyClass != null) {
            key = inspector.converter(
                    GenericType.of(keyClass), MappingScope.root(Strings.KEYWORD).entering(Object.class));
            Objects.requireNonNull(key.form().shape()).properties().forEach(part -> check(part, inspector));
        } else {
            Converter own = owner.ids().get(0).converter().leaf();
            IdText entity = entities.get(own.form().shape());
            key = entity == null ? own : entity.key;
            entities.putAll(entity == null ? Map.of() : entity.entities);
        }
    }

    private static @Nullable Wrapper valueClassOf(Property id) {
        if (id.converter() instanceof WrapperConverter boxed) {
            return boxed.wrapper().isValueClass() ? boxed.wrapper() : null;
        }
        return KotlinClasses.inlined(id.member().reader());
    }

    static MappingFault missing() {
        return new MappingFault(
                "it has no id. Name a property 'id', or put @SearchId on the one that identifies an object.");
    }

    private void check(Property part, ClassInspector inspector) {
        Converter.Form form = part.converter().form();
        ClassShape nested = form.shape();
        if (form.listDepth() > 0
                || (nested == null
                        ? !form.type().hasKeys()
                        : nested.properties().isEmpty())) {
            throw part.member()
                    .fault("a " + part.member().type()
                            + " cannot be an id or part of one. Use text, a number, a UUID, or a record of these.");
        }
        if (nested != null && nested.isEntity()) {
            entities.put(nested, new IdText(nested, inspector));
        } else if (nested != null) {
            nested.properties().stream().filter(Property::readBack).forEach(inner -> check(inner, inspector));
        }
    }

    /** Hibernate knows only the content of a value class. */
    Class<?> idType() {
        return valueClass == null || owner.isEntity() ? keyClass() : valueClass.type();
    }

    private Class<?> keyClass() {
        return ClassUtils.resolvePrimitiveIfNecessary(key.form().valueClass());
    }

    /** The id text of a row's values, of which only the id's are looked at. */
    String ofValues(@Nullable Object[] values) {
        if (positions.length == 1 && values[positions[0]] instanceof String text) {
            return checked(text);
        }
        for (int position : positions) {
            if (values[position] == null) {
                throw owner.properties()
                        .get(position)
                        .member()
                        .fault(
                                "the id is null. Set it first; only saving generates an id, and only a String or a UUID.");
            }
        }
        return checked(text(key, keyValue(name -> values[owner.properties().indexOf(owner.property(name))])));
    }

    String ofObject(Object object) {
        @Nullable Object[] values = new Object[owner.properties().size()];
        for (int position : positions) {
            values[position] = owner.properties().get(position).write(object);
        }
        return ofValues(values);
    }

    String ofKey(Object id) {
        // Without kotlin-reflect, the id's value class is not known.
        Wrapper wrapper = valueClass == null && KotlinClasses.lacksReflection(owner.type())
                ? Wrapper.of(id.getClass())
                : valueClass;
        Object given = wrapper != null && wrapper.type().isInstance(id) ? wrapper.unwrap(id) : id;
        try {
            Object value = keyClass().isInstance(given) ? key.write(given) : key.adopt(given);
            return checked(text(key, Objects.requireNonNull(value)));
        } catch (RuntimeException e) {
            if (e instanceof MappingFault fault && keyClass().isInstance(given)) {
                throw fault;
            }
            throw new MappingFault(
                    "its ids are of the type " + idType().getSimpleName() + ", and " + Quoted.of(given)
                            + " is not one.",
                    e);
        }
    }

    Object keyOf(String id) {
        Object content = Objects.requireNonNull(key.readNullable(key.adopt(parse(key, id))));
        return valueClass == null || owner.isEntity() ? content : valueClass.wrap(content);
    }

    /** Puts the parts of an id text where an adoption lacks them. */
    void supply(ByNameBinder adoption, String id) {
        if (Arrays.stream(positions).anyMatch(adoption::lacks)) {
            Map<String, @Nullable Object> parts = parts(id);
            for (int position : positions) {
                adoption.supply(
                        position, parts.get(owner.properties().get(position).name()));
            }
        }
    }

    private Map<String, @Nullable Object> parts(String id) {
        Map<String, @Nullable Object> parts = new HashMap<>();
        for (Property part : owner.ids()) {
            String text = idClass ? JsonText.parse(id).path(part.name()).stringValue(null) : id;
            parts.put(part.name(), text == null ? null : parse(part.converter(), text));
        }
        return parts;
    }

    /** The row value that {@link #key} would write for the owner's id. */
    private Object keyValue(Function<String, @Nullable Object> byName) {
        Map<String, @Nullable Object> parts = new HashMap<>();
        for (Property part : owner.ids()) {
            Object value = byName.apply(part.name());
            IdText entity = entities.get(part.converter().form().shape());
            Property keyPart =
                    idClass ? Objects.requireNonNull(key.form().shape()).property(part.name()) : null;
            boolean keyHoldsEntity = keyPart != null
                    && entities.containsKey(keyPart.converter().form().shape());
            parts.put(
                    part.name(),
                    entity != null && !keyHoldsEntity && value instanceof Map<?, ?> map
                            ? entity.keyValue(map::get)
                            : value);
        }
        Object value = idClass ? parts : parts.values().iterator().next();
        if (value == null) {
            throw owner.ids().get(0).member().fault("the id is null. Set it first.");
        }
        return value;
    }

    private String text(Converter converter, Object value) {
        ClassShape nested = converter.form().shape();
        if (nested == null) {
            return value instanceof BigDecimal ? decimalText(value) : value.toString();
        }
        Map<?, ?> map = (Map<?, ?>) value;
        IdText entity = entities.get(nested);
        if (entity != null) {
            return entity.text(entity.key, entity.keyValue(map::get));
        }
        if (map.containsKey(NestedConverter.CLASS)) {
            throw new MappingFault(
                    "its id is a subclass of " + nested.type().getSimpleName() + ". Declare the id as that subclass.");
        }
        ObjectNode parts = JsonNodeFactory.instance.objectNode();
        nested.properties().stream()
                .filter(Property::readBack)
                .sorted(Comparator.comparing(Property::name))
                .forEach(part -> {
                    Object member = map.get(part.name());
                    parts.put(part.name(), member == null ? null : text(part.converter(), member));
                });
        return parts.toString();
    }

    /** 1.5 and 1.50 are one id, as they are one value to a filter. */
    private static String decimalText(Object value) {
        KeyCodec keys = Objects.requireNonNull(ValueType.DECIMAL.keys());
        return ((BigDecimal) value).precision() > MAX_LENGTH / 2 ? value.toString() : keys.text(keys.key(value));
    }

    private Object parse(Converter converter, String text) {
        ClassShape nested = converter.form().shape();
        if (nested == null) {
            return text;
        }
        IdText entity = entities.get(nested);
        if (entity != null) {
            return entity.parts(text);
        }
        JsonNode node = JsonText.parse(text);
        Map<String, @Nullable Object> parts = new HashMap<>();
        for (Property part : nested.properties()) {
            String member = node.path(part.name()).stringValue(null);
            parts.put(part.name(), member == null ? null : parse(part.converter(), member));
        }
        return parts;
    }

    String checked(String id) {
        if (id.length() > MAX_LENGTH) {
            throw owner.ids()
                    .get(0)
                    .member()
                    .fault("the id " + Quoted.of(id) + " has " + id.length()
                            + " characters, and an id may have at most " + MAX_LENGTH
                            + ". Use a shorter one, such as a hash.");
        }
        if (!TextKeys.isWellFormed(id)) {
            throw owner.ids()
                    .get(0)
                    .member()
                    .fault("the id " + Quoted.of(id)
                            + " holds half of a surrogate pair. An id must be well-formed Unicode.");
        }
        return id;
    }
}
