package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.SearchTenant;
import io.github.lucenemapper.schema.Tenancy;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.support.Quoted;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** The property that says whose the objects of a class are. */
final class TenantProperty {

    private static final Set<ValueType> TYPES =
            Set.of(ValueType.STRING, ValueType.UUID, ValueType.LONG, ValueType.ENUM);

    private final Property property;
    private final int position;
    private final SingletonSupplier<PropertySetter> setter;

    private TenantProperty(ClassShape shape, Property property) {
        this.property = property;
        this.position = shape.properties().indexOf(property);
        this.setter = SingletonSupplier.of(() -> new PropertySetter(shape, property.member()));
    }

    /** Hibernate's mark counts only where the index follows the table, and so has every tenant's rows. */
    static boolean isMarked(Member member, MappingScope scope) {
        return member.has(SearchTenant.class)
                || (!scope.path().isEmpty()
                        && followsTable(scope.path().get(0))
                        && member.hasAny(List.of(PersistenceAnnotations.TENANT_ID)));
    }

    static boolean followsTable(Class<?> type) {
        return PersistenceAnnotations.isEntity(type) && MappingScope.settingsOf(type) != null;
    }

    /** Returns null for a class that all tenants share. */
    static @Nullable TenantProperty of(ClassShape shape) {
        List<Member> marked = markedIn(shape);
        if (marked.isEmpty()) {
            return null;
        }
        Member member = marked.get(0);
        if (marked.size() > 1) {
            throw marked.get(1).fault(member.label() + " is the tenant already. Keep one.");
        }
        Property property = shape.property(member.name());
        SearchField settings = member.find(SearchField.class);
        if (property == null || !member.stored() || (settings != null && !settings.indexed())) {
            throw member.fault("the tenant must be stored and indexed. Remove the annotation that leaves it out.");
        }
        Converter.Form form = property.converter().form();
        if (form.listDepth() > 0 || !TYPES.contains(form.type())) {
            throw member.fault("a " + member.type() + " cannot name a tenant. Use text, a whole number, a UUID or an"
                    + " enum. To share an object among several, use a filter instead.");
        }
        Keyword keyword = member.find(Keyword.class);
        if (keyword != null && keyword.ignoreCase()) {
            throw member.fault("tenants that differ in case are different tenants. Remove ignoreCase.");
        }
        return new TenantProperty(shape, property);
    }

    private static List<Member> markedIn(ClassShape shape) {
        return shape.members().stream()
                .filter(member -> isMarked(member, shape.scope()))
                .toList();
    }

    static boolean isShared(Class<?> type, MappingScope outer, MappingRules rules) {
        MappingScope scope = outer.entering(type);
        return Members.of(GenericType.of(type), rules).stream().noneMatch(member -> isMarked(member, scope));
    }

    /** A shared class must not hold what is one tenant's. */
    static void requireNone(ClassShape inside, Class<?> shared) {
        for (Member member : markedIn(inside)) {
            String name = shared.getSimpleName();
            throw member.fault("it names a tenant, but " + name + " has none, so every tenant would see it. Put"
                    + " @SearchTenant on a property or a getter of " + name + " itself.");
        }
    }

    Property property() {
        return property;
    }

    @Nullable
    String ofObject(Object object) {
        return Tenancy.nameOf(property.write(object));
    }

    /** Returns the tenant among the values of a row, whose id is for the error. */
    String ofValues(@Nullable Object[] values, String id) {
        String tenant = Tenancy.nameOf(values[position]);
        if (tenant == null) {
            throw property.member().fault("the object " + Quoted.of(id) + " has no tenant. Give it one.");
        }
        return tenant;
    }

    /** Returns the object with this tenant, unless it has one or the property cannot be set. */
    Object filledIn(Object object, String tenant) {
        if (!property.readBack() || property.write(object) != null) {
            return object;
        }
        return setter.obtain().with(object, Objects.requireNonNull(property.read(property.adopt(tenant))));
    }
}
