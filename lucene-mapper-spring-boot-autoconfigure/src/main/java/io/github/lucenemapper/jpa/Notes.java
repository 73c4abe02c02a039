package io.github.lucenemapper.jpa;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.type.descriptor.java.JavaType;
import org.springframework.beans.BeanUtils;

/** The durable record of ids that are not settled yet, kept in the index as objects of a hidden type. */
final class Notes {

    private final MappedIndex index;

    Notes(MappedIndex index) {
        this.index = index;
    }

    /** Writes notes of the ids, and returns the notes' own ids. */
    List<String> write(StaleIds stale) {
        List<Change> changes = creations(stale);
        index.pipeline().write(changes);
        return changes.stream().map(Change::id).toList();
    }

    List<Change> creations(StaleIds stale) {
        List<Change> changes = new ArrayList<>();
        stale.forEach((dependency, ids) -> {
            List<String> texts = texts(dependency, ids);
            for (List<String> batch : texts.isEmpty() ? List.of(texts) : Batches.<String>of(texts)) {
                Note note = new Note(UUID.randomUUID().toString(), Instant.now(), dependency.name(), batch);
                changes.add(Change.put(model().write(note)));
            }
        });
        return changes;
    }

    List<Change> deletions(Collection<String> noteIds) {
        return noteIds.stream().map(id -> Change.delete(model().schema(), id)).toList();
    }

    List<Note> all() {
        TypeModel<Note> model = model();
        try (Stream<Row> rows = index.gateway().rows(model.schema())) {
            return rows.map(row -> model.read(row, Float.NaN)).toList();
        }
    }

    /** Returns the ids in a note as the entity's own kind of id. */
    List<Object> ids(Note note, Dependency dependency) {
        if (note.ids().isEmpty()) {
            return List.of(StaleIds.ANY);
        }
        if (dependency.link() == null) {
            return note.ids().stream().map(model(dependency)::keyOf).toList();
        }
        JavaType<Object> type = idType(dependency);
        return note.ids().stream().map(type::fromString).toList();
    }

    /**
     * An associated entity has no mapping of ours to turn a composite id into text. Its note names no id then, and only
     * after a crash does that cost anything: every owner is read again.
     */
    private List<String> texts(Dependency dependency, Set<Object> ids) {
        if (dependency.link() == null) {
            return ids.stream().map(model(dependency)::idOfKey).toList();
        }
        JavaType<Object> type = idType(dependency);
        if (ids.contains(StaleIds.ANY)
                || dependency.entity().getIdentifierType().isComponentType()
                || !BeanUtils.isSimpleValueType(type.getJavaTypeClass())) {
            return List.of();
        }
        return ids.stream().map(type::toString).toList();
    }

    @SuppressWarnings("unchecked") // It is only given the entity's own ids.
    private static JavaType<Object> idType(Dependency dependency) {
        return (JavaType<Object>) dependency.entity().getIdentifierMapping().getJavaType();
    }

    private TypeModel<?> model(Dependency root) {
        return index.types().mappings().model(root.entity().getMappedClass());
    }

    private TypeModel<Note> model() {
        return index.types().model(Note.class);
    }
}
