package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.HighlightOptions;
import io.github.lucenemapper.search.text.Interpretation;
import io.github.lucenemapper.search.text.TextNode;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.lucene.search.matchhighlight.Passage;
import org.jspecify.annotations.Nullable;

/** Highlights the matches of one search in any text, stored or supplied. It reads no index, and threads may share it. */
@Internal
public final class Highlighter {

    /** A fragment is chosen from among this many matches at least, where the text has them. */
    private static final int MATCHES_PER_FRAGMENT = 10;

    private record Candidate(int value, Passage passage) {}

    private record Key(String type, int field) {}

    private final Analyzers analyzers;
    private final @Nullable TextRequest text;
    private final List<Target> targets;
    private final HighlightOptions options;
    private final Map<Key, MatchFinder> markers = new ConcurrentHashMap<>();
    private final Map<Key, WholeValueMatches> wholeValues = new ConcurrentHashMap<>();

    public Highlighter(
            Analyzers analyzers, @Nullable TextRequest text, List<Target> targets, HighlightOptions options) {
        this.analyzers = analyzers;
        this.text = text;
        this.targets = targets;
        this.options = options;
    }

    /**
     * Returns the best fragments of a field's values as escaped HTML, in the order of the text. No fragment spans two
     * values. When nothing matches, the one fragment is the start of the first value that is not empty.
     */
    public List<String> fragments(TypeSchema type, FieldSchema field, List<String> values) {
        MatchFinder marker = markers.computeIfAbsent(new Key(type.name(), field.index()), key -> marker(type, field));
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            String value = values.get(i);
            long enough = value.length() <= options.fragmentSize()
                    ? Integer.MAX_VALUE
                    : (long) MATCHES_PER_FRAGMENT * options.maxFragments();
            List<Mark> marks = marker.marks(value, (int) Math.min(enough, Integer.MAX_VALUE));
            if (!marks.isEmpty()) {
                for (Passage passage : Fragments.best(value, marks, options)) {
                    candidates.add(new Candidate(i, passage));
                }
            } else if (!value.isEmpty() && wholeValues(type, field).matches(value)) {
                candidates.add(new Candidate(i, Fragments.markedStart(value, options.fragmentSize())));
            }
        }
        if (candidates.isEmpty()) {
            return values.stream()
                    .filter(value -> !value.isEmpty())
                    .limit(1)
                    .map(value -> Fragments.html(value, Fragments.start(value, options.fragmentSize()), options))
                    .toList();
        }
        if (candidates.size() > options.maxFragments()) {
            candidates.sort(Comparator.comparing(Candidate::passage, Fragments.BY_QUALITY.reversed()));
            candidates.subList(options.maxFragments(), candidates.size()).clear();
            candidates.sort(
                    Comparator.comparingInt(Candidate::value).thenComparingInt(candidate -> candidate.passage().from));
        }
        List<String> fragments = new ArrayList<>(candidates.size());
        candidates.forEach(candidate ->
                fragments.add(Fragments.html(values.get(candidate.value()), candidate.passage(), options)));
        return Collections.unmodifiableList(fragments);
    }

    private WholeValueMatches wholeValues(TypeSchema type, FieldSchema field) {
        return wholeValues.computeIfAbsent(new Key(type.name(), field.index()), key -> {
            List<Filter> queries = targets.stream()
                    .filter(target -> target.schema().name().equals(type.name()))
                    .flatMap(target -> Stream.ofNullable(target.query()))
                    .toList();
            return new WholeValueMatches(field, Filter.or(queries));
        });
    }

    private MatchFinder marker(TypeSchema type, FieldSchema field) {
        MatchFinder marker = new MatchFinder(analyzers.get(field.analyzer()));
        Interpretation interpretation = text == null ? null : text.interpretation();
        TextNode.Leaf word = text == null ? null : text.scoring().word();
        if (text != null && (interpretation == null || text.typos() || word != null)) {
            for (TextNode.Leaf leaf : word == null ? text.root().wanted() : List.of(word)) {
                String property = leaf.property();
                if (property == null || isSame(type.field(property, FieldRole.WORDS), field)) {
                    marker.addTyped(leaf, text.typos());
                }
            }
        }
        ClauseMarks marks = new ClauseMarks(field, marker);
        List<SearchedType> types = SearchedType.of(analyzers, targets);
        for (SearchedType searched : types) {
            if (text != null
                    && interpretation != null
                    && searched.target().schema().name().equals(type.name())) {
                // A property that is not searched is marked all the same.
                SearchedType marked = SearchedType.of(
                                analyzers, List.of(new Target(type, Filter.ALL, null, List.of(field))))
                        .get(0);
                new ForgivingQuery(
                                marked,
                                EmptyVocabulary.INSTANCE,
                                new ForgivingText(text, types, interpretation),
                                interpretation)
                        .marked()
                        .accept(marks);
            }
            Filter query = searched.target().query();
            if (query != null && searched.target().schema().name().equals(type.name())) {
                for (Filter.OnWords filter : Filter.wantedWords(query)) {
                    WordFilters.lower(filter, searched, EmptyVocabulary.INSTANCE)
                            .accept(marks);
                }
            }
        }
        return marker;
    }

    private static boolean isSame(@Nullable FieldSchema one, FieldSchema other) {
        return one != null && one.name().equals(other.name());
    }
}
