package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.contract.RandomThings.Item;
import io.github.lucenemapper.contract.RandomThings.Part;
import io.github.lucenemapper.contract.RandomThings.Rule;
import io.github.lucenemapper.contract.RandomThings.Thing;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.Seeds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.KeysetScrollPosition;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;

/** Random searches agree with a plain model in memory, over two types, several segments and deleted documents. */
public abstract class RandomSearchContract extends EngineContract {

    private final Map<List<Object>, Thing> model = new HashMap<>();
    private Random random;
    private RandomThings things;

    /** An engine that takes longer for each search may run fewer. */
    protected int rounds() {
        return Integer.getInteger("rounds", 300);
    }

    private void fill(String test) {
        random = Seeds.random(test);
        things = new RandomThings(random);
        int size = Integer.getInteger("things", 400);
        for (int batch = 0; batch < 4; batch++) {
            Map<List<Object>, Thing> saved = new LinkedHashMap<>();
            Stream.generate(() -> things.thing(size)).limit(size / 3).forEach(thing -> saved.put(key(thing), thing));
            template().saveAll(saved.values());
            model.putAll(saved);
            Thing deleted = saved.values().iterator().next();
            template().delete(deleted);
            model.remove(key(deleted));
            assertThat(template().search(Thing.class).count()).isEqualTo(model.size());
        }
    }

    private static List<Object> key(Thing thing) {
        return List.of(thing.getClass(), thing.id());
    }

    private List<Thing> expected(Rule rule, Sort sort) {
        return model.values().stream()
                .filter(rule.holds())
                .sorted(RandomThings.comparator(sort))
                .toList();
    }

    @Test
    void criteriaAndSortsAgreeWithTheModel() {
        fill("criteriaAndSorts");
        int partial = 0;
        for (int round = 0; round < rounds(); round++) {
            Rule rule = things.rule(3);
            Sort sort = things.sort();
            List<Thing> expected = expected(rule, sort);
            Search<Thing> search = template().search(Thing.class).filter(rule.criteria());
            PageRequest request = PageRequest.of(random.nextInt(3), 1 + random.nextInt(40), sort);
            List<Thing> slice = expected.stream()
                    .skip(request.getOffset())
                    .limit(request.getPageSize())
                    .toList();
            String about = rule.criteria() + " " + request;

            SearchPage<Thing> page = search.page(request);

            assertThat(page.getTotalElements()).as(about).isEqualTo(expected.size());
            assertThat(page.objects()).as(about).isEqualTo(slice);
            assertThat(search.slice(request).map(SearchHit::content).getContent())
                    .as(about)
                    .isEqualTo(slice);
            assertThat(search.count()).as(about).isEqualTo(expected.size());
            partial += expected.isEmpty() || expected.size() == model.size() ? 0 : 1;
        }
        assertThat(partial).isGreaterThan(rounds() / 2);
    }

    @Test
    void scrollingAndStreamingAgreeWithTheModel() {
        fill("scrollingAndStreaming");
        for (int round = 0; round < rounds() / 5; round++) {
            Rule rule = things.rule(1);
            Sort sort = things.sort();
            List<Thing> expected = expected(rule, sort);
            Search<Thing> search =
                    template().search(Thing.class).filter(rule.criteria()).sort(sort);
            String about = rule.criteria() + " " + sort;

            List<Thing> streamed = search.stream().collect(Collectors.toList());
            if (sort.isUnsorted()) {
                streamed.sort(RandomThings.comparator(sort));
            }

            assertThat(streamed).as(about).isEqualTo(expected);
            assertThat(scrolled(search, ScrollPosition.keyset())).as(about).isEqualTo(expected);
            assertThat(scrolled(search, ScrollPosition.keyset().backward()))
                    .as(about)
                    .isEqualTo(expected);
        }
    }

    @Test
    void bestFirstBreaksTiesByTypeAndId() {
        fill("bestFirst");
        for (int round = 0; round < rounds() / 10; round++) {
            Rule rule = things.rule(0);
            Set<String> words = new HashSet<>(List.of(things.word(), things.word()));
            Search<Thing> search =
                    template().search(Thing.class).text(String.join(" ", words)).filter(rule.criteria());
            List<SearchHit<Thing>> all = search.hits(model.size());
            List<Thing> ranked = all.stream()
                    .sorted(Comparator.comparing((SearchHit<Thing> hit) -> -hit.score())
                            .thenComparing(SearchHit::content, RandomThings.comparator(Sort.unsorted())))
                    .map(SearchHit::content)
                    .toList();
            int size = 1 + random.nextInt(30);

            assertThat(new HashSet<>(ranked))
                    .isEqualTo(model.values().stream()
                            .filter(rule.holds())
                            .filter(thing -> words.stream().anyMatch(textOf(thing)::contains))
                            .collect(Collectors.toSet()));
            assertThat(all.stream().map(SearchHit::content).toList()).isEqualTo(ranked);
            assertThat(search.list(size)).isEqualTo(ranked.stream().limit(size).toList());
            assertThat(search.page(PageRequest.of(1, size)).objects())
                    .isEqualTo(ranked.stream().skip(size).limit(size).toList());
            assertThat(scrolled(search, ScrollPosition.keyset())).isEqualTo(ranked);
            assertThat(scrolled(search, ScrollPosition.keyset().backward())).isEqualTo(ranked);
            assertThat(search.stream().toList()).isEqualTo(ranked);
        }
    }

    @Test
    void facetsAgreeWithTheModelAndTheirValuesFilter() {
        fill("facets");
        for (int round = 0; round < rounds() / 3; round++) {
            Rule rule = things.rule(1);
            String property = things.property(RandomThings.PROPERTIES);
            Comparator<Object> order =
                    RandomThings.order(RandomThings.kind(property).equals("code"));
            List<Thing> matches = expected(rule, Sort.unsorted());
            TreeSet<Object> bounds = new TreeSet<>(order);
            Stream.generate(() -> things.value(property)).limit(3).forEach(bounds::add);
            Map<Object, Long> byValue = new TreeMap<>(order);
            long[] byRange = new long[bounds.size() + 1];
            for (Thing thing : matches) {
                Set<Object> distinct = new TreeSet<>(order);
                distinct.addAll(RandomThings.values(thing, property));
                distinct.forEach(value -> byValue.merge(value, 1L, Long::sum));
                distinct.stream()
                        .map(value -> bounds.headSet(value, true).size())
                        .distinct()
                        .forEach(i -> byRange[i]++);
            }
            List<Map.Entry<Object, Long>> commonest = byValue.entrySet().stream()
                    .sorted(Map.Entry.<Object, Long>comparingByValue().reversed())
                    .limit(4)
                    .toList();
            Search<Thing> search = template().search(Thing.class).filter(rule.criteria());
            String about = property + " " + bounds + " " + rule.criteria();

            SearchPage<Thing> page = search.facet(Facet.values(property, 4))
                    .facet(Facet.ranges(property, bounds.toArray()).named("ranges"))
                    .page(PageRequest.of(0, 3));

            assertThat(page.facet("ranges").stream()
                            .mapToLong(FacetCount::count)
                            .toArray())
                    .as(about)
                    .isEqualTo(byRange);
            assertThat(page.facet(property)).as(about).hasSameSizeAs(commonest);
            for (int i = 0; i < commonest.size(); i++) {
                FacetCount count = page.facet(property).get(i);
                Criteria both = where(property)
                        .is(count.value())
                        .and(property)
                        .is(commonest.get(i).getKey());
                assertThat(count.count()).as(about).isEqualTo(commonest.get(i).getValue());
                assertThat(search.filter(both).count()).as(about).isEqualTo(count.count());
            }
        }
    }

    private static String textOf(Thing thing) {
        return thing instanceof Item item ? item.text() : ((Part) thing).text();
    }

    private List<Thing> scrolled(Search<Thing> search, KeysetScrollPosition start) {
        List<Thing> all = new ArrayList<>();
        ScrollPosition position = start;
        while (true) {
            Window<SearchHit<Thing>> window = search.scroll(position, 1 + random.nextInt(model.size() / 3));
            all.addAll(
                    start.scrollsBackward() ? 0 : all.size(),
                    window.map(SearchHit::content).getContent());
            assertThat(all.size()).isLessThanOrEqualTo(model.size());
            if (!window.hasNext()) {
                return all;
            }
            position = window.positionAt(start.scrollsBackward() ? 0 : window.size() - 1);
        }
    }
}
