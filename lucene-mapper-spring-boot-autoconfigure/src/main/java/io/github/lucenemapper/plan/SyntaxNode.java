package io.github.lucenemapper.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query in Lucene syntax, parsed but not yet resolved. A position counts characters from 0. */
sealed interface SyntaxNode {

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {

        R group(Group node);

        R boosted(Boosted node);

        R fieldMatch(FieldMatch node);
    }

    /** Clauses side by side: all of {@code must}, none of {@code mustNot}, and, with no {@code must}, a {@code may}. */
    record Group(List<SyntaxNode> must, List<SyntaxNode> may, List<SyntaxNode> mustNot) implements SyntaxNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.group(this);
        }
    }

    record Boosted(SyntaxNode part, float boost) implements SyntaxNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.boosted(this);
        }
    }

    /** A term on a property, or, with a null property, on those that are searched by default. */
    record FieldMatch(@Nullable String property, Operand term, int position) implements SyntaxNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.fieldMatch(this);
        }
    }

    sealed interface Operand {

        <R> R accept(OperandVisitor<R> visitor);
    }

    interface OperandVisitor<R> {

        R word(Word term);

        R phrase(Phrase term);

        R wildcard(Wildcard term);

        R regex(Regex term);

        R fuzzy(Fuzzy term);

        R anything(Anything term);

        R parameter(Parameter term);

        R range(Range term);
    }

    record Word(String text) implements Operand {
        @Override
        public <R> R accept(OperandVisitor<R> visitor) {
            return visitor.word(this);
        }
    }

    record Phrase(String text, int slop) implements Operand {
        @Override
        public <R> R accept(OperandVisitor<R> visitor) {
            return visitor.phrase(this);
        }
    }

    record Wildcard(String pattern) implements Operand {
        @Override
        public <R> R accept(OperandVisitor<R> visitor) {
            return visitor.wildcard(this);
        }
    }

    record Regex(String regex) implements Operand {
        @Override
        public <R> R accept(OperandVisitor<R> visitor) {
            return visitor.regex(this);
        }
    }

    record Fuzzy(String text, int edits) implements Operand {
        @Override
        public <R> R accept(OperandVisitor<R> visitor) {
            return visitor.fuzzy(this);
        }
    }

    /** A lone star. */
    record Anything() implements Operand {
        @Override
        public <R> R accept(OperandVisitor<R> visitor) {
            return visitor.anything(this);
        }
    }

    record Parameter(@Nullable Object value) implements Operand {
        @Override
        public <R> R accept(OperandVisitor<R> visitor) {
            return visitor.parameter(this);
        }
    }

    /** A null end is open. */
    record Range(
            @Nullable Object lower,
            boolean includeLower,
            @Nullable Object upper,
            boolean includeUpper) implements Operand {
        @Override
        public <R> R accept(OperandVisitor<R> visitor) {
            return visitor.range(this);
        }
    }
}
