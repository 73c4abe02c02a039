package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.KeyOrder;
import io.github.lucenemapper.engine.StringPredicate;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.search.CriteriaNode;
import io.github.lucenemapper.search.CriteriaNode.OnProperty;
import io.github.lucenemapper.search.CriteriaNode.Operator;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.data.geo.Box;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Point;

/** Resolves criteria into a filter for each type of a search. To a type that lacks a property, its value is null. */
@Internal
public final class CriteriaResolver {

    static final String VERB = "filter %s by";

    private final SearchedTypes types;
    private final SearchLimits limits;

    /** Inside an {@code anyElement}, the collection's path and a dot. */
    private final String prefix;

    /** Inside an {@code anyElement}, the collection in each type, or null where a type has none. */
    private final List<@Nullable ElementResolver> collections;

    public CriteriaResolver(SearchedTypes types, SearchLimits limits) {
        this(types, limits, "", List.of());
    }

    private CriteriaResolver(
            SearchedTypes types, SearchLimits limits, String prefix, List<@Nullable ElementResolver> collections) {
        this.prefix = prefix;
        this.collections = collections;
        this.types = types;
        this.limits = limits;
    }

    public List<Filter> resolve(CriteriaNode condition) {
        return resolve(condition, 0);
    }

    /** Tells whether a condition concerns one property and no other. */
    static boolean isOnlyAbout(CriteriaNode condition, String property) {
        return condition.accept(new CriteriaNode.Visitor<Boolean>() {
            @Override
            public Boolean allOf(CriteriaNode.AllOf node) {
                return all(node.parts());
            }

            @Override
            public Boolean anyOf(CriteriaNode.AnyOf node) {
                return all(node.parts());
            }

            @Override
            public Boolean not(CriteriaNode.Not node) {
                return node.part().accept(this);
            }

            @Override
            public Boolean nativeQuery(CriteriaNode.Native node) {
                return false;
            }

            @Override
            public Boolean onProperty(OnProperty node) {
                return node.property().equals(property);
            }

            @Override
            public Boolean anyElement(CriteriaNode.AnyElement node) {
                String prefix = node.property() + ".";
                return property.startsWith(prefix) && isOnlyAbout(node.part(), property.substring(prefix.length()));
            }

            private boolean all(List<CriteriaNode> parts) {
                return !parts.isEmpty() && parts.stream().allMatch(part -> part.accept(this));
            }
        });
    }

    private List<Filter> resolve(CriteriaNode condition, int depth) {
        limits.checkDepth(depth);
        return condition.accept(new CriteriaNode.Visitor<>() {
            @Override
            public List<Filter> allOf(CriteriaNode.AllOf node) {
                return types.join(resolve(node.parts(), depth), Filter::and);
            }

            @Override
            public List<Filter> anyOf(CriteriaNode.AnyOf node) {
                return types.join(resolve(node.parts(), depth), CriteriaResolver::alternatives);
            }

            @Override
            public List<Filter> not(CriteriaNode.Not node) {
                return resolve(node.part(), depth + 1).stream().map(Filter::not).toList();
            }

            @Override
            public List<Filter> nativeQuery(CriteriaNode.Native node) {
                if (!prefix.isEmpty()) {
                    throw new InvalidQueryException(
                            "A native query cannot be tested on one element. Move it out of anyElement(...).");
                }
                return Collections.nCopies(types.size(), new Filter.Native(node.query()));
            }

            @Override
            public List<Filter> onProperty(OnProperty node) {
                OnProperty leaf =
                        new OnProperty(prefix + node.property(), node.operator(), node.values(), node.ignoreCase());
                if (!prefix.isEmpty()) {
                    types.requireKnown(
                            leaf.property(), "Inside anyElement, write a path without " + Quoted.of(prefix) + ".");
                }
                checkReadable(leaf.property());
                return inEachType(leaf);
            }

            @Override
            public List<Filter> anyElement(CriteriaNode.AnyElement node) {
                return inOneElement(prefix + node.property(), node.part(), depth);
            }
        });
    }

    private List<Filter> inOneElement(String property, CriteriaNode condition, int depth) {
        List<@Nullable ElementResolver> lists =
                types.each(property, model -> new ElementResolver(model.schema(), property));
        List<Filter> conditions =
                new CriteriaResolver(types, limits, property + ".", lists).resolve(condition, depth + 1);
        List<Filter> filters = new ArrayList<>(lists.size());
        for (int i = 0; i < lists.size(); i++) {
            ElementResolver list = lists.get(i);
            filters.add(list == null ? Filter.NONE : list.filter(conditions.get(i)));
        }
        return filters;
    }

    /** One type that cannot answer fails the search, since leaving its objects out would be a wrong result. */
    private void checkReadable(String property) {
        for (int i = 0; i < collections.size(); i++) {
            ElementResolver list = collections.get(i);
            for (FieldRole role : FieldRole.values()) {
                FieldSchema field = types.models().get(i).schema().field(property, role);
                if (list != null && field != null) {
                    list.checkReadable(field);
                }
            }
        }
    }

    private List<Filter> inEachType(OnProperty leaf) {
        List<@Nullable Filter> served = types.each(leaf.property(), model -> resolve(leaf, model));
        List<Filter> filters = new ArrayList<>(served.size());
        for (int i = 0; i < served.size(); i++) {
            Filter filter = served.get(i);
            filters.add(filter == null ? unserved(leaf, types.models().get(i)) : filter);
        }
        return filters;
    }

    private List<List<Filter>> resolve(List<CriteriaNode> parts, int depth) {
        List<List<Filter>> resolved = new ArrayList<>(parts.size());
        for (CriteriaNode part : parts) {
            resolved.add(resolve(part, depth + 1));
        }
        return resolved;
    }

    /** Joins alternatives on one field into one set of keys, which no engine limits as it limits clauses. */
    private static Filter alternatives(List<Filter> parts) {
        Map<FieldSchema, TreeSet<Object>> keys = new LinkedHashMap<>();
        List<Filter> kept = new ArrayList<>();
        for (Filter part : parts) {
            if (part instanceof Filter.In in) {
                keys.computeIfAbsent(in.field(), field -> new TreeSet<>(KeyOrder::compare))
                        .addAll(in.keys());
            } else {
                kept.add(part);
            }
        }
        keys.forEach((field, ofField) -> kept.add(new Filter.In(field, List.copyOf(ofField))));
        return Filter.or(kept);
    }

    private static Filter unserved(OnProperty leaf, TypeModel<?> model) {
        Operator operator = leaf.operator();
        if (!SearchedTypes.has(model.schema(), leaf.property())) {
            return operator == Operator.NULL || operator == Operator.EMPTY ? Filter.ALL : Filter.NONE;
        }
        boolean equality = operator == Operator.IN || operator == Operator.NOT_IN;
        if (!equality || model.schema().field(leaf.property(), FieldRole.EXACT) == null) {
            return Filter.NONE;
        }
        // A value that this type's field cannot hold is simply one that none of its objects has.
        ExactField exact = exact(leaf, model);
        List<Object> values = leaf.values().stream().filter(exact::accepts).toList();
        return operator == Operator.IN ? exact.in(values) : exact.notIn(values);
    }

    private Filter resolve(OnProperty leaf, TypeModel<?> model) {
        List<Object> values = leaf.values();
        TypeSchema schema = model.schema();
        return switch (leaf.operator()) {
            case IN ->
                PointField.serves(schema, leaf.property())
                        ? points(leaf, model).in(values)
                        : exact(leaf, model).in(values);
            case NOT_IN ->
                PointField.serves(schema, leaf.property())
                        ? points(leaf, model).notIn(values)
                        : exact(leaf, model).notIn(values);
            case BETWEEN -> exact(leaf, model).range(values.get(0), true, values.get(1), true);
            case LESS_THAN -> exact(leaf, model).range(null, true, values.get(0), false);
            case AT_MOST -> exact(leaf, model).range(null, true, values.get(0), true);
            case GREATER_THAN -> exact(leaf, model).range(values.get(0), false, null, true);
            case AT_LEAST -> exact(leaf, model).range(values.get(0), true, null, true);
            case STARTS_WITH -> exact(leaf, model).like(StringPredicate.Like.escape(text(leaf)) + "*");
            case ENDS_WITH -> exact(leaf, model).like("*" + StringPredicate.Like.escape(text(leaf)));
            case CONTAINS_TEXT -> exact(leaf, model).like("*" + StringPredicate.Like.escape(text(leaf)) + "*");
            case LIKE -> exact(leaf, model).like(wildcardOf(text(leaf)));
            case REGEX -> exact(leaf, model).regex(withoutAnchors(text(leaf)));
            case WORDS ->
                new Filter.Words(FieldLookup.require(schema, leaf.property(), FieldRole.WORDS, VERB), text(leaf));
            case NULL -> Filter.not(notNull(schema, leaf.property()));
            case NOT_NULL -> notNull(schema, leaf.property());
            case EMPTY -> Filter.not(notEmpty(leaf, model));
            case NOT_EMPTY -> notEmpty(leaf, model);
            case WITHIN ->
                values.get(0) instanceof Box box
                        ? points(leaf, model).within(box)
                        : points(leaf, model).within((Point) values.get(0), (Distance) values.get(1));
        };
    }

    private static PointField points(OnProperty leaf, TypeModel<?> model) {
        return new PointField(model.schema(), leaf.property());
    }

    private static ExactField exact(OnProperty leaf, TypeModel<?> model) {
        return new ExactField(model, leaf.property(), VERB, leaf.ignoreCase());
    }

    private String text(OnProperty leaf) {
        String text = (String) leaf.values().get(0);
        limits.checkLength("The value of " + leaf.operator().method(), text);
        return text;
    }

    static Filter notNull(TypeSchema schema, String property) {
        for (FieldRole role :
                List.of(FieldRole.PRESENCE, FieldRole.EXACT, FieldRole.WORDS, FieldRole.POINT, FieldRole.VECTOR)) {
            FieldSchema field = schema.field(property, role);
            if (field != null) {
                return new Filter.Exists(field);
            }
        }
        return new Filter.Exists(FieldLookup.require(schema, property, FieldRole.EXACT, VERB));
    }

    private static Filter notEmpty(OnProperty leaf, TypeModel<?> model) {
        FieldSchema presence = model.schema().field(leaf.property(), FieldRole.PRESENCE);
        if (presence != null) {
            return new Filter.In(presence, List.of(presence.key(true)));
        }
        ExactField exact = exact(leaf, model);
        FieldSchema field = exact.field();
        // A map's entry has no field of presence, and a collection there is empty only without values.
        boolean collection = field.sources().stream()
                .map(model.schema()::property)
                .filter(Objects::nonNull)
                .anyMatch(property ->
                        property.mapValues() != null && property.mapValues().listDepth() > 0);
        return exact.notIn(field.type() == ValueType.STRING && !collection ? List.of("") : List.of());
    }

    private static String wildcardOf(String sql) {
        StringBuilder wildcard = new StringBuilder();
        for (int i = 0; i < sql.length(); i++) {
            char c = sql.charAt(i);
            if (c == '%' || c == '_') {
                wildcard.append(c == '%' ? '*' : '?');
            } else {
                char literal = c == '\\' && i + 1 < sql.length() ? sql.charAt(++i) : c;
                wildcard.append(StringPredicate.Like.escape(String.valueOf(literal)));
            }
        }
        return wildcard.toString();
    }

    /** Lucene's expressions are always anchored, and would take these two characters literally. */
    private static String withoutAnchors(String regex) {
        String open = regex.startsWith("^") ? regex.substring(1) : regex;
        return open.endsWith("$") && !open.endsWith("\\$") ? open.substring(0, open.length() - 1) : open;
    }
}
