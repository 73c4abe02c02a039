package io.github.lucenemapper.files.extract;

import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says why a file cannot be indexed, in the words of the report. It is unchecked so as to pass through parsers. */
@Internal
public final class UnusableFileException extends RuntimeException {

    static final String ENCRYPTED = "It is encrypted. Save a copy without the password to index it.";

    private static final String STRICT = "It is saved as Strict Open XML, which cannot be read."
            + " Save it as an ordinary workbook, document or presentation to index it.";

    private static final long serialVersionUID = 1L;

    /** Whether trying again can help. */
    public enum Kind {
        /** The same file and the same settings will fail again. */
        LASTING,
        /** Time or memory ran out, which may depend on what else was running. */
        EXHAUSTED,
        /** The file could not be opened, so nothing is known of its content. */
        UNREADABLE
    }

    private final Kind kind;
    private final String reason;

    UnusableFileException(Kind kind, String reason, @Nullable Throwable cause) {
        super(reason, cause);
        this.kind = kind;
        this.reason = reason;
    }

    public static UnusableFileException unreadable(IOException cause) {
        String why = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            why = "permission denied";
        } else if (cause instanceof NoSuchFileException) {
            why = "it has vanished";
        } else if (cause instanceof FileSystemException failure) {
            why = failure.getReason();
        }
        return new UnusableFileException(
                Kind.UNREADABLE,
                "It is unreadable: "
                        + Objects.requireNonNullElse(why, cause.getClass().getSimpleName()) + ".",
                cause);
    }

    static UnusableFileException overLimit(String what, long limit, String unit, String setting) {
        return new UnusableFileException(
                Kind.LASTING,
                String.format(
                        Locale.ROOT,
                        "%s: over %,d %s. Raise lucene.limits.%s to index it.",
                        what,
                        limit,
                        unit,
                        setting),
                null);
    }

    static UnusableFileException outOfMemory(@Nullable Throwable cause) {
        return new UnusableFileException(
                Kind.EXHAUSTED, "It is too large for the free memory. Raise the heap size to index it.", cause);
    }

    /** Explains whatever a parser threw. */
    static UnusableFileException of(Throwable thrown) {
        Throwable cause = thrown;
        for (int depth = 0; depth < 20; depth++) {
            if (cause instanceof UnusableFileException known) {
                return known;
            }
            if (cause instanceof OutOfMemoryError) {
                return outOfMemory(cause);
            }
            if (cause instanceof FileSystemException failure) {
                return unreadable(failure);
            }
            // Tika, POI, PDFBox and the archive libraries each have a class of their own for this.
            if (cause.getClass().getSimpleName().matches(".*(Encrypted|Password).*")) {
                return new UnusableFileException(Kind.LASTING, ENCRYPTED, cause);
            }
            if (String.valueOf(cause.getMessage()).startsWith("Strict OOXML")) {
                return new UnusableFileException(Kind.LASTING, STRICT, cause);
            }
            if (cause.getClass()
                    .getSimpleName()
                    .matches("Unsupported(Format|Rar\\w*)Exception|Old\\w+FormatException")) {
                return new UnusableFileException(
                        Kind.LASTING,
                        "This version of its format cannot be read: " + Quoted.of(String.valueOf(cause.getMessage()))
                                + ". Save it in another format to index it.",
                        cause);
            }
            if (cause.getCause() == null) {
                break;
            }
            cause = cause.getCause();
        }
        String detail =
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
        return cause instanceof LinkageError
                ? new UnusableFileException(
                        Kind.EXHAUSTED, "A library for its format is missing: " + Quoted.of(detail) + ".", thrown)
                : new UnusableFileException(
                        Kind.LASTING, "It is damaged, or not what its name says: " + Quoted.of(detail) + ".", thrown);
    }

    public Kind kind() {
        return kind;
    }

    public String reason() {
        return reason;
    }
}
