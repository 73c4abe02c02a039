package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.StringPredicate;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** What each operand of Lucene's syntax asks of a field of words, and of an exact field. */
final class SyntaxOperands {

    private SyntaxOperands() {}

    static InvalidQueryException rangeWithoutProperty() {
        return new InvalidQueryException("a range needs a property, as in year:[1 TO 5].");
    }

    record InWords(FieldSchema field, SearchLimits limits) implements SyntaxNode.OperandVisitor<Filter> {

        @Override
        public Filter word(SyntaxNode.Word term) {
            return new Filter.Words(field, term.text());
        }

        @Override
        public Filter phrase(SyntaxNode.Phrase term) {
            return new Filter.Phrase(field, term.text(), term.slop());
        }

        @Override
        public Filter wildcard(SyntaxNode.Wildcard term) {
            return new Filter.WordLike(field, new StringPredicate.Like(term.pattern(), false));
        }

        @Override
        public Filter regex(SyntaxNode.Regex term) {
            return new Filter.WordRegex(field, term.regex());
        }

        @Override
        public Filter fuzzy(SyntaxNode.Fuzzy term) {
            return term.edits() == 0
                    ? new Filter.Words(field, term.text())
                    : new Filter.Fuzzy(field, term.text(), term.edits());
        }

        @Override
        public Filter anything(SyntaxNode.Anything term) {
            return new Filter.Exists(field);
        }

        @Override
        public Filter parameter(SyntaxNode.Parameter term) {
            List<Filter> any = new ArrayList<>();
            for (Object value : values(term.value())) {
                limits.checkLength("The parameter", value.toString());
                any.add(new Filter.Words(field, value.toString()));
            }
            return Filter.or(any);
        }

        @Override
        public Filter range(SyntaxNode.Range term) {
            throw rangeWithoutProperty();
        }
    }

    record InExact(ExactField exact) implements SyntaxNode.OperandVisitor<Filter> {

        @Override
        public Filter word(SyntaxNode.Word term) {
            return exact.in(List.of(term.text()));
        }

        @Override
        public Filter phrase(SyntaxNode.Phrase term) {
            return exact.in(List.of(term.text()));
        }

        @Override
        public Filter wildcard(SyntaxNode.Wildcard term) {
            return exact.like(term.pattern());
        }

        @Override
        public Filter regex(SyntaxNode.Regex term) {
            return exact.regex(term.regex());
        }

        @Override
        public Filter fuzzy(SyntaxNode.Fuzzy term) {
            FieldSchema field = exact.field();
            if (!field.type().isText()) {
                throw new InvalidQueryException("~ needs text, and " + Quoted.of(field.name()) + " holds "
                        + FieldLookup.describe(field.type()) + ". Use a range instead.");
            }
            return term.edits() == 0
                    ? exact.in(List.of(term.text()))
                    : new Filter.FuzzyValue(field, (String) field.key(term.text()), term.edits());
        }

        @Override
        public Filter anything(SyntaxNode.Anything term) {
            return new Filter.Exists(exact.field());
        }

        @Override
        public Filter parameter(SyntaxNode.Parameter term) {
            return exact.in(values(term.value()));
        }

        @Override
        public Filter range(SyntaxNode.Range term) {
            return exact.range(term.lower(), term.includeLower(), term.upper(), term.includeUpper());
        }
    }

    /** Null equals nothing, as in SQL. */
    private static List<Object> values(@Nullable Object parameter) {
        if (parameter instanceof Collection<?> several) {
            return several.stream()
                    .filter(Objects::nonNull)
                    .map(Object.class::cast)
                    .toList();
        }
        if (parameter != null && parameter.getClass().isArray()) {
            return values(Arrays.asList(ObjectUtils.toObjectArray(parameter)));
        }
        return parameter == null ? List.of() : List.of(parameter);
    }
}
