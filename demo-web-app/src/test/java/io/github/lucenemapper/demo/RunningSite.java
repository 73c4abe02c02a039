package io.github.lucenemapper.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The whole application on a free port, with one visitor who keeps cookies. */
final class RunningSite implements AutoCloseable {

    private static final Pattern CSRF_TOKEN = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"");

    private final ConfigurableApplicationContext context;
    private final HttpClient client = HttpClient.newBuilder()
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    RunningSite(Path data, String... settings) {
        List<String> arguments = new ArrayList<>(List.of(settings));
        arguments.addAll(List.of("--server.port=0", "--demo.data=" + data, "--spring.main.banner-mode=off"));
        context = SpringApplication.run(DemoApplication.class, arguments.toArray(String[]::new));
    }

    int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    String url(String path) {
        return "http://127.0.0.1:" + port() + path;
    }

    HttpResponse<String> get(String path) {
        return send(request(path).header("Accept", "text/html,*/*;q=0.8"));
    }

    JsonNode search(String parameters) {
        HttpResponse<String> response = send(request("/api/search?" + parameters));
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return JsonMapper.shared().readTree(response.body());
    }

    long total(String parameters) {
        return search(parameters).get("total").asLong();
    }

    /** Returns one member of each result. */
    List<String> results(String parameters, String member) {
        return search(parameters)
                .get("results")
                .valueStream()
                .map(result -> result.get(member).asString())
                .toList();
    }

    HttpResponse<String> post(String path, String... namesAndValues) {
        StringJoiner form = new StringJoiner("&").add("_csrf=" + csrfToken());
        for (int i = 0; i < namesAndValues.length; i += 2) {
            form.add(namesAndValues[i] + "=" + URLEncoder.encode(namesAndValues[i + 1], UTF_8));
        }
        return post(path, "application/x-www-form-urlencoded", form.toString().getBytes(UTF_8));
    }

    HttpResponse<String> upload(String csv) {
        String part = "--edge\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s\r\n";
        String body = part.formatted("\"_csrf\"", csrfToken())
                + part.formatted("\"file\"; filename=\"books.csv\"", csv)
                + "--edge--\r\n";
        return post("/admin/import", "multipart/form-data; boundary=edge", body.getBytes(UTF_8));
    }

    HttpResponse<String> post(String path, String contentType, byte[] body) {
        return send(request(path)
                .header("Content-Type", contentType)
                .header("Accept", "text/html")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    @Override
    public void close() {
        context.close();
    }

    private String csrfToken() {
        Matcher token = CSRF_TOKEN.matcher(get("/add-book").body());
        assertThat(token.find()).isTrue();
        return token.group(1);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url(path)));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
