package io.github.lucenemapper.engine.lucene.text;

import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.text.Clause;
import io.github.lucenemapper.engine.text.FieldGroup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;

/**
 * Turns a clause into a {@link ScoreTree} with the matches and scores of its {@link ClauseQueries Lucene query}. Clauses
 * share the source of a term, and those whose terms the index lacks are left out.
 */
final class ScoreTreeBuilder implements Clause.Visitor<Optional<ScoreNode>> {

    /** A larger set of terms is merged into one source. */
    private static final int MOST_SEPARATE_TERMS = 64;

    private record Fields(List<String> names, List<Float> weights) {}

    private final Snapshot snapshot;
    private final TermLookups lookups;
    private final IndexSearcher statistics;
    private final Sources leading = new Sources();
    private final Sources excluding = new Sources();
    private final List<PositionNode> positional = new ArrayList<>();
    private final Map<Fields, Bm25> formulas = new HashMap<>();
    private final IdentityHashMap<FieldGroup, Bm25> formulasOfGroups = new IdentityHashMap<>();
    private Sources sources = leading;
    private boolean scoring;
    private float boost = 1;

    private ScoreTreeBuilder(Snapshot snapshot, TermLookups lookups, IndexSearcher statistics, boolean scoring) {
        this.snapshot = snapshot;
        this.lookups = lookups;
        this.statistics = statistics;
        this.scoring = scoring;
    }

    static ScoreTree scoring(Clause clause, Snapshot snapshot, TermLookups lookups, IndexSearcher statistics) {
        return new ScoreTreeBuilder(snapshot, lookups, statistics, true).build(clause);
    }

    /** Returns a tree with the same matches, whose scores mean nothing. */
    static ScoreTree matching(Clause clause, Snapshot snapshot, TermLookups lookups) {
        return new ScoreTreeBuilder(snapshot, lookups, snapshot.searcher(), false).build(clause);
    }

    private ScoreTree build(Clause clause) {
        ScoreNode root = clause.accept(this).orElseGet(() -> new SourceNode(List.of(), 0));
        return new ScoreTree(root, leading.all, excluding.all, positional, formulas.values());
    }

    @Override
    public Optional<ScoreNode> none(Clause.None clause) {
        return Optional.empty();
    }

    @Override
    public Optional<ScoreNode> everything(Clause.Everything clause) {
        List<TermSource> found = new ArrayList<>(1);
        sources.add(lookups.find(snapshot.indexed(clause.schema()).generationTerm()), found);
        return anyOf(found);
    }

    @Override
    public Optional<ScoreNode> term(Clause.Term clause) {
        FieldGroup group = clause.group();
        List<String> names = ClauseQueries.names(snapshot, group);
        List<TermSource> fields = new ArrayList<>(names.size());
        float[] weights = new float[names.size()];
        for (int field = 0; field < weights.length; field++) {
            weights[fields.size()] = group.weight(field);
            sources.add(lookups.find(names.get(field), clause.term()), fields);
        }
        if (!scoring || fields.isEmpty()) {
            return anyOf(fields);
        }
        Bm25 formula = formulasOfGroups.computeIfAbsent(
                group,
                key -> formula(
                        names,
                        IntStream.range(0, names.size()).mapToObj(group::weight).toList()));
        long frequency = 0;
        for (TermSource field : fields) {
            frequency = Math.max(frequency, frequency(field));
            field.formula = formula;
        }
        return Optional.of(new TermNode(fields, weights, formula, boost * formula.idf(frequency)));
    }

    @Override
    public Optional<ScoreNode> anyTerm(Clause.AnyTerm clause) {
        List<DocSource> found = new ArrayList<>();
        for (String field : ClauseQueries.names(snapshot, clause.group(), clause.lexicon())) {
            if (clause.terms().size() > MOST_SEPARATE_TERMS) {
                sources.add(lookups.anyOf(field, clause.terms()), found);
            } else {
                found.addAll(terms(field, clause.terms()));
            }
        }
        return anyOf(found);
    }

    @Override
    public Optional<ScoreNode> prefix(Clause.Prefix clause) {
        List<DocSource> found = new ArrayList<>();
        for (String field : ClauseQueries.names(snapshot, clause.group(), clause.lexicon())) {
            sources.add(lookups.startingWith(field, clause.start(), clause.longest()), found);
        }
        return anyOf(found);
    }

    @Override
    public Optional<ScoreNode> wildcard(Clause.Wildcard clause) {
        return pattern(clause);
    }

    @Override
    public Optional<ScoreNode> regex(Clause.Regex clause) {
        return pattern(clause);
    }

    @Override
    public Optional<ScoreNode> fuzzy(Clause.Fuzzy clause) {
        return pattern(clause);
    }

    private Optional<ScoreNode> pattern(Clause clause) {
        try {
            MergedSource source = MergedSource.of(snapshot.searcher(), new ClauseQueries(snapshot).of(clause));
            sources.all.add(source);
            return anyOf(List.of(source));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<ScoreNode> phrase(Clause.Phrase clause) {
        String field = snapshot.indexed(clause.group().schema()).fieldName(clause.field());
        List<String> texts = clause.reading().terms();
        for (String text : texts) {
            if (lookups.find(field, text).docFreq() == 0) {
                return Optional.empty();
            }
        }
        List<TermSource> terms = terms(field, texts);
        Bm25 formula = formula(List.of(field), List.of(1f));
        double idf = 0;
        for (TermSource term : terms) {
            idf += formula.idf(frequency(term));
        }
        float weight = boost * (float) idf;
        if (clause.slop() == 0 || terms.size() == 1) {
            return positional(new PhraseNode(terms, clause.reading().positions(), 0, formula, weight));
        }
        if (terms.size() == 2 && !terms.get(0).equals(terms.get(1))) {
            return positional(new PhraseNode(terms, clause.reading().positions(), clause.slop(), formula, weight));
        }
        try {
            Query phrase = statistics.rewrite(new ClauseQueries(snapshot).of(clause));
            return positional(
                    new LucenePhraseNode(terms, statistics.createWeight(phrase, ScoreMode.COMPLETE, boost), weight));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<ScoreNode> pair(Clause.Pair clause) {
        String field = snapshot.indexed(clause.group().schema()).fieldName(clause.field());
        List<TermSource> first = terms(field, clause.first());
        List<TermSource> second = terms(field, clause.second());
        return first.isEmpty() || second.isEmpty()
                ? Optional.empty()
                : positional(new PairNode(first, 1 + clause.holes(), second, boost));
    }

    @Override
    public Optional<ScoreNode> group(Clause.Group clause) {
        List<ScoreNode> required = nodes(clause.required());
        if (required.size() < clause.required().size()) {
            return Optional.empty();
        }
        List<ScoreNode> optional = scoring || required.isEmpty() ? nodes(clause.optional()) : List.of();
        if (required.isEmpty() && optional.isEmpty()) {
            return Optional.empty();
        }
        Sources outer = sources;
        sources = excluding;
        List<ScoreNode> excluded = unscored(clause.excluded());
        sources = outer;
        if (required.size() + optional.size() == 1 && excluded.isEmpty()) {
            return Optional.of(required.isEmpty() ? optional.get(0) : required.get(0));
        }
        return Optional.of(
                scoring || !required.isEmpty() || !excluded.isEmpty()
                        ? new SumNode(required, optional, excluded)
                        : new ConstantNode(optional, 0));
    }

    @Override
    public Optional<ScoreNode> best(Clause.Best clause) {
        List<ScoreNode> parts = nodes(clause.parts());
        if (parts.size() < 2) {
            return parts.stream().findFirst();
        }
        return Optional.of(scoring ? new MaxNode(parts) : new ConstantNode(parts, 0));
    }

    @Override
    public Optional<ScoreNode> constant(Clause.Constant clause) {
        List<ScoreNode> parts = unscored(clause.parts());
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(new ConstantNode(parts, boost * (float) clause.score()));
    }

    @Override
    public Optional<ScoreNode> boosted(Clause.Boosted clause) {
        float outer = boost;
        boost *= (float) clause.boost();
        Optional<ScoreNode> node = clause.part().accept(this);
        boost = outer;
        return node;
    }

    private List<ScoreNode> nodes(List<Clause> clauses) {
        List<ScoreNode> nodes = new ArrayList<>(clauses.size());
        for (Clause clause : clauses) {
            clause.accept(this).ifPresent(nodes::add);
        }
        return nodes;
    }

    private List<ScoreNode> unscored(List<Clause> clauses) {
        boolean outer = scoring;
        scoring = false;
        List<ScoreNode> nodes = nodes(clauses);
        scoring = outer;
        return nodes;
    }

    private Optional<ScoreNode> anyOf(List<? extends DocSource> found) {
        return found.isEmpty() ? Optional.empty() : Optional.of(new SourceNode(found, boost));
    }

    private Optional<ScoreNode> positional(PositionNode node) {
        positional.add(node);
        return Optional.of(node);
    }

    private List<TermSource> terms(String field, Collection<String> texts) {
        List<TermSource> found = new ArrayList<>(texts.size());
        texts.forEach(text -> sources.add(lookups.find(field, text), found));
        return found;
    }

    private Bm25 formula(List<String> names, List<Float> weights) {
        return formulas.computeIfAbsent(new Fields(names, weights), key -> {
            float[] unboxed = new float[weights.size()];
            for (int field = 0; field < unboxed.length; field++) {
                unboxed[field] = weights.get(field);
            }
            try {
                return new Bm25(statistics, names, unboxed);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private long frequency(TermSource source) {
        IndexedTerm term = source.term;
        try {
            return statistics
                    .termStatistics(term.term(), term.docFreq(), term.totalTermFreq())
                    .docFreq();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Exclusions have sources of their own, since theirs must never count as absent. */
    private final class Sources {

        private final List<DocSource> all = new ArrayList<>();
        private final IdentityHashMap<Object, DocSource> known = new IdentityHashMap<>();

        void add(IndexedTerm term, List<? super TermSource> found) {
            if (term.docFreq() > 0) {
                found.add((TermSource) known.computeIfAbsent(term, key -> kept(new TermSource(term, lookups))));
            }
        }

        void add(TermLookups.Expansion expansion, List<DocSource> found) {
            expansion.common().forEach(term -> add(term, found));
            if (expansion.cost() > 0) {
                found.add(known.computeIfAbsent(
                        expansion, key -> kept(new MergedSource(expansion.rest(), expansion.cost()))));
            }
        }

        private DocSource kept(DocSource source) {
            all.add(source);
            return source;
        }
    }
}
