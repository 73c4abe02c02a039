package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.HighlightOptions;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.text.Interpretation;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.dao.QueryTimeoutException;

/**
 * The read side of an engine. Threads may share it. Each call reads one snapshot, and either answers in full or throws:
 * an {@link InvalidQueryException} for what this engine cannot run, a {@link QueryTimeoutException} when time is up.
 */
@Internal
public interface Searcher {

    /** Works out what the text, which the plan has and which is forgiving, means among the objects that pass its filters. */
    Interpretation interpret(SearchPlan plan);

    EngineResult search(SearchPlan plan, Fetch fetch);

    long count(SearchPlan plan);

    /**
     * Returns every match, in any order if the plan has none. The snapshot is released at the end of the stream, when
     * it is closed, or after it is abandoned.
     */
    Stream<RowMatch> stream(SearchPlan plan);

    /**
     * Returns a key of each of up to so many objects that are spread over those that pass a filter, the same ones until
     * the index changes. Of an object's several keys it is the least.
     */
    List<Object> sample(TypeSchema schema, Filter among, FieldSchema field, int size);

    /** Returns what marks the plan's words in texts. One thread uses it at a time. */
    FieldHighlighter highlighter(SearchPlan plan, HighlightOptions options);

    /** Completes the text, which the plan has, from the objects that pass its filters. */
    List<String> suggest(SearchPlan plan, int max);

    /** Mends the spelling of the text, which the plan has, from the objects that pass its filters. */
    Optional<String> didYouMean(SearchPlan plan);

    @FunctionalInterface
    interface FieldHighlighter {

        /** Returns the escaped and marked fragments of the values of a field of words. */
        List<String> of(TypeSchema schema, FieldSchema field, List<String> values);
    }
}
