package io.github.lucenemapper.plain;

import static io.github.lucenemapper.support.HtmlEscaping.escape;

import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.io.IOException;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.uhighlight.LengthGoalBreakIterator;
import org.apache.lucene.search.uhighlight.Passage;
import org.apache.lucene.search.uhighlight.PassageFormatter;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.search.uhighlight.WholeBreakIterator;
import org.jspecify.annotations.Nullable;

/** Marks what a query matches in one property of an object, by analyzing its values again with Lucene's highlighter. */
record PropertyHighlighter(Analyzer analyzer, Query query) {

    private static final int FRAGMENTS = 3;
    private static final int FRAGMENT_LENGTH = 160;

    List<String> fragments(Row row, String property) throws IOException {
        TypeSchema schema = row.schema();
        FieldSchema field = IndexedFields.find(schema, property);
        FieldSchema whole = field.role() == FieldRole.WORDS ? schema.field(field.name(), FieldRole.EXACT) : null;
        List<String> fragments = fragments(row, field);
        return fragments.isEmpty() && whole != null ? fragments(row, whole) : fragments;
    }

    private List<String> fragments(Row row, FieldSchema field) throws IOException {
        List<String> values = new ArrayList<>();
        row.schema().forEachValue(field, row, value -> values.add(value.toString()));
        List<String> fragments = new ArrayList<>();
        for (String value : values) {
            if (fragments.size() < FRAGMENTS && !value.isEmpty()) {
                UnifiedHighlighter.builderWithoutSearcher(analyzer)
                        // Matching the whole query against one value would fail on its conditions for other fields.
                        .withWeightMatches(false)
                        .withMaxLength(Integer.MAX_VALUE - 1)
                        .withMaxNoHighlightPassages(0)
                        .withBreakIterator(() -> breaksOf(value))
                        .withFormatter(new HtmlFragments(fragments))
                        .build()
                        .highlightWithoutSearcher(
                                IndexedFields.name(row.schema(), field), query, value, FRAGMENTS - fragments.size());
            }
        }
        return List.copyOf(fragments);
    }

    private static BreakIterator breaksOf(String value) {
        return value.length() <= FRAGMENT_LENGTH
                ? new WholeBreakIterator()
                : LengthGoalBreakIterator.createClosestToLength(
                        BreakIterator.getLineInstance(Locale.ROOT), FRAGMENT_LENGTH, 0.5f);
    }

    /** Adds each passage to a list, where Lucene's own formatter joins them into one text. */
    private static final class HtmlFragments extends PassageFormatter {

        private final List<String> fragments;

        HtmlFragments(List<String> fragments) {
            this.fragments = fragments;
        }

        @Override
        public @Nullable Object format(Passage[] passages, String value) {
            for (Passage passage : passages) {
                StringBuilder html = new StringBuilder();
                int written = passage.getStartOffset();
                for (int i = 0; i < passage.getNumMatches(); i++) {
                    int start = Math.max(written, passage.getMatchStarts()[i]);
                    int end = passage.getMatchEnds()[i];
                    if (start < end) {
                        escape(value, written, start, html);
                        html.append("<mark>");
                        escape(value, start, end, html);
                        html.append("</mark>");
                        written = end;
                    }
                }
                escape(value, written, Math.max(written, passage.getEndOffset()), html);
                fragments.add(html.toString().replace("</mark><mark>", "").strip());
            }
            return null;
        }
    }
}
