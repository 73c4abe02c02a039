package io.github.lucenemapper.search;

import io.github.lucenemapper.support.Internal;
import java.util.List;

/** The tree that a {@link Criteria} holds, with its property names and values as the caller gave them. */
@Internal
public sealed interface CriteriaNode {

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {

        R allOf(AllOf node);

        R anyOf(AnyOf node);

        R not(Not node);

        R nativeQuery(Native node);

        R onProperty(OnProperty node);

        R anyElement(AnyElement node);
    }

    record AllOf(List<CriteriaNode> parts) implements CriteriaNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.allOf(this);
        }
    }

    record AnyOf(List<CriteriaNode> parts) implements CriteriaNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.anyOf(this);
        }
    }

    record Not(CriteriaNode part) implements CriteriaNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.not(this);
        }
    }

    /** A query that only one engine understands. */
    record Native(Object query) implements CriteriaNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.nativeQuery(this);
        }
    }

    record OnProperty(String property, Operator operator, List<Object> values, boolean ignoreCase)
            implements CriteriaNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.onProperty(this);
        }
    }

    /** The paths in {@code part} start at an element of the collection. */
    record AnyElement(String property, CriteriaNode part) implements CriteriaNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.anyElement(this);
        }
    }

    enum Operator {
        IN("is"),
        NOT_IN("isNot"),
        BETWEEN("between"),
        LESS_THAN("lessThan"),
        AT_MOST("atMost"),
        GREATER_THAN("greaterThan"),
        AT_LEAST("atLeast"),
        STARTS_WITH("startsWith"),
        ENDS_WITH("endsWith"),
        CONTAINS_TEXT("containsText"),
        LIKE("like"),
        REGEX("matchesRegex"),
        WORDS("matchesWords"),
        NULL("isNull"),
        NOT_NULL("isNotNull"),
        EMPTY("isEmpty"),
        NOT_EMPTY("isNotEmpty"),
        WITHIN("within");

        private final String method;

        Operator(String method) {
            this.method = method;
        }

        public String method() {
            return method;
        }
    }

    /** Stands for a value that is not known yet, so that a query can be checked before its first call. */
    enum Unbound {
        VALUE
    }
}
