package io.github.lucenemapper.files.extract;

import io.github.lucenemapper.support.Quoted;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.jspecify.annotations.Nullable;

/** What could not be read of a file that is indexed all the same. */
final class Omissions {

    /** The part that is the document's own text. */
    static final String TEXT = "its text";

    /** POI takes a link to a place within the document for a link to a part with no name. */
    private static final String INTERNAL_LINK = "A part name shall not be empty";

    private @Nullable String first;
    private int count;

    static String part(@Nullable String name) {
        return name == null ? "one of its parts" : "its part " + Quoted.of(name);
    }

    void add(String part, String reason) {
        if (count++ == 0) {
            first = "It is indexed without " + part + ". " + reason;
        }
    }

    /** Adds the failures that a parser noted instead of throwing them. */
    void addUnpackingFailures(Metadata metadata) {
        for (String trace : metadata.getValues(TikaCoreProperties.TIKA_META_EXCEPTION_EMBEDDED_STREAM)) {
            String cause = trace.lines().findFirst().orElse("");
            if (cause.matches(".*(Encrypted|feature encryption).*")) {
                add(part(null), UnusableFileException.ENCRYPTED);
            } else if (!cause.contains(INTERNAL_LINK)) {
                add(part(null), "It cannot be unpacked: " + Quoted.of(cause) + ".");
            }
        }
    }

    /** Returns the words for the report, or null if nothing is missing. */
    @Nullable
    String describe() {
        return count <= 1 ? first : first + " " + (count - 1) + " more of its parts are missing too.";
    }
}
