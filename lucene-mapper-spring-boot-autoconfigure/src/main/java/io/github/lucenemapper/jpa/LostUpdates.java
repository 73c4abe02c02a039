package io.github.lucenemapper.jpa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.hibernate.LockMode;
import org.hibernate.bytecode.enhance.spi.LazyPropertyInitializer;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.metamodel.mapping.SelectableMapping;
import org.hibernate.metamodel.mapping.TableDetails;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.sql.SimpleSelect;
import org.hibernate.sql.Template;
import org.jspecify.annotations.Nullable;

/**
 * The attributes in which a row has changed since a session loaded it. Without a version, Hibernate writes the loaded
 * values back over such changes, and reports nothing as dirty. The row is read under the lock that the session's own
 * statement is about to take, so the answer holds at any isolation level.
 */
final class LostUpdates {

    private record LoadedColumn(
            String attribute,
            SelectableMapping mapping,
            @Nullable Object value) {}

    /** The present values of the columns of each attribute that has changed, or may have. */
    private final Map<String, List<Object>> changed = new HashMap<>();

    private final List<LoadedColumn> columns = new ArrayList<>();

    private LostUpdates() {}

    /** Compares the wanted attributes of a loaded state with the row. It runs no SQL if a version guards them all. */
    static LostUpdates find(
            EntityPersister entity,
            Object id,
            Object[] loaded,
            Predicate<String> wanted,
            SharedSessionContractImplementor session) {
        LostUpdates found = new LostUpdates();
        String table = entity.getIdentifierTableDetails().getTableName();
        entity.forEachAttributeMapping(attribute -> {
            int position = attribute.getStateArrayPosition();
            boolean guarded = entity.isVersioned() && entity.getPropertyVersionability()[position];
            if (wanted.test(attribute.getAttributeName())
                    && !guarded
                    && !attribute.isPluralAttributeMapping()
                    && entity.getPropertyUpdateability()[position]
                    && !LazyPropertyInitializer.UNFETCHED_PROPERTY.equals(loaded[position])) {
                attribute.decompose(
                        loaded[position],
                        (i, value, column) ->
                                found.expect(table, new LoadedColumn(attribute.getAttributeName(), column, value)),
                        session);
            }
        });
        if (!found.columns.isEmpty()) {
            found.compare(entity, id, session);
        }
        return found;
    }

    boolean anyOf(Predicate<String> attributes) {
        return changed.keySet().stream().anyMatch(attributes);
    }

    /** Returns what the changed columns of these attributes hold now, as far as that is known. */
    List<Object> valuesOf(Predicate<String> attributes) {
        return changed.keySet().stream()
                .filter(attributes)
                .flatMap(attribute -> changed.getOrDefault(attribute, List.of()).stream())
                .toList();
    }

    /** A column that one plain select cannot read counts as changed. */
    private void expect(String table, LoadedColumn column) {
        SelectableMapping mapping = column.mapping();
        if (mapping.isFormula()) {
            return;
        }
        String read = mapping.getCustomReadExpression();
        if (mapping.getContainingTableExpression().equals(table)
                && !table.contains("(")
                && (read == null || read.equals(Template.TEMPLATE + "." + mapping.getSelectionExpression()))) {
            columns.add(column);
        } else {
            markChanged(column, null);
        }
    }

    private void compare(EntityPersister entity, Object id, SharedSessionContractImplementor session) {
        TableDetails table = entity.getIdentifierTableDetails();
        SimpleSelect select = new SimpleSelect(session.getFactory())
                .setTableName(table.getTableName())
                .setLockMode(LockMode.PESSIMISTIC_WRITE);
        // Two attributes may share a column, which is selected once.
        Map<String, JdbcMapping> selected = new LinkedHashMap<>();
        columns.forEach(column -> selected.putIfAbsent(
                column.mapping().getSelectionExpression(), column.mapping().getJdbcMapping()));
        selected.keySet().forEach(select::addColumn);
        table.getKeyDetails().getKeyColumns().forEach(key -> select.addRestriction(key.getColumnName()));
        List<String> names = List.copyOf(selected.keySet());
        for (List<@Nullable Object> row : new JdbcQuery(session)
                .bindId(entity, id)
                .rows(select.toStatementString(), List.copyOf(selected.values()))) {
            for (LoadedColumn column : columns) {
                Object now = row.get(names.indexOf(column.mapping().getSelectionExpression()));
                if (!Objects.deepEquals(now, column.value())) {
                    markChanged(column, now);
                }
            }
        }
    }

    private void markChanged(LoadedColumn column, @Nullable Object now) {
        List<Object> values = changed.computeIfAbsent(column.attribute(), attribute -> new ArrayList<>());
        if (now != null) {
            values.add(now);
        }
    }
}
