package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.MappedIndex;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * Notes on whether a whole type is due for a repair. They are stored under the type's name and a suffix, which no origin has,
 * so reconcilers pass them over.
 */
final class RepairNotes {

    /** Why a type is due. The suffixes are a storage format. */
    enum Reason {
        /** A write that did not name its rows may have committed. */
        UNNAMED_WRITE("#written"),
        /** The index has rows from a backup or an export. */
        RESTORED("#restored");

        private final String suffix;

        Reason(String suffix) {
            this.suffix = suffix;
        }
    }

    private static final String FILLED = "#filled";

    private final Notes notes;

    RepairNotes(MappedIndex index) {
        this.notes = new Notes(index);
    }

    static Note of(TypeSource source, Reason reason) {
        return new Note(UUID.randomUUID().toString(), Instant.now(), source.name() + reason.suffix, List.of());
    }

    static List<Note> among(List<Note> all, TypeSource source, Reason reason) {
        return all.stream()
                .filter(note -> note.dependency().equals(source.name() + reason.suffix))
                .toList();
    }

    /** Tells whether the type has been compared whole with its source since its mapping last changed. */
    static boolean wasFilled(List<Note> all, TypeSource source) {
        Note filled = filled(source);
        return all.stream()
                .anyMatch(note -> note.id().equals(filled.id()) && note.ids().equals(filled.ids()));
    }

    void markFilled(TypeSource source) {
        notes.save(List.of(filled(source)));
    }

    /** A type has one such note, which holds the fingerprint of its mapping. */
    private static Note filled(TypeSource source) {
        String name = source.name() + FILLED;
        return new Note(
                name, Instant.now(), name, List.of(source.model().schema().fingerprint()));
    }

    /** Notes that the types are about to get old rows, here or in a copy of the index, and returns the notes. */
    List<Note> markRestored(List<TypeSource> sources) {
        List<Note> marks =
                sources.stream().map(source -> of(source, Reason.RESTORED)).toList();
        notes.save(marks);
        return marks;
    }
}
