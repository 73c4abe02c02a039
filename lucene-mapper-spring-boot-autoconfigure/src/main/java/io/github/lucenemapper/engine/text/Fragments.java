package io.github.lucenemapper.engine.text;

import static io.github.lucenemapper.support.HtmlEscaping.escape;

import io.github.lucenemapper.search.HighlightOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.lucene.search.matchhighlight.OffsetRange;
import org.apache.lucene.search.matchhighlight.Passage;
import org.apache.lucene.search.matchhighlight.PassageSelector;

/** Cuts the best passages out of one value, and writes them as HTML. */
final class Fragments {

    /** More of the query's words beat more matches of one word. */
    static final Comparator<Passage> BY_QUALITY = Comparator.<Passage>comparingLong(
                    passage -> Mark.variety(passage.markers))
            .thenComparingInt(passage -> passage.markers.size());

    /** The selector's work grows with the matches in a window times the matches in all. */
    private static final int MAX_CANDIDATES = 5000;

    /** How far an edge moves inward to reach the end of a word. */
    private static final int LONGEST_WORD = 30;

    private static final Comparator<Passage> EARLIEST_BEST = BY_QUALITY.thenComparingInt(passage -> -passage.from);

    private static final PassageSelector SELECTOR = new PassageSelector(EARLIEST_BEST, null);

    /** A stretch of the text that no fragment covers yet, with its best passage. */
    private record Gap(OffsetRange range, List<Mark> marks, Passage best) {}

    private Fragments() {}

    /** Returns passages that do not overlap, each with every mark that lies in it. */
    static List<Passage> best(String text, List<Mark> marks, HighlightOptions options) {
        if (text.length() <= options.fragmentSize()) {
            return List.of(new Passage(0, text.length(), List.copyOf(marks)));
        }
        // One at a time: asked for several, the selector may spend all its candidates on one dense spot.
        Queue<Gap> gaps = new PriorityQueue<>(Comparator.comparing(Gap::best, EARLIEST_BEST.reversed()));
        offer(
                gaps,
                text,
                new OffsetRange(0, text.length()),
                marks.subList(0, Math.min(marks.size(), MAX_CANDIDATES)),
                options);
        List<Passage> best = new ArrayList<>();
        while (!gaps.isEmpty()) {
            Gap gap = gaps.remove();
            Passage taken = trimmed(text, gap.best(), marks);
            best.add(taken);
            if (best.size() == options.maxFragments()) {
                break;
            }
            offer(
                    gaps,
                    text,
                    new OffsetRange(gap.range().from, Math.max(gap.range().from, taken.from)),
                    gap.marks(),
                    options);
            offer(
                    gaps,
                    text,
                    new OffsetRange(Math.min(taken.to, gap.range().to), gap.range().to),
                    gap.marks(),
                    options);
        }
        best.sort(Comparator.comparingInt(passage -> passage.from));
        return best;
    }

    private static void offer(
            Queue<Gap> gaps, String text, OffsetRange range, List<Mark> marks, HighlightOptions options) {
        List<Mark> inside = marks.stream().filter(range::contains).toList();
        if (!inside.isEmpty()) {
            Passage best = SELECTOR.pickBest(text, inside, options.fragmentSize(), 1, List.of(range))
                    .get(0);
            gaps.add(new Gap(range, inside, best));
        }
    }

    static Passage start(String text, int size) {
        return trimmed(text, new Passage(0, Math.min(size, text.length()), List.of()), List.of());
    }

    /** Returns the start of a value that matches as a whole. */
    static Passage markedStart(String text, int size) {
        Passage start = start(text, size);
        return new Passage(start.from, start.to, List.of(new Mark(start.from, start.to, "")));
    }

    /** Moves the edges inward to the ends of words, and never past a match or into a character. */
    private static Passage trimmed(String text, Passage window, List<Mark> marks) {
        List<OffsetRange> inside = window.markers;
        int firstMatch = inside.isEmpty() ? window.from : inside.get(0).from;
        int lastMatch = inside.isEmpty() ? window.from + 1 : inside.get(inside.size() - 1).to;
        int from = edge(text, window.from, Math.min(firstMatch, window.from + LONGEST_WORD));
        int to = edge(text, window.to, Math.max(lastMatch, window.to - LONGEST_WORD));
        from += splitsPair(text, from) ? 1 : 0;
        if (splitsPair(text, to)) {
            to += to - 1 > from ? -1 : 1;
        }
        while (from > 0 && from < firstMatch && Character.isWhitespace(text.charAt(from))) {
            from++;
        }
        while (to < text.length() && to > lastMatch && Character.isWhitespace(text.charAt(to - 1))) {
            to--;
        }
        List<OffsetRange> kept = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark.from < to && mark.to > from) {
                kept.add(mark.slice(Math.max(from, mark.from), Math.min(to, mark.to)));
            }
        }
        return new Passage(from, Math.max(from, to), kept);
    }

    private static int edge(String text, int start, int limit) {
        int step = limit < start ? -1 : 1;
        for (int at = start; at != limit + step; at += step) {
            if (at == 0
                    || at >= text.length()
                    || Character.isWhitespace(text.charAt(at - 1))
                    || Character.isWhitespace(text.charAt(at))) {
                return at;
            }
        }
        return start;
    }

    private static boolean splitsPair(String text, int at) {
        return at > 0 && at < text.length() && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
    }

    static String html(String text, Passage passage, HighlightOptions options) {
        StringBuilder html = new StringBuilder(passage.length() + 32);
        int at = passage.from;
        for (OffsetRange mark : passage.markers) {
            escape(text, at, mark.from, html);
            html.append(options.openTag());
            escape(text, mark.from, mark.to, html);
            html.append(options.closeTag());
            at = mark.to;
        }
        escape(text, at, passage.to, html);
        return html.toString();
    }
}
