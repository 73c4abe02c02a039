package io.github.lucenemapper.core.types;

import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Quoted;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.springframework.data.mapping.MappingException;

/** The rows that were stored before a change, each converted to the mapping after it. They may be read many times. */
record StoredRows(RowGateway gateway, TypeModel<?> model, MappingChange change) {

    long count() {
        return gateway.count(change.before());
    }

    /** Gives each row as it is stored and as it is converted, or throws a {@link MappingException}. */
    void forEach(BiConsumer<Row, Row> sink) {
        List<String> lacking = change.unstoredAndStillMapped();
        Set<String> ids = change.mayMergeIds() ? new HashSet<>() : null;
        try (Stream<Row> rows = gateway.rows(change.before())) {
            rows.forEach(stored -> {
                if (!lacking.isEmpty()) {
                    throw new MappingException(
                            "The index does not store " + stored.schema().name() + "." + String.join(" or ", lacking)
                                    + ", so it cannot index those values anew.");
                }
                Row row = model.adopt(
                        stored.schema().objectId(stored.id()),
                        OtherVersionRows.withFormerNames(
                                stored.byName(),
                                change.before().properties(),
                                change.after().properties()));
                if (ids != null && !ids.add(row.id())) {
                    throw new MappingException("Several stored objects would have " + Quoted.of(row.id()) + " as their "
                            + model.schema().objectIdField().name() + ", the new id.");
                }
                sink.accept(stored, row);
            });
        }
    }

    /** Tells whether a row carries a value under a name that has only now been declared as a former one. */
    boolean carryNewlyClaimedValues() {
        List<FormerName> claims = change.newFormerNames();
        if (claims.isEmpty()) {
            return false;
        }
        try (Stream<Row> rows = gateway.rows(change.before())) {
            return rows.anyMatch(row -> claims.stream().anyMatch(claim -> claim.hasValueIn(row)));
        }
    }
}
