package io.github.lucenemapper.engine.lucene.layout;

import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * Any number of exact terms in one field. It indexes what a {@link StringField} for each would, in a small part of the heap,
 * since a text of codes has several terms for each of its words.
 */
final class TermsField extends Field {

    private static final FieldType TYPE = new FieldType(StringField.TYPE_NOT_STORED);

    static {
        TYPE.setTokenized(true);
        TYPE.freeze();
    }

    private final StringBuilder characters = new StringBuilder();
    private int[] ends = new int[4];
    private int count;

    TermsField(String name) {
        super(name, TYPE);
    }

    void add(String term) {
        ends = ArrayUtil.grow(ends, count + 1);
        ends[count++] = characters.append(term).length();
    }

    boolean isEmpty() {
        return count == 0;
    }

    @Override
    public TokenStream tokenStream(Analyzer analyzer, @Nullable TokenStream reuse) {
        Terms terms = reuse instanceof Terms earlier ? earlier : new Terms();
        terms.field = this;
        return terms;
    }

    private static final class Terms extends TokenStream {

        private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
        private @Nullable TermsField field;
        private int next;

        @Override
        public void reset() {
            next = 0;
        }

        @Override
        public boolean incrementToken() {
            if (field == null || next == field.count) {
                return false;
            }
            clearAttributes();
            term.append(field.characters, next == 0 ? 0 : field.ends[next - 1], field.ends[next]);
            next++;
            return true;
        }

        /** The writer keeps this stream for the next document, and must not keep the terms with it. */
        @Override
        public void close() throws IOException {
            field = null;
            super.close();
        }
    }
}
