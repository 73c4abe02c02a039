package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.support.Quoted;
import java.lang.reflect.AnnotatedElement;
import java.net.URL;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.type.TypeFactory;

/** Whatever only Jackson knows, as JSON text. Each has a mapper of its own, whose caches die with the model. */
final class JacksonConverter implements Converter {

    private final Form form;
    private final JsonMapper mapper = JsonMapper.builder(RowJson.factory())
            .typeFactory(TypeFactory.createDefaultInstance())
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();
    private final JavaType type;

    JacksonConverter(GenericType declared) {
        form = Form.of(ValueType.JSON, declared.toString(), declared.raw());
        type = javaType(declared);
    }

    /** Whether a class tells Jackson how to make it. */
    static boolean isPreparedFor(Class<?> type) {
        return Stream.<AnnotatedElement[]>of(
                        new AnnotatedElement[] {type}, type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .flatMap(element -> Arrays.stream(element.getAnnotations()))
                .anyMatch(annotation -> Set.of("JsonCreator", "JsonDeserialize")
                        .contains(annotation.annotationType().getSimpleName()));
    }

    private JavaType javaType(GenericType declared) {
        return declared.arguments().isEmpty() || declared.raw().isArray()
                ? mapper.constructType(declared.raw())
                : mapper.getTypeFactory()
                        .constructParametricType(
                                declared.raw(),
                                declared.arguments().stream()
                                        .map(this::javaType)
                                        .toArray(JavaType[]::new));
    }

    @Override
    public Form form() {
        return form;
    }

    @Override
    public Object write(Object value) {
        try {
            String json = mapper.writerFor(type).writeValueAsString(value);
            // Better refused now than found unreadable, or cut down to its superclass, when it is needed.
            Object back = read(json);
            if (Members.isPlatform(form.valueClass())) {
                requireSame(value, back);
            } else if (!(value instanceof JsonNode
                    || PersistenceAnnotations.userClass(value).isInstance(back))) {
                throw new MappingFault("a " + value.getClass().getSimpleName()
                        + " would not be read back from JSON as one. Add @JsonTypeInfo, or a PropertyCodec.");
            }
            return json;
        } catch (JacksonException e) {
            throw new MappingFault(
                    "a " + form.format() + " cannot be stored as JSON and read back ("
                            + Quoted.of(e.getOriginalMessage())
                            + "). Declare a PropertyCodec for it, or leave it out with @SearchIgnore.",
                    e);
        }
    }

    /** Jackson takes a class of the JDK that it does not know for a bean, and keeps only what has a getter. */
    private static void requireSame(Object value, @Nullable Object back) {
        // Comparing two URLs would look up their hosts.
        boolean comparable = !(value instanceof URL)
                && ClassUtils.getMethod(value.getClass(), "equals", Object.class)
                                .getDeclaringClass()
                        != Object.class;
        boolean flagsLost =
                value instanceof Pattern pattern && back instanceof Pattern other && pattern.flags() != other.flags();
        if (flagsLost || (comparable && !value.equals(back))) {
            throw new MappingFault("the " + value.getClass().getSimpleName() + " " + Quoted.of(value)
                    + " would be read back from JSON as another. Declare a PropertyCodec for it.");
        }
    }

    @Override
    public @Nullable Object read(Object rowValue) {
        return mapper.readValue((String) rowValue, type);
    }

    @Override
    public Object adopt(Object loose) {
        return JsonText.adopt(this, loose);
    }
}
