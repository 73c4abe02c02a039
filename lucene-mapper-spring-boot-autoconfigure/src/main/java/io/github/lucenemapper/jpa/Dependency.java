package io.github.lucenemapper.jpa;

import io.github.lucenemapper.sync.Origin;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.type.ComponentType;
import org.hibernate.type.Type;
import org.hibernate.type.descriptor.java.JavaType;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;

/**
 * An entity whose values reach the index: a searchable entity itself, which is the root of a tree, or one that it gets
 * to along its associations. It does not change once {@link Dependencies} has built it.
 */
final class Dependency implements Origin {

    private final EntityPersister entity;
    private final @Nullable AssociationLink link;
    private final String name;
    private final Map<String, Dependency> children = new LinkedHashMap<>();
    private final Set<String> paths = new HashSet<>();
    private final Set<String> wholePaths = new HashSet<>();
    private boolean everything;

    Dependency(EntityPersister entity, String name, @Nullable AssociationLink link) {
        this.entity = entity;
        this.name = name;
        this.link = link;
        // Any column may decide whether a restricted row is there at all, as a "deleted" flag does.
        this.everything = entity.hasWhereRestrictions();
    }

    EntityPersister entity() {
        return entity;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Class<?> type() {
        return entity.getMappedClass();
    }

    /**
     * An associated entity has no mapping of ours to turn a composite id into text. Its note names no id then, and only
     * after a crash does that cost anything: every owner is read again.
     */
    @Override
    public List<String> format(Collection<Object> ids) {
        if (entity.getIdentifierType().isComponentType() || !BeanUtils.isSimpleValueType(idType().getJavaTypeClass())) {
            return List.of();
        }
        return ids.stream().map(idType()::toString).toList();
    }

    @Override
    public Object parse(String id) {
        return idType().fromString(id);
    }

    @SuppressWarnings("unchecked") // It is only given the entity's own ids.
    private JavaType<Object> idType() {
        return (JavaType<Object>) entity.getIdentifierMapping().getJavaType();
    }

    /** Returns the association that leads here, or null at the root. */
    @Nullable
    AssociationLink link() {
        return link;
    }

    @Override
    public Dependency root() {
        return link == null ? this : link.parent().root();
    }

    Dependency child(AssociationLink to) {
        return children.computeIfAbsent(to.path(), path -> new Dependency(to.target(), name + "/" + path, to));
    }

    Collection<Dependency> children() {
        return children.values();
    }

    void forEach(Consumer<Dependency> action) {
        action.accept(this);
        children.values().forEach(child -> child.forEach(action));
    }

    /** Records an embeddable of which some parts are read. */
    void readPartOf(String path) {
        paths.add(path);
    }

    void read(String path) {
        paths.add(path);
        wholePaths.add(path);
    }

    void readEverything() {
        everything = true;
    }

    /** Tells whether the attribute, or an embeddable around it, is read. */
    boolean reads(String path) {
        int dot = path.lastIndexOf('.');
        return everything || wholePaths.contains(path) || (dot > 0 && reads(path.substring(0, dot)));
    }

    /** Tells whether any part of one of the entity's own attributes is read. */
    boolean readsPartOf(String attribute) {
        return everything || paths.contains(attribute);
    }

    /** Tells whether an update changed what is read. Without the old state, as in a stateless session, it may have. */
    boolean isTouched(
            EntityPersister updated,
            Object @Nullable [] before,
            Object @Nullable [] after,
            int @Nullable [] dirty,
            SharedSessionContractImplementor session) {
        if (everything || before == null || after == null || dirty == null) {
            return true;
        }
        for (int i : dirty) {
            if (differs(updated.getPropertyNames()[i], updated.getPropertyTypes()[i], before[i], after[i], session)) {
                return true;
            }
        }
        return false;
    }

    private boolean differs(
            String path,
            Type type,
            @Nullable Object before,
            @Nullable Object after,
            SharedSessionContractImplementor session) {
        if (!paths.contains(path)) {
            return false;
        }
        if (wholePaths.contains(path)
                || !(type instanceof ComponentType embeddable)
                || !embeddable.getReturnedClass().isInstance(before)
                || !embeddable.getReturnedClass().isInstance(after)) {
            return true;
        }
        Object[] old = embeddable.getPropertyValues(before);
        Object[] now = embeddable.getPropertyValues(after);
        for (int i = 0; i < embeddable.getSubtypes().length; i++) {
            Type part = embeddable.getSubtypes()[i];
            if (part.isDirty(old[i], now[i], session)
                    && differs(path + "." + embeddable.getPropertyNames()[i], part, old[i], now[i], session)) {
                return true;
            }
        }
        return false;
    }
}
