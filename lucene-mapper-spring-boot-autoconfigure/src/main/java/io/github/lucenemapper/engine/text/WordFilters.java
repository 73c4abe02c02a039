package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.StringPredicate;
import io.github.lucenemapper.search.text.TextNode;
import io.github.lucenemapper.support.Internal;

/** Lowers a filter on words to a clause, which an engine runs and the highlighter marks. */
@Internal
public final class WordFilters implements Filter.WordsVisitor<Clause> {

    private final FieldGroup field;
    private final Vocabulary vocabulary;

    private WordFilters(FieldGroup field, Vocabulary vocabulary) {
        this.field = field;
        this.vocabulary = vocabulary;
    }

    public static Clause lower(Filter.OnWords filter, SearchedType type, Vocabulary vocabulary) {
        return filter.accept(new WordFilters(type.alone(filter.field()), vocabulary));
    }

    @Override
    public Clause words(Filter.Words filter) {
        TextNode.Words words = new TextNode.Words(filter.text(), 0, null, true, false);
        return Clause.all(new WordQueries(vocabulary, field)
                .of(words, 0).stream().map(WordQuery::query).toList());
    }

    @Override
    public Clause phrase(Filter.Phrase filter) {
        return TypedQuery.phrase(filter.text(), filter.slop(), field);
    }

    @Override
    public Clause wordLike(Filter.WordLike filter) {
        return new Clause.Wildcard(field, folded(filter.pattern().wildcard()));
    }

    @Override
    public Clause wordRegex(Filter.WordRegex filter) {
        return new Clause.Regex(field, filter.regex());
    }

    @Override
    public Clause fuzzy(Filter.Fuzzy filter) {
        return new Clause.Fuzzy(field, field.analyzer().fold(filter.word()), filter.edits());
    }

    /** Folds the letters of a pattern as the analyzer folds words, so that {@code Écl*} matches "eclair". */
    private String folded(String wildcard) {
        StringBuilder folded = new StringBuilder();
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < wildcard.length(); i++) {
            char c = wildcard.charAt(i);
            if (c == '*' || c == '?') {
                folded.append(literal(letters)).append(c);
                letters.setLength(0);
            } else {
                letters.append(c == '\\' && i + 1 < wildcard.length() ? wildcard.charAt(++i) : c);
            }
        }
        return folded + literal(letters);
    }

    private String literal(StringBuilder letters) {
        return StringPredicate.Like.escape(field.analyzer().fold(letters.toString()));
    }
}
