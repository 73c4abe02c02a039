package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.Collated;
import io.github.lucenemapper.annotation.Embedding;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.annotation.Strings;
import io.github.lucenemapper.schema.Collation;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSpec;
import io.github.lucenemapper.schema.Tenancy;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.schema.VectorModel;
import io.github.lucenemapper.support.HtmlText;
import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.SetupException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Works out the index fields of a class from its properties and their annotations. */
final class FieldPlan {

    /** The field of the id's text, for an id that has no exact field of its own. */
    private static final String ID_TEXT = "$id";

    private static final Set<ValueType> ID_TYPES_WITH_SHARED_KEYS =
            Set.of(ValueType.FLOAT, ValueType.DOUBLE, ValueType.ZONED, ValueType.OFFSET_TIME);

    private final Map<List<Object>, FieldSpec> fields = new LinkedHashMap<>();
    private final Map<String, Property> byPath = new LinkedHashMap<>();
    private final List<String> semantic = new ArrayList<>();
    private final ClassShape root;
    private final @Nullable Property tenant;

    FieldPlan(ClassShape root, @Nullable TenantProperty tenant) {
        this.root = root;
        this.tenant = tenant == null ? null : tenant.property();
        add(root, new Place("", "", true, false));
        checkCollatedAlike();
    }

    /** Where a nested object lies: the prefixes of its property paths and of its field names. */
    private record Place(String path, String name, boolean indexed, boolean inList) {}

    Map<String, Property> byPath() {
        return byPath;
    }

    /** The model is asked for only if a property is semantic. Without a supplier of one, nothing is embedded. */
    TypeSchema schema(@Nullable Supplier<VectorModel> model) {
        Class<?> type = root.type();
        Searchable own = type.getDeclaredAnnotation(Searchable.class);
        String name = Mappings.typeName(type);
        boolean library = type.getName().startsWith(ClassUtils.getPackageName(FieldPlan.class.getPackageName()) + ".");
        checkName(library && name.startsWith("$") ? name.substring(1) : name);
        List<FieldSpec> specs = new ArrayList<>(fields.values());
        boolean idsPerTenant = tenant != null && !TenantProperty.followsTable(type);
        FieldSpec objectId = specs.stream()
                .filter(this::identifies)
                .findFirst()
                .orElseGet(() -> addSourceless(idsPerTenant ? Tenancy.OBJECT_ID : ID_TEXT, specs));
        FieldSpec id = idsPerTenant ? addSourceless(ID_TEXT, specs) : objectId;
        if (model != null && !semantic.isEmpty()) {
            try {
                specs.add(FieldSpec.embedding(semantic, model.get()));
            } catch (SetupException e) {
                throw new SetupException(name + "." + semantic.get(0) + " is semantic. " + e.problem(), e.action(), e);
            }
        }
        return new TypeSchema(
                name,
                type.getName(),
                own == null ? List.of() : List.of(own.formerly()),
                root.properties().stream().map(Property::schema).toList(),
                specs,
                id.name(),
                tenant == null ? null : new Tenancy.Spec(fieldOf(tenant), objectId.name()),
                root.properties().stream()
                        .filter(property -> property.member().has(Addition.class))
                        .map(Property::name)
                        .toList());
    }

    private static FieldSpec addSourceless(String name, List<FieldSpec> specs) {
        FieldSpec field = FieldSpec.of(name, FieldRole.EXACT, List.of());
        specs.add(field);
        return field;
    }

    private String fieldOf(Property owner) {
        return fields.values().stream()
                .filter(field ->
                        field.role() == FieldRole.EXACT && field.sources().equals(List.of(owner.name())))
                .map(FieldSpec::name)
                .findFirst()
                .orElseThrow(() -> owner.member()
                        .fault("the tenant shares its field with another property. Give it a name of its own."));
    }

    private boolean identifies(FieldSpec field) {
        return root.ids().size() == 1
                && field.role() == FieldRole.EXACT
                && !field.ignoreCase()
                && field.sources().equals(List.of(root.ids().get(0).name()))
                && !ID_TYPES_WITH_SHARED_KEYS.contains(
                        root.ids().get(0).converter().form().type());
    }

    private void add(ClassShape shape, Place place) {
        for (Property property : shape.properties()) {
            try {
                add(shape, property, place);
            } catch (MappingFault e) {
                throw e.at(property.member().label());
            }
        }
    }

    private void add(ClassShape shape, Property property, Place place) {
        Member member = property.member();
        Converter.Form form = property.converter().form();
        String path = place.path() + member.name();
        byPath.put(path, property);
        if (member.name().equals(PointSubclass.PLACE)) {
            if (place.indexed()) {
                put(FieldSpec.of(place.name().substring(0, place.name().length() - 1), FieldRole.POINT, List.of(path)));
            }
            return;
        }
        String name = place.name() + checkName(member.fieldName());
        SearchField settings = member.find(SearchField.class);
        checkMap(property);
        checkAnnotations(member, property.indexedValues().form(), settings);
        boolean indexed = place.indexed() && (settings == null || settings.indexed());
        if (indexed) {
            if (property.indexedValues().form().type().hasKeys()) {
                addValueFields(shape, property, place);
            }
            if (form.type() == ValueType.POINT) {
                put(FieldSpec.of(name, FieldRole.POINT, List.of(path)));
            }
            Embedding embedding = member.find(Embedding.class);
            if (embedding != null) {
                if (place.inList()) {
                    throw new MappingFault(
                            "an @Embedding holds one vector for each object, so it cannot lie inside a collection. Save the elements as a type of their own.");
                }
                put(FieldSpec.vector(name, path, embedding.dimensions()));
            }
            if (form.listDepth() > 0
                    || Set.of(ValueType.OBJECT, ValueType.BYTES, ValueType.JSON).contains(form.type())) {
                put(FieldSpec.of(name, FieldRole.PRESENCE, List.of(path)));
            }
        }
        if (form.shape() != null) {
            add(form.shape(), new Place(path + ".", name + ".", indexed, place.inList() || form.listDepth() > 0));
        }
    }

    private static void checkMap(Property property) {
        MapConverter map = property.searchableMap();
        if (map == null) {
            return;
        }
        Member member = property.member();
        if (!map.hasSingleKeys()) {
            throw new MappingFault("a searchable map needs keys that are single values, but this is a " + member.type()
                    + ". Declare them as String, or remove the annotation.");
        }
        if (!map.values().form().type().hasKeys()) {
            throw new MappingFault(
                    "a searchable map needs single values of one declared type, or collections of them, but this is a "
                            + member.type()
                            + ". Use a map for each type, such as Map<String, String> and Map<String, BigDecimal>, or a list of nested objects.");
        }
        if (member.has(Collated.class)) {
            throw new MappingFault(
                    "@Collated does not apply to a map. Remove it, or make the entry a property of its own.");
        }
    }

    private static void checkAnnotations(Member member, Converter.Form form, @Nullable SearchField settings) {
        FullText words = member.find(FullText.class);
        Keyword keyword = member.find(Keyword.class);
        String otherwise = form.type() == ValueType.OBJECT
                ? " Use @SearchField here and annotate its own properties, or give it a @SearchSerializer."
                : " Remove the annotation, or give the property a @SearchSerializer.";
        if (words != null && !form.type().hasKeys()) {
            throw new MappingFault(
                    "@FullText needs text or single values, but this is a " + member.type() + "." + otherwise);
        }
        if (words != null && words.html() && form.type() != ValueType.STRING) {
            throw new MappingFault("html = true needs text, but this is a " + member.type() + ". Remove it.");
        }
        if (words != null && words.html()) {
            HtmlText.requireParser();
        }
        if (keyword != null && !form.type().hasKeys()) {
            throw new MappingFault("@Keyword needs single values, but this is a " + member.type() + "." + otherwise);
        }
        if (keyword != null && keyword.ignoreCase() && !form.type().isText()) {
            throw new MappingFault("ignoreCase needs text, but this is a " + member.type() + ". Remove it.");
        }
        if (member.has(Collated.class) && form.type() != ValueType.STRING) {
            throw new MappingFault("@Collated needs text, but this is a " + member.type() + ". Remove it.");
        }
        if (words != null && !(words.boost() > 0 && Float.isFinite(words.boost()))) {
            throw new MappingFault("the boost must be above zero, not " + words.boost()
                    + ". To keep a property out of searches, set searchedByDefault = false.");
        }
        if (settings != null
                && !settings.indexed()
                && (words != null || keyword != null || member.has(Embedding.class) || member.has(Collated.class))) {
            throw new MappingFault("indexed = false contradicts its other annotation. Remove one.");
        }
        if (settings != null && !settings.indexed() && !settings.stored()) {
            throw new MappingFault("it is neither stored nor indexed. Use @SearchIgnore to leave it out.");
        }
    }

    /** A date that is given a name may share its field with texts, and so keeps their analyzer. */
    private static String analyzerOf(@Nullable FullText words, ValueType type, ClassShape shape) {
        if (words != null && !words.analyzer().isEmpty()) {
            return words.analyzer();
        }
        return words != null && words.name().isEmpty() && type.isDateOrTime()
                ? "iso-date"
                : shape.scope().analyzer();
    }

    private void addValueFields(ClassShape shape, Property property, Place place) {
        Member member = property.member();
        FullText words = member.find(FullText.class);
        Keyword keyword = member.find(Keyword.class);
        List<String> sources = List.of(place.path() + member.name());
        boolean identifying = shape.ids().contains(property) || property.equals(tenant);
        Converter leaf = property.indexedValues().leaf();
        boolean prose =
                !identifying && (leaf.form().valueClass() == String.class || leaf instanceof Serializers.Serialized);
        Strings strings = prose ? shape.scope().strings() : Strings.KEYWORD;
        boolean annotated = words != null || keyword != null;
        ValueType type = leaf.form().type();
        // Indexes exist in which an enum or a UUID is words only, and an exact field would force their migration.
        boolean alwaysExact = identifying || !(type.isText() || type == ValueType.ENUM);
        String exactName = keyword == null || keyword.name().isEmpty() ? member.fieldName() : checkName(keyword.name());
        boolean ignoreCase = keyword != null && keyword.ignoreCase();
        if (property.searchableMap() != null) {
            if (keyword != null) {
                put(FieldSpec.entries(place.name() + exactName, sources, ignoreCase));
            }
        } else if (alwaysExact || (annotated ? keyword != null : strings != Strings.FULL_TEXT)) {
            put(FieldSpec.exact(place.name() + exactName, sources, ignoreCase));
        }
        if (annotated ? words != null : strings != Strings.KEYWORD) {
            String name = words == null || words.name().isEmpty() ? member.fieldName() : checkName(words.name());
            String analyzer = analyzerOf(words, type, shape);
            put(new FieldSpec(
                    place.name() + name,
                    FieldRole.WORDS,
                    sources,
                    false,
                    analyzer.isEmpty() ? null : analyzer,
                    words == null ? 1 : words.boost(),
                    words == null || words.searchedByDefault(),
                    words != null && words.termVectors(),
                    words != null && words.html(),
                    0,
                    null,
                    null));
        }
        Collated collated = member.find(Collated.class);
        if (collated != null) {
            put(FieldSpec.collated(place.name() + exactName, sources.get(0), ignoreCase, collation(collated)));
        }
        if (words != null && words.semantic()) {
            semantic.addAll(sources);
        }
    }

    private static Collation collation(Collated annotation) {
        try {
            return Collation.of(annotation.value());
        } catch (SetupException e) {
            throw new MappingFault(e.problem() + " " + e.action());
        } catch (IllegalArgumentException e) {
            throw new MappingFault(
                    "@Collated takes a language tag, and " + Quoted.of(annotation.value())
                            + " is none that ICU knows. Write one such as 'cs', 'pt-BR' or 'de-u-co-phonebk', or none for the neutral order.",
                    e);
        }
    }

    /** A sort by a shared name would otherwise pass over the values of the property without the annotation. */
    private void checkCollatedAlike() {
        for (FieldSpec field : fields.values()) {
            FieldSpec collated = fields.get(List.<Object>of(field.name(), FieldRole.COLLATED));
            if (collated == null || field.role() != FieldRole.EXACT) {
                continue;
            }
            for (String source : field.sources()) {
                if (!collated.sources().contains(source)) {
                    throw Objects.requireNonNull(byPath.get(source))
                            .member()
                            .fault("it shares the name " + Quoted.of(field.name()) + " with a collated property. Add "
                                    + collated.collation() + " to it, or give it another name.");
                }
            }
        }
    }

    private void put(FieldSpec field) {
        fields.merge(List.of(field.name(), field.role()), field, (first, next) -> {
            Property other = Objects.requireNonNull(byPath.get(first.sources().get(0)));
            Converter.Form known = other.indexedValues().form();
            Converter.Form added = Objects.requireNonNull(
                            byPath.get(next.sources().get(0)))
                    .indexedValues()
                    .form();
            boolean sameValues = field.role() == FieldRole.WORDS
                    || field.role() == FieldRole.PRESENCE
                    || (field.role() != FieldRole.VECTOR
                            && known.type() == added.type()
                            && known.constants().equals(added.constants()));
            if (!sameValues || !next.from(first.sources()).equals(first)) {
                throw new MappingFault(
                        "it feeds the field " + Quoted.of(field.name()) + ", as "
                                + other.member().label()
                                + " does, but with another type or other settings. Make them the same, or give it another name.");
            }
            return first.from(Stream.concat(first.sources().stream(), next.sources().stream())
                    .toList());
        });
    }

    private static String checkName(String name) {
        if (name.isBlank() || name.startsWith("$") || name.chars().anyMatch(Character::isISOControl)) {
            throw new MappingFault("the name " + Quoted.of(name)
                    + " is blank, starts with $ or holds a control character. Choose another.");
        }
        return name;
    }
}
