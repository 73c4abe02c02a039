package io.github.lucenemapper.jpa;

import jakarta.persistence.EntityNotFoundException;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hibernate.Hibernate;
import org.hibernate.ObjectNotFoundException;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.ManagedMappingType;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.jspecify.annotations.Nullable;

/**
 * Makes an indexed association null if its row is gone or hidden, as after a soft delete. Hibernate leaves a proxy there
 * that throws when it is read. It is only for entities that are never flushed.
 */
final class MissingAssociations {

    private MissingAssociations() {}

    static void clear(Dependency dependency, Object entity) {
        for (Dependency child : dependency.children()) {
            String path = Objects.requireNonNull(child.link()).path();
            follow(child, dependency.entity(), entity, List.of(path.split("\\.")));
        }
    }

    /** Goes through embeddables, and collections of them, to the association at the end of the path. */
    private static void follow(Dependency child, ManagedMappingType type, Object holder, List<String> path) {
        if (!(type.findSubPart(path.get(0), null) instanceof AttributeMapping attribute)
                || attribute.getPropertyAccess() == null) {
            return;
        }
        Object value = attribute.getValue(holder);
        ModelPart part = attribute instanceof PluralAttributeMapping plural ? plural.getElementDescriptor() : attribute;
        for (Object element : elements(attribute, value)) {
            if (part instanceof EmbeddableValuedModelPart embedded && path.size() > 1) {
                follow(child, embedded.getEmbeddableTypeDescriptor(), element, path.subList(1, path.size()));
            } else if (element != null) {
                Object target = loaded(element);
                if (child.type().isInstance(target)) {
                    clear(child, target);
                } else if (target == null && !attribute.isPluralAttributeMapping()) {
                    attribute.setValue(holder, null);
                }
            }
        }
    }

    private static List<?> elements(AttributeMapping attribute, @Nullable Object value) {
        Collection<?> elements = Collections.singleton(value);
        if (attribute.isPluralAttributeMapping() && value instanceof Map<?, ?> map) {
            elements = map.values();
        } else if (attribute.isPluralAttributeMapping()) {
            elements = value instanceof Collection<?> collection ? collection : List.of();
        }
        return elements.stream().filter(Objects::nonNull).toList();
    }

    private static @Nullable Object loaded(Object entity) {
        try {
            return Hibernate.unproxy(entity);
        } catch (EntityNotFoundException | ObjectNotFoundException gone) {
            return null;
        }
    }
}
