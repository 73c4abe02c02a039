package io.github.lucenemapper.engine.lucene;

import io.github.lucenemapper.engine.lucene.query.NativeQuery;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.CriteriaNode;
import io.github.lucenemapper.search.SearchInternals;
import java.util.function.Function;
import org.apache.lucene.search.Query;
import org.springframework.util.Assert;

/**
 * The way down to Lucene, for a condition that {@link Criteria} cannot express. It works on the embedded engine only.
 *
 * <pre>{@code
 * search.filter(LuceneCriteria.of(fields -> new TermQuery(new Term(fields.name("isbn"), isbn))))
 * }</pre>
 */
public final class LuceneCriteria {

    private LuceneCriteria() {}

    /** Makes criteria of a query. The function is called for each type of each search, on the searching thread. */
    public static Criteria of(Function<Fields, Query> query) {
        Assert.notNull(query, "The function that makes the query must not be null");
        NativeQuery own = (type, names) -> query.apply(new Fields() {
            @Override
            public String name(String property) {
                return names.apply(property, null);
            }

            @Override
            public String words(String property) {
                return names.apply(property, FieldRole.WORDS);
            }

            @Override
            public String type() {
                return type;
            }
        });
        return SearchInternals.criteria(new CriteriaNode.Native(own));
    }

    /** The Lucene names of one type's fields. They change when the type is rebuilt, so do not keep them. */
    public interface Fields {

        /**
         * Returns the field of a property's whole value, or, if it has none, its only field. A string is one term, a
         * whole number a {@code LongPoint}, and a {@code Point} a {@code LatLonPoint}.
         */
        String name(String property);

        /** Returns the field of a property's words, whose terms are what its analyzer made of them. */
        String words(String property);

        /** Returns the name of the type. */
        String type();
    }
}
