package io.github.lucenemapper.engine.lucene.query;

import java.io.IOException;
import java.util.function.Predicate;
import org.apache.lucene.index.FilteredTermsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MultiTermQuery;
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

    private final Object identity;
    private final @Nullable CompiledAutomaton starts;
    private final Predicate<String> test;
    private final Deadline deadline;

    /** Queries of one field with equal identities must match the same terms, since Lucene may cache their matches. */
    TermPredicateQuery(
            String field,
            Object identity,
            @Nullable CompiledAutomaton starts,
            Predicate<String> test,
            Deadline deadline) {
        super(field, CONSTANT_SCORE_BLENDED_REWRITE);
        this.identity = identity;
        this.starts = starts;
        this.test = test;
        this.deadline = deadline;
    }

    @Override
    protected TermsEnum getTermsEnum(Terms terms, AttributeSource attributes) throws IOException {
        return new FilteredTermsEnum(starts == null ? terms.iterator() : starts.getTermsEnum(terms), false) {
            private int seen;

            @Override
            protected AcceptStatus accept(BytesRef term) {
                if (++seen % 256 == 0) {
                    deadline.check();
                }
                return test.test(term.utf8ToString()) ? AcceptStatus.YES : AcceptStatus.NO;
            }
        };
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
