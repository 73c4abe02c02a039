package io.github.lucenemapper.search;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.geo.Point;

/**
 * A search that is being put together. It is immutable: each step returns a new one, so threads may share it and keep
 * it. Nothing is looked up until one of the ends is called, from {@link #page} on. With neither text nor filter it
 * matches everything.
 *
 * <p>An end throws {@link InvalidQueryException} for an unknown property, for an operation that a property is not
 * indexed for, and past a limit, and {@link QueryTimeoutException} when time runs out. It never gives a partial result.
 *
 * <p>Applications do not implement this interface: it may gain methods.
 */
public interface Search<T> {

    /**
     * Searches for what a person typed, which is never a syntax error. Understands {@code "phrase"}, {@code +must},
     * {@code -not}, {@code pre*}, {@code a OR b}, {@code a AND b}, and {@code title:word} for searched properties. Null
     * or blank matches everything; text that holds no word matches nothing.
     */
    Search<T> text(@Nullable String text);

    /** Names the properties to search, in place of all that are searched by default. */
    Search<T> in(String... properties);

    /** Requires every word of the text. Otherwise any word will do, and the best matches come first. */
    Search<T> allWords();

    /** Tolerates misspellings in the text. */
    Search<T> typos();

    /** Treats the last word of the text as unfinished. */
    Search<T> prefix();

    /**
     * Reads the text as a search box should. It tolerates typos and an unfinished last word, looks past spaces and
     * punctuation, and finds the parts of words such as {@code annual_budget} and {@code RT2050}. A short text needs all
     * its words if some object within the filters has them, and otherwise drops as few as it must, unless
     * {@link #allWords()} forbids that. A long text matches any of its words.
     *
     * <p>What matches depends on what the index holds, so do not count or delete by it.
     *
     * @see SearchPage#ignoredWords()
     */
    default Search<T> forgiving() {
        return typos().prefix();
    }

    /**
     * Searches with Lucene's query syntax over property names, typed ranges included. It reaches every indexed
     * property, so it is for trusted callers; give what visitors type to {@link #text}.
     */
    Search<T> syntax(String query);

    /**
     * As {@link #syntax(String)}, with parameters that are bound as values and never read as syntax: {@code :name}
     * takes the entry "name", and {@code ?0} the entry "0". A collection stands for any of its elements.
     */
    Search<T> syntax(String query, Map<String, ? extends @Nullable Object> parameters);

    /** Narrows the matches without changing their scores. Calls add up. */
    Search<T> filter(Criteria criteria);

    /** Finds objects whose words resemble those of the object with this id, itself excepted; none if it is unknown. */
    Search<T> similarTo(Object id);

    /**
     * Finds the {@code k} objects, among those that pass the filters, whose embedding is nearest by cosine. With a
     * text as well, the matches of both are fused by reciprocal rank.
     */
    Search<T> nearest(String property, float[] vector, int k);

    /** Ranks by meaning as well as by words, with a share of 0.4 for meaning. See {@link #semantic(double)}. */
    default Search<T> semantic() {
        return semantic(0.4);
    }

    /**
     * Also finds the 100 objects that are nearest in meaning to the text, or to the object of {@link #similarTo}. It needs
     * a {@code @FullText(semantic = true)} property.
     *
     * @param share how much meaning counts beside the words, from 0 (words alone) to 1 (meaning alone)
     */
    default Search<T> semantic(double share) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement semantic(double)");
    }

    /**
     * Sorts by properties, in place of best first. Calls add up. Nulls come last unless an order asks otherwise. A
     * collection sorts by its least element going up and its greatest going down. Ties fall by type name, then by id.
     */
    Search<T> sort(Sort sort);

    /** Sorts by distance from a point whose x is its longitude, nearest first. */
    Search<T> sortByDistance(String property, Point from);

    /**
     * Ranks some matches higher, and never changes which objects match. With no text, the boosts alone give the order. Calls
     * add up. A {@linkplain #sort sort} replaces the order by score, and with it the effect of boosts.
     */
    default Search<T> boost(Boost boost) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement boost(Boost)");
    }

    /**
     * Puts the objects with these ids first, in this order and once each, whatever the text and the sort, if they pass the
     * filters. They count in the total and the facets. Unknown ids are ignored, and an id is pinned in each searched type
     * that has it. Calls add up.
     */
    default Search<T> pin(List<?> ids) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement pin(List)");
    }

    /**
     * Keeps only the first hit of each value of a property, be it a pinned one or not; objects whose value is null all
     * stay. The total counts the hits that are kept, while facets count every match. A second call replaces the first.
     */
    default Search<T> distinctBy(String property) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement distinctBy(String)");
    }

    /** Asks for {@linkplain SearchHit#highlights fragments} of stored properties. Calls add up. */
    Search<T> highlight(String... properties);

    /**
     * Asks for fragments that are cut and marked in another way. With no properties, it sets the options for all that
     * have none of their own, and for {@linkplain SearchHit#highlights(String, String) text that the caller supplies}.
     */
    Search<T> highlight(HighlightOptions options, String... properties);

    /**
     * Asks for each hit's {@linkplain SearchHit#explanation() explanation}. It costs a further search among the hits for
     * each typed word, bonus and boost, so it is for tuning and not for every request.
     */
    default Search<T> explain() {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement explain()");
    }

    /** Counts the ten commonest values of a property among all matches, for {@link SearchPage#facet}. */
    Search<T> facet(String property);

    Search<T> facet(Facet facet);

    /**
     * Gives each match as a record or an interface with some of the type's properties. They are read from the index
     * alone, even for JPA entities.
     */
    <R> Search<R> as(Class<R> projection);

    /** Returns one page and the exact total. The sort of the pageable follows any that this search has. */
    SearchPage<T> page(Pageable pageable);

    /** Returns one page and whether another follows, which is cheaper than counting the total. */
    Slice<SearchHit<T>> slice(Pageable pageable);

    /** Returns the first objects. No total is counted. */
    List<T> list(int max);

    /** Returns the first hits. No total is counted. */
    List<SearchHit<T>> hits(int max);

    long count();

    /**
     * Returns every match from one snapshot, which is released at the stream's end, when it is closed, or after it is
     * abandoned. With no sort and no text the order is arbitrary, memory is constant and time is linear.
     */
    Stream<T> stream();

    /**
     * Returns the hits that follow a position. Start with {@link ScrollPosition#keyset()}, which reaches any depth and
     * is not shifted by writes between calls, or with {@link ScrollPosition#offset()}.
     */
    Window<SearchHit<T>> scroll(ScrollPosition position, int size);

    /** Returns completions of the text, as they are written in the objects that pass the filters. */
    List<String> suggest(int max);
}
