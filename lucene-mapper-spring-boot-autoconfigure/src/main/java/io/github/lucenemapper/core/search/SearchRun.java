package io.github.lucenemapper.core.search;

import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.tenant.TenantScope;
import io.github.lucenemapper.engine.EngineResult;
import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.Position;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.plan.Keysets;
import io.github.lucenemapper.plan.Pins;
import io.github.lucenemapper.plan.Planner;
import io.github.lucenemapper.plan.SearchRequest;
import io.github.lucenemapper.plan.SearchedTypes;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.search.DefaultSearchPage;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.PageFacets;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.search.text.TextRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.KeysetScrollPosition;
import org.springframework.data.domain.OffsetScrollPosition;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;
import org.springframework.data.domain.Window;

/** One execution of a search. Making it resolves and checks everything; an end then asks the engine. */
final class SearchRun<T> {

    private final long started = System.nanoTime();
    private final TenantScope scope;
    private final Searcher searcher;
    private final int window;
    private final SearchedTypes types;
    private final SearchPlan plan;
    private final PinnedMatches results;
    private final HitAssembler<T> hits;
    private final FacetAssembler facets;

    /** The keyset is that of a scroll that goes on, or else empty. */
    SearchRun(
            SearchFactory searches,
            Class<?> type,
            SearchRequest request,
            HitOptions<T> presentation,
            Map<String, ?> keyset) {
        window = searches.limits().pageWindow();
        types = new SearchedTypes(searches.types().subtypes(type));
        RowGateway gateway = searches.gateways().get();
        scope = gateway.scope();
        searcher = types.models().isEmpty() ? new EmptySearcher() : gateway.searcher();
        Object id = request.similarTo();
        List<Row> found =
                id == null ? List.of() : searches.through(gateway).byId(type).rows(List.of(id));
        Row similar = found.isEmpty() ? null : found.get(0);
        Planner planner = new Planner(types, searches.limits(), searches.embedder()::query);
        plan = searches.boosts().fit(interpreted(planner.plan(request, similar)), searcher, scope, keyset);
        Pins pins = planner.pins(request, gateway::rowIds);
        results = new PinnedMatches(searcher, pins);
        hits = new HitAssembler<>(
                new ObjectLoader(searches.types()),
                searcher,
                types,
                planner,
                plan,
                presentation,
                new Explainer(searcher, plan, pins));
        facets = new FacetAssembler(
                searcher, planner, request, results, searches.limits().searchTimeout());
    }

    private SearchPlan interpreted(SearchPlan literal) {
        TextRequest text = literal.text();
        return text != null && text.forgiving() ? literal.withText(text.meaning(searcher.interpret(literal))) : literal;
    }

    SearchPage<T> page(Pageable pageable) {
        int size = sizeOf(pageable);
        int offset = offset(pageable.isPaged() ? pageable.getOffset() : 0);
        EngineResult found =
                results.search(facets.shared(plan), Fetch.counted(offset, Math.min(size, window - offset)));
        checkReach(Math.min((long) offset + size, found.total()));
        List<SearchHit<T>> content = hits.hits(found.matches());
        PageFacets counts = facets.byName(plan, found.facets());
        return new DefaultSearchPage<>(
                content,
                pageable,
                found.total(),
                counts,
                Duration.ofNanos(System.nanoTime() - started),
                plan.text() == null ? List.of() : plan.text().ignoredWords(),
                () -> plan.text() == null ? Optional.empty() : searcher.didYouMean(plan));
    }

    Slice<SearchHit<T>> slice(Pageable pageable) {
        int size = sizeOf(pageable);
        List<RowMatch> matches = withOneMore(offset(pageable.isPaged() ? pageable.getOffset() : 0), size, null, false);
        return new SliceImpl<>(hits.hits(first(matches, size)), pageable, matches.size() > size);
    }

    List<T> list(int max) {
        return hits.objects(matches(max));
    }

    List<SearchHit<T>> hits(int max) {
        return hits.hits(matches(max));
    }

    long count() {
        return results.count(plan);
    }

    Stream<T> stream() {
        return hits.objects(results.stream(plan));
    }

    List<String> suggest(int max) {
        return atLeast(0, max) == 0 || plan.text() == null ? List.of() : searcher.suggest(plan, Math.min(max, window));
    }

    Window<SearchHit<T>> scroll(ScrollPosition position, int size) {
        return position instanceof KeysetScrollPosition keyset
                ? byKeys(keyset, atLeast(1, size))
                : byOffset((OffsetScrollPosition) position, atLeast(1, size));
    }

    // In both kinds of scrolling, a window whose entities have all vanished would have no position to go on from.
    private Window<SearchHit<T>> byOffset(OffsetScrollPosition position, int size) {
        for (long start = position.isInitial() ? 0 : position.getOffset() + 1; ; start += size) {
            List<RowMatch> matches = withOneMore(offset(start), size, null, false);
            List<ScrollPosition> positions = new ArrayList<>();
            long first = start;
            List<SearchHit<T>> content =
                    hits.hits(first(matches, size), index -> positions.add(ScrollPosition.offset(first + index)));
            if (!content.isEmpty() || matches.size() <= size) {
                return Window.from(content, positions::get, matches.size() > size);
            }
        }
    }

    private Window<SearchHit<T>> byKeys(KeysetScrollPosition position, int size) {
        Keysets keysets = new Keysets(types, plan, scope::tenantOf);
        Position after =
                position.isInitial() || types.models().isEmpty() ? null : keysets.positionOf(position.getKeys());
        while (true) {
            List<RowMatch> matches = withOneMore(0, size, after, position.scrollsBackward());
            List<RowMatch> ordered = new ArrayList<>(first(matches, size));
            if (position.scrollsBackward()) {
                Collections.reverse(ordered);
            }
            List<RowMatch> kept = new ArrayList<>();
            List<SearchHit<T>> content = hits.hits(ordered, index -> kept.add(ordered.get(index)));
            if (!content.isEmpty() || matches.size() <= size) {
                return Window.from(
                        content,
                        index -> ScrollPosition.of(keysets.keysOf(kept.get(index)), position.getDirection()),
                        matches.size() > size);
            }
            after = matches.get(size - 1).position();
        }
    }

    private List<RowMatch> matches(int max) {
        return atLeast(0, max) <= window
                ? results.search(plan, Fetch.uncounted(0, max)).matches()
                : withOneMore(0, max, null, false);
    }

    /** Asking for more than the window holds is no mistake until there is that much to give. */
    private List<RowMatch> withOneMore(int offset, int size, @Nullable Position after, boolean backward) {
        int asked = (int) Math.min(Integer.MAX_VALUE, Math.min(size, window - offset) + 1L);
        List<RowMatch> matches = results.search(plan, new Fetch(offset, asked, false, after, backward))
                .matches();
        checkReach((long) offset + Math.min(size, matches.size()));
        return matches;
    }

    private int offset(long offset) {
        checkReach(Math.min(offset, Integer.MAX_VALUE) + 1);
        return atLeast(0, (int) offset);
    }

    private void checkReach(long matches) {
        if (matches > window) {
            throw new InvalidQueryException("A page or a list cannot reach past the first " + window
                    + " matches. Use stream(), or scroll(...) with a keyset position,"
                    + " or raise lucene.limits.page-window.");
        }
    }

    private static int sizeOf(Pageable pageable) {
        return pageable.isPaged() ? pageable.getPageSize() : Integer.MAX_VALUE;
    }

    private static List<RowMatch> first(List<RowMatch> matches, int size) {
        return matches.subList(0, Math.min(size, matches.size()));
    }

    private static int atLeast(int least, int number) {
        if (number < least) {
            throw new InvalidQueryException("Cannot give " + number + " results. Ask for at least " + least + ".");
        }
        return number;
    }
}
