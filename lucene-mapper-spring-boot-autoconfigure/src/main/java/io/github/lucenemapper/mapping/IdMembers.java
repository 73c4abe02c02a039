package io.github.lucenemapper.mapping;

import io.github.lucenemapper.annotation.SearchId;
import io.github.lucenemapper.annotation.SearchIgnore;
import io.github.lucenemapper.annotation.SearchScore;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the members that make up a class's id. */
final class IdMembers {

    private IdMembers() {}

    /** Returns none, one, or the parts of a JPA {@code @IdClass}. Only the root has an id by its name alone. */
    static List<Member> of(Class<?> type, List<Member> members, boolean root) {
        List<Member> marked =
                members.stream().filter(member -> member.has(SearchId.class)).toList();
        List<Member> jpa = members.stream()
                .filter(member -> member.hasAny(PersistenceAnnotations.JPA_IDS))
                .toList();
        boolean entity = PersistenceAnnotations.isEntity(type);
        List<Member> ids = marked;
        if (entity && !jpa.isEmpty()) {
            if (root && !jpa.containsAll(marked)) {
                throw marked.get(0)
                        .fault("an entity is loaded by its JPA id, "
                                + jpa.get(0).label() + ". Replace @SearchId with @Keyword.");
            }
            ids = jpa;
        } else if (ids.isEmpty()) {
            ids = members.stream()
                    .filter(member -> jpa.contains(member) || member.hasAny(List.of(PersistenceAnnotations.SPRING_ID)))
                    .toList();
        }
        if (ids.isEmpty() && (root || entity)) {
            ids = members.stream()
                    .filter(member -> member.name().equals("id") && !member.has(SearchIgnore.class))
                    .toList();
        }
        if (!root && !entity) {
            return ids;
        }
        if (ids.size() > 1 && idClass(type) == null) {
            throw new MappingFault("it has " + ids.size() + " ids, "
                    + ids.stream().map(Member::name).toList()
                    + ". Keep one; for a key of several parts, use a record as the id.");
        }
        for (Member id : ids) {
            if (id.has(SearchIgnore.class) || id.has(SearchScore.class) || !id.stored()) {
                throw id.fault("the id must be stored. Remove the annotation that leaves it out.");
            }
        }
        return ids;
    }

    static @Nullable Class<?> idClass(Class<?> type) {
        return (Class<?>)
                PersistenceAnnotations.value(PersistenceAnnotations.inherited(type, PersistenceAnnotations.ID_CLASS));
    }
}
