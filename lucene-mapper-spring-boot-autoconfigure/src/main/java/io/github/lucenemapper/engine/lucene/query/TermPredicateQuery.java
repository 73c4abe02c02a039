package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.schema.KeyTerms;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.index.FilteredTermsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * Matches the terms that pass a test in Java. An automaton only narrows the terms by their first letters: built for a
 * whole pattern, or for thousands of values in either case, it would outgrow Lucene's limits.
 */
final class TermPredicateQuery extends MultiTermQuery {

    private final KeyTerms keys;
    private final Object identity;
    private final @Nullable CompiledAutomaton starts;
    private final Predicate<Object> test;
    private final Deadline deadline;

    /** Queries of one field with equal identities must match the same terms, since Lucene may cache their matches. */
    TermPredicateQuery(
            String field,
            KeyTerms keys,
            Object identity,
            @Nullable CompiledAutomaton starts,
            Predicate<Object> test,
            Deadline deadline) {
        super(field, CONSTANT_SCORE_BLENDED_REWRITE);
        this.keys = keys;
        this.identity = List.of(keys, identity);
        this.starts = starts;
        this.test = test;
        this.deadline = deadline;
    }

    @Override
    protected TermsEnum getTermsEnum(Terms terms, AttributeSource attributes) throws IOException {
        return new FilteredTermsEnum(candidates(terms, keys, starts), false) {
            private int seen;

            @Override
            protected AcceptStatus accept(BytesRef term) {
                if (++seen % 256 == 0) {
                    deadline.check();
                }
                return test.test(keys.key(term.utf8ToString())) ? AcceptStatus.YES : AcceptStatus.NO;
            }
        };
    }

    /** Returns the terms that are worth testing: those of a map's entry, or else those that start as they should. */
    static TermsEnum candidates(Terms terms, KeyTerms keys, @Nullable CompiledAutomaton starts) throws IOException {
        if (keys.shared()) {
            return new PrefixQuery(new Term("", keys.prefix())).getTermsEnum(terms);
        }
        return starts == null ? terms.iterator() : starts.getTermsEnum(terms);
    }

    @Override
    public void visit(QueryVisitor visitor) {
        if (visitor.acceptField(field)) {
            visitor.visitLeaf(this);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TermPredicateQuery that && field.equals(that.field) && identity.equals(that.identity);
    }

    @Override
    public int hashCode() {
        return 31 * field.hashCode() + identity.hashCode();
    }

    @Override
    public String toString(String defaultField) {
        return field + ":" + identity;
    }
}
