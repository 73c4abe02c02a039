package io.github.lucenemapper.test;

import io.github.lucenemapper.embedding.Embedder;
import io.github.lucenemapper.mapping.PropertyCodec;
import io.github.lucenemapper.support.Internal;
import java.util.Set;
import org.springframework.boot.test.context.filter.annotation.StandardAnnotationCustomizableTypeExcludeFilter;

/** Keeps out of a {@link DataLuceneTest} every component but those that decide how objects are mapped. */
@Internal
public final class DataLuceneTypeExcludeFilter extends StandardAnnotationCustomizableTypeExcludeFilter<DataLuceneTest> {

    DataLuceneTypeExcludeFilter(Class<?> testClass) {
        super(testClass);
    }

    @Override
    protected Set<Class<?>> getKnownIncludes() {
        return Set.of(PropertyCodec.class, Embedder.class);
    }
}
