package io.github.lucenemapper.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query in Lucene syntax, parsed but not yet resolved. A position counts characters from 0. */
sealed interface SyntaxNode {

    /** Clauses side by side: all of {@code must}, none of {@code mustNot}, and, with no {@code must}, a {@code may}. */
    record Group(List<SyntaxNode> must, List<SyntaxNode> may, List<SyntaxNode> mustNot) implements SyntaxNode {}

    record Boosted(SyntaxNode part, float boost) implements SyntaxNode {}

    /** A term on a property, or, with a null property, on those that are searched by default. */
    record Clause(@Nullable String property, Term term, int position) implements SyntaxNode {}

    sealed interface Term {}

    record Word(String text) implements Term {}

    record Phrase(String text, int slop) implements Term {}

    record Wildcard(String pattern) implements Term {}

    record Regex(String regex) implements Term {}

    record Fuzzy(String text, int edits) implements Term {}

    /** A lone star. */
    record Anything() implements Term {}

    record Parameter(@Nullable Object value) implements Term {}

    /** A null end is open. */
    record Range(
            @Nullable Object lower,
            boolean includeLower,
            @Nullable Object upper,
            boolean includeUpper) implements Term {}
}
