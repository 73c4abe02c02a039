package io.github.lucenemapper.jpa;

import io.github.lucenemapper.sync.Origin;
import io.github.lucenemapper.sync.SourceOfTruth;
import io.github.lucenemapper.sync.SourceReader;
import io.github.lucenemapper.sync.StaleIds;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.hibernate.dialect.Dialect;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.dialect.MySQLDialect;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.engine.jdbc.connections.spi.ConnectionProvider;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;

/** The tables of one persistence unit, as a source of truth. */
final class TableSource implements SourceOfTruth {

    private static final Log LOG = LogFactory.getLog(TableSource.class);

    private final SessionFactoryImplementor factory;
    private final Dependencies dependencies;
    private final DatabaseCascades cascades;
    private final Set<Origin> warned = ConcurrentHashMap.newKeySet();

    TableSource(SessionFactoryImplementor factory, Dependencies dependencies) {
        this.factory = factory;
        this.dependencies = dependencies;
        this.cascades = new DatabaseCascades(factory, dependencies);
    }

    SessionFactoryImplementor factory() {
        return factory;
    }

    DatabaseCascades cascades() {
        return cascades;
    }

    Dependencies dependencies() {
        return dependencies;
    }

    @Override
    public @Nullable Origin origin(String name) {
        return dependencies.named(name);
    }

    @Override
    public EntityReader reader() {
        return new EntityReader(this, null, new StaleIds());
    }

    /**
     * Returns a reader for the changes of a transaction that has just committed.
     *
     * @param idle the transaction's connection, if it is still held
     * @param deleted the rows that it deleted
     */
    SourceReader readerAfterCommit(@Nullable Connection idle, StaleIds deleted) {
        return new EntityReader(this, idle, deleted);
    }

    /**
     * Tells whether a row that a search missed may be removed from the index if a second read misses it too. It may not
     * where connections can differ in what they see, and only these databases are known to tell when they do.
     */
    boolean showsEveryRow(EntityPersister entity) {
        Dialect dialect = factory.getJdbcServices().getDialect();
        boolean known =
                dialect instanceof PostgreSQLDialect || dialect instanceof MySQLDialect || dialect instanceof H2Dialect;
        return known && !entity.hasWhereRestrictions() && !isRouted();
    }

    boolean isRouted() {
        ConnectionProvider provider = factory.getServiceRegistry().getService(ConnectionProvider.class);
        try {
            return provider != null
                    && provider.isUnwrappableAs(DataSource.class)
                    && provider.unwrap(DataSource.class).isWrapperFor(AbstractRoutingDataSource.class);
        } catch (SQLException unknown) {
            return true;
        }
    }

    void warnOfRowSecurity(Origin root) {
        if (warned.add(root)) {
            LOG.warn(
                    "Row-level security hides rows of " + root.name() + " from the connections that feed the index."
                            + " Their entries are neither removed nor updated. Let a connection with no user set see all rows.");
        }
    }
}
