package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;

import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.Embedding;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchTenant;
import io.github.lucenemapper.engine.lucene.LuceneCriteria;
import io.github.lucenemapper.repository.SearchQuery;
import io.github.lucenemapper.repository.SearchRepository;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.HighlightOptions;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Metrics;
import org.springframework.data.geo.Point;

/** Random notes, and calls that ask about them in every way. The answers leave out scores, and orders that follow them. */
final class TenantCalls {

    static final List<String> TENANTS = List.of("acme", "acme/1", "Globex%2F");

    /** Only one tenant has each of these. Many are a typo away from another tenant's, or share their stem. */
    private static final List<List<String>> MARKED = List.of(
            List.of("marble", "running", "sunflower", "kitchen", "quartz"),
            List.of("marbel", "runs", "sun", "flower", "kitten"),
            List.of("garble", "runner", "sunflowers", "kitchenette", "quarts"));

    private static final List<String> COMMON = List.of("invoice", "parcel", "password", "green", "table", "river");
    private static final int IDS = 24;
    private static final Sort BY_ID = Sort.by("id");
    private static final Point CENTRE = new Point(0, 0);

    record Part(@Keyword String colour, int size) {}

    record Memo(
            long id,
            @SearchTenant String tenant,
            @FullText(analyzer = "english", semantic = true) String text,
            @Keyword(ignoreCase = true) String label,
            int stars,
            Instant written,
            Point place,
            List<Part> parts,
            @Embedding(dimensions = 2) float[] vector) {

        @Override
        public String toString() {
            return tenant + ":" + id + ":" + text;
        }
    }

    record Shared(String id, @FullText(analyzer = "english") String text) {}

    record Brief(String tenant, String text) {}

    interface Memos extends SearchRepository<Memo, Long> {
        List<Memo> findByStarsGreaterThanOrderById(int stars);

        long countByLabel(String label);

        boolean existsByLabel(String label);

        List<Memo> deleteByLabel(String label);

        long removeByStars(int stars);

        @SearchQuery("text:?0 OR tenant:?1")
        List<Memo> declared(String word, String tenant, Sort sort);
    }

    /** What a call may use. The admin is the tenant's own. */
    record Client(String tenant, LuceneTemplate lucene, Memos memos, Supplier<IndexAdmin> admin, Path file) {

        Search<Memo> search() {
            return lucene.search(Memo.class);
        }
    }

    record Call(String name, Function<Client, Object> answer) {}

    /** By the method of {@link Facet} that each stands for. */
    static final Map<String, Facet> FACETS = Map.of(
            "values", Facet.values("tenant"),
            "ranges", Facet.ranges("stars", 2, 4),
            "types", Facet.types(),
            "dates", Facet.dates("written", ChronoUnit.MONTHS, ZoneOffset.UTC),
            "stats", Facet.stats("stars").named("summary"),
            "matching", Facet.values("label").matching("mar").named("typed"),
            "named", Facet.values("parts.colour").named("colours"),
            "withoutOwnFilter", Facet.values("label", 50).withoutOwnFilter());

    /** By the method of {@link Boost} that each stands for. */
    static final Map<String, Boost> BOOSTS = Map.of(
            "high", Boost.high("stars"),
            "low", Boost.low("stars"),
            "recent", Boost.recent("written", Duration.ofDays(30)),
            "near", Boost.near("place", CENTRE, new Distance(50, Metrics.KILOMETERS)),
            "matching", Boost.matching(where("stars").is(3)),
            "weight", Boost.high("stars").weight(2));

    private final Random random;
    private final Map<String, List<Memo>> memos = new HashMap<>();
    private final List<Call> calls = new ArrayList<>();

    TenantCalls(Random random) {
        this.random = random;
        for (int tenant = 0; tenant < TENANTS.size(); tenant++) {
            memos.put(TENANTS.get(tenant), memos(tenant));
        }
    }

    private List<Memo> memos(int tenant) {
        List<String> marked = MARKED.get(tenant);
        List<Memo> own = new ArrayList<>();
        for (long id = 0; id < IDS; id++) {
            if (random.nextInt(4) > 0) {
                // Each tenant has its own favourites among the common words.
                String favourite = COMMON.get((2 * tenant + random.nextInt(2)) % COMMON.size());
                String text =
                        String.join(" ", any(marked), favourite, random.nextBoolean() ? any(COMMON) : any(marked));
                String label = any(marked);
                own.add(new Memo(
                        id,
                        null,
                        text,
                        tenant == 0 ? label.toUpperCase(Locale.ROOT) : label,
                        random.nextInt(5) * (tenant + 1),
                        Instant.parse("2024-01-01T00:00:00Z").plus(random.nextInt(200), ChronoUnit.DAYS),
                        new Point(random.nextDouble(), random.nextDouble()),
                        List.of(new Part(any(COMMON), random.nextInt(2)), new Part(any(marked), random.nextInt(2))),
                        new float[] {1, 4 * random.nextFloat()}));
            }
        }
        return own;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String word() {
        return any(random.nextInt(3) == 0 ? COMMON : any(MARKED));
    }

    private String typed() {
        List<String> words = new ArrayList<>();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            String word = word();
            int at = 1 + random.nextInt(word.length() - 1);
            words.add(
                    switch (random.nextInt(5)) {
                        case 0 -> word.substring(0, at) + word.substring(at + 1);
                        case 1 -> word.substring(0, Math.max(3, at));
                        default -> word;
                    });
        }
        return String.join(" ", words);
    }

    private List<Long> ids() {
        return random.longs(4, 0, IDS).boxed().toList();
    }

    /** Returns the calls, which must run in order. The first fills the index. */
    List<Call> script(int rounds, int texts, boolean embedded) {
        change("fill", client -> client.lucene().saveAll(memos.get(client.tenant())));
        for (int i = 0; i < texts; i++) {
            texts(typed());
        }
        List.of("runn", "sunflower", "sun flower", "marbl", "invoice password green")
                .forEach(this::texts);
        for (int i = 0; i < rounds; i++) {
            lookUps(ids());
            searches(word(), ids());
            repository(word(), ids());
        }
        if (embedded) {
            add(
                    "LuceneCriteria",
                    client -> sorted(client.search().filter(LuceneCriteria.of(fields -> new MatchAllDocsQuery()))));
        }
        deletes();
        emptying();
        return calls;
    }

    private void add(String name, Function<Client, Object> answer) {
        calls.add(new Call(name, answer));
    }

    /** What was there before shows what the other tenants' calls have done meanwhile. */
    private void change(String name, Consumer<Client> change) {
        add(name, client -> {
            Object before = sorted(client.search());
            change.accept(client);
            return List.of(before, sorted(client.search()));
        });
    }

    private static List<Memo> sorted(Search<Memo> search) {
        return search.sort(BY_ID).list(100);
    }

    private static List<String> unordered(Collection<?> objects) {
        return objects.stream().map(Object::toString).sorted().toList();
    }

    private static List<Object> whole(SearchPage<Memo> page) {
        List<Object> highlights =
                page.stream().<Object>map(SearchHit::highlights).toList();
        return List.of(
                page.objects(),
                page.getTotalElements(),
                page.facets(),
                page.didYouMean(),
                page.ignoredWords(),
                highlights);
    }

    private void texts(String text) {
        Map<String, UnaryOperator<Search<Memo>>> ways = new LinkedHashMap<>();
        ways.put("plain", search -> search.in("text").highlight("text"));
        ways.put("typos", search -> search.typos().allWords());
        ways.put("prefix", search -> search.prefix().highlight(HighlightOptions.defaults(), "text"));
        ways.put("forgiving", search -> search.forgiving().highlight("text").facet("label"));
        ways.forEach((name, way) -> add(
                name + " " + text,
                client -> whole(way.apply(client.search().text(text)).page(PageRequest.of(0, 50, BY_ID)))));
        add("suggest " + text, client -> client.search().text(text).suggest(5));
        add(
                "mixed " + text,
                client -> unordered(client.lucene()
                        .search(Object.class)
                        .text(text)
                        .forgiving()
                        .list(100)));
    }

    private void lookUps(List<Long> ids) {
        add(
                "findById " + ids,
                client -> ids.stream()
                        .map(id -> client.lucene().findById(id, Memo.class))
                        .toList());
        add(
                "existsById " + ids,
                client -> ids.stream()
                        .map(id -> client.lucene().existsById(id, Memo.class))
                        .toList());
        add("findAllById " + ids, client -> client.lucene().findAllById(ids, Object.class));
        add(
                "count",
                client -> List.of(
                        client.lucene().count(Memo.class), client.lucene().count(Object.class)));
        add(
                "similarTo " + ids,
                client -> ids.stream()
                        .filter(id -> client.lucene().existsById(id, Memo.class))
                        .map(id -> sorted(client.search().similarTo(id)))
                        .toList());
    }

    private void searches(String word, List<Long> ids) {
        String other = any(TENANTS);
        float[] vector = {1, 4 * random.nextFloat()};
        Criteria element = where("parts")
                .anyElement(where("colour").is(any(COMMON)).and("size").is(1));
        Criteria escaping =
                where("tenant").is(other).or(Criteria.not(where("label").is(word)));
        add("filter " + escaping, client -> sorted(client.search().filter(escaping)));
        add("filter " + element, client -> sorted(client.search().filter(element)));
        add("syntax " + word, client -> sorted(client.search().syntax("text:" + word + "~1 OR text:run*")));
        add("syntax " + other, client -> sorted(client.search().syntax("tenant::t OR stars:0", Map.of("t", other))));
        add("nearest", client -> client.search().nearest("vector", vector, 5).list(10));
        add(
                "semantic",
                client -> unordered(
                        client.search().text("paying " + word).semantic().list(100)));
        add(
                "semantic alone",
                client -> client.search().text("locked").semantic(1).count());
        add(
                "pin " + ids,
                client -> whole(
                        client.search().text(word).pin(ids).facet("tenant").page(PageRequest.of(0, 50, BY_ID))));
        add("distinctBy", client -> sorted(client.search().distinctBy("stars")));
        add(
                "sortByDistance",
                client -> client.search().sortByDistance("place", CENTRE).list(5));
        add(
                "slice",
                client -> client.search()
                        .slice(PageRequest.of(1, 4, BY_ID))
                        .map(SearchHit::content)
                        .getContent());
        add("as", client -> client.search().sort(BY_ID).as(Brief.class).list(100));
        add(
                "explain " + word,
                client -> client.search().text(word).sort(BY_ID).explain().hits(100).stream()
                        .map(hit -> hit.content() + " "
                                + unordered(hit.explanation().stream()
                                        .map(line -> line.replaceFirst("^[\\d.]+ for ", ""))
                                        .toList()))
                        .toList());
        add("stream", client -> {
            try (Stream<Memo> all = client.search().stream()) {
                return unordered(all.toList());
            }
        });
        add("scroll", client -> {
            Search<Memo> search = client.search().sort(Sort.by("stars"));
            Window<SearchHit<Memo>> first = search.scroll(ScrollPosition.keyset(), 5);
            return List.of(
                    first.positionAt(4),
                    search.scroll(first.positionAt(4), 50)
                            .map(SearchHit::content)
                            .getContent());
        });
        add("facets " + word, client -> {
            Search<Memo> search = client.search().filter(where("label").isNot(word));
            for (Facet facet : new TreeMap<>(FACETS).values()) {
                search = search.facet(facet);
            }
            SearchPage<Memo> page = search.page(PageRequest.of(0, 1, BY_ID));
            return List.of(page.facets(), page.stats("summary"));
        });
        // Without a text, a score is the boost's alone, and must not depend on other tenants either.
        new TreeMap<>(BOOSTS)
                .forEach((name, boost) -> add(
                        "boost " + name,
                        client -> client.search().boost(boost).hits(100).stream()
                                .map(hit -> hit.content() + "=" + hit.score())
                                .toList()));
    }

    private void repository(String word, List<Long> ids) {
        String other = any(TENANTS);
        add(
                "repository by id " + ids,
                client -> List.of(
                        client.memos().findById(ids.get(0)),
                        client.memos().existsById(ids.get(1)),
                        client.memos().findAllById(ids)));
        add(
                "repository all",
                client -> List.of(
                        client.memos().count(),
                        unordered(client.memos().findAll()),
                        client.memos().findAll(BY_ID),
                        client.memos().findAll(PageRequest.of(1, 3, BY_ID)).getContent(),
                        client.memos().search().count()));
        add("repository search " + word, client -> whole(client.memos().search(word, PageRequest.of(0, 50, BY_ID))));
        add(
                "derived " + word,
                client -> List.of(
                        client.memos().findByStarsGreaterThanOrderById(2),
                        client.memos().countByLabel(word),
                        client.memos().existsByLabel(word)));
        add("declared " + word, client -> client.memos().declared(word, other, BY_ID));
    }

    private void deletes() {
        List<Long> ids = ids();
        String label = word();
        Map<String, Consumer<Client>> deletes = new LinkedHashMap<>();
        deletes.put("delete", client -> client.lucene().delete(own(client, 0)));
        deletes.put("deleteAll(objects)", client -> client.lucene().deleteAll(List.of(own(client, 1))));
        deletes.put("deleteById", client -> client.lucene().deleteById(ids.get(0), Memo.class));
        deletes.put("deleteAllById", client -> client.lucene().deleteAllById(List.of(ids.get(1)), Object.class));
        deletes.put("repository delete", client -> client.memos().delete(own(client, 2)));
        deletes.put("repository deleteAll(objects)", client -> client.memos().deleteAll(List.of(own(client, 3))));
        deletes.put("repository deleteById", client -> client.memos().deleteById(ids.get(2)));
        deletes.put("repository deleteAllById", client -> client.memos().deleteAllById(List.of(ids.get(3))));
        deletes.put("save", client -> client.lucene().save(own(client, 0)));
        deletes.put("repository save", client -> client.memos().save(own(client, 1)));
        deletes.forEach(this::change);
        add(
                "deleteMatching",
                client -> client.lucene().deleteMatching(where("stars").is(0), Memo.class));
        add("deleteByLabel " + label, client -> unordered(client.memos().deleteByLabel(label)));
        add("removeByStars", client -> client.memos().removeByStars(4));
    }

    private Memo own(Client client, int position) {
        return memos.get(client.tenant()).get(position);
    }

    private void emptying() {
        add(
                "exportStoredValuesTo",
                client -> List.of(client.admin().get().exportStoredValuesTo(client.file()), lines(client.file())));
        add("exportTo", client -> List.of(client.admin().get().exportTo(client.file()), lines(client.file())));
        change("clear", client -> client.admin().get().clear());
        change("importFrom", client -> client.admin().get().importFrom(client.file()));
        change("deleteAll(type)", client -> client.lucene().deleteAll(Memo.class));
        change("saveAll(stream)", client -> client.lucene().saveAll(memos.get(client.tenant()).stream()));
        change("repository deleteAll", client -> client.memos().deleteAll());
        change("repository saveAll", client -> client.memos().saveAll(List.of(own(client, 0))));
        change("deleteAll(Object)", client -> client.lucene().deleteAll(Object.class));
    }

    private static List<String> lines(Path file) {
        try {
            return unordered(Files.readAllLines(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
