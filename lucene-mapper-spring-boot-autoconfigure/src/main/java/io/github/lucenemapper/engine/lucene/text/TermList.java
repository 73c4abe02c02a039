package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The terms of one field and segment in memory, to be walked like a trie. Lucene's dictionary can only be searched for typos
 * with a compiled automaton, which takes far longer to build than this takes to walk.
 *
 * <p>An entry holds the number of bytes that its term shares with the one before, the number of its other bytes, the offset of
 * the next entry that shares no more, and those other bytes. No character is cut in two.
 */
final class TermList implements Accountable {

    /** Longer terms, in bytes, are left out. */
    static final int LONGEST = 0xFF;

    private static final int SHARED = 0;
    private static final int LENGTH = 1;
    private static final int SIBLING = 2;
    private static final int SUFFIX = SIBLING + Integer.BYTES;

    private static final int USUAL_ENTRY = 12;

    private static final SegmentCache<String, TermList> KEPT = new SegmentCache<>();

    private final byte[] bytes;
    private final ByteBuffer entries;

    private TermList(byte[] bytes) {
        this.bytes = bytes;
        this.entries = ByteBuffer.wrap(bytes);
        int[] waiting = new int[LONGEST + 1];
        int size = 0;
        for (int entry = 0; entry < bytes.length; entry = next(entry)) {
            while (size > 0 && shared(waiting[size - 1]) >= shared(entry)) {
                entries.putInt(waiting[--size] + SIBLING, entry);
            }
            entries.putInt(entry + SIBLING, bytes.length);
            waiting[size++] = entry;
        }
    }

    /** Returns null if there is no room for it. */
    static @Nullable TermList of(LeafReader segment, String field, Terms terms) throws IOException {
        return KEPT.get(segment, field, terms.size() * USUAL_ENTRY, room -> decode(terms.iterator(), room));
    }

    static Optional<TermList> decode(TermsEnum terms, long room) throws IOException {
        BytesRefBuilder previous = new BytesRefBuilder();
        byte[] bytes = {};
        int size = 0;
        for (BytesRef term = terms.next(); term != null && size <= room; term = terms.next()) {
            if (term.length <= LONGEST) {
                int shared = sharedStart(previous.get(), term);
                int length = term.length - shared;
                bytes = ArrayUtil.grow(bytes, size + SUFFIX + length);
                bytes[size + SHARED] = (byte) shared;
                bytes[size + LENGTH] = (byte) length;
                System.arraycopy(term.bytes, term.offset + shared, bytes, size + SUFFIX, length);
                size += SUFFIX + length;
                previous.copyBytes(term);
            }
        }
        return size > room ? Optional.empty() : Optional.of(new TermList(Arrays.copyOf(bytes, size)));
    }

    private static int sharedStart(BytesRef previous, BytesRef term) {
        int shared =
                Arrays.mismatch(previous.bytes, 0, previous.length, term.bytes, term.offset, term.offset + term.length);
        while (shared > 0 && isContinuation(term.bytes[term.offset + shared])) {
            shared--;
        }
        return Math.max(0, shared);
    }

    /** Hands over the terms that a matcher accepts, and passes over all that begin like one that it has given up. */
    void select(EditMatcher matcher, Consumer<String> found) {
        byte[] term = new byte[LONGEST];
        int entry = 0;
        while (entry < bytes.length) {
            int read = shared(entry);
            int at = entry + SUFFIX;
            int end = next(entry);
            int last = read;
            boolean alive = true;
            while (alive && at < end) {
                last = read;
                int codePoint = leadBits(bytes[at]);
                term[read++] = bytes[at++];
                while (at < end && isContinuation(bytes[at])) {
                    codePoint = codePoint << 6 | (bytes[at] & 0x3F);
                    term[read++] = bytes[at++];
                }
                alive = matcher.step(last, codePoint, read);
            }
            if (alive && matcher.accepts(read)) {
                found.accept(new String(term, 0, read, StandardCharsets.UTF_8));
            }
            entry = alive ? end : firstSharingAtMost(last, entry);
        }
    }

    /** Returns the first later entry that has no more than so many bytes in common with this one. */
    private int firstSharingAtMost(int most, int entry) {
        int later = shared(entry) == most ? entries.getInt(entry + SIBLING) : next(entry);
        while (later < bytes.length && shared(later) > most) {
            later = entries.getInt(later + SIBLING);
        }
        return later;
    }

    private int shared(int entry) {
        return Byte.toUnsignedInt(bytes[entry + SHARED]);
    }

    private int next(int entry) {
        return entry + SUFFIX + Byte.toUnsignedInt(bytes[entry + LENGTH]);
    }

    private static boolean isContinuation(byte utf8) {
        return (utf8 & 0xC0) == 0x80;
    }

    /** Returns the bits of a character that its first byte holds. */
    private static int leadBits(byte utf8) {
        return utf8 >= 0 ? utf8 : utf8 & (0xFF >> Integer.numberOfLeadingZeros(~utf8 << 24));
    }

    @Override
    public long ramBytesUsed() {
        return bytes.length;
    }
}
