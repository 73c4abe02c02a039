package io.github.lucenemapper.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.lucenemapper.contract.RandomThings.Item;
import io.github.lucenemapper.contract.RandomThings.Part;
import io.github.lucenemapper.contract.RandomThings.Rule;
import io.github.lucenemapper.contract.RandomThings.Thing;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.FacetStats;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.Seeds;
import io.github.lucenemapper.testing.TestIndex;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.KeysetScrollPosition;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Metrics;
import org.springframework.data.geo.Point;

/** Random boosts, pins, groups, conditions on elements and facets, alone and together, agree with a plain model in memory. */
public abstract class RandomShapingContract extends EngineContract {

    private static final Instant NOW = Instant.ofEpochSecond(2_500_000_000L);
    private static final Duration HALF_LIFE = Duration.ofDays(9_000);
    private static final double HALF_KILOMETERS = 3_000;
    private static final double EARTH_RADIUS_KILOMETERS = 6_371.0088;
    private static final List<String> SINGLE =
            List.of("name", "code", "number", "weight", "price", "at", "day", "color");
    private static final List<String> QUANTITIES = List.of("number", "weight", "price", "at", "day", "sizes");

    private final Map<List<Object>, Thing> model = new HashMap<>();
    private Random random;
    private RandomThings things;

    /** An engine that takes longer for each search may run fewer. */
    protected int rounds() {
        return Integer.getInteger("rounds", 64);
    }

    private void fill() {
        TestIndex.Options options = new TestIndex.Options();
        options.clock = () -> Clock.fixed(NOW, ZoneOffset.UTC);
        restart(options);
        random = Seeds.random("shaping");
        things = new RandomThings(random);
        for (int batch = 0; batch < 3; batch++) {
            Map<List<Object>, Thing> saved = new LinkedHashMap<>();
            Stream.generate(() -> things.thing(300))
                    .limit(100)
                    .forEach(thing -> saved.put(List.of(thing.getClass(), thing.id()), thing));
            template().saveAll(saved.values());
            model.putAll(saved);
            assertThat(everything().count()).isEqualTo(model.size());
        }
    }

    private Search<Thing> everything() {
        return template().search(Thing.class);
    }

    @Test
    void eachAdditionAgreesWithTheModelAloneAndCombined() {
        fill();
        for (int round = 0; round < rounds(); round++) {
            // The bits of the round choose the additions, so that sixteen rounds cover every combination.
            // Their parity chooses a fifth, which meets every three of them by then, and all four after 32 rounds.
            Rule rule = Integer.bitCount(round) % 2 == 1 ? things.inOneLine(2) : anyRuleOrNone();
            check(rule, (round & 1) != 0, (round & 2) != 0, (round & 4) != 0, (round & 8) != 0);
        }
    }

    private Rule anyRuleOrNone() {
        return random.nextBoolean() ? things.rule(1) : new Rule(Criteria.allOf(List.of()), thing -> true);
    }

    private void check(Rule rule, boolean typed, boolean boosted, boolean pinned, boolean distinct) {
        String word = typed ? things.word() : null;
        Sort sort = random.nextInt(3) == 0 ? things.sort() : Sort.unsorted();
        Search<Thing> search = everything().text(word).filter(rule.criteria());
        if (typed && random.nextBoolean()) {
            search = search.text(word.substring(0, word.length() - 1)).forgiving();
        }
        List<Thing> passing = model.values().stream()
                .filter(rule.holds())
                .sorted(RandomThings.comparator(sort))
                .toList();
        List<Thing> ranked = passing.stream()
                .filter(thing -> word == null
                        || (thing instanceof Item item ? item.text() : ((Part) thing).text()).contains(word))
                .collect(Collectors.toList());
        Map<Thing, Float> scores = scores(search);
        if (boosted) {
            Map<Thing, Double> lifts = new HashMap<>();
            for (int i = random.nextInt(2); i < 2; i++) {
                search = search.boost(boost(lifts));
            }
            Map<Thing, Float> plain = scores;
            scores = scores(search);
            scores.forEach((thing, score) -> assertThat((double) score)
                    .isCloseTo(
                            typed ? plain.get(thing) * (1 + 0.5 * lifts.get(thing)) : lifts.get(thing), within(1e-4)));
        }
        assertThat(scores.keySet()).isEqualTo(Set.copyOf(ranked));
        if (sort.isUnsorted()) {
            ranked.sort(Comparator.comparing(scores::get, Comparator.reverseOrder()));
        }
        List<Object> pins = pinned ? pins() : List.of();
        Set<Thing> matches = new LinkedHashSet<>();
        pins.forEach(
                id -> passing.stream().filter(thing -> thing.id().equals(id)).forEach(matches::add));
        matches.addAll(ranked);
        String group = distinct ? things.property(SINGLE) : null;
        search = search.sort(sort).pin(pins);
        List<Thing> expected = List.copyOf(matches);
        if (distinct) {
            search = search.distinctBy(group);
            Set<Object> seen =
                    new TreeSet<>(RandomThings.order(RandomThings.kind(group).equals("code")));
            expected = matches.stream()
                    .filter(thing -> thing.get(group) == null || seen.add(thing.get(group)))
                    .toList();
        }
        String about = word + " " + boosted + " " + pins + " " + group + " " + sort + " " + rule.criteria();
        checkEnds(search, expected, typed || boosted || distinct || sort.isSorted(), about);
        checkFacets(search, matches, about);
    }

    private List<Object> pins() {
        return Stream.generate(() -> (Object) things.thing(300).id())
                .limit(1 + random.nextInt(8))
                .toList();
    }

    private Map<Thing, Float> scores(Search<Thing> search) {
        return search.hits(model.size()).stream().collect(Collectors.toMap(SearchHit::content, SearchHit::score));
    }

    /** Returns a random boost, and adds what it should give each thing to the lifts. */
    private Boost boost(Map<Thing, Double> lifts) {
        double weight = things.pick(List.of(0.5, 1.0, 3.0));
        ToDoubleFunction<Thing> lift;
        Boost boost;
        int kind = random.nextInt(5);
        if (kind == 0) {
            Rule rule = things.rule(1);
            boost = Boost.matching(rule.criteria());
            lift = thing -> rule.holds().test(thing) ? 1 : 0;
        } else if (kind == 1) {
            String property = things.property(List.of("at"));
            boost = Boost.recent(property, HALF_LIFE);
            lift = thing -> thing.get(property) instanceof Instant at
                    ? 1 / (1 + Math.max(0.0, Duration.between(at, NOW).getSeconds()) / HALF_LIFE.getSeconds())
                    : 0;
        } else if (kind == 4) {
            Point from = (Point) things.value("place");
            boost = Boost.near("place", from, new Distance(HALF_KILOMETERS, Metrics.KILOMETERS));
            lift = thing -> thing instanceof Item item && item.place() != null
                    ? 1 / (1 + kilometers(from, item.place()) / HALF_KILOMETERS)
                    : 0;
        } else {
            String property = things.property(QUANTITIES);
            boost = kind == 2 ? Boost.high(property) : Boost.low(property);
            Map<Thing, Float> alone = scores(everything().boost(boost));
            checkRising(
                    alone,
                    property,
                    kind == 2
                            ? RandomThings.order(false)
                            : RandomThings.order(false).reversed());
            lift = alone::get;
        }
        model.values().forEach(thing -> lifts.merge(thing, weight * lift.applyAsDouble(thing), Double::sum));
        return boost.weight(weight);
    }

    private static double kilometers(Point from, Point to) {
        double first = Math.toRadians(from.getY());
        double second = Math.toRadians(to.getY());
        double cosine = Math.sin(first) * Math.sin(second)
                + Math.cos(first) * Math.cos(second) * Math.cos(Math.toRadians(from.getX() - to.getX()));
        return EARTH_RADIUS_KILOMETERS * Math.acos(Math.max(-1, Math.min(1, cosine)));
    }

    /** No value gives no lift, and a better value never gives less. */
    private void checkRising(Map<Thing, Float> lifts, String property, Comparator<Object> worstFirst) {
        Map<Object, Float> byValue = new TreeMap<>(worstFirst);
        lifts.forEach((thing, lift) -> RandomThings.values(thing, property).stream()
                .max(worstFirst)
                .ifPresentOrElse(
                        best -> assertThat(byValue.computeIfAbsent(best, value -> lift))
                                .isEqualTo(lift),
                        () -> assertThat(lift).isZero()));
        assertThat(List.copyOf(byValue.values())).as(property).isSorted().allMatch(lift -> lift > 0 && lift <= 1);
        assertThat(Set.copyOf(byValue.values())).as(property).hasSizeGreaterThan(6);
    }

    private void checkEnds(Search<Thing> search, List<Thing> expected, boolean ordered, String about) {
        PageRequest request = PageRequest.of(random.nextInt(3), 1 + random.nextInt(12));
        List<Thing> slice = expected.stream()
                .skip(request.getOffset())
                .limit(request.getPageSize())
                .toList();
        SearchPage<Thing> page = search.page(request);
        assertThat(page.getTotalElements()).as(about).isEqualTo(expected.size()).isEqualTo(search.count());
        assertThat(page.objects()).as(about).isEqualTo(slice);
        assertThat(search.slice(request).map(SearchHit::content).getContent())
                .as(about)
                .isEqualTo(slice);
        List<Thing> streamed = search.stream().toList();
        assertThat(ordered ? streamed : Set.copyOf(streamed))
                .as(about)
                .isEqualTo(ordered ? expected : Set.copyOf(expected));
        assertThat(scrolled(search, ScrollPosition.keyset())).as(about).isEqualTo(expected);
        assertThat(scrolled(search, ScrollPosition.keyset().backward()))
                .as(about)
                .isEqualTo(expected);
    }

    /** Windows start small and grow, so that positions fall among the pins too. */
    private List<Thing> scrolled(Search<Thing> search, KeysetScrollPosition start) {
        List<Thing> all = new ArrayList<>();
        ScrollPosition position = start;
        for (int size = 1 + random.nextInt(3); all.size() <= model.size(); size *= 5) {
            Window<SearchHit<Thing>> window = search.scroll(position, size);
            all.addAll(
                    start.scrollsBackward() ? 0 : all.size(),
                    window.map(SearchHit::content).getContent());
            if (!window.hasNext()) {
                break;
            }
            position = window.positionAt(start.scrollsBackward() ? 0 : window.size() - 1);
        }
        return all;
    }

    private void checkFacets(Search<Thing> search, Set<Thing> matches, String about) {
        String summed = things.property(QUANTITIES);
        String dated = things.property(List.of("at", "day"));
        ZoneId zone = ZoneId.of(things.pick(List.of("UTC", "Pacific/Kiritimati", "America/St_Johns")));
        ChronoUnit unit = things.pick(List.of(ChronoUnit.DAYS, ChronoUnit.WEEKS, ChronoUnit.MONTHS, ChronoUnit.YEARS));
        String tagged = things.property(List.of("tags"));
        String start = things.pick(List.of("a", "E", "b", "ab", "Ea"));

        SearchPage<Thing> page = search.facet(Facet.stats(summed).named("stats"))
                .facet(Facet.dates(dated, unit, zone).named("periods"))
                .facet(Facet.values(tagged, 3).matching(start).named("tags"))
                .page(PageRequest.of(0, 2));

        List<Object> values = valuesOf(matches, summed)
                .filter(value -> !value.equals(Double.POSITIVE_INFINITY))
                .map(value -> value instanceof Number ? (Object) new BigDecimal(value.toString()) : value)
                .sorted(RandomThings.order(false))
                .toList();
        FacetStats stats = page.stats("stats");
        assertThat(stats.count()).as(about).isEqualTo(values.size());
        if (!values.isEmpty()) {
            assertThat(List.of(stats.min(), stats.max()))
                    .as(about)
                    .usingElementComparator(RandomThings.order(false))
                    .containsExactly(values.get(0), values.get(values.size() - 1));
        }
        if (!List.of("at", "day").contains(RandomThings.kind(summed))) {
            assertThat(stats.sum())
                    .as(about)
                    .isEqualByComparingTo(
                            values.stream().map(BigDecimal.class::cast).reduce(BigDecimal.ZERO, BigDecimal::add));
        }
        Map<LocalDate, Long> periods = valuesOf(matches, dated)
                .collect(Collectors.groupingBy(
                        value -> firstDay(
                                value instanceof Instant at ? LocalDate.ofInstant(at, zone) : (LocalDate) value, unit),
                        TreeMap::new,
                        Collectors.counting()));
        assertThat(page.facet("periods"))
                .as(about)
                .isEqualTo(counts(periods.entrySet().stream()
                        .map(period -> Map.entry(label(period.getKey(), unit), period.getValue()))));
        Pattern startsWord = Pattern.compile("(?iu)(^|[ *\\\\語😀])"
                + String.join("[ *\\\\😀]*", start.replace("E", "é").split("")));
        Map<Object, Long> tags = new TreeMap<>(RandomThings.order(false));
        matches.forEach(thing -> Set.copyOf(RandomThings.values(thing, tagged)).stream()
                .filter(tag -> startsWord.matcher((String) tag).find())
                .forEach(tag -> tags.merge(tag, 1L, Long::sum)));
        assertThat(page.facet("tags"))
                .as(about)
                .isEqualTo(counts(tags.entrySet().stream()
                        .sorted(Map.Entry.<Object, Long>comparingByValue().reversed())
                        .limit(3)));
    }

    private static LocalDate firstDay(LocalDate day, ChronoUnit unit) {
        return switch (unit) {
            case WEEKS -> day.with(DayOfWeek.MONDAY);
            case MONTHS -> day.withDayOfMonth(1);
            case YEARS -> day.withDayOfYear(1);
            default -> day;
        };
    }

    private static Temporal label(LocalDate firstDay, ChronoUnit unit) {
        return switch (unit) {
            case MONTHS -> YearMonth.from(firstDay);
            case YEARS -> Year.from(firstDay);
            default -> firstDay;
        };
    }

    private static Stream<Object> valuesOf(Set<Thing> matches, String property) {
        return matches.stream().flatMap(thing -> RandomThings.values(thing, property).stream());
    }

    private static List<FacetCount> counts(Stream<? extends Map.Entry<?, Long>> entries) {
        return entries.map(entry -> new FacetCount(entry.getKey().toString(), entry.getValue()))
                .toList();
    }
}
