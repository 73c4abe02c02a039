package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;
import java.util.List;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;

/**
 * The engine works, but will never take certain rows as they are. All other changes of the same call were applied. Any
 * other failure of a write is an outage, for which no row is to blame.
 */
@Internal
public final class RowRefusedException extends DataIntegrityViolationException {

    private static final long serialVersionUID = 1L;

    private final transient List<Change> refused;

    /** Takes the reason for the first of the refused changes, which names its row. */
    public RowRefusedException(List<Change> refused, DataAccessException reason) {
        super(
                reason.getMessage() + (refused.size() > 1 ? " It refused " + (refused.size() - 1) + " more." : ""),
                reason);
        this.refused = List.copyOf(refused);
    }

    /** Returns the changes that were not applied, which may be of several types. */
    public List<Change> refused() {
        return refused;
    }
}
