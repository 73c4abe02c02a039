package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.SetupException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * A language's order of texts, as keys that an index can sort: ICU's sort keys, a char for each byte. They hold only for
 * the {@link #version} of ICU4J that made them. Threads may share it, and it can be held without ICU4J.
 */
@Internal
public final class Collation {

    /** Only so many characters of a text decide its place. */
    public static final int MAX_LENGTH = 1_000;

    private static final char LEVEL_SEPARATOR = 1;

    private final String language;
    private final Supplier<IcuCollator> collator;

    /** Takes a language tag, or an empty text for the neutral order. */
    Collation(String language) {
        this.language = language;
        this.collator = SingletonSupplier.of(() -> {
            requireIcu();
            return new IcuCollator(language);
        });
    }

    /** Returns the collation of a tag that a user wrote, or throws an IllegalArgumentException if it names no language. */
    public static Collation of(String tag) {
        requireIcu();
        return new Collation(IcuCollator.canonical(tag));
    }

    public static boolean isAvailable() {
        return ClassUtils.isPresent("com.ibm.icu.text.Collator", Collation.class.getClassLoader());
    }

    /** Returns the version of the ICU4J that is running. */
    public static String version() {
        requireIcu();
        return IcuCollator.version();
    }

    private static void requireIcu() {
        if (!isAvailable()) {
            throw new SetupException(
                    "@Collated needs ICU4J, which is not on the class path.",
                    "Add the dependency com.ibm.icu:icu4j, or remove @Collated.");
        }
    }

    public String language() {
        return language;
    }

    /** Returns the part of a text that decides its place. */
    public static String decisivePart(String text) {
        return text.length() <= MAX_LENGTH || text.codePointCount(0, text.length()) <= MAX_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_LENGTH));
    }

    public String key(String text, boolean ignoreCase) {
        byte[] bytes = collator.get().sortKey(decisivePart(text));
        // The last byte only ends the key.
        int length = Math.min(bytes.length - 1, TextKeys.MAX_LENGTH);
        String key = new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
        return ignoreCase ? withoutCase(key) : key;
    }

    /** Keeps the first two levels of a key, the letters and their accents. */
    public static String withoutCase(String key) {
        int end = key.indexOf(LEVEL_SEPARATOR, key.indexOf(LEVEL_SEPARATOR) + 1);
        return end < 0 ? key : key.substring(0, end);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Collation that && language.equals(that.language);
    }

    @Override
    public int hashCode() {
        return language.hashCode();
    }

    @Override
    public String toString() {
        return "@Collated(\"" + language + "\")";
    }
}
