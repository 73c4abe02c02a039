package io.github.lucenemapper.engine.opensearch.client;

import io.github.lucenemapper.support.Internal;
import java.lang.ref.Cleaner;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.TransientDataAccessResourceException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Every hit of a search from one snapshot, which is released at its end, on close, or once it is abandoned. */
@Internal
public final class Scroll extends Spliterators.AbstractSpliterator<List<JsonNode>> {

    private static final Cleaner CLEANER = Cleaner.create();

    /** How long the reader may take over one page. */
    private static final String KEEP_ALIVE = "10m";

    private final Context context;
    private final Cleaner.Cleanable release;
    private final long total;
    private @Nullable JsonNode firstPage;
    private long seen;

    /** The part that the cleaner holds, which must not refer to the scroll. */
    private static final class Context implements Runnable {

        private final Cluster cluster;
        private volatile String id;

        Context(Cluster cluster, String id) {
            this.cluster = cluster;
            this.id = id;
        }

        @Override
        public void run() {
            if (!id.isEmpty()) {
                cluster.clearScroll(id);
            }
        }
    }

    private Scroll(Cluster cluster, JsonNode firstPage) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.context = new Context(cluster, firstPage.path("_scroll_id").asString(""));
        this.release = CLEANER.register(this, context);
        this.total = firstPage.requiredAt("/hits/total/value").asLong();
        this.firstPage = firstPage;
    }

    /** Returns the path of a search, to which parameters may be added with {@code &}. */
    public static String searchPath(String indexes) {
        return "/" + indexes + "/_search?allow_partial_search_results=false";
    }

    /** Takes the snapshot now, and streams its hits. */
    public static Stream<JsonNode> hits(Cluster cluster, String searchPath, ObjectNode request) {
        return pages(cluster, searchPath, request).flatMap(List::stream);
    }

    /**
     * Takes the snapshot now, and streams its hits in pages of the request's {@code size}. A node allows few scrolls, so
     * one is opened only after a plain search has shown that there is a second page.
     */
    public static Stream<List<JsonNode>> pages(Cluster cluster, String searchPath, ObjectNode request) {
        JsonNode first = cluster.callShards("POST", searchPath, request.put("track_total_hits", true));
        if (first.at("/hits/hits").size()
                < first.requiredAt("/hits/total/value").asLong()) {
            first = cluster.callShards("POST", searchPath + "&scroll=" + KEEP_ALIVE, request);
        }
        Scroll scroll = new Scroll(cluster, first);
        return StreamSupport.stream(scroll, false).onClose(scroll.release::clean);
    }

    @Override
    public boolean tryAdvance(Consumer<? super List<JsonNode>> action) {
        if (seen >= total) {
            release.clean();
            return false;
        }
        List<JsonNode> hits = nextPage().at("/hits/hits").valueStream().toList();
        seen += hits.size();
        if (hits.isEmpty()) {
            release.clean();
            // A request for the next page that was sent twice has skipped one.
            throw new TransientDataAccessResourceException("OpenSearch delivered only " + seen + " of " + total
                    + " results, because an answer was lost on the way. Read them again.");
        }
        if (seen >= total) {
            release.clean();
        }
        action.accept(hits);
        return true;
    }

    private JsonNode nextPage() {
        JsonNode page = firstPage;
        firstPage = null;
        if (page == null) {
            page = context.cluster.callShards(
                    "POST",
                    "/_search/scroll",
                    Json.object().put("scroll", KEEP_ALIVE).put("scroll_id", context.id));
            context.id = page.path("_scroll_id").asString(context.id);
        }
        return page;
    }
}
