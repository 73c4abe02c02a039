package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.SetupException;
import java.util.regex.Pattern;

/**
 * How the indexes of one application are named and spread over the cluster.
 *
 * @param prefix what the name of every index and alias begins with
 * @param rollBack whether this instance's versions of its classes become the newest, even if they were superseded
 */
@Internal
public record IndexSettings(String prefix, int shards, int replicas, boolean rollBack) {

    private static final Pattern LEGAL_PREFIX = Pattern.compile("[a-z0-9][a-z0-9_.-]{0,99}");

    public IndexSettings {
        if (!LEGAL_PREFIX.matcher(prefix).matches()) {
            throw new SetupException(
                    "lucene.opensearch.index-prefix is " + Quoted.of(prefix)
                            + ", which cannot begin the name of an index.",
                    "Use up to 100 lower-case letters, digits, '-', '_' and '.', beginning with a letter or a digit.");
        }
        if (shards < 1 || replicas < 0) {
            throw new SetupException(
                    "lucene.opensearch.shards is " + shards + " and lucene.opensearch.replicas is " + replicas + ".",
                    "Set shards to 1 or more, and replicas to 0 or more.");
        }
    }

    public IndexSettings(String prefix, int shards, int replicas) {
        this(prefix, shards, replicas, false);
    }

    /** Returns the pattern that every index of the application matches, and perhaps others. */
    public String pattern() {
        return prefix + "-*";
    }
}
