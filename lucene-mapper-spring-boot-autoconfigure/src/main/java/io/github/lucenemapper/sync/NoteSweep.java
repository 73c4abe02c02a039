package io.github.lucenemapper.sync;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the notes that a crash left, of this process or of another. The rows of a note are read when it is first seen,
 * and once more when its transaction must have ended, which is when the note is deleted. Sweeps must not overlap.
 */
final class NoteSweep {

    /** How long a commit may take. Until then another process's note may belong to a transaction that is still open. */
    private static final Duration LONGEST_COMMIT = Duration.ofMinutes(10);

    @SuppressWarnings("TimeInStaticInitializer") // No note of this process is older than its first reconciler.
    private static final Instant PROCESS_START = Instant.now();

    private final Notes notes;
    private final SourceOfTruth source;
    private final boolean shared;
    private Set<String> seen = Set.of();

    /** {@code shared} says that other processes write to the same index. */
    NoteSweep(Notes notes, SourceOfTruth source, boolean shared) {
        this.notes = notes;
        this.source = source;
        this.shared = shared;
    }

    /** Tells whether the transaction that wrote a note must have ended, in whichever process. */
    static boolean outlastsAnyCommit(Note note) {
        return note.written().plus(LONGEST_COMMIT).isBefore(Instant.now());
    }

    Unsettled next(Instant writtenBefore) {
        Instant ended = Instant.now().minus(LONGEST_COMMIT);
        if (!shared && PROCESS_START.isAfter(ended)) {
            ended = PROCESS_START;
        }
        Unsettled due = Unsettled.none();
        Set<String> open = new HashSet<>();
        for (Note note : notes.all()) {
            Origin origin = source.origin(note.dependency());
            if (origin == null || note.written().isAfter(writtenBefore)) {
                continue;
            }
            boolean over = note.written().isBefore(ended);
            if (over || !seen.contains(note.id())) {
                due.ids().addAll(origin, notes.ids(note, origin));
            }
            (over ? due.notes() : open).add(note.id());
        }
        seen = open;
        return due;
    }
}
