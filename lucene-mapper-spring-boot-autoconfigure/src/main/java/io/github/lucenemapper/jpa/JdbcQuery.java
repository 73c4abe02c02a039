package io.github.lucenemapper.jpa;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/** A plain SQL query within a session's transaction, for what HQL cannot read in the middle of a flush. */
final class JdbcQuery {

    private record Parameter(@Nullable Object value, JdbcMapping type) {}

    private final SharedSessionContractImplementor session;
    private final List<Parameter> parameters = new ArrayList<>();

    JdbcQuery(SharedSessionContractImplementor session) {
        this.session = session;
    }

    /** Adds a parameter for each column of the id. */
    JdbcQuery bindId(EntityPersister entity, Object id) {
        entity.getIdentifierMapping()
                .breakDownJdbcValues(
                        id,
                        (i, value, column) -> parameters.add(new Parameter(value, column.getJdbcMapping())),
                        session);
        return this;
    }

    /** Returns each row's values as JDBC has them, before any converter. */
    List<List<@Nullable Object>> rows(String sql, List<JdbcMapping> columns) {
        Connection connection =
                session.getJdbcCoordinator().getLogicalConnection().getPhysicalConnection();
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.size(); i++) {
                bind(statement, i + 1, parameters.get(i));
            }
            List<List<@Nullable Object>> rows = new ArrayList<>();
            try (ResultSet result = statement.executeQuery()) {
                while (result.next()) {
                    List<@Nullable Object> row = new ArrayList<>();
                    for (int i = 0; i < columns.size(); i++) {
                        row.add(columns.get(i).getJdbcValueExtractor().extract(result, i + 1, session));
                    }
                    rows.add(row);
                }
            }
            return rows;
        } catch (SQLException e) {
            throw session.getJdbcServices()
                    .getSqlExceptionHelper()
                    .convert(e, "Could not read rows for the index", sql);
        }
    }

    @SuppressWarnings("unchecked") // The value came from the same mapping as its binder.
    private void bind(PreparedStatement statement, int position, Parameter parameter) throws SQLException {
        parameter.type().getJdbcValueBinder().bind(statement, parameter.value(), position, session);
    }
}
