package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchLimits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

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
        return syntax.accept(new SyntaxNode.Visitor<>() {
            @Override
            public List<Filter> group(SyntaxNode.Group node) {
                return resolve(node);
            }

            @Override
            public List<Filter> boosted(SyntaxNode.Boosted node) {
                return resolve(node.part()).stream()
                        .map(part -> boost(part, node.boost()))
                        .toList();
            }

            @Override
            public List<Filter> fieldMatch(SyntaxNode.FieldMatch node) {
                return resolve(node);
            }
        });
    }

    private List<Filter> resolve(SyntaxNode.FieldMatch clause) {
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

    private List<Filter> inDefaultFields(SyntaxNode.Operand term) {
        if (term instanceof SyntaxNode.Anything) {
            return Collections.nCopies(types.size(), Filter.ALL);
        }
        if (term instanceof SyntaxNode.Range) {
            throw SyntaxOperands.rangeWithoutProperty();
        }
        return defaultFields.stream()
                .map(fields -> Filter.or(fields.stream()
                        .map(field -> boost(term.accept(new SyntaxOperands.InWords(field, limits)), field.boost()))
                        .toList()))
                .toList();
    }

    private List<Filter> inProperty(String property, SyntaxNode.Operand term) {
        List<Filter> filters = new ArrayList<>();
        for (Filter filter : types.each(property, model -> inProperty(model, property, term))) {
            filters.add(filter == null ? Filter.NONE : filter);
        }
        return filters;
    }

    private Filter inProperty(TypeModel<?> model, String property, SyntaxNode.Operand term) {
        TypeSchema schema = model.schema();
        if (term instanceof SyntaxNode.Anything) {
            return CriteriaResolver.notNull(schema, property);
        }
        FieldSchema words = schema.field(property, FieldRole.WORDS);
        FieldSchema whole = schema.field(property, FieldRole.EXACT);
        if (words != null && whole == null && !(term instanceof SyntaxNode.Range)) {
            return term.accept(new SyntaxOperands.InWords(words, limits));
        }
        if (words != null && whole != null && !whole.type().isText() && isPattern(term)) {
            return term.accept(new SyntaxOperands.InWords(words, limits));
        }
        Filter exact = term.accept(new SyntaxOperands.InExact(new ExactField(model, property, VERB, false)));
        // The words of a number have lost its sign, and those of a date their order.
        boolean wordsSayLess = whole != null && !whole.type().isText() && whole.type() != ValueType.ENUM;
        return words == null || wordsSayLess || term instanceof SyntaxNode.Parameter || term instanceof SyntaxNode.Range
                ? exact
                : Filter.or(List.of(term.accept(new SyntaxOperands.InWords(words, limits)), exact));
    }

    private static boolean isPattern(SyntaxNode.Operand term) {
        return term instanceof SyntaxNode.Wildcard
                || term instanceof SyntaxNode.Regex
                || term instanceof SyntaxNode.Fuzzy;
    }

    private static Filter boost(Filter part, float boost) {
        return boost == 1 || part instanceof Filter.None ? part : new Filter.Boosted(part, boost);
    }
}
