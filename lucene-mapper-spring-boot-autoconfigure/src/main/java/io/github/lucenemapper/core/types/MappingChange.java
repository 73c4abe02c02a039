package io.github.lucenemapper.core.types;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.PropertySchema;
import io.github.lucenemapper.schema.Tenancy;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a type's mapping differs from the one that its stored objects were written with. */
record MappingChange(TypeSchema before, TypeSchema after) {

    /** Returns one sentence, for the log and for errors. */
    String describe() {
        List<String> changes = new ArrayList<>();
        if (!before.name().equals(after.name())) {
            changes.add("it was called " + before.name());
        }
        Set<String> kept = new HashSet<>();
        for (String path : paths(before)) {
            String now = successor(path);
            if (now == null) {
                changes.add("'" + path + "' was removed");
            } else if (kept.add(now) && !now.equals(path)) {
                changes.add("'" + path + "' became '" + now + "'");
            } else if (!shape(before, path).equals(shape(after, now))) {
                changes.add("'" + path + "' is mapped differently");
            }
        }
        paths(after).stream()
                .filter(path -> !kept.contains(path))
                .forEach(path -> changes.add("'" + path + "' was added"));
        newFormerNames().stream()
                .filter(former ->
                        before.property(former.path()) == null && before.property(former.propertyPath()) != null)
                .forEach(former -> changes.add("'" + former.propertyPath() + "' was formerly '" + former.name() + "'"));
        Tenancy tenancy = after.tenancy();
        if (!keepsTenants()) {
            changes.add(tenancy == null ? "it has no tenants any more" : "'" + tenancy.property() + "' is its tenant");
        }
        String model = embeddingModel(after);
        if (model != null && !model.equals(embeddingModel(before))) {
            changes.add("its texts are embedded by the model " + Quoted.of(model));
        }
        if (changes.isEmpty()) {
            changes.add(
                    before.fingerprint().equals(after.fingerprint())
                            ? "its analyzer" + (after.isCollated() ? " or the version of ICU4J" : "") + " is another"
                            : "its properties are arranged differently");
        }
        return "The mapping of " + after.name() + " has changed: " + String.join(", ", changes) + ".";
    }

    /** Returns the properties that nothing reads after this change, given those that nothing read before it. */
    List<String> removedProperties(List<String> earlier) {
        List<String> removed = Stream.concat(earlier.stream(), paths(before).stream())
                .filter(path ->
                        successor(path) == null && !before.unstoredProperties().contains(path))
                .distinct()
                .toList();
        return removed.stream()
                .filter(path -> removed.stream().noneMatch(parent -> path.startsWith(parent + ".")))
                .toList();
    }

    /** Returns the properties whose values the new mapping needs and the index does not have. */
    List<String> unstoredAndStillMapped() {
        return before.unstoredProperties().stream()
                .filter(path -> successor(path) != null)
                .toList();
    }

    /** Returns the former names that the recorded mapping did not have. They are no part of the fingerprint. */
    List<FormerName> newFormerNames() {
        return FormerName.allOf(after).stream()
                .filter(former -> {
                    PropertySchema recorded = before.property(former.propertyPath());
                    return recorded == null || !recorded.formerly().contains(former.name());
                })
                .toList();
    }

    /** Returns a sentence for each property that keeps less than it did, which starts with its path. */
    List<String> losses() {
        List<String> losses = new ArrayList<>();
        for (String path : paths(before)) {
            PropertySchema was = Objects.requireNonNull(before.property(path));
            String now = successor(path);
            PropertySchema is = now == null ? null : after.property(now);
            if (is == null || !was.stored()) {
                continue;
            }
            if (!is.stored()) {
                losses.add(now + " is no longer stored: its values can be searched, but are gone for reading.");
            } else if (is.format().contains("Set<")
                    && was.format().contains("List<")
                    && !was.format().equals(is.format())) {
                losses.add(now + " is a set now, so an element that was repeated is kept once.");
            }
        }
        return losses;
    }

    /** Tells whether objects with different ids could have the same one now. */
    boolean mayMergeIds() {
        FieldSchema was = before.objectIdField();
        FieldSchema is = after.objectIdField();
        return !was.sources().equals(is.sources())
                || was.sources().isEmpty()
                || was.type() != is.type()
                || (before.tenancy() != null && !keepsTenants());
    }

    /** Tells whether the id is made of the same properties as before, under whichever names. */
    boolean keepsIds() {
        FieldSchema was = before.objectIdField();
        FieldSchema is = after.objectIdField();
        List<String> sources = was.sources().stream()
                .map(path -> Objects.requireNonNullElse(successor(path), ""))
                .toList();
        return sources.equals(is.sources()) && was.type() == is.type() && keepsTenants();
    }

    /** Tells whether each object stays with the tenant that it had, or stays without one. */
    boolean keepsTenants() {
        Tenancy was = before.tenancy();
        Tenancy is = after.tenancy();
        if (was == null || is == null) {
            return was == null && is == null;
        }
        return is.property().equals(successor(was.property()))
                && was.field().type() == is.field().type()
                && was.ownIds() == is.ownIds();
    }

    /** Returns the path that a property has today, or null if it was removed. */
    private @Nullable String successor(String path) {
        StringJoiner now = new StringJoiner(".");
        List<PropertySchema> level = after.properties();
        for (String name : path.split("\\.", -1)) {
            PropertySchema found = Stream.concat(
                            level.stream().filter(property -> property.name().equals(name)),
                            level.stream()
                                    .filter(property -> property.formerly().contains(name)))
                    .findFirst()
                    .orElse(null);
            if (found == null) {
                return null;
            }
            now.add(found.name());
            level = found.children();
        }
        return now.toString();
    }

    private static @Nullable String embeddingModel(TypeSchema schema) {
        FieldSchema field = schema.embeddingField();
        return field == null ? null : field.embeddingModel();
    }

    private static List<String> paths(TypeSchema schema) {
        return schema.knownPaths().stream()
                .filter(path -> schema.property(path) != null)
                .toList();
    }

    private static List<Object> shape(TypeSchema schema, String path) {
        PropertySchema property = Objects.requireNonNull(schema.property(path));
        List<Object> shape = new ArrayList<>(List.of(
                property.type(), property.format(), property.listDepth(), property.stored(), property.constants()));
        for (FieldSchema field : schema.fieldsOf(path)) {
            shape.add(Arrays.asList(
                    field.name(),
                    field.role(),
                    field.ignoreCase(),
                    field.analyzer(),
                    field.termVectors(),
                    field.html(),
                    field.dimensions(),
                    field.collation()));
        }
        return shape;
    }
}
