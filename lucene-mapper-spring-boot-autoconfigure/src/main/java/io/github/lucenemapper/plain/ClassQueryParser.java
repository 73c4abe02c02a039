package io.github.lucenemapper.plain;

import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.Quoted;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.jspecify.annotations.Nullable;

/** Lucene's classic parser, taught the fields of one class. Like that parser, it serves one thread. */
final class ClassQueryParser extends QueryParser {

    /** Stands for all the default fields. No field can have this name. */
    private static final String DEFAULT_FIELDS = "$default";

    private static final Pattern COLUMN = Pattern.compile("at line \\d+, column (\\d+)");

    private static final Pattern AT_END = Pattern.compile("Encountered:? \"?<EOF>");

    private interface FieldQuery {
        @Nullable
        Query on(FieldSchema field, String luceneName) throws ParseException;
    }

    private final TypeSchema schema;

    /** Whether a field has been resolved, so that the parser's calls to its own methods pass through. */
    private boolean resolved;

    ClassQueryParser(TypeSchema schema, Analyzer analyzer) {
        super(DEFAULT_FIELDS, analyzer);
        this.schema = schema;
        setSplitOnWhitespace(true);
        setAllowLeadingWildcard(true);
    }

    Query read(String query) {
        try {
            return query.isBlank() ? new MatchAllDocsQuery() : parse(query);
        } catch (ParseException e) {
            throw new InvalidQueryException("Cannot parse " + Quoted.of(query) + ": " + reason(query, e), e);
        } catch (IllegalArgumentException | TooComplexToDeterminizeException e) {
            throw new InvalidQueryException("Cannot parse " + Quoted.of(query) + ": " + e.getMessage(), e);
        } catch (StackOverflowError e) {
            throw new InvalidQueryException("The query nests too deeply. Flatten it.");
        }
    }

    private static String reason(String query, ParseException failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        String message = String.valueOf(cause.getMessage());
        Matcher column = COLUMN.matcher(message);
        if (!column.find()) {
            return message;
        }
        // Lucene counts its columns from 0, across all lines.
        int position = AT_END.matcher(message).find() ? query.length() : Integer.parseInt(column.group(1));
        return "there is a syntax error at position " + position + ", counted from 0. Close each bracket and quote,"
                + " and put a backslash before a special character that is meant as text.";
    }

    @Override
    protected @Nullable Query getFieldQuery(String name, String text, boolean quoted) throws ParseException {
        if (resolved) {
            return super.getFieldQuery(name, text, quoted);
        }
        return onFields(
                name,
                (field, lucene) -> field.role() == FieldRole.WORDS
                        ? super.getFieldQuery(lucene, text, quoted)
                        : new ValueQueries(schema, field).equalTo(text));
    }

    @Override
    protected @Nullable Query getFieldQuery(String name, String text, int slop) throws ParseException {
        return onFields(
                name,
                (field, lucene) -> field.role() == FieldRole.WORDS
                        ? super.getFieldQuery(lucene, text, slop)
                        : new ValueQueries(schema, field).equalTo(text));
    }

    @Override
    protected @Nullable Query getRangeQuery(
            String name, @Nullable String from, @Nullable String to, boolean withFrom, boolean withTo)
            throws ParseException {
        return onFields(name, (field, lucene) -> {
            FieldSchema whole = field.role() == FieldRole.EXACT ? field : schema.field(field.name(), FieldRole.EXACT);
            return whole == null
                    ? super.getRangeQuery(lucene, from, to, withFrom, withTo)
                    : new ValueQueries(schema, whole).between(from, withFrom, to, withTo);
        });
    }

    @Override
    protected @Nullable Query getWildcardQuery(String name, String pattern) throws ParseException {
        if (pattern.equals("*") && (name.equals("*") || name.equals(DEFAULT_FIELDS))) {
            return new MatchAllDocsQuery();
        }
        return onFields(
                name,
                (field, lucene) -> super.getWildcardQuery(pattern.equals("*") ? lucene : textual(field), pattern));
    }

    @Override
    protected @Nullable Query getPrefixQuery(String name, String prefix) throws ParseException {
        return onFields(name, (field, lucene) -> super.getPrefixQuery(textual(field), prefix));
    }

    @Override
    protected @Nullable Query getRegexpQuery(String name, String regex) throws ParseException {
        return onFields(name, (field, lucene) -> super.getRegexpQuery(textual(field), regex));
    }

    @Override
    protected @Nullable Query getFuzzyQuery(String name, String word, float edits) throws ParseException {
        return onFields(name, (field, lucene) -> super.getFuzzyQuery(textual(field), word, edits));
    }

    /** Exclusions alone mean everything else, where Lucene would match nothing. */
    @Override
    protected @Nullable Query getBooleanQuery(List<BooleanClause> clauses) throws ParseException {
        if (!clauses.isEmpty() && clauses.stream().allMatch(BooleanClause::isProhibited)) {
            clauses.add(new BooleanClause(new MatchAllDocsQuery(), Occur.FILTER));
        }
        return super.getBooleanQuery(clauses);
    }

    private String textual(FieldSchema field) {
        if (field.role() != FieldRole.WORDS && !IndexedFields.isText(field)) {
            throw new InvalidQueryException("Cannot match a pattern against " + schema + "." + field.name()
                    + ", which is no text. Use a range, such as " + field.name() + ":[a TO b].");
        }
        return IndexedFields.name(schema, field);
    }

    /** Returns null if analysis left no word, which makes the parser drop the clause. */
    private @Nullable Query onFields(String name, FieldQuery query) throws ParseException {
        List<FieldSchema> fields =
                name.equals(DEFAULT_FIELDS) ? defaultFields() : List.of(IndexedFields.find(schema, name));
        BooleanQuery.Builder any = new BooleanQuery.Builder();
        Query last = null;
        resolved = true;
        for (FieldSchema field : fields) {
            Query one = query.on(field, IndexedFields.name(schema, field));
            if (one != null) {
                last = field.boost() == 1 ? one : new BoostQuery(one, field.boost());
                any.add(last, Occur.SHOULD);
            }
        }
        resolved = false;
        return last == null || fields.size() == 1 ? last : any.build();
    }

    private List<FieldSchema> defaultFields() {
        List<FieldSchema> fields = schema.fields().stream()
                .filter(field -> field.role() == FieldRole.WORDS && field.searchedByDefault())
                .toList();
        if (fields.isEmpty()) {
            throw new InvalidQueryException(schema + " has no property that is searched by default. Name one, as in "
                    + schema.fields().get(0).name() + ":value, or add @FullText to one.");
        }
        return fields;
    }
}
