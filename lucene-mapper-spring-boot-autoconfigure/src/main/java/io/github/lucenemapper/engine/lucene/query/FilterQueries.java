package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.text.TextQueries;
import io.github.lucenemapper.engine.text.RowPredicates;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.NearestName;
import io.github.lucenemapper.support.Quoted;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.document.LatLonPoint;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/** Turns the filters of one type into Lucene queries, each of which matches documents of that type alone. */
final class FilterQueries {

    private final Target target;
    private final IndexedType type;
    private final Snapshot snapshot;
    private final Analyzers analyzers;
    private final Supplier<TextQueries> words;
    private final Deadline deadline;

    FilterQueries(
            Target target, Snapshot snapshot, Analyzers analyzers, Supplier<TextQueries> words, Deadline deadline) {
        this.analyzers = analyzers;
        this.target = target;
        this.type = snapshot.indexed(target.schema());
        this.snapshot = snapshot;
        this.words = words;
        this.deadline = deadline;
    }

    /** Returns a query whose scores mean nothing. */
    Query matching(Filter filter) {
        return filter.accept(new Translation(false));
    }

    Query scoring(Filter filter) {
        return filter.accept(new Translation(true));
    }

    private String name(String property, @Nullable FieldRole wanted) {
        TypeSchema schema = target.schema();
        for (FieldRole role : wanted == null ? List.of(FieldRole.values()) : List.of(wanted)) {
            FieldSchema field = schema.field(property, role);
            if (field != null && field.terms().shared()) {
                throw new InvalidQueryException(
                        schema.name() + "'s " + Quoted.of(property)
                                + " is an entry of a map, and has no Lucene field of its own. Use Criteria or syntax(...) for it.");
            }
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

    private final class Translation implements Filter.Visitor<Query> {

        private final boolean scores;

        Translation(boolean scores) {
            this.scores = scores;
        }

        @Override
        public Query all(Filter.All filter) {
            return condition(type.allDocuments());
        }

        @Override
        public Query none(Filter.None filter) {
            return condition(new MatchNoDocsQuery());
        }

        @Override
        public Query and(Filter.And filter) {
            return allOf(filter.parts());
        }

        @Override
        public Query or(Filter.Or filter) {
            BooleanQuery.Builder any = new BooleanQuery.Builder();
            for (Filter part : filter.parts()) {
                any.add(part.accept(this), Occur.SHOULD);
            }
            return any.build();
        }

        @Override
        public Query not(Filter.Not filter) {
            return allOf(List.of(filter));
        }

        @Override
        public Query preferring(Filter.Preferring filter) {
            return new BooleanQuery.Builder()
                    .add(filter.required().accept(this), Occur.MUST)
                    .add(filter.preferred().accept(this), Occur.SHOULD)
                    .build();
        }

        @Override
        public Query boosted(Filter.Boosted filter) {
            return new BoostQuery(filter.part().accept(this), filter.boost());
        }

        @Override
        public Query exists(Filter.Exists filter) {
            return condition(KeyQueries.exists(
                    type.fieldName(filter.field()), filter.field().terms()));
        }

        @Override
        public Query in(Filter.In filter) {
            return condition(KeyQueries.in(type.fieldName(filter.field()), filter.field(), filter.keys()));
        }

        @Override
        public Query notIn(Filter.NotIn filter) {
            return condition(KeyQueries.notIn(type.fieldName(filter.field()), filter.field(), filter.keys(), deadline));
        }

        @Override
        public Query range(Filter.Range filter) {
            IndexReader reader = snapshot.searcher().getIndexReader();
            return reading(
                    () -> KeyQueries.range(type.fieldName(filter.field()), filter.field(), filter.keys(), reader));
        }

        @Override
        public Query text(Filter.Text filter) {
            return reading(() -> new StringPredicateQueries(snapshot, deadline)
                    .query(type.fieldName(filter.field()), filter.field(), filter.test()));
        }

        @Override
        public Query fuzzyValue(Filter.FuzzyValue filter) {
            String prefix = filter.field().terms().prefix();
            // The usual rewrite keeps only the fifty nearest values.
            return condition(new FuzzyQuery(
                    new Term(type.fieldName(filter.field()), prefix + filter.key()),
                    filter.edits(),
                    prefix.length(),
                    FuzzyQuery.defaultMaxExpansions,
                    FuzzyQuery.defaultTranspositions,
                    MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE));
        }

        @Override
        public Query within(Filter.Within filter) {
            String name = type.fieldName(filter.field());
            return condition(filter.area()
                    .map(
                            disc -> LatLonPoint.newDistanceQuery(
                                    name, disc.latitude(), disc.longitude(), disc.meters()),
                            box -> LatLonPoint.newBoxQuery(name, box.south(), box.north(), box.west(), box.east())));
        }

        @Override
        public Query anyElement(Filter.AnyElement filter) {
            Query confirmed = RowCheck.query(snapshot, RowPredicates.of(filter, target.schema(), analyzers), deadline);
            return condition(new BooleanQuery.Builder()
                    .add(matching(filter.candidates()), Occur.FILTER)
                    .add(type.allDocuments(), Occur.FILTER)
                    .add(confirmed, Occur.FILTER)
                    .build());
        }

        @Override
        public Query nativeQuery(Filter.Native filter) {
            if (!(filter.query() instanceof NativeQuery own)) {
                throw new InvalidQueryException(
                        "These criteria were written for an engine other than the embedded one.");
            }
            return condition(new BooleanQuery.Builder()
                    .add(own.create(target.schema().name(), FilterQueries.this::name), Occur.FILTER)
                    .add(type.allDocuments(), Occur.FILTER)
                    .build());
        }

        @Override
        public Query onWords(Filter.OnWords filter) {
            return words.get().of(target, filter);
        }

        private Query allOf(List<Filter> parts) {
            BooleanQuery.Builder all = new BooleanQuery.Builder();
            boolean confined = false;
            for (Filter part : parts) {
                if (part instanceof Filter.Not not) {
                    all.add(matching(not.part()), Occur.MUST_NOT);
                } else {
                    all.add(part.accept(this), scores ? Occur.MUST : Occur.FILTER);
                    confined = true;
                }
            }
            return confined
                    ? all.build()
                    : all.add(type.allDocuments(), Occur.FILTER).build();
        }

        private Query condition(Query query) {
            return scores ? new ConstantScoreQuery(query) : query;
        }

        /** Makes a condition whose query depends on what the index holds. */
        private Query reading(IOSupplier<Query> query) {
            try {
                return condition(query.get());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
