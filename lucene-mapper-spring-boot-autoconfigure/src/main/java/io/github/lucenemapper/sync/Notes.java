package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Internal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.data.mapping.MappingException;

/** The durable record of ids that are not settled yet, kept in the index as objects of a hidden type. */
@Internal
public final class Notes {

    private static final Log LOG = LogFactory.getLog(Notes.class);

    private final MappedIndex index;

    public Notes(MappedIndex index) {
        this.index = index;
    }

    public List<Note> all() {
        TypeModel<Note> model = model();
        try (Stream<Row> rows = index.gateway().rows(model.schema())) {
            return rows.map(row -> model.read(row, Float.NaN)).toList();
        }
    }

    void save(List<Note> notes) {
        write(notes.stream().map(note -> Change.put(model().write(note))).toList());
    }

    void delete(List<Note> notes) {
        write(deletions(notes.stream().map(Note::id).toList()));
    }

    private void write(List<Change> changes) {
        if (!changes.isEmpty()) {
            index.pipeline().write(changes);
        }
    }

    List<Change> creations(StaleIds stale) {
        List<Change> changes = new ArrayList<>();
        stale.forEach((origin, ids) -> {
            for (List<String> batch : texts(origin, ids)) {
                Note note = new Note(UUID.randomUUID().toString(), Instant.now(), origin.name(), batch);
                changes.add(Change.put(model().write(note)));
            }
        });
        return changes;
    }

    List<Change> deletions(Collection<String> noteIds) {
        return noteIds.stream().map(id -> Change.delete(model().schema(), id)).toList();
    }

    /** Returns the ids in a note as the origin's own kind of id. */
    List<Object> ids(Note note, Origin origin) {
        if (note.ids().isEmpty()) {
            return List.of(StaleIds.ANY);
        }
        Function<String, Object> parse = origin.isRoot()
                ? text -> SourceId.ofText(origin, model(origin), text).key()
                : origin::parse;
        try {
            return note.ids().stream().map(parse).toList();
        } catch (RuntimeException e) {
            LOG.debug("The ids of " + origin.name() + " have changed their type since they were noted", e);
            return List.of(StaleIds.ANY);
        }
    }

    /** Returns the ids of each note to be written. */
    private List<List<String>> texts(Origin origin, Set<Object> ids) {
        if (ids.contains(StaleIds.ANY)) {
            return List.of(List.of());
        }
        if (!origin.isRoot()) {
            List<String> texts = origin.format(ids);
            return texts.isEmpty() ? List.of(texts) : Batches.of(texts);
        }
        List<String> texts = new ArrayList<>();
        for (Object id : ids) {
            try {
                texts.add(SourceId.ofKey(origin, model(origin), id).text());
            } catch (MappingException e) {
                LOG.debug("An id that the index cannot hold needs no note", e);
            }
        }
        return Batches.of(texts);
    }

    private TypeModel<?> model(Origin root) {
        return index.types().mappings().model(root.type());
    }

    private TypeModel<Note> model() {
        return index.types().model(Note.class);
    }
}
