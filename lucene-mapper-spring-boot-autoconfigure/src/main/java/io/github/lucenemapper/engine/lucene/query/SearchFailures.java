package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.search.InvalidQueryException;
import java.io.UncheckedIOException;
import org.apache.lucene.search.FuzzyTermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.springframework.dao.DataAccessResourceFailureException;

/** Turns what Lucene throws during a search into what callers are promised. */
final class SearchFailures {

    private SearchFailures() {}

    static RuntimeException translate(Exception failure) {
        if (failure instanceof IndexSearcher.TooManyClauses) {
            return new InvalidQueryException(
                    "The query has more than " + IndexSearcher.getMaxClauseCount()
                            + " conditions. Use fewer; in(...) takes any number of values as one condition.",
                    failure);
        }
        if (failure instanceof TooComplexToDeterminizeException
                || failure instanceof FuzzyTermsEnum.FuzzyTermsException) {
            return new InvalidQueryException("A pattern in the query is too complex to run. Simplify it.", failure);
        }
        if (failure instanceof RuntimeException unchecked
                && !(failure instanceof UncheckedIOException || failure instanceof AlreadyClosedException)) {
            return unchecked;
        }
        return new DataAccessResourceFailureException("Cannot read the index: " + failure, failure);
    }
}
