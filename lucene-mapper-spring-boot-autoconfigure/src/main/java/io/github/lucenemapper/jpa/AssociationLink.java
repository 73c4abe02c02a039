package io.github.lucenemapper.jpa;

import java.util.HashSet;
import java.util.Set;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.metamodel.mapping.EntityAssociationMapping;
import org.hibernate.metamodel.mapping.ForeignKeyDescriptor;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.metamodel.mapping.internal.ToOneAttributeMapping;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/**
 * An association along which indexed values are read.
 *
 * @param path the attribute in the parent, with dots through embeddables
 * @param heldByTarget whether the target's side writes the association, so that it changes with no event on the parent
 * @param backPaths the target's attributes that do so
 * @param restricted whether a condition on the target's columns decides if it is associated
 */
record AssociationLink(
        Dependency parent,
        String path,
        EntityPersister target,
        boolean heldByTarget,
        Set<String> backPaths,
        boolean restricted) {

    static AssociationLink toOne(Dependency parent, String path, EntityAssociationMapping association) {
        EntityPersister target = association.getAssociatedEntityMappingType().getEntityPersister();
        boolean inverse = association.getSideNature() == ForeignKeyDescriptor.Nature.TARGET;
        String mappedBy = association instanceof ToOneAttributeMapping one ? one.getReferencedPropertyName() : null;
        Set<String> back = inverse ? backPaths(target, mappedBy, association.getForeignKeyDescriptor()) : Set.of();
        return new AssociationLink(parent, path, target, inverse, back, target.hasWhereRestrictions());
    }

    static AssociationLink toMany(
            Dependency parent, String path, PluralAttributeMapping attribute, EntityPersister target) {
        CollectionPersister collection = attribute.getCollectionDescriptor();
        return new AssociationLink(
                parent,
                path,
                target,
                collection.isInverse() || collection.isOneToMany(),
                backPaths(target, collection.getMappedByProperty(), attribute.getKeyDescriptor()),
                target.hasWhereRestrictions() || collection.hasWhereRestrictions());
    }

    /** Besides {@code mappedBy}, a plain attribute may be mapped to the foreign key's column. */
    private static Set<String> backPaths(EntityPersister target, @Nullable String mappedBy, ForeignKeyDescriptor key) {
        Set<String> paths = new HashSet<>();
        if (mappedBy != null && !mappedBy.isEmpty()) {
            paths.add(mappedBy);
        }
        Set<String> keyColumns = columns(key.getKeyPart());
        target.forEachAttributeMapping(attribute -> {
            if (!attribute.isPluralAttributeMapping()
                    && attribute.getAttributeMetadata().isUpdatable()
                    && columns(attribute).stream().anyMatch(keyColumns::contains)) {
                paths.add(attribute.getAttributeName());
            }
        });
        return Set.copyOf(paths);
    }

    private static Set<String> columns(ModelPart part) {
        Set<String> columns = new HashSet<>();
        part.forEachSelectable((i, column) ->
                columns.add(column.getContainingTableExpression() + "." + column.getSelectionExpression()));
        return columns;
    }

    /** Tells whether an update of the target may have moved it from one parent to another. */
    boolean mayMove(
            EntityPersister updated,
            Object @Nullable [] before,
            Object @Nullable [] after,
            SharedSessionContractImplementor session) {
        if (restricted || before == null || after == null) {
            return restricted || heldByTarget;
        }
        String[] names = updated.getPropertyNames();
        for (int i = 0; i < names.length; i++) {
            if (isBack(names[i]) && updated.getPropertyTypes()[i].isDirty(before[i], after[i], session)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether this attribute of the target leads back to the parent. */
    boolean isBack(String attribute) {
        return backPaths.stream().anyMatch(back -> back.equals(attribute) || back.startsWith(attribute + "."));
    }

    /** Returns the place in the target's state of the one reference that leads back to the parent, or -1. */
    int backReference(EntityPersister changed) {
        String[] names = changed.getPropertyNames();
        for (int i = 0; backPaths.size() == 1 && i < names.length; i++) {
            if (backPaths.contains(names[i]) && changed.getPropertyTypes()[i].isEntityType()) {
                return i;
            }
        }
        return -1;
    }
}
