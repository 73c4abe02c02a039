package io.github.lucenemapper.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;

/** Mends what would make Lucene refuse a document: immense terms, offsets that go back, a first position below zero. */
final class IndexableFilter extends TokenFilter {

    /** At three bytes a character this is within Lucene's 32,766 bytes. */
    private static final int MAX_TERM_LENGTH = 10_000;

    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
    private int lastStart;
    private boolean first;

    IndexableFilter(TokenStream input) {
        super(input);
    }

    @Override
    public boolean incrementToken() throws IOException {
        int skipped = 0;
        while (next()) {
            if (term.length() == 0) {
                skipped += increment.getPositionIncrement();
                continue;
            }
            if (term.length() > MAX_TERM_LENGTH) {
                term.setLength(MAX_TERM_LENGTH);
            }
            if (offsets.startOffset() < lastStart) {
                offsets.setOffset(lastStart, Math.max(lastStart, offsets.endOffset()));
            }
            lastStart = offsets.startOffset();
            if (first || skipped > 0) {
                increment.setPositionIncrement(Math.max(1, increment.getPositionIncrement() + skipped));
                first = false;
            }
            return true;
        }
        return false;
    }

    /** Lucene closes its writer for good on such an error, which a pattern that backtracks can raise on one text. */
    private boolean next() throws IOException {
        try {
            return input.incrementToken();
        } catch (StackOverflowError e) {
            throw new IllegalArgumentException("The analyzer failed with " + e, e);
        } catch (IOException e) {
            // The text is in memory, so this says nothing of the index's disk.
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void end() throws IOException {
        super.end();
        // The next value's offsets start from this one's end.
        if (offsets.endOffset() < lastStart) {
            offsets.setOffset(lastStart, lastStart);
        }
    }

    @Override
    public void reset() throws IOException {
        super.reset();
        lastStart = 0;
        first = true;
    }
}
