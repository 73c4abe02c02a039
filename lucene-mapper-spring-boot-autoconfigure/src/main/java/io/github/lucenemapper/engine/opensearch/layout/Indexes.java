package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.ErrorResponseException;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.SetupException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Creates and deletes the indexes of an application, and points its aliases at them. */
@Internal
public final class Indexes {

    /** How long a deletion keeps out a late save of its id. Each takes some heap on its nodes until then. */
    private static final String DELETIONS_REMEMBERED = "5m";

    private final Cluster cluster;
    private final IndexSettings settings;

    public Indexes(Cluster cluster, IndexSettings settings) {
        this.cluster = cluster;
        this.settings = settings;
    }

    public String catalog() {
        return settings.prefix() + "-catalog";
    }

    /**
     * Creates the catalog's index with a copy on each of up to three nodes. A cluster that balances copies over its
     * zones may refuse that number, and gets the one that the types have.
     */
    void createCatalog() {
        ObjectNode definition = Json.object("mappings", Json.object().put("enabled", false));
        ObjectNode copies = durable().put("number_of_shards", 1).put("number_of_replicas", settings.replicas());
        try {
            create(catalog(), definition.set("settings", copies.deepCopy().put("auto_expand_replicas", "0-2")));
        } catch (ErrorResponseException e) {
            if (!e.mentions("awareness attributes")) {
                throw e;
            }
            create(catalog(), definition.set("settings", copies));
        }
    }

    /** Returns an index of this application that serves, if there is one, going by the aliases alone. */
    Optional<String> anyServing() {
        Pattern own = Pattern.compile(Pattern.quote(settings.prefix()) + "-\\w*-\\p{XDigit}{12}-\\p{XDigit}{16}");
        String path = "/" + settings.pattern() + "/_alias/" + Generation.everyReadAlias(settings);
        return cluster.call("GET", path).propertyNames().stream()
                .filter(own.asMatchPredicate())
                .findFirst();
    }

    /** Creates an empty generation that nothing refers to yet. */
    public Generation create(AnalyzedSchema type, String description, IndexFormat format) {
        String name = type.schema().name();
        String suffix = Generation.newSuffix(format);
        Generation generation =
                new Generation(name, SafeNames.alias(settings.prefix(), name), suffix, type.shape(), description);
        ObjectNode definition = IndexDefinition.of(type, format, cluster.majorVersion());
        definition
                .withObjectProperty("settings")
                .setAll(durable())
                .put("gc_deletes", DELETIONS_REMEMBERED)
                .put("number_of_shards", settings.shards())
                .put("number_of_replicas", settings.replicas());
        ObjectNode aliases = definition.putObject("aliases");
        aliases.putObject(generation.writeAlias());
        aliases.putObject(generation.pendingAlias());
        create(generation.index(), definition);
        return generation;
    }

    /** Maps the fields of a type's additions in a generation that may have been created without them. */
    public void mapAdditions(Generation generation, AnalyzedSchema type) {
        if (!type.schema().additions().isEmpty()) {
            cluster.call("PUT", "/" + generation.index() + "/_mapping", IndexDefinition.ofAdditions(type));
        }
    }

    /** What the promises about acknowledged writes rest on, whatever the cluster's defaults and templates say. */
    private static ObjectNode durable() {
        return Json.object().put("translog.durability", "request").put("replication.type", "DOCUMENT");
    }

    private void create(String index, ObjectNode definition) {
        try {
            cluster.call("PUT", "/" + index, definition);
        } catch (ErrorResponseException e) {
            if (e.mentions("replication.type") || e.mentions("replication type")) {
                throw new SetupException(
                        "The cluster allows no index with document replication, without which a search could miss a "
                                + "write that has returned. " + e.getMessage() + ".",
                        "Use a cluster that has no remote store and does not set cluster.index.restrict.replication.type.",
                        e);
            }
            if (!e.is("resource_already_exists_exception")) {
                throw e;
            }
        }
    }

    /**
     * Moves the aliases in one step. Any number of instances may try this, however late: it only succeeds while the
     * entering generation has its pending alias, which it takes away.
     */
    void switchAliases(@Nullable Generation entering, List<Generation> leaving) {
        ArrayNode actions = Json.array(List.of());
        if (entering != null) {
            action(actions, "remove", entering.index(), entering.pendingAlias()).put("must_exist", true);
        }
        for (Generation old : leaving) {
            // By a pattern where that is safe, so that a rebuild can replace an index that somebody has deleted.
            String index = entering == null ? old.index() : settings.pattern();
            action(actions, "remove", index, old.alias());
            action(actions, "remove", index, old.readAlias());
        }
        if (entering != null) {
            action(actions, "add", entering.index(), entering.alias());
            action(actions, "add", entering.index(), entering.readAlias());
        }
        try {
            cluster.call("POST", "/_aliases", Json.object("actions", actions));
        } catch (ErrorResponseException e) {
            if (!e.isMissingIndex() && !e.is("aliases_not_found_exception")) {
                throw e;
            }
        }
    }

    private static ObjectNode action(ArrayNode actions, String kind, String index, String alias) {
        return actions.addObject().putObject(kind).put("index", index).put("alias", alias);
    }

    /** Makes all that was written to a generation visible to searches. A missing index is left for them to report. */
    public void refresh(Generation generation) {
        cluster.callShards("POST", "/" + generation.index() + "/_refresh?ignore_unavailable=true", null);
    }

    /** Refreshes a generation that is about to serve, and fails if its index is missing. */
    public void prepareToServe(Generation generation) {
        cluster.callShards("POST", "/" + generation.index() + "/_refresh", null);
    }

    /** Merges each shard of a generation into one segment. A merge that outlasts the socket's time-out goes on. */
    public void merge(Generation generation) {
        cluster.callShards("POST", "/" + generation.index() + "/_forcemerge?max_num_segments=1", null);
        refresh(generation);
    }

    /** Deletes an index unless a stream still reads it, and tells whether it is gone. */
    boolean deleteUnlessRead(String index) {
        try {
            JsonNode statistics = cluster.call("GET", "/" + index + "/_stats/search");
            if (statistics.at("/_all/total/search/open_contexts").asLong(0) > 0) {
                return false;
            }
            cluster.call("DELETE", "/" + index);
        } catch (ErrorResponseException e) {
            if (!e.isMissingIndex()) {
                throw e;
            }
        }
        return true;
    }
}
