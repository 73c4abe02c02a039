package io.github.lucenemapper.benchmarks.speed;

import io.github.lucenemapper.engine.text.Typos;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;

/** The queries of the hand-written contestant: a clause for each word and field, with the headwords boosted. */
final class LuceneQueries {

    private final QueryBuilder analyzed;

    LuceneQueries(Analyzer analyzer) {
        this.analyzed = new QueryBuilder(analyzer);
    }

    Query anyWord(String text) {
        return inEitherField(field -> analyzed.createBooleanQuery(field, text));
    }

    Query allWords(String text) {
        return eachWord(text, Occur.MUST, (word, last) -> anyWord(word));
    }

    Query phrase(String text) {
        return inEitherField(field -> analyzed.createPhraseQuery(field, text));
    }

    /** Tolerates as many typos as the library does, and takes the last word as a prefix too. */
    Query tolerant(String text, Occur occur) {
        return eachWord(text, occur, (word, last) -> {
            int edits = Typos.tolerated(word);
            Query near =
                    edits == 0 ? anyWord(word) : inEitherField(field -> new FuzzyQuery(new Term(field, word), edits));
            return last ? either(near, startingWith(word)) : near;
        });
    }

    /** The query of Lucene's infix suggester: all the words, and the last as a prefix. */
    Query completing(String text) {
        return eachWord(text, Occur.MUST, (word, last) -> last ? startingWith(word) : anyWord(word));
    }

    private static Query startingWith(String start) {
        return inEitherField(field -> new PrefixQuery(new Term(field, start)));
    }

    private static Query eachWord(String text, Occur occur, BiFunction<String, Boolean, Query> query) {
        String[] words = text.split(" ", -1);
        BooleanQuery.Builder all = new BooleanQuery.Builder();
        for (int i = 0; i < words.length; i++) {
            all.add(query.apply(words[i], i == words.length - 1), occur);
        }
        return all.build();
    }

    private static Query inEitherField(Function<String, Query> query) {
        return either(new BoostQuery(query.apply("words"), Contestant.BOOST), query.apply("gloss"));
    }

    private static Query either(Query first, Query second) {
        return new BooleanQuery.Builder()
                .add(first, Occur.SHOULD)
                .add(second, Occur.SHOULD)
                .build();
    }
}
