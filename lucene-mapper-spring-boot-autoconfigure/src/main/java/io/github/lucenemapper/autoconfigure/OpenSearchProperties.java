package io.github.lucenemapper.autoconfigure;

import io.github.lucenemapper.support.Internal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings under {@code lucene.opensearch}. */
@Internal
public class OpenSearchProperties {

    /** Addresses of the cluster's nodes, such as https://search.example.com:9200. Requests take turns among them. */
    private List<String> uris = new ArrayList<>();

    /** User name for basic authentication. */
    private @Nullable String username;

    /** Password for basic authentication. */
    private @Nullable String password;

    /** What the name of every index begins with. Applications that share a prefix share their data. */
    private String indexPrefix = "lucene-mapper";

    /** Primary shards of each type's index. A change takes effect when the type is next rebuilt. */
    private int shards = 1;

    /** Further copies of each shard. A change takes effect when the type is next rebuilt. */
    private int replicas = 1;

    /** How long connecting to a node may take. */
    private Duration connectionTimeout = Duration.ofSeconds(5);

    /** How long a node may take to answer a request. */
    private Duration socketTimeout = Duration.ofSeconds(60);

    /** How long a request is tried again while the cluster is busy or out of reach. */
    private Duration retryTimeout = Duration.ofSeconds(30);

    /** Whether this instance's classes become the newest versions again, although later ones have been deployed. */
    private boolean rollBack;

    private final Ssl ssl = new Ssl();

    public List<String> getUris() {
        return uris;
    }

    public void setUris(List<String> uris) {
        this.uris = uris;
    }

    public @Nullable String getUsername() {
        return username;
    }

    public void setUsername(@Nullable String username) {
        this.username = username;
    }

    public @Nullable String getPassword() {
        return password;
    }

    public void setPassword(@Nullable String password) {
        this.password = password;
    }

    public String getIndexPrefix() {
        return indexPrefix;
    }

    public void setIndexPrefix(String indexPrefix) {
        this.indexPrefix = indexPrefix;
    }

    public int getShards() {
        return shards;
    }

    public void setShards(int shards) {
        this.shards = shards;
    }

    public int getReplicas() {
        return replicas;
    }

    public void setReplicas(int replicas) {
        this.replicas = replicas;
    }

    public Duration getConnectionTimeout() {
        return connectionTimeout;
    }

    public void setConnectionTimeout(Duration connectionTimeout) {
        this.connectionTimeout = connectionTimeout;
    }

    public Duration getSocketTimeout() {
        return socketTimeout;
    }

    public void setSocketTimeout(Duration socketTimeout) {
        this.socketTimeout = socketTimeout;
    }

    public Duration getRetryTimeout() {
        return retryTimeout;
    }

    public void setRetryTimeout(Duration retryTimeout) {
        this.retryTimeout = retryTimeout;
    }

    public boolean isRollBack() {
        return rollBack;
    }

    public void setRollBack(boolean rollBack) {
        this.rollBack = rollBack;
    }

    public Ssl getSsl() {
        return ssl;
    }

    public static class Ssl {

        /** Name of the SSL bundle that has the certificates to trust, and a client certificate if one is needed. */
        private @Nullable String bundle;

        public @Nullable String getBundle() {
            return bundle;
        }

        public void setBundle(@Nullable String bundle) {
            this.bundle = bundle;
        }
    }
}
