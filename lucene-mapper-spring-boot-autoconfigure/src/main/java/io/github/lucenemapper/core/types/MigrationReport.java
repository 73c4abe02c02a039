package io.github.lucenemapper.core.types;

import io.github.lucenemapper.schema.Row;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;

/** Tells the log of each stored value that a migration leaves unread, replaces or drops. */
final class MigrationReport {

    /** The objects in which a former name's value gave way to another, and those in which it replaced one. */
    private record Contest(FormerName former, IdSample kept, IdSample replaced) {}

    private final MappingChange change;
    private final List<String> removed;
    private final List<Contest> contests;

    /** {@code removedEarlier} has the properties that nothing read before the change. */
    MigrationReport(MappingChange change, List<String> removedEarlier) {
        this.change = change;
        this.removed = change.removedProperties(removedEarlier);
        this.contests = FormerName.allOf(change.after()).stream()
                .map(former -> new Contest(former, new IdSample(), new IdSample()))
                .toList();
    }

    /** Tells whether the report depends on the rows, which must then be shown to {@link #see}. */
    boolean needsRows() {
        return !contests.isEmpty();
    }

    void see(Row stored, Row converted) {
        for (Contest contest : contests) {
            if (contest.former().hasValueIn(converted)) {
                contest.kept().add(converted.id());
            } else if (contest.former().hasRivalIn(stored) && !contest.former().isDefaultIn(stored)) {
                contest.replaced().add(converted.id());
            }
        }
    }

    /** Returns the paths of the values that the converted rows carry and no property reads. */
    List<String> orphaned() {
        Stream<String> outvoted = contests.stream()
                .filter(contest -> contest.kept().count() > 0)
                .map(contest -> contest.former().path());
        return Stream.concat(removed.stream(), outvoted).distinct().toList();
    }

    void writeTo(Log log) {
        String type = change.after().name() + ".";
        for (String path : removed) {
            log.warn(type + path + " is orphaned: the class has no such property. Its values are carried along until "
                    + "each object is next saved. If it was renamed, add @SearchField(formerly = \""
                    + path.substring(path.lastIndexOf('.') + 1) + "\") to the new property.");
        }
        for (Contest contest : contests) {
            FormerName former = contest.former();
            if (contest.kept().count() > 0) {
                log.warn(type + former.path() + " is orphaned in " + contest.kept() + ", where "
                        + former.propertyPath() + " has another value, which stays. The orphaned values are carried "
                        + "along until each object is next saved; admin().exportTo shows both.");
            }
            if (contest.replaced().count() > 0) {
                log.warn(type + former.propertyPath() + " takes the value of '" + former.name() + "' in "
                        + contest.replaced() + ", where it had only its default.");
            }
        }
        change.losses().forEach(loss -> log.warn(type + loss));
    }
}
