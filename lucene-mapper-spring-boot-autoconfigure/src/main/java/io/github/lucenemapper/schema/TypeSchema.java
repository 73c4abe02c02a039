package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that an engine knows of a type: pure data, which needs no class. Immutable. */
@Internal
public final class TypeSchema {

    private final String name;
    private final String className;
    private final List<String> formerly;
    private final List<PropertySchema> properties;
    private final List<FieldSchema> fields;
    private final FieldSchema idField;
    private final @Nullable Tenancy tenancy;
    private final @Nullable FieldSchema embeddingField;
    private final Map<String, PropertySchema> byPath = new LinkedHashMap<>();
    private final Map<String, List<FieldSchema>> byName = new LinkedHashMap<>();

    /** The fields of searchable maps, by each of their names and a dot. A name comes before any that it starts with. */
    private final Map<String, FieldSchema> mapsByPrefix = new TreeMap<>(Comparator.reverseOrder());

    private final List<String> unstored;
    private final List<String> additions;
    private final String json;
    private final String fingerprint;

    public TypeSchema(
            String name,
            String className,
            List<String> formerly,
            List<PropertySchema> properties,
            List<FieldSpec> specs,
            String idFieldName,
            Tenancy.@Nullable Spec tenants,
            List<String> additions) {
        this.additions = List.copyOf(additions);
        this.name = name;
        this.className = className;
        this.formerly = List.copyOf(formerly);
        this.properties = List.copyOf(properties);
        Set<String> htmlPaths = new HashSet<>();
        specs.stream().filter(FieldSpec::html).forEach(spec -> htmlPaths.addAll(spec.sources()));
        // In the order of their JSON, so that a field has the same position once it is read back.
        List<FieldSpec> ordered = specs.stream()
                .sorted(Comparator.comparing(FieldSpec::isNewKind))
                .toList();
        fields = IntStream.range(0, specs.size())
                .mapToObj(i -> new FieldSchema(ordered.get(i), i, properties, htmlPaths))
                .toList();
        idField = exact(fields, idFieldName);
        tenancy = tenants == null
                ? null
                : new Tenancy(
                        exact(fields, tenants.field()),
                        exact(fields, tenants.objectIdField()),
                        !tenants.objectIdField().equals(idFieldName));
        collect("", properties);
        unstored = byPath.entrySet().stream()
                .filter(entry -> !entry.getValue().stored())
                .map(Map.Entry::getKey)
                .toList();
        for (FieldSchema field : fields) {
            byName.computeIfAbsent(field.name(), key -> new ArrayList<>()).add(field);
        }
        for (FieldSchema field : fields) {
            // A shared field does not answer to a property's path, or a filter would match its other properties too.
            if (field.sources().size() == 1
                    && field.embeddingModel() == null
                    && !field.sources().contains(field.name())) {
                byName.computeIfAbsent(field.sources().get(0), key -> new ArrayList<>())
                        .add(field);
            }
        }
        byName.forEach((key, named) -> named.stream()
                .filter(field -> field.role() == FieldRole.ENTRIES)
                .forEach(field -> mapsByPrefix.putIfAbsent(key + ".", field)));
        embeddingField = field(StoredEmbedding.NAME, FieldRole.VECTOR);
        json = SchemaJson.FULL.write(this);
        fingerprint = HexFormat.of().formatHex(TextKeys.sha256(SchemaJson.CONTENT.write(this)), 0, 16);
    }

    private static FieldSchema exact(List<FieldSchema> fields, String name) {
        return fields.stream()
                .filter(field -> field.role() == FieldRole.EXACT && field.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no exact field " + Quoted.of(name)));
    }

    private void collect(String prefix, List<PropertySchema> level) {
        for (PropertySchema property : level) {
            byPath.put(prefix + property.name(), property);
            collect(prefix + property.name() + ".", property.children());
        }
    }

    /** Reads what {@link #toJson} of this or an earlier release wrote, or throws an IllegalArgumentException. */
    public static TypeSchema fromJson(String json) {
        return SchemaJson.read(json);
    }

    /** Returns a type that can keep the rows of this one under another name, and indexes only their ids and tenants. */
    public TypeSchema storedOnly(String otherName) {
        List<FieldSpec> kept = Stream.of(idField, objectIdField(), tenancy == null ? idField : tenancy.field())
                .distinct()
                .map(FieldSchema::spec)
                .toList();
        Tenancy.Spec tenants = tenancy == null
                ? null
                : new Tenancy.Spec(tenancy.field().name(), objectIdField().name());
        return new TypeSchema(otherName, className, List.of(), properties, kept, idField.name(), tenants, additions);
    }

    public String name() {
        return name;
    }

    /** Tells whether the type is the library's own, which users never see. */
    public boolean isHidden() {
        return name().startsWith("$");
    }

    public String className() {
        return className;
    }

    public List<String> formerly() {
        return formerly;
    }

    public List<PropertySchema> properties() {
        return properties;
    }

    public List<FieldSchema> fields() {
        return fields;
    }

    /** An exact field with one value for each object, and another for every other object. It breaks ties in sorts. */
    public FieldSchema idField() {
        return idField;
    }

    /** The exact field of the id that users know. Unlike the {@link #idField}, it may repeat among tenants. */
    public FieldSchema objectIdField() {
        return tenancy == null ? idField : tenancy.objectIdField();
    }

    /** Returns null for a type that all tenants share. */
    public @Nullable Tenancy tenancy() {
        return tenancy;
    }

    /** Tells whether the id of a row names its tenant too. */
    public boolean hasIdsPerTenant() {
        return tenancy != null && tenancy.ownIds();
    }

    /** Returns the id of the row that holds a tenant's object. */
    public String rowId(@Nullable String tenant, String objectId) {
        return tenancy == null ? objectId : tenancy.rowId(tenant, objectId);
    }

    /** Returns the id that users know, of a row. */
    public String objectId(String rowId) {
        return tenancy == null ? rowId : tenancy.objectId(rowId);
    }

    /** Returns the key that a row has in the {@link #idField}. */
    public Object idKey(String rowId) {
        return idField.sources().isEmpty()
                ? idField.key(idValue(rowId))
                : Objects.requireNonNull(idField.equalTo(rowId).single());
    }

    String idValue(String rowId) {
        return tenancy == null ? rowId : tenancy.idValue(rowId);
    }

    /** The field of the vector that the semantic properties make together, if the type has any. */
    public @Nullable FieldSchema embeddingField() {
        return embeddingField;
    }

    /** Tells whether the index of this type holds keys that depend on the {@link Collation#version}. */
    public boolean isCollated() {
        return fields.stream().anyMatch(field -> field.role() == FieldRole.COLLATED);
    }

    /**
     * Finds a field by its name, or else by the path of the one property that feeds it. Those of a searchable map, with a
     * dot and any key after them, name the exact field of an {@linkplain FieldSchema#entry entry}.
     */
    public @Nullable FieldSchema field(String nameOrPropertyPath, FieldRole role) {
        for (FieldSchema field : byName.getOrDefault(nameOrPropertyPath, List.of())) {
            if (field.role() == role) {
                return field;
            }
        }
        return role == FieldRole.EXACT ? entry(nameOrPropertyPath) : null;
    }

    private @Nullable FieldSchema entry(String path) {
        for (Map.Entry<String, FieldSchema> map : mapsByPrefix.entrySet()) {
            if (path.startsWith(map.getKey())) {
                return map.getValue().entry(path.substring(map.getKey().length()));
            }
        }
        return null;
    }

    /** For error messages: the fields that have this name or that this property feeds, shared ones included. */
    public List<FieldSchema> fieldsOf(String nameOrPropertyPath) {
        return Stream.concat(
                        fields.stream()
                                .filter(field -> field.name().equals(nameOrPropertyPath)
                                        || field.sources().contains(nameOrPropertyPath)),
                        Stream.ofNullable(entry(nameOrPropertyPath)))
                .toList();
    }

    /** Finds a property, indexed or not, by a path such as {@code publisher.city}. */
    public @Nullable PropertySchema property(String path) {
        return byPath.get(path);
    }

    /** Every property path and field name that a user may mean. */
    public Set<String> knownPaths() {
        Set<String> known = new LinkedHashSet<>(byPath.keySet());
        fields.stream()
                .filter(field -> !field.sources().isEmpty() && !field.equals(embeddingField))
                .forEach(field -> known.add(field.name()));
        return known;
    }

    /**
     * Gives the non-null row values that feed a field, with lists flattened. For a presence field they are booleans, and
     * for a field of words, each value's plain text. For a map's entries they are {@code Map.Entry}s of a key and one value.
     */
    public void forEachValue(FieldSchema field, Row row, Consumer<Object> action) {
        field.forEachValue(row, action);
    }

    /** The paths of the properties that are indexed and not stored. */
    public List<String> unstoredProperties() {
        return unstored;
    }

    /** The names of the properties that the type gained without a migration, and that older rows therefore lack. */
    public List<String> additions() {
        return additions;
    }

    /** Tells whether one of the {@link #additions} feeds this field. */
    public boolean isAddition(FieldSchema field) {
        return field.sources().stream().anyMatch(additions::contains);
    }

    /**
     * A hash of all that decides what is stored and indexed: not the class, former names, search-time settings or
     * {@link #additions}.
     */
    public String fingerprint() {
        return fingerprint;
    }

    public String toJson() {
        return json;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypeSchema schema && json.equals(schema.json);
    }

    @Override
    public int hashCode() {
        return json.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
