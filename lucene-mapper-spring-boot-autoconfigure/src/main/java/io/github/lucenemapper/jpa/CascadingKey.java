package io.github.lucenemapper.jpa;

import io.github.lucenemapper.sync.Batches;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.dialect.MySQLDialect;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.metamodel.mapping.EmbeddableMappingType;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.EntityAssociationMapping;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/**
 * A foreign key by which the database itself deletes or changes child rows when their parent is deleted.
 *
 * @param join the condition between the child {@code c} and the parent {@code p}
 * @param deletes whether the children are deleted, and not only cut loose
 */
record CascadingKey(EntityTable child, EntityTable parent, String join, boolean deletes) {

    /** Asks the database, because a migration script may declare what no annotation does. */
    static List<CascadingKey> from(EntityTable child, List<EntityTable> tables, Connection connection)
            throws SQLException {
        record Target(String table, String key, boolean deletes) {}
        DatabaseMetaData database = connection.getMetaData();
        String qualifier = child.storedQualifier(database);
        boolean schemas = database.supportsSchemasInTableDefinitions();
        String catalog = schemas || qualifier == null ? connection.getCatalog() : qualifier;
        String schema = schemas && qualifier != null ? qualifier : connection.getSchema();
        String quote = database.getIdentifierQuoteString().strip();
        Map<Target, List<String>> conditions = new LinkedHashMap<>();
        try (ResultSet keys = database.getImportedKeys(catalog, schema, child.storedName(database))) {
            while (keys.next()) {
                int rule = keys.getInt("DELETE_RULE");
                if (rule != DatabaseMetaData.importedKeyRestrict && rule != DatabaseMetaData.importedKeyNoAction) {
                    boolean deletes = rule == DatabaseMetaData.importedKeyCascade;
                    Target target = new Target(
                            keys.getString("PKTABLE_NAME"), String.valueOf(keys.getString("FK_NAME")), deletes);
                    conditions
                            .computeIfAbsent(target, key -> new ArrayList<>())
                            .add("c." + quote + keys.getString("FKCOLUMN_NAME") + quote + " = p." + quote
                                    + keys.getString("PKCOLUMN_NAME") + quote);
                }
            }
        }
        List<CascadingKey> found = new ArrayList<>();
        for (Map.Entry<Target, List<String>> key : conditions.entrySet()) {
            for (EntityTable parent : tables) {
                // One table name may occur in several schemas, of which a key most likely means its own.
                if (parent.storedName(database).equals(key.getKey().table())
                        && isMeant(parent, child, tables, database)) {
                    found.add(new CascadingKey(
                            child,
                            parent,
                            String.join(" and ", key.getValue()),
                            key.getKey().deletes()));
                }
            }
        }
        return found;
    }

    private static boolean isMeant(
            EntityTable parent, EntityTable child, List<EntityTable> tables, DatabaseMetaData database)
            throws SQLException {
        int namesakes = 0;
        for (EntityTable table : tables) {
            namesakes += table.storedName(database).equals(parent.storedName(database)) ? 1 : 0;
        }
        return namesakes == 1 || Objects.equals(parent.storedQualifier(database), child.storedQualifier(database));
    }

    /** Returns the ids of the children of these parents, whatever restrictions hide them. */
    List<Object> children(Collection<Object> parentIds, SharedSessionContractImplementor session) {
        String keys = child.keyColumns().stream().map(column -> "c." + column).collect(Collectors.joining(", "));
        String oneParent = parent.keyColumns().stream()
                .map(column -> "p." + column + " = ?")
                .collect(Collectors.joining(" and ", "(", ")"));
        // MySQL's cascade reaches rows that are newer than the transaction's snapshot, and only a locking read does
        // too.
        String lock = session.getJdbcServices().getDialect() instanceof MySQLDialect ? " for update" : "";
        ModelPart id = child.entity().getIdentifierMapping();
        List<JdbcMapping> types = IntStream.range(0, id.getJdbcTypeCount())
                .mapToObj(id::getJdbcMapping)
                .toList();
        List<Object> children = new ArrayList<>();
        for (List<Object> batch : Batches.of(parentIds)) {
            JdbcQuery query = new JdbcQuery(session);
            batch.forEach(parentId -> query.bindId(parent.entity(), parentId));
            String sql = "select " + keys + " from " + child.name() + " c join " + parent.name() + " p on " + join
                    + " where " + String.join(" or ", Collections.nCopies(batch.size(), oneParent)) + lock;
            query.rows(sql, types).forEach(row -> children.add(assemble(id, row.iterator(), session)));
        }
        return children;
    }

    /** Makes an id, or a part of one, of its columns' values. */
    private static Object assemble(
            ModelPart part, Iterator<@Nullable Object> values, SharedSessionContractImplementor session) {
        if (part instanceof EntityAssociationMapping association) {
            EntityPersister target =
                    association.getAssociatedEntityMappingType().getEntityPersister();
            Object id = assemble(target.getIdentifierMapping(), values, session);
            return session.internalLoad(target.getEntityName(), id, false, false);
        }
        if (!(part instanceof EmbeddableValuedModelPart composite)) {
            return part.getSingleJdbcMapping().convertToDomainValue(values.next());
        }
        EmbeddableMappingType type = StoredIds.keyType(composite);
        Object[] parts = new Object[type.getNumberOfAttributeMappings()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = assemble(type.getAttributeMapping(i), values, session);
        }
        return type.getRepresentationStrategy().getInstantiator().instantiate(() -> parts);
    }
}
