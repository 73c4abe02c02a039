package io.github.lucenemapper.engine.lucene.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;

/** Combines any number of queries, whatever Lucene's clause limit is. */
final class BooleanQueries {

    private BooleanQueries() {}

    /** Matches any of the parts, and adds up their scores. */
    static Query any(List<Query> parts) {
        return of(List.of(), parts, List.of());
    }

    static Query all(List<Query> parts) {
        return of(parts, List.of(), List.of());
    }

    /** Matches any of the parts, with the best of their scores. */
    static Query best(List<Query> parts) {
        return parts.size() < 2 ? any(parts) : new DisjunctionMaxQuery(parts, 0);
    }

    /** Matches any of the parts, with one score for all. */
    static Query constant(List<Query> parts, double score) {
        return boosted(new ConstantScoreQuery(any(parts)), score);
    }

    static Query boosted(Query query, double boost) {
        return boost == 1 ? query : new BoostQuery(query, (float) boost);
    }

    static Query of(List<Query> required, List<Query> optional, List<Query> excluded) {
        if (required.isEmpty() && optional.isEmpty()) {
            return new MatchNoDocsQuery("no words");
        }
        if (required.size() + optional.size() == 1 && excluded.isEmpty()) {
            return required.isEmpty() ? optional.get(0) : required.get(0);
        }
        BooleanQuery.Builder builder = new BooleanQuery.Builder();
        // Lucene moves the clauses of a nested conjunction up into its parent, and may then find that it has too many.
        packed(required, BooleanQueries::all)
                .forEach(part ->
                        builder.add(part instanceof BooleanQuery ? new SealedQuery(part, null) : part, Occur.MUST));
        packed(optional, BooleanQueries::any).forEach(part -> builder.add(part, Occur.SHOULD));
        packed(excluded, BooleanQueries::any).forEach(part -> builder.add(part, Occur.MUST_NOT));
        return builder.build();
    }

    private static List<Query> packed(List<Query> parts, Function<List<Query>, Query> combine) {
        int most = Math.max(2, IndexSearcher.getMaxClauseCount() / 3);
        if (parts.size() <= most) {
            return parts;
        }
        List<Query> packs = new ArrayList<>();
        for (int from = 0; from < parts.size(); from += most) {
            packs.add(new SealedQuery(combine.apply(parts.subList(from, Math.min(parts.size(), from + most))), null));
        }
        return packed(packs, combine);
    }
}
