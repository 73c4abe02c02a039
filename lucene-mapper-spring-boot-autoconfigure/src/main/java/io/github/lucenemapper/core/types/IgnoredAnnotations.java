package io.github.lucenemapper.core.types;

import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.mapping.Mappings;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.data.annotation.Version;
import org.springframework.util.ReflectionUtils;

/** Warns of annotations on a class that promise something which the index does not do. */
final class IgnoredAnnotations {

    private static final Log LOG = LogFactory.getLog(TypeRegistry.class);

    private IgnoredAnnotations() {}

    static void warn(PreparedType prepared) {
        Class<?> type = prepared.model().type();
        if (Mappings.isEntity(type) && AnnotationUtils.findAnnotation(type, Searchable.class) == null) {
            LOG.warn(type.getName() + " is a JPA entity without @Searchable, so the index does not follow its table, "
                    + "and searches return copies with only the annotated properties. Add @Searchable to it.");
        }
        if (prepared.feeder() == null) {
            versionOf(type)
                    .ifPresent(version -> LOG.warn(type.getSimpleName() + "." + version.getName()
                            + " has @Version, but versions are not checked or raised in the index: the last save of an id wins. "
                            + "Keep objects that need optimistic locking in a database, and index them from there."));
        }
    }

    private static Optional<Member> versionOf(Class<?> type) {
        List<Member> found = new ArrayList<>();
        ReflectionUtils.doWithFields(
                type, found::add, field -> AnnotatedElementUtils.hasAnnotation(field, Version.class));
        ReflectionUtils.doWithMethods(
                type, found::add, method -> AnnotatedElementUtils.hasAnnotation(method, Version.class));
        return found.stream().findFirst();
    }
}
