package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.StringPredicate;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.springframework.util.ObjectUtils;

/**
 * Resolves a parsed query in Lucene syntax into a scoring filter for each type. On a property that is both a whole
 * value and words, a term that is written out matches either way, while a bound parameter must equal the whole value.
 */
final class SyntaxResolver {

    private static final String VERB = "search %s by";

    private final String query;
    private final SearchedTypes types;
    private final List<List<FieldSchema>> defaultFields;
    private final SearchLimits limits;

    SyntaxResolver(String query, SearchedTypes types, List<List<FieldSchema>> defaultFields, SearchLimits limits) {
        this.query = query;
        this.types = types;
        this.defaultFields = defaultFields;
        this.limits = limits;
    }

    List<Filter> resolve(SyntaxNode syntax) {
        if (syntax instanceof SyntaxNode.Group group) {
            return resolve(group);
        }
        if (syntax instanceof SyntaxNode.Boosted boosted) {
            return resolve(boosted.part()).stream()
                    .map(part -> boost(part, boosted.boost()))
                    .toList();
        }
        SyntaxNode.Clause clause = (SyntaxNode.Clause) syntax;
        try {
            String property = clause.property();
            return property == null ? inDefaultFields(clause.term()) : inProperty(property, clause.term());
        } catch (InvalidQueryException e) {
            throw SyntaxInput.mistake(query, clause.position(), String.valueOf(e.getMessage()), e);
        }
    }

    private List<Filter> resolve(SyntaxNode.Group group) {
        List<Filter> must = types.join(group.must().stream().map(this::resolve).toList(), Filter::and);
        List<Filter> may = types.join(group.may().stream().map(this::resolve).toList(), Filter::or);
        List<Filter> mustNot =
                types.join(group.mustNot().stream().map(this::resolve).toList(), Filter::or);
        List<Filter> filters = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            Filter wanted = must.get(i);
            if (!group.may().isEmpty()) {
                wanted = group.must().isEmpty() ? may.get(i) : new Filter.Preferring(wanted, may.get(i));
            }
            filters.add(Filter.and(List.of(wanted, Filter.not(mustNot.get(i)))));
        }
        return filters;
    }

    private List<Filter> inDefaultFields(SyntaxNode.Term term) {
        if (term instanceof SyntaxNode.Anything) {
            return Collections.nCopies(types.size(), Filter.ALL);
        }
        if (term instanceof SyntaxNode.Range) {
            throw new InvalidQueryException("a range needs a property, as in year:[1 TO 5].");
        }
        return defaultFields.stream()
                .map(fields -> Filter.or(fields.stream()
                        .map(field -> boost(inWords(field, term), field.boost()))
                        .toList()))
                .toList();
    }

    private List<Filter> inProperty(String property, SyntaxNode.Term term) {
        List<Filter> filters = new ArrayList<>();
        for (Filter filter : types.each(property, model -> inProperty(model, property, term))) {
            filters.add(filter == null ? Filter.NONE : filter);
        }
        return filters;
    }

    private Filter inProperty(TypeModel<?> model, String property, SyntaxNode.Term term) {
        TypeSchema schema = model.schema();
        if (term instanceof SyntaxNode.Anything) {
            return CriteriaResolver.notNull(schema, property);
        }
        FieldSchema words = schema.field(property, FieldRole.WORDS);
        if (words != null && schema.field(property, FieldRole.EXACT) == null && !(term instanceof SyntaxNode.Range)) {
            return inWords(words, term);
        }
        Filter exact = inExact(new ExactField(model, property, VERB, false), term);
        return words == null || term instanceof SyntaxNode.Parameter || term instanceof SyntaxNode.Range
                ? exact
                : Filter.or(List.of(inWords(words, term), exact));
    }

    private Filter inWords(FieldSchema field, SyntaxNode.Term term) {
        if (term instanceof SyntaxNode.Word word) {
            return new Filter.Words(field, word.text());
        } else if (term instanceof SyntaxNode.Phrase phrase) {
            return new Filter.Phrase(field, phrase.text(), phrase.slop());
        } else if (term instanceof SyntaxNode.Wildcard wildcard) {
            return new Filter.WordLike(field, new StringPredicate.Like(wildcard.pattern(), false));
        } else if (term instanceof SyntaxNode.Regex regex) {
            return new Filter.WordRegex(field, regex.regex());
        } else if (term instanceof SyntaxNode.Fuzzy fuzzy) {
            return fuzzy.edits() == 0
                    ? new Filter.Words(field, fuzzy.text())
                    : new Filter.Fuzzy(field, fuzzy.text(), fuzzy.edits());
        }
        List<Filter> any = new ArrayList<>();
        for (Object value : values((SyntaxNode.Parameter) term)) {
            limits.checkLength("The parameter", value.toString());
            any.add(new Filter.Words(field, value.toString()));
        }
        return Filter.or(any);
    }

    private static Filter inExact(ExactField exact, SyntaxNode.Term term) {
        if (term instanceof SyntaxNode.Word word) {
            return exact.in(List.of(word.text()));
        } else if (term instanceof SyntaxNode.Phrase phrase) {
            return exact.in(List.of(phrase.text()));
        } else if (term instanceof SyntaxNode.Wildcard wildcard) {
            return exact.like(wildcard.pattern());
        } else if (term instanceof SyntaxNode.Regex regex) {
            return exact.regex(regex.regex());
        } else if (term instanceof SyntaxNode.Range range) {
            return exact.range(range.lower(), range.includeLower(), range.upper(), range.includeUpper());
        } else if (term instanceof SyntaxNode.Fuzzy fuzzy) {
            FieldSchema field = exact.field();
            if (!field.type().isText()) {
                throw new InvalidQueryException("~ needs text, and " + Quoted.of(field.name()) + " holds "
                        + FieldLookup.describe(field.type()) + ". Use a range instead.");
            }
            return fuzzy.edits() == 0
                    ? exact.in(List.of(fuzzy.text()))
                    : new Filter.FuzzyValue(field, (String) field.key(fuzzy.text()), fuzzy.edits());
        }
        return exact.in(values((SyntaxNode.Parameter) term));
    }

    /** Null equals nothing, as in SQL. */
    private static List<Object> values(SyntaxNode.Parameter parameter) {
        Object value = parameter.value();
        if (value instanceof Collection<?> several) {
            return several.stream()
                    .filter(Objects::nonNull)
                    .map(Object.class::cast)
                    .toList();
        }
        if (value != null && value.getClass().isArray()) {
            return values(new SyntaxNode.Parameter(Arrays.asList(ObjectUtils.toObjectArray(value))));
        }
        return value == null ? List.of() : List.of(value);
    }

    private static Filter boost(Filter part, float boost) {
        return boost == 1 || part instanceof Filter.None ? part : new Filter.Boosted(part, boost);
    }
}
