package io.github.lucenemapper.mapping;

import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * Decides the few things that the first release mapped otherwise. They alter a class's schema, and an upgrade must force
 * no migration, so a type that was stored under the first rules keeps them until its mapping changes.
 */
final class MappingRules {

    private enum Kind {
        CURRENT,
        PLAIN,
        FIRST
    }

    private final Kind kind;
    private final Set<String> affected = new ConcurrentSkipListSet<>();

    private MappingRules(Kind kind) {
        this.kind = kind;
    }

    static MappingRules current() {
        return new MappingRules(Kind.CURRENT);
    }

    /** An index of the user's own has no catalog and no migration, so its Lucene fields keep their kinds for good. */
    static MappingRules plain() {
        return new MappingRules(Kind.PLAIN);
    }

    static MappingRules first() {
        return new MappingRules(Kind.FIRST);
    }

    boolean isCurrent() {
        return kind == Kind.CURRENT;
    }

    /** Notes something that the first release refused or misread, and tells whether to map it as today. */
    boolean mends(String what) {
        affected.add(what);
        return kind != Kind.FIRST;
    }

    /** The same for something that it stored whole, in other fields. */
    boolean reshapes(String what) {
        return mends(what) && isCurrent();
    }

    /** Notes a mistake that it let pass, and tells whether to report it. An application may have lived with it. */
    boolean refuses(String what) {
        return reshapes(what);
    }

    Set<String> affected() {
        return affected;
    }
}
