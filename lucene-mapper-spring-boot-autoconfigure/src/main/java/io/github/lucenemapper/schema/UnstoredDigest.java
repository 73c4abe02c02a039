package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A digest of the values that a row indexes without storing them, by which a comparison sees that they have changed. It is
 * one of the row's carried values. Its computation is a storage format: a change would make every such row look stale.
 */
@Internal
public final class UnstoredDigest {

    /** The name of the carried value. */
    public static final String NAME = "$digest";

    private static final int BYTES = 16;
    private static final int CHUNK_CHARS = 4096;

    private UnstoredDigest() {}

    /** Returns the row with the digest of its present values, or with none if its type stores everything. */
    public static Row attach(Row row) {
        return with(row, row.schema().unstoredProperties().isEmpty() ? null : of(row));
    }

    public static Row strip(Row row) {
        return with(row, null);
    }

    /** Tells whether a whole row has other unstored values than a stored one had. Without a digest that cannot be seen. */
    public static boolean differs(Row whole, Row stored) {
        return stored.carried().get(NAME) instanceof byte[] digest && !Arrays.equals(digest, of(whole));
    }

    private static Row with(Row row, byte @Nullable [] digest) {
        if (digest == null && !row.carried().containsKey(NAME)) {
            return row;
        }
        Map<String, Object> carried = new LinkedHashMap<>(row.carried());
        carried.compute(NAME, (name, old) -> digest);
        return new Row(row.schema(), row.id(), row.values(), carried);
    }

    private static byte[] of(Row row) {
        Map<String, @Nullable Object> unstored = new HashMap<>();
        List<PropertySchema> properties = row.schema().properties();
        for (int i = 0; i < properties.size(); i++) {
            if (properties.get(i).holdsUnstored()) {
                unstored.put(properties.get(i).name(), row.values()[i]);
            }
        }
        return Arrays.copyOf(hash(unstored), BYTES);
    }

    /** The order of elements does not count, since a set does not keep it from one read to the next. */
    private static byte[] hash(@Nullable Object value) {
        MessageDigest digest = sha256();
        if (value instanceof List<?> elements) {
            digest.update((byte) 'L');
            elements.stream().map(UnstoredDigest::hash).sorted(Arrays::compare).forEach(digest::update);
        } else if (value instanceof Map<?, ?> members) {
            digest.update((byte) 'M');
            new TreeMap<Object, @Nullable Object>(members).forEach((name, member) -> {
                digest.update(hash(name));
                digest.update(hash(member));
            });
        } else if (value instanceof byte[] bytes) {
            digest.update((byte) 'B');
            digest.update(bytes);
        } else if (value instanceof float[] vector) {
            ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * vector.length);
            bytes.asFloatBuffer().put(vector);
            digest.update((byte) 'V');
            digest.update(bytes);
        } else if (value instanceof Double number) {
            // Its text differs between Java versions.
            digest.update((byte) 'D');
            digest.update(ByteBuffer.allocate(Double.BYTES).putDouble(number).array());
        } else if (value != null) {
            digest.update((byte) 'T');
            update(digest, value.toString());
        }
        return digest.digest();
    }

    /** Feeds a text in chunks, so that a large one is not copied whole. */
    private static void update(MessageDigest digest, String text) {
        char[] chars = new char[Math.min(CHUNK_CHARS, text.length())];
        ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * chars.length);
        for (int from = 0; from < text.length(); from += CHUNK_CHARS) {
            int length = Math.min(CHUNK_CHARS, text.length() - from);
            text.getChars(from, from + length, chars, 0);
            bytes.asCharBuffer().put(chars, 0, length);
            digest.update(bytes.array(), 0, Character.BYTES * length);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
