package io.github.lucenemapper.sync;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * Lets one of the instances that share an index run the periodic repair. Each writes its claim and then reads the
 * others', so of two that claim at once at least one sees its rival and withdraws.
 */
final class RepairTurn {

    /** How often a claim is renewed while its repair runs. */
    static final Duration RENEWAL = Duration.ofSeconds(20);

    private static final Duration LEASE = RENEWAL.multipliedBy(3);
    private static final String SUFFIX = "#turn";
    private static final List<String> RUNNING = List.of("running");
    private static final List<String> DONE = List.of("done");

    private final Notes notes;
    private final String name;
    private final Duration interval;
    private final String id = UUID.randomUUID().toString();
    private boolean held;

    RepairTurn(Notes notes, String typeName, Duration interval) {
        this.notes = notes;
        this.name = typeName + SUFFIX;
        this.interval = interval;
    }

    /** Returns false if another instance is repairing the type, or has done so within the interval. */
    synchronized boolean take() {
        if (isClaimedElsewhere()) {
            return false;
        }
        Note claim = write(RUNNING);
        held = !isClaimedElsewhere();
        if (!held) {
            notes.delete(List.of(claim));
        }
        return held;
    }

    synchronized void renew() {
        if (held) {
            write(RUNNING);
        }
    }

    synchronized void finish() {
        held = false;
        write(DONE);
    }

    private Note write(List<String> state) {
        Note claim = new Note(id, Instant.now(), name, state);
        notes.save(List.of(claim));
        return claim;
    }

    private boolean isClaimedElsewhere() {
        List<Note> others = notes.all().stream()
                .filter(note -> note.dependency().equals(name) && !note.id().equals(id))
                .toList();
        Instant now = Instant.now();
        // A claim that has only just ended may be in the middle of being written anew.
        notes.delete(others.stream()
                .filter(note -> end(note).plus(interval).plus(LEASE).isBefore(now))
                .toList());
        return others.stream().anyMatch(note -> end(note).isAfter(now));
    }

    private Instant end(Note claim) {
        return claim.written().plus(claim.ids().equals(RUNNING) ? LEASE : interval);
    }
}
