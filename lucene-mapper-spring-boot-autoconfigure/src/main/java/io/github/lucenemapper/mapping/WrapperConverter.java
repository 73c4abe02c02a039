package io.github.lucenemapper.mapping;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * A {@link Wrapper} is its content.
 *
 * @param asObject reads what the first release stored, which took the wrapper for a nested object
 */
record WrapperConverter(Form form, Wrapper wrapper, Converter content, Supplier<Converter> asObject)
        implements Converter {

    static WrapperConverter of(Wrapper wrapper, Converter content, Supplier<Converter> asObject) {
        Form inner = content.form();
        // A reference keeps its own class, so that an id of text is not taken for words to search.
        Form form = wrapper.isValueClass() || !inner.type().hasKeys()
                ? inner
                : new Form(inner.type(), inner.format(), 0, wrapper.type(), inner.constants(), null);
        return new WrapperConverter(form, wrapper, content, SingletonSupplier.of(asObject)::obtain);
    }

    @Override
    public @Nullable Object write(Object value) {
        return content.write(wrapper.unwrap(value));
    }

    @Override
    public Object read(Object rowValue) {
        return wrapper.wrap(content.read(rowValue));
    }

    @Override
    public @Nullable Object readLoose(Object loose) {
        return isObject(loose) ? asObject.get().readLoose(loose) : wrapper.wrap(content.readLoose(loose));
    }

    @Override
    public @Nullable Object adopt(Object loose) {
        return isObject(loose) ? writeNullable(readLoose(loose)) : content.adopt(loose);
    }

    private boolean isObject(Object loose) {
        return loose instanceof Map<?, ?> map
                && (form.type().hasKeys()
                        || String.valueOf(map.get(NestedConverter.CLASS))
                                .startsWith(wrapper.type().getName() + "$"));
    }

    @Override
    public Converter leaf() {
        return form.valueClass() == wrapper.type() ? this : content.leaf();
    }
}
