package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;

import io.github.lucenemapper.annotation.Collated;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.PropertyCriteria;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.data.domain.Sort;
import org.springframework.data.geo.Point;

/** Random objects of two types, random criteria and sorts over them, and what each of those means in plain Java. */
final class RandomThings {

    enum Color {
        RED,
        GREEN,
        BLUE
    }

    sealed interface Thing {
        Comparable<?> id();

        /** Returns a value, a list of values, or null. */
        Object get(String property);
    }

    record Item(
            String id,
            @Keyword String name,
            @Keyword(ignoreCase = true) String code,
            Long number,
            Double weight,
            BigDecimal price,
            Instant at,
            LocalDate day,
            Color color,
            @Keyword List<String> tags,
            List<Long> sizes,
            List<Line> lines,
            Maps by,
            Point place,
            @Collated String title,
            @Collated List<String> titles,
            @FullText String text)
            implements Thing {

        @Override
        public Object get(String property) {
            return switch (property) {
                case "name" -> name;
                case "code" -> code;
                case "title" -> title;
                case "titles" -> titles;
                case "number" -> number;
                case "weight" -> weight;
                case "price" -> price;
                case "at" -> at;
                case "day" -> day;
                case "color" -> color;
                case "tags" -> tags;
                case "sizes" -> sizes;
                default -> by == null ? null : by.get(property);
            };
        }
    }

    record Part(
            Long id,
            @Keyword String name,
            Long number,
            @Keyword List<String> tags,
            Fixed by,
            String title,
            @FullText String text)
            implements Thing {

        @Override
        public Object get(String property) {
            return switch (property) {
                case "name" -> name;
                case "number" -> number;
                case "title" -> title;
                case "tags" -> tags;
                case "by.name.a" -> by.name().a();
                case "by.number.a" -> by.number().a();
                default -> null;
            };
        }
    }

    record Line(
            @Keyword String name,
            @Keyword(ignoreCase = true) String code,
            Long number,
            Double weight,
            BigDecimal price,
            Instant at,
            LocalDate day,
            Color color,
            @Keyword List<String> tags,
            List<Long> sizes,
            List<Line> lines,
            Maps by) {

        /** Lets the rules for things judge an element. */
        Thing asThing() {
            return new Item(
                    "", name, code, number, weight, price, at, day, color, tags, sizes, lines, by, null, null, null,
                    "");
        }
    }

    /** A map for each of the properties, so that {@code by.price.a} holds what {@code price} may hold. */
    record Maps(
            @Keyword Map<String, String> name,
            @Keyword(ignoreCase = true) Map<String, String> code,
            @Keyword Map<String, Long> number,
            @Keyword Map<String, Double> weight,
            @Keyword Map<String, BigDecimal> price,
            @Keyword Map<String, Instant> at,
            @Keyword Map<String, LocalDate> day,
            @Keyword Map<String, Color> color,
            @Keyword Map<String, List<String>> tags,
            @Keyword Map<String, List<Long>> sizes) {

        Object get(String path) {
            String[] steps = path.split("\\.", 3);
            Map<String, ?> map = Arrays.<Map<String, ?>>asList(
                            name, code, number, weight, price, at, day, color, tags, sizes)
                    .get(PROPERTIES.indexOf(steps[1]));
            Object value = map == null ? null : map.get(steps[2]);
            return List.of().equals(value) ? null : value;
        }
    }

    /** Has ordinary properties under the paths of two of those entries. */
    record Fixed(FixedName name, FixedNumber number) {}

    record FixedName(@Keyword String a) {}

    record FixedNumber(Long a) {}

    record Rule(Criteria criteria, Predicate<Thing> holds) {}

    static final List<String> PROPERTIES =
            List.of("name", "code", "number", "weight", "price", "at", "day", "color", "tags", "sizes");

    private static final List<String> MAP_KEYS = List.of("a", "a.b", "$A");

    private static final List<String> LETTERS = List.of("a", "A", "b", "B", "é", "É", "*", "\\", " ", "語", "ﬁ", "😀");

    /** In the order of a dictionary. */
    private static final List<String> TITLES = List.of(
            "", "9", "10", "Ärger", "eclair", "Eclair", "éclair", "Éclair", "Émile", "eva", "EVA", "Item 2", "item 10",
            "Item 10", "Zoe", "語");

    private static final List<String> WORDS = List.of("sand", "worm", "spice", "water", "moon");

    private final Random random;

    RandomThings(Random random) {
        this.random = random;
    }

    Thing thing(int ids) {
        int id = random.nextInt(ids);
        String text =
                IntStream.range(0, 1 + random.nextInt(3)).mapToObj(i -> word()).collect(Collectors.joining(" "));
        if (random.nextInt(4) == 0) {
            return new Part(
                    id - ids / 2L,
                    maybe("name"),
                    maybe("number"),
                    list("tags"),
                    new Fixed(new FixedName(maybe("name")), new FixedNumber(maybe("number"))),
                    maybe("title"),
                    text);
        }
        return new Item(
                "i" + id,
                maybe("name"),
                maybe("code"),
                maybe("number"),
                maybe("weight"),
                maybe("price"),
                maybe("at"),
                maybe("day"),
                maybe("color"),
                list("tags"),
                list("sizes"),
                lines(2),
                maps(),
                maybe("place"),
                maybe("title"),
                list("titles"),
                text);
    }

    private List<Line> lines(int levels) {
        int size = levels == 0 ? -1 : random.nextInt(5) - 1;
        return size < 0 ? null : Stream.generate(() -> line(levels)).limit(size).toList();
    }

    private Line line(int levels) {
        return new Line(
                maybe("name"),
                maybe("code"),
                maybe("number"),
                maybe("weight"),
                maybe("price"),
                maybe("at"),
                maybe("day"),
                maybe("color"),
                list("tags"),
                list("sizes"),
                lines(levels - 1),
                random.nextBoolean() ? maps() : null);
    }

    private Maps maps() {
        return new Maps(
                map(() -> maybe("name")),
                map(() -> maybe("code")),
                map(() -> maybe("number")),
                map(() -> maybe("weight")),
                map(() -> maybe("price")),
                map(() -> maybe("at")),
                map(() -> maybe("day")),
                map(() -> maybe("color")),
                map(() -> list("tags")),
                map(() -> list("sizes")));
    }

    private <V> Map<String, V> map(Supplier<V> values) {
        Map<String, V> map = new HashMap<>();
        MAP_KEYS.stream().filter(key -> random.nextInt(4) > 0).forEach(key -> map.put(key, values.get()));
        return random.nextInt(10) == 0 ? null : map;
    }

    /** Picks one of these properties, or an entry of its map. */
    String property(List<String> among) {
        return random.nextInt(3) == 0 ? "by." + pick(among) + "." + pick(MAP_KEYS) : pick(among);
    }

    /** Returns the property whose kind of values a path holds. */
    static String kind(String path) {
        return path.startsWith("by.") ? path.split("\\.", 3)[1] : path;
    }

    String word() {
        return pick(WORDS);
    }

    Rule rule(int depth) {
        return rule(depth, 2);
    }

    Rule inOneLine(int levels) {
        Rule a = rule(1, levels - 1);
        Rule b = rule(0, levels - 1);
        return new Rule(
                where("lines").anyElement(a.criteria.and(b.criteria)),
                thing -> thing instanceof Item item
                        && item.lines() != null
                        && item.lines().stream().map(Line::asThing).anyMatch(a.holds.and(b.holds)));
    }

    private Rule rule(int depth, int levelsOfLines) {
        if (levelsOfLines > 0 && random.nextInt(6) == 0) {
            return inOneLine(levelsOfLines);
        }
        int kind = depth == 0 ? 3 : random.nextInt(5);
        if (kind >= 3) {
            return condition(property(PROPERTIES));
        }
        Rule a = rule(depth - 1, levelsOfLines);
        Rule b = rule(depth - 1, levelsOfLines);
        return switch (kind) {
            case 0 -> new Rule(a.criteria.and(b.criteria), a.holds.and(b.holds));
            case 1 -> new Rule(a.criteria.or(b.criteria), a.holds.or(b.holds));
            default -> new Rule(Criteria.not(a.criteria), a.holds.negate());
        };
    }

    private Rule condition(String property) {
        boolean text = value(property) instanceof String;
        boolean asked = text && random.nextInt(3) == 0;
        boolean folds = asked || kind(property).equals("code");
        PropertyCriteria where = asked ? where(property).ignoreCase() : where(property);
        Object a = value(property);
        Object b = value(property);
        Comparator<Object> order = order(folds);
        BiFunction<Criteria, Predicate<Object>, Rule> any = (criteria, test) ->
                new Rule(criteria, thing -> values(thing, property).stream().anyMatch(test));
        Function<Object, String> form = value -> folds ? fold(value.toString()) : value.toString();
        return switch (random.nextInt(text ? 16 : 12)) {
            case 0 -> any.apply(where.is(a), v -> order.compare(v, a) == 0);
            case 1 -> any.apply(where.isNot(a), v -> order.compare(v, a) != 0);
            case 2 -> any.apply(where.in(List.of(a, b)), v -> order.compare(v, a) == 0 || order.compare(v, b) == 0);
            case 3 -> any.apply(where.notIn(List.of(a, b)), v -> order.compare(v, a) != 0 && order.compare(v, b) != 0);
            case 4 -> any.apply(where.between(a, b), v -> order.compare(v, a) >= 0 && order.compare(v, b) <= 0);
            case 5 -> any.apply(where.lessThan(a), v -> order.compare(v, a) < 0);
            case 6 -> any.apply(where.atMost(a), v -> order.compare(v, a) <= 0);
            case 7 -> any.apply(where.greaterThan(a), v -> order.compare(v, a) > 0);
            case 8 -> any.apply(where.atLeast(a), v -> order.compare(v, a) >= 0);
            case 9 -> new Rule(where.isNull(), thing -> thing.get(property) == null);
            case 10 -> new Rule(where.isNotNull(), thing -> thing.get(property) != null);
            case 11 ->
                new Rule(where.isEmpty(), thing -> values(thing, property).isEmpty() || "".equals(thing.get(property)));
            case 12 ->
                any.apply(where.startsWith((String) a), v -> form.apply(v).startsWith(form.apply(a)));
            case 13 -> any.apply(where.endsWith((String) a), v -> form.apply(v).endsWith(form.apply(a)));
            case 14 ->
                any.apply(where.containsText((String) a), v -> form.apply(v).contains(form.apply(a)));
            default -> any.apply(where.like("_%b"), v -> form.apply(v).matches(".+b"));
        };
    }

    Sort sort() {
        List<Sort.Order> orders = new ArrayList<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            String property = random.nextInt(4) == 0 ? pick(List.of("title", "titles")) : property(PROPERTIES);
            Sort.Order order = new Sort.Order(pick(List.of(Sort.Direction.values())), property)
                    .with(pick(List.of(Sort.NullHandling.values())));
            orders.add(random.nextInt(3) == 0 ? order.ignoreCase() : order);
        }
        return Sort.by(orders);
    }

    static Comparator<Thing> comparator(Sort sort) {
        Comparator<Thing> all = (a, b) -> 0;
        for (Sort.Order step : sort) {
            Comparator<Object> rising = step.getProperty().startsWith("title")
                    ? dictionaryOrder(step.isIgnoreCase())
                    : order(step.isIgnoreCase() || kind(step.getProperty()).equals("code"));
            Comparator<Object> order = step.isAscending() ? rising : rising.reversed();
            all = all.thenComparing(
                    thing -> values(thing, step.getProperty()).stream()
                            .min(order)
                            .orElse(null),
                    step.getNullHandling() == Sort.NullHandling.NULLS_FIRST
                            ? Comparator.nullsFirst(order)
                            : Comparator.nullsLast(order));
        }
        return all.thenComparing(thing -> thing.getClass().getSimpleName()).thenComparing(Thing::id, order(false));
    }

    private static Comparator<Object> dictionaryOrder(boolean folds) {
        List<String> folded = TITLES.stream().map(RandomThings::fold).toList();
        return Comparator.comparing(title -> folds ? folded.indexOf(fold((String) title)) : TITLES.indexOf(title));
    }

    static List<Object> values(Thing thing, String property) {
        Object value = thing.get(property);
        return value == null ? List.of() : value instanceof List<?> list ? List.copyOf(list) : List.of(value);
    }

    @SuppressWarnings("unchecked")
    static Comparator<Object> order(boolean folds) {
        return (a, b) -> a instanceof String text
                ? Arrays.compare(
                        (folds ? fold(text) : text).codePoints().toArray(),
                        (folds ? fold((String) b) : (String) b).codePoints().toArray())
                : ((Comparable<Object>) a).compareTo(b);
    }

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    Object value(String property) {
        int small = random.nextInt(9) - 4;
        return switch (kind(property)) {
            case "name", "code", "tags" ->
                IntStream.range(0, random.nextInt(4))
                        .mapToObj(i -> pick(LETTERS))
                        .collect(Collectors.joining());
            case "title", "titles" -> pick(TITLES);
            case "number", "sizes" -> small == 4 ? Long.MAX_VALUE : small == -4 ? Long.MIN_VALUE : (long) small;
            case "weight" -> small == 4 ? Double.POSITIVE_INFINITY : small / 10.0;
            case "price" -> BigDecimal.valueOf(small * 10L, random.nextInt(3));
            case "at" -> Instant.ofEpochSecond(small * 1_000_000_000L, random.nextInt(2));
            case "day" -> LocalDate.of(small * 500, 1, 1 + random.nextInt(2));
            case "place" -> new Point(small * 45, random.nextInt(5) * 40 - 80);
            default -> pick(List.of(Color.values()));
        };
    }

    @SuppressWarnings("unchecked")
    private <V> V maybe(String property) {
        return random.nextInt(5) == 0 ? null : (V) value(property);
    }

    @SuppressWarnings("unchecked")
    private <V> List<V> list(String property) {
        int size = random.nextInt(5) - 1;
        return size < 0
                ? null
                : IntStream.range(0, size).mapToObj(i -> (V) value(property)).toList();
    }

    <V> V pick(List<V> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
