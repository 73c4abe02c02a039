package io.github.lucenemapper.engine.opensearch;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Stands on loopback between the engine and the test node, to watch requests and to spoil answers. */
final class Gateway implements AutoCloseable {

    record Request(String method, String path, String contentType, String authorization, String body) {

        boolean is(String action) {
            return path.contains(action);
        }

        Answer forward() {
            HttpResponse<String> response =
                    TestServer.send(TestServer.uri(), method, path, contentType, body.getBytes(StandardCharsets.UTF_8));
            return new Answer(response.statusCode(), response.body());
        }

        Request withoutPrefix(String prefix) {
            return new Request(method, path.substring(prefix.length()), contentType, authorization, body);
        }

        Request withBody(String other) {
            return new Request(method, path, contentType, authorization, other);
        }
    }

    record Answer(int status, String body) {

        /** The connection is closed without a word. */
        static final Answer LOST = new Answer(0, "");

        Answer edited(Consumer<ObjectNode> edit) {
            ObjectNode json = (ObjectNode) JsonMapper.shared().readTree(body);
            edit.accept(json);
            return new Answer(status, json.toString());
        }
    }

    final Queue<Request> seen = new ConcurrentLinkedQueue<>();

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile Function<Request, Answer> handler = Request::forward;

    /** Takes null for plain HTTP. */
    Gateway(SSLContext tls) {
        InetSocketAddress loopback = new InetSocketAddress("127.0.0.1", 0);
        try {
            server = tls == null ? HttpServer.create(loopback, 0) : HttpsServer.create(loopback, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (server instanceof HttpsServer secure) {
            secure.setHttpsConfigurator(new HttpsConfigurator(tls));
        }
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    URI uri() {
        return URI.create((server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort());
    }

    void handle(Function<Request, Answer> other) {
        handler = other;
    }

    /** Handles the next few requests whose path has this part, and forwards all others. */
    void handleNext(int count, String action, Function<Request, Answer> special) {
        AtomicInteger left = new AtomicInteger(count);
        handle(request ->
                request.is(action) && left.getAndDecrement() > 0 ? special.apply(request) : request.forward());
    }

    /** Doubles, delays or drops one request in twenty, or drops its answer, and returns the running count of those. */
    AtomicInteger spoilAtRandom(Random random) {
        AtomicInteger faults = new AtomicInteger();
        handle(request -> {
            int fault = random.nextInt(80);
            if (fault > 3) {
                return request.forward();
            }
            faults.incrementAndGet();
            if (fault < 2) {
                CompletableFuture.delayedExecutor(random.nextInt(2_000), TimeUnit.MILLISECONDS, threads)
                        .execute(request::forward);
            }
            // In turn: doubled, delayed, answer dropped, request dropped.
            Answer answer = fault % 2 == 0 ? request.forward() : Answer.LOST;
            return fault == 0 ? answer : Answer.LOST;
        });
        return faults;
    }

    List<Request> seen(String action) {
        return seen.stream().filter(request -> request.is(action)).toList();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Request request = new Request(
                    exchange.getRequestMethod(),
                    exchange.getRequestURI().toString(),
                    Objects.requireNonNullElse(
                            exchange.getRequestHeaders().getFirst("Content-Type"), "application/json"),
                    exchange.getRequestHeaders().getFirst("Authorization"),
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            seen.add(request);
            Answer answer = handler.apply(request);
            if (!answer.equals(Answer.LOST)) {
                byte[] body = answer.body().getBytes(StandardCharsets.UTF_8);
                exchange.getResponseHeaders().set("Content-Type", "application/json; charset=UTF-8");
                exchange.sendResponseHeaders(answer.status(), body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
