package io.github.lucenemapper.jpa;

import io.github.lucenemapper.schema.PropertySchema;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.generator.Generator;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.AttributeMetadata;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.EntityAssociationMapping;
import org.hibernate.metamodel.mapping.ForeignKeyDescriptor;
import org.hibernate.metamodel.mapping.ManagedMappingType;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.metamodel.mapping.internal.EntityCollectionPart;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/** What the index depends on, found by walking each searchable entity's schema beside Hibernate's model of it. */
final class Dependencies {

    /** How many associations deep a computed property is followed, since one that calls itself has no end. */
    private static final int MAX_COMPUTED_DEPTH = 4;

    /** An entity, or an embeddable within it. */
    private record Place(Dependency dependency, ManagedMappingType type, String prefix) {

        Class<?> javaType() {
            return type.getJavaType().getJavaTypeClass();
        }

        @Nullable
        ModelPart part(String name) {
            return type.findSubPart(name, null);
        }

        void readAll() {
            if (prefix.isEmpty()) {
                dependency.readEverything();
            } else {
                dependency.read(prefix.substring(0, prefix.length() - 1));
            }
        }
    }

    private final Map<String, List<Dependency>> byEntityName = new HashMap<>();
    private final Map<String, Dependency> byName = new HashMap<>();

    Dependencies(Map<EntityPersister, TypeSchema> searchable) {
        searchable.forEach((entity, schema) -> {
            Dependency root = new Dependency(entity, schema.name(), null);
            walk(new Place(root, entity, ""), schema.properties());
            root.forEach(this::add);
        });
    }

    /** Returns the places where an instance of exactly this entity may be read. */
    List<Dependency> on(String entityName) {
        return byEntityName.getOrDefault(entityName, List.of());
    }

    /** Returns the places where an instance of any class in this entity's hierarchy may be read. */
    List<Dependency> onHierarchyOf(EntityPersister entity) {
        return byName.values().stream()
                .filter(dependency -> dependency.entity().getRootEntityName().equals(entity.getRootEntityName()))
                .toList();
    }

    @Nullable
    Dependency named(String name) {
        return byName.get(name);
    }

    Dependency root(EntityPersister searchable) {
        return on(searchable.getEntityName()).stream()
                .filter(dependency -> dependency.link() == null)
                .findFirst()
                .orElseThrow();
    }

    private void add(Dependency dependency) {
        byName.put(dependency.name(), dependency);
        Set<String> entityNames = new LinkedHashSet<>(Set.of(dependency.entity().getEntityName()));
        if (dependency.link() != null) {
            entityNames.addAll(dependency.entity().getSubclassEntityNames());
        }
        entityNames.forEach(name ->
                byEntityName.computeIfAbsent(name, key -> new ArrayList<>()).add(dependency));
    }

    private static void walk(Place place, List<PropertySchema> properties) {
        for (PropertySchema property : properties) {
            ModelPart part = place.part(property.name());
            if (part == null) {
                walk(place, new MembersRead(place.javaType(), property.name()), 0);
                continue;
            }
            Place inner = enter(place, property.name(), part);
            if (inner != null && property.children().isEmpty()) {
                inner.readAll();
            } else if (inner != null) {
                walk(inner, property.children());
            }
        }
    }

    private static void walk(Place place, MembersRead members, int depth) {
        Set<String> names = members.fieldsOf(place.javaType());
        // A field that is no attribute may have been filled from any of them, by a @PostLoad method for one.
        boolean unknown = !members.complete() || names.stream().anyMatch(name -> place.part(name) == null);
        names.addAll(members.gettersOf(place.javaType()));
        if (unknown || names.isEmpty()) {
            place.readAll();
        }
        for (String name : names) {
            ModelPart part = place.part(name);
            if (part == null) {
                continue;
            }
            if (depth == MAX_COMPUTED_DEPTH) {
                place.dependency().read(place.prefix() + name);
                continue;
            }
            Place inner = enter(place, name, part);
            if (inner != null) {
                walk(inner, members, inner.prefix().isEmpty() ? depth + 1 : depth);
            }
        }
    }

    /** Records that an attribute is read, and returns the entity or the embeddable that it holds, if any. */
    private static @Nullable Place enter(Place place, String name, ModelPart part) {
        Dependency dependency = place.dependency();
        String path = place.prefix() + name;
        if (changesUnannounced(dependency.entity(), part)) {
            dependency.readEverything();
        }
        if (part instanceof EmbeddableValuedModelPart embedded) {
            dependency.readPartOf(path);
            return new Place(dependency, embedded.getEmbeddableTypeDescriptor(), path + ".");
        }
        dependency.read(path);
        if (part instanceof EntityAssociationMapping association) {
            return place(AssociationLink.toOne(dependency, path, association));
        }
        if (part instanceof PluralAttributeMapping plural) {
            if (plural.getElementDescriptor() instanceof EntityCollectionPart element) {
                EntityPersister target =
                        element.getAssociatedEntityMappingType().getEntityPersister();
                return place(AssociationLink.toMany(dependency, path, plural, target));
            }
            if (plural.getElementDescriptor() instanceof EmbeddableValuedModelPart element) {
                return new Place(dependency, element.getEmbeddableTypeDescriptor(), path + ".");
            }
        }
        return null;
    }

    private static Place place(AssociationLink link) {
        return new Place(link.parent().child(link), link.target(), "");
    }

    /** Versions, generated values, formulas and read-only views of a column change without being reported as dirty. */
    private static boolean changesUnannounced(EntityPersister entity, ModelPart part) {
        if (!(part instanceof AttributeMapping attribute)
                || part.isEntityIdentifierMapping()
                || part instanceof PluralAttributeMapping) {
            return false;
        }
        // Hibernate keeps the generators of an embeddable's parts in one for the whole embeddable.
        Generator generator = attribute.getDeclaringType() instanceof EntityPersister ? attribute.getGenerator() : null;
        AttributeMetadata metadata = attribute.getAttributeMetadata();
        return (generator != null && generator.generatesOnUpdate())
                || (entity.isVersioned()
                        && part.equals(entity.getVersionMapping().getVersionAttribute()))
                || (metadata != null && !metadata.isInsertable() && !metadata.isUpdatable() && hasColumns(part));
    }

    private static boolean hasColumns(ModelPart part) {
        return !(part instanceof EntityAssociationMapping association)
                || association.getSideNature() == ForeignKeyDescriptor.Nature.KEY;
    }
}
