package io.github.lucenemapper.plain;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.SetupException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.DelegatingAnalyzerWrapper;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.springframework.data.mapping.MappingException;

/** Gives each field of a class its analyzer. Exact fields keep their value whole, so that a query parser finds them. */
final class FieldAnalyzers {

    private static final String DEFAULT = "standard";
    private static final Analyzer WHOLE = new Whole(stream -> stream);
    private static final Analyzer FOLDED = new Whole(Folding::new);

    private FieldAnalyzers() {}

    /** The form picks what a built-in analyzer is used for: indexing or queries. */
    static Analyzer of(TypeSchema schema, Map<String, Analyzer> own, Function<NamedAnalyzer, Analyzer> form) {
        Map<String, Analyzer> byField = new HashMap<>();
        for (FieldSchema field : schema.fields()) {
            if (field.role() == FieldRole.WORDS) {
                byField.put(
                        field.name(),
                        named(
                                Objects.requireNonNullElse(field.analyzer(), DEFAULT),
                                own,
                                form,
                                schema + "." + field.name()));
            } else if (field.role() == FieldRole.EXACT) {
                byField.put(IndexedFields.name(schema, field), whole(field));
            }
        }
        Analyzer usual = named(DEFAULT, own, form, schema.name());
        return new DelegatingAnalyzerWrapper(Analyzer.PER_FIELD_REUSE_STRATEGY) {
            @Override
            protected Analyzer getWrappedAnalyzer(String name) {
                Analyzer known = byField.get(name);
                if (known != null) {
                    return known;
                }
                FieldSchema entry = schema.field(name, FieldRole.EXACT);
                return entry != null && entry.terms().shared() ? whole(entry) : usual;
            }
        };
    }

    private static Analyzer whole(FieldSchema field) {
        return field.ignoreCase() ? FOLDED : WHOLE;
    }

    private static Analyzer named(
            String name, Map<String, Analyzer> own, Function<NamedAnalyzer, Analyzer> form, String user) {
        try {
            Analyzer analyzer = own.get(name);
            return analyzer != null ? analyzer : form.apply(Analyzers.builtIn().get(name));
        } catch (SetupException e) {
            throw new MappingException(
                    "Cannot analyze " + user + ". " + e.problem()
                            + " Name a built-in one, or add yours with LuceneMapper.withAnalyzer.",
                    e);
        }
    }

    private static final class Whole extends Analyzer {

        private final UnaryOperator<TokenStream> filter;

        Whole(UnaryOperator<TokenStream> filter) {
            this.filter = filter;
        }

        @Override
        protected TokenStreamComponents createComponents(String field) {
            KeywordTokenizer tokenizer = new KeywordTokenizer();
            return new TokenStreamComponents(tokenizer, filter.apply(tokenizer));
        }

        @Override
        protected TokenStream normalize(String field, TokenStream stream) {
            return filter.apply(stream);
        }
    }

    private static final class Folding extends TokenFilter {

        private final CharTermAttribute term = addAttribute(CharTermAttribute.class);

        Folding(TokenStream source) {
            super(source);
        }

        @Override
        public boolean incrementToken() throws IOException {
            if (!input.incrementToken()) {
                return false;
            }
            String folded = FieldSchema.fold(term.toString());
            term.setEmpty().append(folded);
            return true;
        }
    }
}
