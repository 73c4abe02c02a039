package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.StringPredicate;
import io.github.lucenemapper.search.SearchLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses Lucene's query syntax. Lucene's own parsers will not do: they give {@code a OR NOT b} a meaning that nobody
 * intends, cannot bind parameters, and lose the positions that an error about a property needs.
 */
final class SyntaxParser {

    private static final String STOPS = "()[]{}\"^~";
    private static final Pattern PARAMETER = Pattern.compile("\\?\\d+|:[\\p{L}_][\\p{L}\\p{N}_]*");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(\\.\\d{1,9})?");
    private static final int MAX_EDITS = 2;

    private final SyntaxInput in;
    private final @Nullable Map<String, ? extends @Nullable Object> parameters;
    private final SearchLimits limits;
    private int depth;

    private SyntaxParser(
            String query, @Nullable Map<String, ? extends @Nullable Object> parameters, SearchLimits limits) {
        this.in = new SyntaxInput(query);
        this.parameters = parameters;
        this.limits = limits;
    }

    /** With null for the parameters, {@code ?0} is the wildcard pattern that Lucene takes it for. */
    static SyntaxNode parse(
            String query, @Nullable Map<String, ? extends @Nullable Object> parameters, SearchLimits limits) {
        limits.checkLength("The query", query);
        SyntaxParser parser = new SyntaxParser(query, parameters, limits);
        SyntaxNode syntax = parser.group(null);
        if (!parser.in.atEnd()) {
            throw parser.in.mistake(parser.in.position(), "this ) closes nothing. Remove it.");
        }
        return syntax;
    }

    private SyntaxNode group(@Nullable String property) {
        limits.checkDepth(depth++);
        List<SyntaxNode> must = new ArrayList<>();
        List<SyntaxNode> may = new ArrayList<>();
        List<SyntaxNode> mustNot = new ArrayList<>();
        do {
            SignedClause clause = alternatives(property);
            (clause.sign == Sign.MUST ? must : clause.sign == Sign.MAY ? may : mustNot).add(clause.syntax);
            in.skipSpaces();
        } while (!in.atEnd() && !in.sees(')'));
        depth--;
        return new SyntaxNode.Group(must, may, mustNot);
    }

    private SignedClause alternatives(@Nullable String property) {
        List<SignedClause> parts = new ArrayList<>();
        do {
            parts.add(conjunction(property));
        } while (in.takeKeyword("OR") || in.take("||"));
        return parts.size() == 1
                ? parts.get(0)
                : new SignedClause(Sign.MAY, new SyntaxNode.Group(List.of(), alone(parts), List.of()));
    }

    private SignedClause conjunction(@Nullable String property) {
        List<SignedClause> parts = new ArrayList<>();
        do {
            parts.add(signed(property));
        } while (in.takeKeyword("AND") || in.take("&&"));
        return parts.size() == 1
                ? parts.get(0)
                : new SignedClause(Sign.MAY, new SyntaxNode.Group(alone(parts), List.of(), List.of()));
    }

    private static List<SyntaxNode> alone(List<SignedClause> parts) {
        return parts.stream()
                .map(part -> part.sign == Sign.MUST_NOT
                        ? new SyntaxNode.Group(List.of(), List.of(), List.of(part.syntax))
                        : part.syntax)
                .toList();
    }

    private SignedClause signed(@Nullable String property) {
        Sign sign = Sign.MAY;
        while (in.takeKeyword("NOT") || in.take("!") || in.take("-")) {
            sign = sign == Sign.MUST_NOT ? Sign.MUST : Sign.MUST_NOT;
        }
        if (sign == Sign.MAY && in.take("+")) {
            sign = Sign.MUST;
        }
        SyntaxNode clause = clause(property);
        return new SignedClause(sign, in.take("^") ? new SyntaxNode.Boosted(clause, number("^", null)) : clause);
    }

    private SyntaxNode clause(@Nullable String inherited) {
        in.skipSpaces();
        int start = in.position();
        String name = in.sees('/') ? "" : in.token(STOPS + ":");
        String property = inherited;
        if (!name.isEmpty() && in.take(":")) {
            property = name.equals("*") ? null : SyntaxInput.unescape(name);
            in.skipSpaces();
        } else {
            in.rewind(start);
        }
        int opening = in.position();
        if (!in.take("(")) {
            return new SyntaxNode.FieldMatch(property, term(), start);
        }
        SyntaxNode group = group(property);
        if (!in.take(")")) {
            throw in.mistake(opening, "this ( is never closed. Close it, or put a backslash before it.");
        }
        return group;
    }

    private SyntaxNode.Operand term() {
        int start = in.position();
        if (in.sees('"')) {
            String text = SyntaxInput.unescape(in.delimited('"'));
            return new SyntaxNode.Phrase(text, in.take("~") ? (int) number("~", null) : 0);
        }
        if (in.sees('/')) {
            return new SyntaxNode.Regex(in.delimited('/'));
        }
        if (in.sees('[') || in.sees('{')) {
            return range();
        }
        if (in.take(">")) {
            boolean inclusive = in.take("=");
            return new SyntaxNode.Range(bound(), inclusive, null, false);
        }
        if (in.take("<")) {
            boolean inclusive = in.take("=");
            return new SyntaxNode.Range(null, false, bound(), inclusive);
        }
        String raw = in.token(STOPS);
        if (raw.isEmpty() || List.of("AND", "OR", "NOT", "&&", "||").contains(raw)) {
            throw in.mistake(start, "a word, a phrase, a range or an opening bracket must come here.");
        }
        return word(raw, start);
    }

    private SyntaxNode.Operand word(String raw, int start) {
        if (isParameter(raw)) {
            Object value = parameter(raw, start);
            return in.take("~") ? new SyntaxNode.Fuzzy(text(value, start), edits()) : new SyntaxNode.Parameter(value);
        }
        if (raw.equals("*")) {
            return new SyntaxNode.Anything();
        }
        String core = raw.substring(raw.startsWith("*") ? 1 : 0, raw.length() - (raw.endsWith("*") ? 1 : 0));
        if (isParameter(core)) {
            String literal = StringPredicate.Like.escape(text(parameter(core, start), start));
            return new SyntaxNode.Wildcard(raw.replace(core, literal));
        }
        if (raw.startsWith(":")) {
            throw in.mistake(start, "a colon must follow a property or start the name of a parameter.");
        }
        if (SyntaxInput.hasWildcard(raw)) {
            return new SyntaxNode.Wildcard(raw);
        }
        String text = SyntaxInput.unescape(raw);
        return in.take("~") ? new SyntaxNode.Fuzzy(text, edits()) : new SyntaxNode.Word(text);
    }

    private SyntaxNode.Operand range() {
        int opening = in.position();
        boolean includeLower = in.take("[") || !in.take("{");
        Object lower = bound();
        if (!in.takeKeyword("TO")) {
            throw in.mistake(in.position(), "TO must come here, as in [1 TO 5].");
        }
        Object upper = bound();
        in.skipSpaces();
        boolean includeUpper = in.take("]");
        if (!includeUpper && !in.take("}")) {
            throw in.mistake(opening, "this range is never closed. End it with ] or }.");
        }
        return new SyntaxNode.Range(lower, includeLower, upper, includeUpper);
    }

    private @Nullable Object bound() {
        in.skipSpaces();
        int start = in.position();
        if (in.sees('"')) {
            return SyntaxInput.unescape(in.delimited('"'));
        }
        String raw = in.token(STOPS);
        if (raw.isEmpty()) {
            throw in.mistake(start, "a value, or * for an open end, must come here.");
        }
        return isParameter(raw) ? parameter(raw, start) : raw.equals("*") ? null : SyntaxInput.unescape(raw);
    }

    private boolean isParameter(String raw) {
        return parameters != null && PARAMETER.matcher(raw).matches();
    }

    private @Nullable Object parameter(String raw, int start) {
        String name = raw.substring(1);
        Map<String, ? extends @Nullable Object> given = Objects.requireNonNull(parameters);
        if (!given.containsKey(name)) {
            throw in.mistake(
                    start,
                    "there is no parameter " + raw + ". The parameters are " + new TreeSet<>(given.keySet()) + ".");
        }
        return given.get(name);
    }

    private String text(@Nullable Object parameter, int start) {
        if (parameter == null) {
            throw in.mistake(start, "the parameter is null, and a pattern needs a text.");
        }
        limits.checkLength("The parameter", parameter.toString());
        return parameter.toString();
    }

    private int edits() {
        int start = in.position();
        float edits = number("~", (float) MAX_EDITS);
        if (edits > MAX_EDITS || edits != (int) edits) {
            throw in.mistake(start, "the number of edits after ~ must be 0, 1 or 2.");
        }
        return (int) edits;
    }

    private float number(String after, @Nullable Float fallback) {
        int start = in.position();
        String raw = in.token(STOPS);
        if (raw.isEmpty() && fallback != null) {
            return fallback;
        }
        if (!NUMBER.matcher(raw).matches()) {
            throw in.mistake(start, "a number must follow " + after + ".");
        }
        return Float.parseFloat(raw);
    }

    private enum Sign {
        MUST,
        MAY,
        MUST_NOT
    }

    private record SignedClause(Sign sign, SyntaxNode syntax) {}
}
