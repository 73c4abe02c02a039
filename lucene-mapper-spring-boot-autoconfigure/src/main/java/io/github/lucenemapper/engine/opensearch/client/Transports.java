package io.github.lucenemapper.engine.opensearch.client;

import io.github.lucenemapper.support.SetupException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.nio.PoolingAsyncClientConnectionManagerBuilder;
import org.apache.hc.client5.http.nio.AsyncClientConnectionManager;
import org.apache.hc.client5.http.ssl.ClientTlsStrategyBuilder;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.message.BasicHeader;
import org.apache.hc.core5.util.Timeout;
import org.opensearch.client.transport.OpenSearchTransport;
import org.opensearch.client.transport.httpclient5.ApacheHttpClient5Options;
import org.opensearch.client.transport.httpclient5.ApacheHttpClient5TransportBuilder;
import org.opensearch.client.transport.httpclient5.HttpAsyncResponseConsumerFactory.HeapBufferedResponseConsumerFactory;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.util.StringUtils;

/** Checks the connection settings and builds the official client's transport from them. */
final class Transports {

    private static final int CONNECTIONS_PER_NODE = 64;

    private Transports() {}

    static OpenSearchTransport open(ConnectionSettings settings) {
        List<URI> uris = settings.uris().stream().map(Transports::parse).toList();
        if (uris.isEmpty()) {
            throw new SetupException(
                    "lucene.engine is opensearch, but no cluster is named.",
                    "Set lucene.opensearch.uris to the addresses of its nodes, such as https://search.example.com:9200.");
        }
        if (settings.ssl() != null && uris.stream().anyMatch(uri -> !"https".equalsIgnoreCase(uri.getScheme()))) {
            throw new SetupException(
                    "lucene.opensearch.ssl.bundle is set, but lucene.opensearch.uris has an address that would not be encrypted.",
                    "Begin every address with https://, or remove the bundle.");
        }
        ApacheHttpClient5TransportBuilder builder = ApacheHttpClient5TransportBuilder.builder(uris.stream()
                        .map(uri -> new HttpHost(uri.getScheme(), uri.getHost(), uri.getPort()))
                        .toArray(HttpHost[]::new))
                .setDefaultHeaders(authorization(settings))
                .setRequestConfigCallback(request -> request.setAuthenticationEnabled(false)
                        // The transport unzips answers itself, and fails on one that is unzipped already.
                        .setContentCompressionEnabled(false)
                        .setConnectionRequestTimeout(Timeout.of(settings.socketTimeout())))
                .setHttpClientConfigCallback(client -> client.setConnectionManager(connections(settings))
                        // A redirect would take the credentials to a host that the settings do not name.
                        .disableRedirectHandling());
        // The size of an answer is bounded by the limits on pages and objects, not by the client's 100 MB.
        ApacheHttpClient5Options.Builder options = ApacheHttpClient5Options.DEFAULT.toBuilder();
        options.setHttpAsyncResponseConsumerFactory(new HeapBufferedResponseConsumerFactory(Integer.MAX_VALUE));
        builder.setOptions(options.build());
        String path = commonPath(uris);
        return (path.isEmpty() ? builder : builder.setPathPrefix(path)).build();
    }

    /** No message repeats the text, since a malformed address may hold a password. */
    private static URI parse(String text) {
        if (text.contains("@")) {
            throw new SetupException(
                    "An address in lucene.opensearch.uris holds credentials, which would show in logs.",
                    "Move them to lucene.opensearch.username and lucene.opensearch.password.");
        }
        try {
            URI uri = new URI(text.strip());
            boolean web = "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
            if (web && uri.getHost() != null && uri.getPort() <= 65_535 && uri.getQuery() == null) {
                return uri;
            }
        } catch (URISyntaxException e) {
            throw malformed();
        }
        throw malformed();
    }

    private static SetupException malformed() {
        return new SetupException(
                "An entry of lucene.opensearch.uris is not the address of a node.",
                "Write each as http://host:port or https://host:port.");
    }

    private static String commonPath(List<URI> uris) {
        Set<String> paths = uris.stream()
                .map(uri -> StringUtils.trimTrailingCharacter(uri.getRawPath(), '/'))
                .collect(Collectors.toSet());
        if (paths.size() > 1) {
            throw new SetupException(
                    "The addresses in lucene.opensearch.uris have different paths.",
                    "Give them all the same path, or none.");
        }
        return paths.iterator().next();
    }

    private static Header[] authorization(ConnectionSettings settings) {
        if (StringUtils.hasLength(settings.username()) != StringUtils.hasLength(settings.password())) {
            throw new SetupException(
                    "Only one of lucene.opensearch.username and lucene.opensearch.password is set.",
                    "Set both, or neither.");
        }
        if (!StringUtils.hasLength(settings.username())) {
            return new Header[0];
        }
        byte[] pair = (settings.username() + ":" + settings.password()).getBytes(StandardCharsets.UTF_8);
        String value = "Basic " + Base64.getEncoder().encodeToString(pair);
        return new Header[] {new BasicHeader(HttpHeaders.AUTHORIZATION, value, true)};
    }

    private static AsyncClientConnectionManager connections(ConnectionSettings settings) {
        PoolingAsyncClientConnectionManagerBuilder pool = PoolingAsyncClientConnectionManagerBuilder.create()
                .setMaxConnPerRoute(CONNECTIONS_PER_NODE)
                .setMaxConnTotal(CONNECTIONS_PER_NODE * settings.uris().size())
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        .setConnectTimeout(Timeout.of(settings.connectionTimeout()))
                        .setSocketTimeout(Timeout.of(settings.socketTimeout()))
                        .build());
        SslBundle ssl = settings.ssl();
        if (ssl != null) {
            pool.setTlsStrategy(ClientTlsStrategyBuilder.create()
                    .setSslContext(ssl.createSslContext())
                    .setTlsVersions(ssl.getOptions().getEnabledProtocols())
                    .setCiphers(ssl.getOptions().getCiphers())
                    .buildAsync());
        }
        return pool.build();
    }
}
