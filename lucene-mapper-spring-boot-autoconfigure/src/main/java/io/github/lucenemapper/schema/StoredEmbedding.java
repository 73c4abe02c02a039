package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The vector of a row's semantic properties, with a digest of the model and the text that it was made from. It is one of
 * the row's carried values, so logs, migrations and exports keep it without knowing of it. Its stored form is 16 bytes of
 * digest and then the components, big-endian.
 */
@Internal
public final class StoredEmbedding {

    /** The name of the carried value, and of the vector field that indexes it. */
    public static final String NAME = "$embedding";

    private static final int DIGEST_BYTES = 16;

    private final byte[] bytes;

    private StoredEmbedding(byte[] bytes) {
        this.bytes = bytes;
    }

    public static StoredEmbedding of(VectorModel model, String text, float[] vector) {
        ByteBuffer buffer = ByteBuffer.allocate(DIGEST_BYTES + Float.BYTES * vector.length);
        buffer.put(digest(model, text), 0, DIGEST_BYTES).asFloatBuffer().put(vector);
        return new StoredEmbedding(buffer.array());
    }

    public static @Nullable StoredEmbedding in(@Nullable Row row) {
        return row != null && row.carried().get(NAME) instanceof byte[] stored && stored.length > DIGEST_BYTES
                ? new StoredEmbedding(stored)
                : null;
    }

    /** Returns the row with this embedding in the place of its own, or with none for null. */
    public static Row put(Row row, @Nullable StoredEmbedding embedding) {
        Map<String, Object> carried = new LinkedHashMap<>(row.carried());
        carried.compute(NAME, (name, old) -> embedding == null ? null : embedding.bytes);
        return new Row(row.schema(), row.id(), row.values(), carried);
    }

    public boolean isOf(VectorModel model, String text) {
        return Arrays.equals(bytes, 0, DIGEST_BYTES, digest(model, text), 0, DIGEST_BYTES);
    }

    public float[] vector() {
        float[] vector = new float[(bytes.length - DIGEST_BYTES) / Float.BYTES];
        ByteBuffer.wrap(bytes).position(DIGEST_BYTES).asFloatBuffer().get(vector);
        return vector;
    }

    private static byte[] digest(VectorModel model, String text) {
        return TextKeys.sha256(model.name() + '\0' + model.dimensions() + '\0' + text);
    }
}
