package io.github.lucenemapper.engine.opensearch;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.Embedding;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.engine.opensearch.Gateway.Request;
import io.github.lucenemapper.files.IndexedFile;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.PatternMatchUtils;

/** Holds every request of the engine against the role in the manual. */
class DocumentedRoleTest {

    @Searchable(name = "Memo")
    record Memo(
            String id,
            @FullText String title,
            @FullText(stored = false, termVectors = true) String text) {}

    @Searchable(name = "Place")
    record Place(String id, @Embedding(dimensions = 2) float[] vector) {}

    @Searchable(name = "Place")
    record NamedPlace(String id, String name) {}

    /** The actions that OpenSearch runs for each kind of request, with those on its shards. */
    private static final Map<String, List<String>> ACTIONS = new LinkedHashMap<>();

    /** The actions that the security plugin looks up among a role's cluster permissions. */
    private static final Pattern ON_THE_CLUSTER =
            Pattern.compile("cluster:.*|indices:data/(read/(scroll.*|msearch|mget|mtv)|write/bulk)");

    static {
        String write = "indices:data/write/";
        String read = "indices:data/read/";
        String admin = "indices:admin/";
        actions("GET /", "cluster:monitor/main");
        actions("GET /_cluster/health/P", "cluster:monitor/health");
        actions("GET /P/_stats/\\w+", "indices:monitor/stats");
        actions("GET /P/_alias/P", admin + "aliases/get");
        actions("POST /_aliases", admin + "aliases");
        actions("PUT /P", admin + "create", admin + "aliases");
        actions("PUT /P/_mapping", admin + "mapping/put");
        actions("DELETE /P", admin + "delete");
        actions("POST /P/_refresh", admin + "refresh", admin + "refresh[s]");
        actions("POST /P/_forcemerge", admin + "forcemerge");
        actions("GET /P/_doc/\\w+", read + "get");
        actions("PUT /P/_doc/\\w+", write + "index", write + "bulk", write + "bulk[s]");
        actions("POST /_bulk", write + "bulk", write + "bulk[s]", write + "index", write + "delete");
        actions("POST /P/_mget", read + "mget", read + "mget[shard]");
        actions("POST /P/_mtermvectors", read + "mtv", read + "mtv[shard]");
        actions("POST /P/_search", read + "search");
        actions("POST /P/_msearch", read + "msearch", read + "search");
        actions("POST /_search/scroll", read + "scroll");
        actions("DELETE /_search/scroll", read + "scroll/clear");
    }

    @AutoClose
    private final TestServer server = new TestServer();

    @AutoClose
    private final Gateway gateway = new Gateway(null);

    private static void actions(String request, String... actions) {
        ACTIONS.put(request, List.of(actions));
    }

    @Test
    void roleAllowsEveryRequest() throws IOException {
        useEveryFeature();
        String manual = Files.readString(Path.of("../docs/opensearch.md"));
        Set<String> kinds = new TreeSet<>();
        gateway.seen.forEach(request -> kinds.add(kindOf(request)));
        assertThat(kinds).containsExactlyInAnyOrderElementsOf(ACTIONS.keySet());
        kinds.stream().flatMap(kind -> ACTIONS.get(kind).stream()).forEach(action -> {
            String section = ON_THE_CLUSTER.matcher(action).matches() ? "cluster_permissions" : "allowed_actions";
            assertThat(listed(manual, section))
                    .as("%s allow %s", section, action)
                    .anyMatch(allowed -> PatternMatchUtils.simpleMatch(allowed, action));
        });
    }

    private static List<String> listed(String manual, String section) {
        return manual.substring(manual.indexOf(section + ":"))
                .lines()
                .skip(1)
                .map(String::strip)
                .takeWhile(line -> line.startsWith("- "))
                .map(line -> line.substring(2))
                .toList();
    }

    /** A request that names an index outside the prefix is of no known kind. */
    private String kindOf(Request request) {
        String own = Pattern.quote(server.prefix()) + "-[\\w*-]+";
        String line = request.method() + " " + request.path().replaceFirst("\\?.*", "");
        String general = line.replaceAll(own + "(," + own + ")*", "P");
        return ACTIONS.keySet().stream().filter(general::matches).findFirst().orElse(line);
    }

    private void useEveryFeature() throws IOException {
        try (TestIndex index = open(Memo.class, Place.class)) {
            LuceneTemplate template = index.template();
            template.saveAll(IntStream.range(0, 600)
                    .mapToObj(i -> new Memo("m" + i, "running dogs " + i, "cats and mice"))
                    .toList());
            template.save(new Place("1", new float[] {1, 0}));
            template.findById("m1", Memo.class);
            template.search(Object.class).text("dgos runing").typos().list(5);
            template.search(Memo.class).text("ru").suggest(5);
            template.search(Memo.class).similarTo("m1").list(5);
            assertThat(template.search(Memo.class).stream().toList()).hasSize(600);
            template.deleteMatching(where("id").is("m1"), Memo.class);
            template.admin().rebuild(Memo.class, Stream.empty());
            template.admin().optimize();

            // An upgrade of the library adds fields to the index of files.
            index.engine()
                    .register(TypeSchema.fromJson(new ClassPathResource("released-schema.json", IndexedFile.class)
                            .getContentAsString(StandardCharsets.UTF_8)));
            index.types().model(IndexedFile.class);
            try (TestIndex upgraded = open(NamedPlace.class)) {
                template.deleteAll(Place.class);
                upgraded.template().admin().stats();
            }
        }
    }

    private TestIndex open(Class<?>... types) {
        return server.open(
                TestServer.connection(gateway.uri()), Duration.ofMinutes(1), new TestIndex.Options().declare(types));
    }
}
