package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import java.util.HexFormat;
import java.util.List;

/**
 * How a field's keys are written in the index field that holds them. Most fields have one of their own, whose terms are
 * the keys. All entries of a map share one, of text, in which each key follows a prefix that stands for its entry. The
 * terms are a storage format.
 *
 * @param prefix empty for a field of its own; it has no character that folding changes or that a pattern would read
 * @param numeric whether the keys are numbers, which after a prefix are sixteen hexadecimal digits in their order
 */
@Internal
public record KeyTerms(String prefix, boolean numeric) {

    /** The prefix is a hash, so that a map's key of any length leaves room for its value. */
    private static final int HASH_BYTES = 16;

    private static final HexFormat HEX = HexFormat.of();

    static KeyTerms ofEntry(String mapKey, boolean numeric) {
        return new KeyTerms(HEX.formatHex(TextKeys.sha256(mapKey), 0, HASH_BYTES) + ":", numeric);
    }

    /** Tells whether the index field holds the keys of other entries too. */
    public boolean shared() {
        return !prefix.isEmpty();
    }

    public Object term(Object key) {
        return shared() ? prefix + asText(key) : key;
    }

    public List<Object> terms(List<Object> keys) {
        return shared() ? keys.stream().map(this::term).toList() : keys;
    }

    public KeyRange terms(KeyRange keys) {
        if (!shared() || keys.isEmpty()) {
            return keys;
        }
        Object lower = keys.lower();
        Object upper = keys.upper();
        return new KeyRange(
                lower == null ? prefix : term(lower),
                lower == null || keys.includesLower(),
                upper == null ? end() : term(upper),
                upper != null && keys.includesUpper());
    }

    /** Returns a text that follows all terms of this entry, and no term of a later one. */
    public String end() {
        return prefix.replace(':', ';');
    }

    /** Returns the key of a text term that begins with the prefix. */
    public Object key(String term) {
        return fromText(term.substring(prefix.length()), numeric);
    }

    /** Returns a text that sorts as the key does. */
    public static String asText(Object key) {
        return key instanceof Long number ? HEX.toHexDigits(number ^ Long.MIN_VALUE) : (String) key;
    }

    /** Undoes {@link #asText}. */
    public static Object fromText(String text, boolean numeric) {
        return numeric ? (Object) (HexFormat.fromHexDigitsToLong(text) ^ Long.MIN_VALUE) : text;
    }
}
