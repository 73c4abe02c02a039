package io.github.lucenemapper.engine.lucene.text;

import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.text.Completer;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.SearchedType;
import io.github.lucenemapper.engine.text.SurfaceForms;
import io.github.lucenemapper.search.text.TextNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.FixedBitSet;

/** Completes the last word of a text from the objects that also have the words before it. */
final class Completions {

    private final Snapshot snapshot;
    private final Completer completer;
    private final TextNode.Leaf typed;

    Completions(Snapshot snapshot, Completer completer) {
        this.snapshot = snapshot;
        this.completer = completer;
        this.typed = completer.typed();
    }

    void collect(SearchedType type, Query filter) throws IOException {
        for (FieldGroup group : type.groups(typed.property())) {
            List<Token> words = SurfaceForms.words(group.analyzer(), typed.text());
            if (words.isEmpty()) {
                continue;
            }
            Token last = words.get(words.size() - 1);
            List<Query> required = new ArrayList<>(List.of(filter));
            for (Token word : words.subList(0, words.size() - 1)) {
                required.add(BooleanQueries.any(type.groups(typed.property()).stream()
                        .flatMap(other -> ClauseQueries.wholeWordNames(snapshot, other).stream())
                        .<Query>map(field -> new TermQuery(new Term(field, word.term())))
                        .toList()));
            }
            FixedBitSet visible =
                    LiveMatches.matching(snapshot.searcher(), new SealedQuery(BooleanQueries.all(required), null));
            if (visible.cardinality() > 0) {
                collect(group, last, visible);
            }
        }
    }

    private void collect(FieldGroup group, Token last, FixedBitSet visible) {
        List<String> fields = ClauseQueries.wholeWordNames(snapshot, group);
        for (int i = 0; i < fields.size(); i++) {
            int field = i;
            Dictionary.startingWith(last.term())
                    .scan(snapshot.searcher().getIndexReader(), fields.get(i), (word, entry) -> {
                        LiveMatches.forEach(
                                entry,
                                visible,
                                doc -> completer.sighting(word, last).add(doc, group, field));
                        return true;
                    });
        }
    }
}
