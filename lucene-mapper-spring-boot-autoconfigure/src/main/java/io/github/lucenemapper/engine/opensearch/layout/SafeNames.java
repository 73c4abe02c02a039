package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.support.Internal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** Turns names and ids of any length and alphabet into ones that OpenSearch accepts. These are a storage format. */
@Internal
public final class SafeNames {

    private static final Pattern PLAIN_ID = Pattern.compile("[\\x20-\\x7e&&[^#]]{1,200}");

    private SafeNames() {}

    /** Returns the alias of a type. The hash keeps apart names that differ only in what an index name cannot hold. */
    public static String alias(String prefix, String typeName) {
        return prefix + "-" + readable(typeName) + "-" + hash(typeName).substring(0, 12);
    }

    /** Returns the name of a field. It does not depend on the type, so that one search can sort several by it. */
    static String field(String kind, String name) {
        return kind + "_" + readable(name) + "_" + hash(name).substring(0, 8);
    }

    /** Returns the {@code _id} of a row, which OpenSearch limits to 512 bytes. */
    public static String documentId(String id) {
        return PLAIN_ID.matcher(id).matches() ? id : "#" + hash(id);
    }

    private static String readable(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_");
        return plain.substring(0, Math.min(plain.length(), 40));
    }

    static String hash(String text) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            // Not through a charset, which would turn every unpaired surrogate into the same replacement.
            for (int i = 0; i < text.length(); i++) {
                digest.update((byte) (text.charAt(i) >> 8));
                digest.update((byte) text.charAt(i));
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
