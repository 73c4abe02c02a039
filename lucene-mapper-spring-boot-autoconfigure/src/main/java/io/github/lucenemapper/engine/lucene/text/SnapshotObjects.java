package io.github.lucenemapper.engine.lucene.text;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.text.Clause;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.Lexicon;
import io.github.lucenemapper.engine.text.SearchedType;
import io.github.lucenemapper.engine.text.VisibleObjects;
import io.github.lucenemapper.engine.text.Vocabulary;
import io.github.lucenemapper.engine.text.WordOccurrences;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** The visible objects of one snapshot. Failures to read the index are {@link UncheckedIOException}s. */
final class SnapshotObjects implements VisibleObjects {

    private final Snapshot snapshot;
    private final IndexSearcher searcher;
    private final TermLookups lookups;
    private final List<SearchedType> types;
    private final Function<SearchedType, Vocabulary> vocabularies;
    private final Function<Target, Query> filters;
    private final Map<Clause, FixedBitSet> matches = new HashMap<>();
    private @Nullable PostingsEnum reused;

    /** The filter of a target matches the objects that the search may see, and no object of another type. */
    SnapshotObjects(
            Snapshot snapshot,
            TermLookups lookups,
            List<SearchedType> types,
            Function<SearchedType, Vocabulary> vocabularies,
            Function<Target, Query> filters) {
        this.snapshot = snapshot;
        this.searcher = snapshot.searcher();
        this.lookups = lookups;
        this.types = types;
        this.vocabularies = vocabularies;
        this.filters = filters;
    }

    @Override
    public List<SearchedType> types() {
        return types;
    }

    @Override
    public Vocabulary vocabulary(SearchedType type) {
        return vocabularies.apply(type);
    }

    @Override
    public <T> T settle(Supplier<T> computation) {
        return computation.get();
    }

    @Override
    public boolean exists(Function<SearchedType, Clause> clause) {
        return types.stream().anyMatch(type -> LiveMatches.exist(filtered(type, clause.apply(type)), 0, NO_MORE_DOCS));
    }

    @Override
    public long count(Function<SearchedType, Clause> clause) {
        long count = 0;
        for (SearchedType type : types) {
            TypeSchema schema = type.target().schema();
            if (type.target().isConfined()) {
                // A tenant has few of the matches, so its filter should lead.
                count += matching(schema, clause.apply(type)).cardinality();
                continue;
            }
            FixedBitSet matching = LiveMatches.all(unfiltered(clause.apply(type)));
            count += filter(type) == null
                    ? matching.cardinality()
                    : FixedBitSet.intersectionCount(matching, matching(schema, new Clause.Everything(schema)));
        }
        return count;
    }

    @Override
    public @Nullable BitSet best(
            Function<SearchedType, Clause> clause, Function<SearchedType, List<Clause>> questions) {
        ScoreDoc best = null;
        SearchedType bestType = null;
        for (SearchedType type : types) {
            ScoreDoc hit = LiveMatches.best(filtered(type, clause.apply(type)));
            if (hit != null && (best == null || hit.score > best.score)) {
                best = hit;
                bestType = type;
            }
        }
        return best == null || bestType == null ? null : answers(best.doc, questions.apply(bestType));
    }

    private BitSet answers(int doc, List<Clause> questions) {
        BitSet answers = new BitSet();
        for (int i = 0; i < questions.size(); i++) {
            answers.set(i, LiveMatches.exist(unfiltered(questions.get(i)), doc, doc + 1));
        }
        return answers;
    }

    @Override
    public List<Map<String, Integer>> countWords(FieldGroup group, Collection<String> words) {
        return words.isEmpty()
                ? List.of()
                : counts(group, Dictionary.oneOf(words), new Clause.Everything(group.schema()));
    }

    @Override
    public List<Map<String, Integer>> countCompletions(FieldGroup group, String prefix, Clause among, int max) {
        return counts(group, Dictionary.startingWith(prefix), among);
    }

    private List<Map<String, Integer>> counts(FieldGroup group, Dictionary words, Clause among) {
        // Where every document counts, the dictionary has the numbers.
        boolean all = among instanceof Clause.Everything
                && !searcher.getIndexReader().hasDeletions()
                && filter(SearchedType.find(types, group.schema())) == null;
        FixedBitSet visible = all ? null : matching(group.schema(), among);
        long size = visible == null ? 1 : visible.cardinality();
        if (size == 0) {
            return List.of();
        }
        List<Map<String, Integer>> byField = new ArrayList<>();
        for (String field : ClauseQueries.names(snapshot, group, Lexicon.WORDS)) {
            Map<String, Integer> counts = new HashMap<>();
            words.scan(searcher.getIndexReader(), field, (word, entry) -> {
                int count = visible == null ? entry.docFreq() : LiveMatches.count(postings(entry), visible, size);
                if (count > 0) {
                    counts.put(word, count);
                }
                return true;
            });
            byField.add(counts);
        }
        return byField;
    }

    private PostingsEnum postings(TermsEnum entry) throws IOException {
        reused = entry.postings(reused, PostingsEnum.NONE);
        return reused;
    }

    @Override
    public void findPlaces(WordOccurrences word, FieldGroup group, Clause among, int max) {
        FixedBitSet visible = matching(group.schema(), among);
        List<String> fields = ClauseQueries.names(snapshot, group, Lexicon.WORDS);
        for (int i = 0; i < fields.size(); i++) {
            int field = i;
            Dictionary.oneOf(List.of(word.word())).scan(searcher.getIndexReader(), fields.get(i), (found, entry) -> {
                LiveMatches.forEach(postings(entry), visible, max, doc -> word.place(doc, group, field));
                return true;
            });
        }
    }

    @Override
    public Row row(int place) {
        try {
            return snapshot.rows(new int[] {place}).get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private FixedBitSet matching(TypeSchema schema, Clause clause) {
        return matches.computeIfAbsent(
                clause, key -> LiveMatches.all(filtered(SearchedType.find(types, schema), clause)));
    }

    private TextQuery filtered(SearchedType type, Clause clause) {
        return new TextQuery(snapshot, lookups, clause, searcher, filter(type));
    }

    private TextQuery unfiltered(Clause clause) {
        return new TextQuery(snapshot, lookups, clause, searcher, null);
    }

    /** Returns null if every object of the type is visible, since a clause matches no other type anyway. */
    private @Nullable Query filter(SearchedType type) {
        Query filter = filters.apply(type.target());
        return filter.equals(snapshot.indexed(type.target().schema()).allDocuments()) ? null : filter;
    }
}
