package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.MappedIndex;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** A write that does not name its rows. It is noted before it commits, and its type is repaired after that. */
final class UnnamedWrite implements TransactionSynchronization {

    /** The committing thread still holds a connection, which the repair may be waiting for. */
    static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

    private final MappedIndex index;
    private final TypeSource source;
    private final Reconciler reconciler;
    private final AutomaticRepairs repairs;
    private final List<Note> notes = new ArrayList<>();

    UnnamedWrite(MappedIndex index, TypeSource source, AutomaticRepairs repairs) {
        this.index = index;
        this.source = source;
        this.reconciler = Objects.requireNonNull(source.lookup()).reconciler();
        this.repairs = repairs;
    }

    /** One repair serves all such writes of a transaction. */
    void joinTransaction() {
        boolean joined = TransactionSynchronizationManager.getSynchronizations().stream()
                .anyMatch(each -> each instanceof UnnamedWrite other
                        && other.source.name().equals(source.name()));
        if (!joined && !TransactionSynchronizationManager.isCurrentTransactionReadOnly()) {
            TransactionSynchronizationManager.registerSynchronization(this);
        }
    }

    @Override
    public void beforeCompletion() {
        Note note = RepairNotes.of(source, RepairNotes.Reason.UNNAMED_WRITE);
        notes.add(note);
        reconciler.tryWrite(() -> new Notes(index).save(List.of(note)));
    }

    @Override
    public void afterCompletion(int status) {
        if (status == STATUS_ROLLED_BACK && reconciler.tryWrite(() -> new Notes(index).delete(notes))) {
            return;
        }
        CompletableFuture<Void> tried = repairs.request(source, notes);
        reconciler.awaitAsCommit(tried, LONGEST_WAIT);
    }
}
