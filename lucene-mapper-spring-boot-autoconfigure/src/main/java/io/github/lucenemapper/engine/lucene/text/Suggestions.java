package io.github.lucenemapper.engine.lucene.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.text.Completer;
import io.github.lucenemapper.engine.text.SearchedType;
import io.github.lucenemapper.engine.text.TypoCandidate;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Internal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Completions and corrections of a typed text, drawn from one snapshot. A word that only hidden or deleted objects have
 * is treated as if the index lacked it. Failures to read the index are {@link UncheckedIOException}s.
 */
@Internal
public final class Suggestions {

    private final Snapshot snapshot;
    private final Analyzers analyzers;
    private final List<SearchedType> types;
    private final Function<Target, Query> filters;

    /** The filter of a target matches the objects that the search may see, and no object of another type. */
    public Suggestions(Snapshot snapshot, Analyzers analyzers, List<Target> targets, Function<Target, Query> filters) {
        this.snapshot = snapshot;
        this.analyzers = analyzers;
        this.types = SearchedType.of(analyzers, targets);
        this.filters = filters;
    }

    public List<String> complete(TextRequest request, int max) {
        Completer completer = Completer.of(request);
        if (completer == null) {
            return List.of();
        }
        try {
            Completions completions = new Completions(snapshot, completer);
            for (SearchedType type : types) {
                completions.collect(type, filters.apply(type.target()));
            }
            return completer.best(max, this::row);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the text with its unknown words corrected and all else as typed, if there is a correction. */
    public Optional<String> didYouMean(TextRequest request) {
        List<TypoCandidate> words = TypoCandidate.in(request, analyzers, types);
        if (words.isEmpty()) {
            return Optional.empty();
        }
        List<Spelling> spellings = lookUp(words);
        List<FixedBitSet> company = spellings.stream().map(Spelling::company).toList();
        return TypoCandidate.corrected(
                request.text(), words, i -> spellings.get(i).correction(context(company, i), this::row));
    }

    private List<Spelling> lookUp(List<TypoCandidate> words) {
        try {
            FixedBitSet visible = LiveMatches.none(snapshot.searcher().getIndexReader());
            for (SearchedType type : types) {
                visible.or(LiveMatches.matching(snapshot.searcher(), filters.apply(type.target())));
            }
            List<Spelling> spellings = new ArrayList<>();
            for (TypoCandidate word : words) {
                spellings.add(new Spelling(snapshot, word, visible));
            }
            return spellings;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Row row(int doc) {
        try {
            return snapshot.rows(new int[] {doc}).get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the objects that have as many of the other words as can be had together. */
    private static @Nullable FixedBitSet context(List<FixedBitSet> company, int word) {
        FixedBitSet context = null;
        for (int i = 0; i < company.size(); i++) {
            FixedBitSet other = company.get(i);
            if (i == word || other.cardinality() == 0) {
                continue;
            }
            if (context == null) {
                context = other.clone();
            } else if (context.intersects(other)) {
                context.and(other);
            }
        }
        return context;
    }
}
