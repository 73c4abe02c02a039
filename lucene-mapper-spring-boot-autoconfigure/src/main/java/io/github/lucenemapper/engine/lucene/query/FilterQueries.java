package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.text.TextQueries;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.NearestName;
import io.github.lucenemapper.support.Quoted;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** Turns the filters of one type into Lucene queries, each of which matches documents of that type alone. */
final class FilterQueries {

    private final Target target;
    private final IndexedType type;
    private final Snapshot snapshot;
    private final Supplier<TextQueries> words;
    private final Deadline deadline;

    FilterQueries(Target target, Snapshot snapshot, Supplier<TextQueries> words, Deadline deadline) {
        this.target = target;
        this.type = snapshot.indexed(target.schema());
        this.snapshot = snapshot;
        this.words = words;
        this.deadline = deadline;
    }

    /** Returns a query whose scores mean nothing. */
    Query matching(Filter filter) throws IOException {
        return of(filter, false);
    }

    Query scoring(Filter filter) throws IOException {
        return of(filter, true);
    }

    private Query of(Filter filter, boolean scores) throws IOException {
        if (filter instanceof Filter.And and) {
            return all(and.parts(), scores);
        } else if (filter instanceof Filter.Not) {
            return all(List.of(filter), scores);
        } else if (filter instanceof Filter.Or or) {
            BooleanQuery.Builder any = new BooleanQuery.Builder();
            for (Filter part : or.parts()) {
                any.add(of(part, scores), Occur.SHOULD);
            }
            return any.build();
        } else if (filter instanceof Filter.Preferring preferring) {
            return new BooleanQuery.Builder()
                    .add(of(preferring.required(), scores), Occur.MUST)
                    .add(of(preferring.preferred(), scores), Occur.SHOULD)
                    .build();
        } else if (filter instanceof Filter.Boosted boosted) {
            return new BoostQuery(of(boosted.part(), scores), boosted.boost());
        } else if (isOnWords(filter)) {
            return words.get().of(target, filter);
        }
        Query condition = condition(filter);
        return scores ? new ConstantScoreQuery(condition) : condition;
    }

    private Query all(List<Filter> parts, boolean scores) throws IOException {
        BooleanQuery.Builder all = new BooleanQuery.Builder();
        boolean confined = false;
        for (Filter part : parts) {
            if (part instanceof Filter.Not not) {
                all.add(matching(not.part()), Occur.MUST_NOT);
            } else {
                all.add(of(part, scores), scores ? Occur.MUST : Occur.FILTER);
                confined = true;
            }
        }
        return confined
                ? all.build()
                : all.add(type.allDocuments(), Occur.FILTER).build();
    }

    private static boolean isOnWords(Filter filter) {
        return filter instanceof Filter.Words
                || filter instanceof Filter.Phrase
                || filter instanceof Filter.WordLike
                || filter instanceof Filter.WordRegex
                || (filter instanceof Filter.Fuzzy fuzzy && fuzzy.field().role() == FieldRole.WORDS);
    }

    private Query condition(Filter filter) throws IOException {
        if (filter instanceof Filter.All) {
            return type.allDocuments();
        } else if (filter instanceof Filter.None) {
            return new MatchNoDocsQuery();
        } else if (filter instanceof Filter.Exists exists) {
            return new FieldExistsQuery(type.fieldName(exists.field()));
        } else if (filter instanceof Filter.In in) {
            return KeyQueries.in(type.fieldName(in.field()), in.field(), in.keys());
        } else if (filter instanceof Filter.NotIn notIn) {
            return KeyQueries.notIn(type.fieldName(notIn.field()), notIn.field(), notIn.keys(), deadline);
        } else if (filter instanceof Filter.Range range) {
            return KeyQueries.range(
                    type.fieldName(range.field()),
                    range.field(),
                    range.keys(),
                    snapshot.searcher().getIndexReader());
        } else if (filter instanceof Filter.Text text) {
            return new StringPredicateQueries(snapshot, deadline)
                    .query(type.fieldName(text.field()), text.field(), text.test());
        } else if (filter instanceof Filter.Fuzzy fuzzy) {
            // The usual rewrite keeps only the fifty nearest values.
            return new FuzzyQuery(
                    new Term(type.fieldName(fuzzy.field()), fuzzy.word()),
                    fuzzy.edits(),
                    0,
                    FuzzyQuery.defaultMaxExpansions,
                    true,
                    MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE);
        } else if (filter instanceof Filter.Within within) {
            return LatLonPoint.newDistanceQuery(
                    type.fieldName(within.field()), within.latitude(), within.longitude(), within.meters());
        }
        if (!(((Filter.Native) filter).query() instanceof NativeQuery own)) {
            throw new InvalidQueryException("These criteria were written for an engine other than the embedded one.");
        }
        return new BooleanQuery.Builder()
                .add(own.create(target.schema().name(), this::name), Occur.FILTER)
                .add(type.allDocuments(), Occur.FILTER)
                .build();
    }

    private String name(String property, @Nullable FieldRole wanted) {
        TypeSchema schema = target.schema();
        for (FieldRole role : wanted == null ? List.of(FieldRole.values()) : List.of(wanted)) {
            FieldSchema field = schema.field(property, role);
            if (field != null) {
                return type.fieldName(field);
            }
        }
        String problem = schema.name() + " has no " + (wanted == null ? "indexed" : "full-text") + " property "
                + Quoted.of(property) + ".";
        throw new InvalidQueryException(
                schema.knownPaths().contains(property)
                        ? problem + " Add " + (wanted == null ? "@Keyword" : "@FullText") + " to it."
                        : problem + NearestName.hint(property, schema.knownPaths()));
    }
}
