package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Currency;
import java.util.Locale;
import java.util.UUID;

/** Keys that are the text itself, as far as one Lucene term can hold it. */
@Internal
public enum TextKeys implements KeyCodec {
    STRING,
    IGNORING_CASE,
    UUIDS;

    static final int MAX_LENGTH = 8_000;
    static final char MARKER = '\uFFFF';

    /** The hash is spelt in sixteen Unicode non-characters, so that no search for a substring matches inside it. */
    private static final char FIRST_HASH_DIGIT = '\uFDD0';

    private static final int HASH_DIGITS = 32;

    @Override
    public boolean numeric() {
        return false;
    }

    @Override
    public Object key(Object rowValue) {
        return fit(this == IGNORING_CASE ? fold((String) rowValue) : (String) rowValue);
    }

    @Override
    public String text(Object key) {
        String text = (String) key;
        return isShortened(text) ? text.substring(0, text.length() - HASH_DIGITS - 1) + "\u2026" : text;
    }

    @Override
    public Place locate(Object value) {
        String text = textOf(value);
        return Place.at(key(this == UUIDS ? text.toLowerCase(Locale.ROOT) : text));
    }

    @Override
    public String expected() {
        return "text";
    }

    public static String textOf(Object value) {
        if (value instanceof Locale locale) {
            return locale.toLanguageTag();
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof CharSequence
                || value instanceof Character
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof UUID
                || value instanceof URI
                || value instanceof Currency
                || value instanceof Charset
                || value instanceof ZoneId
                || value instanceof TemporalAccessor
                || value instanceof TemporalAmount) {
            return value.toString();
        }
        throw new IllegalArgumentException("it has no text form");
    }

    /** Folds letter by letter, whatever the locale, so that the fold of a prefix is a prefix of the fold. */
    static String fold(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int letter = text.codePointAt(i);
            folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter)));
            i += Character.charCount(letter);
        }
        return folded.toString();
    }

    /** Keeps apart, by a hash, the texts that a term cannot hold: long ones, and those with half a surrogate pair. */
    static String fit(String text) {
        if (text.length() <= MAX_LENGTH && isWellFormed(text)) {
            return text;
        }
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), MAX_LENGTH); ) {
            int letter = text.codePointAt(i);
            key.appendCodePoint(Character.getType(letter) == Character.SURROGATE ? 0xFFFD : letter);
            i += Character.charCount(letter);
        }
        key.append(MARKER);
        byte[] hash = sha256(text);
        for (int i = 0; i < HASH_DIGITS / 2; i++) {
            key.append((char) (FIRST_HASH_DIGIT + ((hash[i] >> 4) & 15)));
            key.append((char) (FIRST_HASH_DIGIT + (hash[i] & 15)));
        }
        return key.toString();
    }

    static boolean isShortened(String key) {
        return key.length() > HASH_DIGITS
                && key.charAt(key.length() - HASH_DIGITS - 1) == MARKER
                && (key.charAt(key.length() - 1) & ~15) == FIRST_HASH_DIGIT;
    }

    public static boolean isWellFormed(String text) {
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            if (Character.isSurrogate(unit)
                    && (++i == text.length() || !Character.isSurrogatePair(unit, text.charAt(i)))) {
                return false;
            }
        }
        return true;
    }

    /** Hashes the UTF-16 code units, big-endian: every charset encoder would blur unpaired surrogates. */
    static byte[] sha256(String text) {
        ByteBuffer units = ByteBuffer.allocate(text.length() * 2);
        units.asCharBuffer().put(text);
        try {
            return MessageDigest.getInstance("SHA-256").digest(units.array());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
