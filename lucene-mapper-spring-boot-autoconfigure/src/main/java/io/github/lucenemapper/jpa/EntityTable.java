package io.github.lucenemapper.jpa;

import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hibernate.metamodel.mapping.TableDetails;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/**
 * One of the tables that hold an entity.
 *
 * @param name as it stands in SQL
 * @param keyColumns the columns of the id, in the order of its parts
 */
record EntityTable(EntityPersister entity, String name, List<String> keyColumns) {

    static List<EntityTable> of(EntityPersister entity) {
        List<EntityTable> tables = new ArrayList<>();
        entity.forEachMutableTable(table -> {
            List<String> keys = new ArrayList<>();
            TableDetails details = table;
            details.getKeyDetails().getKeyColumns().forEach(key -> keys.add(key.getColumnName()));
            tables.add(new EntityTable(entity, details.getTableName(), keys));
        });
        return tables;
    }

    /** Returns the name without its schema, as the database's metadata spells it. */
    String storedName(DatabaseMetaData database) throws SQLException {
        return stored(name.substring(name.lastIndexOf('.') + 1), database);
    }

    /** Returns the schema or the catalog that the name is qualified with, if any. */
    @Nullable
    String storedQualifier(DatabaseMetaData database) throws SQLException {
        String[] parts = name.split("\\.", -1);
        return parts.length == 1 ? null : stored(parts[parts.length - 2], database);
    }

    private static String stored(String identifier, DatabaseMetaData database) throws SQLException {
        if ("\"`[".indexOf(identifier.charAt(0)) >= 0) {
            return identifier.substring(1, identifier.length() - 1);
        }
        if (database.storesUpperCaseIdentifiers()) {
            return identifier.toUpperCase(Locale.ROOT);
        }
        return database.storesLowerCaseIdentifiers() ? identifier.toLowerCase(Locale.ROOT) : identifier;
    }
}
