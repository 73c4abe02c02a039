package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How an engine lets instances with different versions of a class run together. The defaults suit an engine that one
 * process has to itself.
 */
@Internal
public interface Rollout {

    Rollout NONE = new Rollout() {};

    /** What only the class can do. The engine calls it on any thread. */
    interface ClassVersion {

        TypeSchema schema();

        /** Returns why the rows of another version cannot be exchanged with this one's, if they cannot. */
        Optional<String> obstacleTo(TypeSchema other);

        /**
         * Converts a row that another version has written, and throws if a value does not fit.
         *
         * @param current the row that it replaces. It is only given for a class that {@link #followsSource} or is
         *     embedded.
         */
        Row convert(Row foreign, @Nullable Row current);

        /** Tells whether a source holds the truth, of which another version may see only a part. */
        boolean followsSource();

        /** Rebuilds the type from that source. */
        void reload();

        /** Prepares the type again, after the engine has lost this version's content. */
        void restore();
    }

    /** Tells other instances that this one uses a version. It comes before the type is prepared. */
    default void use(ClassVersion version) {}

    /** Says that the type has been prepared, so that the engine may call on its class from now on. */
    default void prepared(TypeSchema schema) {}

    /** Says that start-up has prepared every type that follows a source. */
    default void started() {}

    /** Waits while another instance builds the content that this schema would take. */
    default void awaitOtherInstances(TypeSchema schema) {}

    /** Tells whether a running instance uses another version of a recorded type than this one does. */
    default boolean isUsedInAnotherVersion(String recordedName) {
        return false;
    }

    /** Returns the type that has taken over this one under a new name, while an instance runs with it. */
    default Optional<TypeSchema> renamedSuccessor(TypeSchema schema) {
        return Optional.empty();
    }
}
