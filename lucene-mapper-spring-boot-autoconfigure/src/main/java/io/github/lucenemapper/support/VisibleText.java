package io.github.lucenemapper.support;

import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;

/** Collects the text that a browser would show. Lucene's HTML filter builds no tree, so it cannot tell what is hidden. */
final class VisibleText implements NodeFilter {

    /** Elements within which a word goes on. Any other parts two words, also one that HTML does not know. */
    private static final Set<String> INLINE = Set.of(
            ("a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr s samp small span"
                            + " strike strong sub sup time tt u var wbr")
                    .split(" ", -1));

    private static final Set<String> NEVER_SHOWN = Set.of(
            "script style template title desc noscript noembed noframes iframe datalist rp video audio".split(" ", -1));

    private static final Pattern HIDING_STYLE = Pattern.compile(
            "(?:^|;)\\s*+(?:display\\s*+:\\s*+none|visibility\\s*+:\\s*+hidden)\\b", Pattern.CASE_INSENSITIVE);

    private static final Pattern COLUMN = Pattern.compile("<col\\b", Pattern.CASE_INSENSITIVE);

    private final StringBuilder text = new StringBuilder();

    private VisibleText() {}

    static String of(String html) {
        VisibleText visible = new VisibleText();
        // Within a template, cells and rows need no table around them. After a first column, it would allow no text.
        Parser.parseFragment(COLUMN.matcher(html).replaceAll("<br"), new Element("template"), "")
                .forEach(node -> node.filter(visible));
        return visible.text.toString();
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode words) {
            text.append(words.getWholeText());
        }
        return node instanceof Element element && isHidden(element) ? FilterResult.SKIP_ENTIRELY : tail(node, depth);
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element && !INLINE.contains(element.normalName())) {
            text.append(' ');
        }
        return FilterResult.CONTINUE;
    }

    private static boolean isHidden(Element element) {
        return NEVER_SHOWN.contains(element.normalName())
                || (element.hasAttr("hidden") && !element.attr("hidden").equalsIgnoreCase("until-found"))
                || HIDING_STYLE.matcher(element.attr("style")).find();
    }
}
