package io.github.lucenemapper.jpa;

import io.github.lucenemapper.sync.JdbcUrls;
import io.github.lucenemapper.sync.Reconciler;
import io.github.lucenemapper.sync.SyncedTable;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The rows of exactly one entity class, for comparisons and refreshes. */
record EntityRows(IndexedUnit unit, EntityPersister entity) implements SyncedTable {

    @Override
    public Dependency root() {
        return unit.dependencies().root(entity);
    }

    @Override
    public Reconciler reconciler() {
        return unit.reconciler();
    }

    @Override
    public long count() {
        return read(reader -> reader.count(entity));
    }

    @Override
    public boolean hasAnyRow() {
        return read(reader -> reader.hasAnyRow(entity.getRootEntityDescriptor().getEntityPersister()));
    }

    @Override
    public List<Object> idsAfter(@Nullable Object last) {
        return read(reader -> reader.idsAfter(entity, last));
    }

    @Override
    public boolean isInMemory() {
        return read(reader -> JdbcUrls.isInMemory(reader.url()));
    }

    @Override
    public boolean mayHideRows() {
        return unit.tables().isRouted();
    }

    @Override
    public boolean addToTransaction(Collection<Object> ids) {
        if (!(TransactionSynchronizationManager.getResource(unit.factoryBean())
                instanceof EntityManagerHolder holder)) {
            return false;
        }
        SharedSessionContractImplementor session =
                holder.getEntityManager().unwrap(SharedSessionContractImplementor.class);
        if (!session.isTransactionInProgress()) {
            return false;
        }
        TransactionChanges changes = unit.changes(session);
        ids.forEach(id -> changes.add(root(), id));
        return true;
    }

    private <T> T read(Function<TableReader, T> query) {
        return JpaFeeder.translated(() -> {
            try (TableReader reader = TableReader.committed(entity.getFactory(), null)) {
                return query.apply(reader);
            }
        });
    }
}
