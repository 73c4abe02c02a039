package io.github.lucenemapper.analysis;

import java.io.CharArrayReader;
import java.io.IOException;
import java.io.Reader;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizerImpl;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.ArrayUtil;

/**
 * Splits text by Unicode's word rules, as Lucene's standard tokenizer does, with three changes: a colon always parts two
 * words; so does a full stop between letters, as in Node.js; and a single letter keeps a following {@code ++} or
 * {@code #}, so that C, C++ and C# differ.
 */
final class WordTokenizer extends Tokenizer {

    private static final int KEPT_BUFFER = 4096;

    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final TypeAttribute type = addAttribute(TypeAttribute.class);
    private final StandardTokenizerImpl scanner = new StandardTokenizerImpl(Reader.nullReader());
    private char[] text = new char[KEPT_BUFFER];
    private int length;

    @Override
    public boolean incrementToken() throws IOException {
        clearAttributes();
        int kind = scanner.getNextToken();
        if (kind == StandardTokenizerImpl.YYEOF) {
            return false;
        }
        scanner.getText(term);
        int start = scanner.yychar();
        if (kind == StandardTokenizerImpl.WORD_TYPE && term.length() == 1) {
            term.append(signsAt(start + 1));
        }
        offsets.setOffset(correctOffset(start), correctOffset(start + term.length()));
        type.setType(StandardTokenizer.TOKEN_TYPES[kind]);
        return true;
    }

    private String signsAt(int at) {
        if (charAt(at) == '+' && charAt(at + 1) == '+') {
            return "++";
        }
        // U+FE0F and U+20E3 make the sign part of a keycap emoji, which is a token of its own.
        char next = charAt(at + 1);
        return charAt(at) == '#' && !Character.isLetter(next) && next != '\uFE0F' && next != '\u20E3' ? "#" : "";
    }

    /** Initials, as in U.S.A., stay together. */
    private boolean partsWords(int stop) {
        return isLetter(stop - 1) && isLetter(stop + 1) && (isLetter(stop - 2) || isLetter(stop + 2));
    }

    private boolean isLetter(int at) {
        return Character.isLetter(charAt(at)) || Character.getType(charAt(at)) == Character.NON_SPACING_MARK;
    }

    private char charAt(int at) {
        return at >= 0 && at < length ? text[at] : ' ';
    }

    @Override
    public void reset() throws IOException {
        super.reset();
        length = 0;
        for (int read = 0; read >= 0; read = input.read(text, length, text.length - length)) {
            length += read;
            text = ArrayUtil.grow(text, length + 1);
        }
        for (int i = 0; i < length; i++) {
            if (text[i] == ':' || text[i] == '\uFF1A' || (text[i] == '.' && partsWords(i))) {
                text[i] = ' ';
            }
        }
        if (Character.isHighSurrogate(charAt(length - 1))) {
            // A text that was cut within an emoji. The scanner would wait for the other half, and lose the words before
            // it.
            text[length - 1] = ' ';
        }
        scanner.yyreset(new CharArrayReader(text, 0, length));
    }

    @Override
    public void end() throws IOException {
        super.end();
        offsets.setOffset(correctOffset(length), correctOffset(length));
    }

    @Override
    public void close() throws IOException {
        super.close();
        scanner.yyreset(input);
        if (text.length > KEPT_BUFFER) {
            text = new char[KEPT_BUFFER];
        }
    }
}
