package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyRange;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;

/** A test of a whole string that no key or range of keys can express. Ignoring case means {@link FieldSchema#fold}. */
@Internal
public sealed interface StringPredicate {

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {

        R inIgnoringCase(InIgnoringCase test);

        R rangeIgnoringCase(RangeIgnoringCase test);

        R regex(Regex test);

        R like(Like test);
    }

    /** Returns the error for a test that a shortened key cannot decide, of a value that is not stored. */
    static InvalidQueryException needsStoredValue(TypeSchema schema, FieldSchema field) {
        return new InvalidQueryException("Cannot match a pattern against " + Quoted.of(field.name()) + " of "
                + schema.name() + ": it is not stored, and the index holds only the first " + FieldSchema.MAX_KEY_LENGTH
                + " characters of a value. Store the property.");
    }

    /** Equals one of the folded values, or with {@code negated}, none of them. */
    record InIgnoringCase(Set<String> folded, boolean negated) implements StringPredicate {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.inIgnoringCase(this);
        }

        public boolean matches(String value) {
            return folded.contains(FieldSchema.fold(value)) != negated;
        }
    }

    /** Lies, once it is folded, in a range whose ends are folded. */
    record RangeIgnoringCase(KeyRange folded) implements StringPredicate {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.rangeIgnoringCase(this);
        }

        public boolean matches(String value) {
            return folded.contains(FieldSchema.fold(value));
        }
    }

    /** Matches a regular expression of Lucene's, with none of its optional operators. */
    record Regex(String regex, boolean ignoreCase) implements StringPredicate {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.regex(this);
        }
    }

    /**
     * Matches a pattern in Lucene's wildcard syntax: {@code *} is any text, {@code ?} is one character, and a backslash
     * escapes.
     */
    record Like(String wildcard, boolean ignoreCase) implements StringPredicate {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.like(this);
        }

        private static final int ANY_TEXT = -1;
        private static final int ANY_CHARACTER = -2;

        /** Returns the pattern that matches only this text. */
        public static String escape(String text) {
            return text.replace("\\", "\\\\").replace("*", "\\*").replace("?", "\\?");
        }

        /** Returns the text with which every match starts. */
        public String start() {
            int[] pattern = pattern();
            int length = 0;
            while (length < pattern.length && pattern[length] >= 0) {
                length++;
            }
            return new String(pattern, 0, length);
        }

        /** Tells whether this asks only that a value begins with {@link #start()}. */
        public boolean isPrefix() {
            int[] pattern = pattern();
            return pattern.length > 0
                    && pattern[pattern.length - 1] == ANY_TEXT
                    && Arrays.stream(pattern).filter(c -> c < 0).count() == 1;
        }

        public Predicate<String> compile() {
            int[] pattern = pattern();
            return value -> matches(pattern, ignoreCase ? FieldSchema.fold(value) : value);
        }

        private int[] pattern() {
            int[] source = (ignoreCase ? FieldSchema.fold(wildcard) : wildcard)
                    .codePoints()
                    .toArray();
            int[] pattern = new int[source.length];
            int length = 0;
            for (int i = 0; i < source.length; i++) {
                int c = source[i];
                if (c == '\\' && i + 1 < source.length) {
                    pattern[length++] = source[++i];
                } else {
                    pattern[length++] = switch (c) {
                        case '*' -> ANY_TEXT;
                        case '?' -> ANY_CHARACTER;
                        default -> c;
                    };
                }
            }
            return Arrays.copyOf(pattern, length);
        }

        // Only the latest star is ever retried, so no pattern takes exponential time or space, as an automaton can.
        private static boolean matches(int[] pattern, String value) {
            int p = 0;
            int v = 0;
            int star = -1;
            int resume = 0;
            while (v < value.length()) {
                int c = value.codePointAt(v);
                if (p < pattern.length && pattern[p] == ANY_TEXT) {
                    star = p++;
                    resume = v;
                } else if (p < pattern.length && (pattern[p] == c || pattern[p] == ANY_CHARACTER)) {
                    p++;
                    v += Character.charCount(c);
                } else if (star >= 0) {
                    resume += Character.charCount(value.codePointAt(resume));
                    p = star + 1;
                    v = resume;
                } else {
                    return false;
                }
            }
            while (p < pattern.length && pattern[p] == ANY_TEXT) {
                p++;
            }
            return p == pattern.length;
        }
    }
}
