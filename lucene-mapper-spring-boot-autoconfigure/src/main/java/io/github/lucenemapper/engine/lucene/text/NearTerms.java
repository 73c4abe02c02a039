package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;

/** Finds the terms within some edits of a word, in a {@link TermList} where one is kept, and else on disk. One thread uses it. */
final class NearTerms {

    private final String word;
    private final int edits;
    private final @Nullable EditMatcher matcher;
    private @Nullable CompiledAutomaton automaton;

    NearTerms(String word, int edits) {
        this.word = word;
        this.edits = edits;
        this.matcher = EditMatcher.suits(word, edits) ? new EditMatcher(word, edits) : null;
    }

    Set<String> in(List<LeafReaderContext> segments, String field) throws IOException {
        Set<String> found = new HashSet<>();
        for (LeafReaderContext segment : segments) {
            Terms terms = segment.reader().terms(field);
            TermList list = terms == null || matcher == null ? null : TermList.of(segment.reader(), field, terms);
            if (list != null && matcher != null) {
                list.select(matcher, found::add);
            } else if (terms != null) {
                selectOnDisk(terms, found::add);
            }
        }
        return found;
    }

    private void selectOnDisk(Terms terms, Consumer<String> found) throws IOException {
        if (automaton == null) {
            automaton = FuzzyQuery.getFuzzyAutomaton(word, edits, 0, true);
        }
        TermsEnum accepted = automaton.getTermsEnum(terms);
        for (BytesRef term = accepted.next(); term != null; term = accepted.next()) {
            found.accept(term.utf8ToString());
        }
    }
}
