package io.github.lucenemapper.jpa;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.type.ComponentType;
import org.hibernate.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * An entity whose values reach the index: a searchable entity itself, which is the root of a tree, or one that it gets
 * to along its associations. It does not change once {@link Dependencies} has built it.
 */
final class Dependency {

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

    /** Returns the name that notes are stored under, such as {@code Book} or {@code Book/author/country}. */
    String name() {
        return name;
    }

    /** Returns the association that leads here, or null at the root. */
    @Nullable
    AssociationLink link() {
        return link;
    }

    Dependency root() {
        return link == null ? this : link.parent().root();
    }

    Dependency child(AssociationLink to) {
        return children.computeIfAbsent(to.path(), path -> new Dependency(to.target(), name + "/" + path, to));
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
