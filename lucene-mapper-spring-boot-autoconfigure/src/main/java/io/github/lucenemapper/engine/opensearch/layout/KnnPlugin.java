package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.ErrorResponseException;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.client.Scroll;
import io.github.lucenemapper.support.Internal;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.node.ObjectNode;

/** Finds out, once and only for a type that has vectors, whether the cluster can index them. */
@Internal
public final class KnnPlugin {

    public static final String MISSING =
            "nearest(...) needs OpenSearch's k-NN plugin, which the cluster lacks. Install "
                    + "opensearch-knn on every node and restart the application, which then indexes the stored vectors.";

    private static final Log log = LogFactory.getLog(KnnPlugin.class);

    private final Supplier<Boolean> installed;

    public KnnPlugin(Cluster cluster, Indexes indexes) {
        this.installed = SingletonSupplier.of(() -> understandsQuery(cluster, indexes.catalog()));
    }

    boolean isInstalled() {
        return installed.get();
    }

    /** Unlike the list of plugins, a search needs no further permission. */
    private static boolean understandsQuery(Cluster cluster, String index) {
        ObjectNode options = Json.object().put("k", 1).put("ignore_unmapped", true);
        options.putArray("vector").add(1);
        ObjectNode request = Json.object("query", Json.object("knn", Json.object("none", options)));
        try {
            cluster.callShards("POST", Scroll.searchPath(index), request);
            return true;
        } catch (ErrorResponseException e) {
            if (!e.is("named_object_not_found_exception")) {
                throw e;
            }
            log.warn("@Embedding values are stored, but not indexed: " + MISSING);
            return false;
        }
    }
}
