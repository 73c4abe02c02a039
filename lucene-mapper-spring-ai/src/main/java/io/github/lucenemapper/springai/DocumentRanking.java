package io.github.lucenemapper.springai;

import static io.github.lucenemapper.search.Criteria.where;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.embedding.CheckedEmbedder;
import io.github.lucenemapper.schema.StoredEmbedding;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.support.SetupException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.ai.document.Document;
import org.springframework.ai.vectorstore.SearchRequest;

/**
 * Answers a similarity search. A score is the cosine, or 0 if that is negative. With a word weight, a document that has the
 * query's words is lifted from there towards 1. Scores are not scaled by the best cosine, as those of {@code semantic()}
 * are, because a threshold must mean the same for every query.
 */
record DocumentRanking(LuceneTemplate lucene, CheckedEmbedder embedder, double wordWeight) {

    private static final int WORD_MATCHES = 100;
    private static final int MAX_WORDS = 200;

    /** A query is prose, so nothing in it may count as an operator of the search box. */
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}'’._]{0,250}");

    private record Scored(StoredDocument document, double score) {}

    private record Id(String id) {}

    DocumentRanking {
        if (!(wordWeight >= 0 && wordWeight <= 1)) {
            throw new SetupException(
                    "spring.ai.vectorstore.lucene.word-weight is " + wordWeight + ".", "Set it to between 0 and 1.");
        }
    }

    List<Document> search(SearchRequest request) {
        if (request.getTopK() == 0) {
            return List.of();
        }
        Search<StoredDocument> visible = lucene.search(StoredDocument.class);
        if (request.hasFilterExpression()) {
            visible = visible.filter(MetadataCriteria.of(request.getFilterExpression()));
        }
        float[] vector = embedder.query(request.getQuery());
        Map<String, Double> lifts = wordWeight > 0 ? lifts(visible, request.getQuery()) : Map.of();
        Map<String, SearchHit<StoredDocument>> found = new LinkedHashMap<>();
        addNearest(visible, vector, request.getTopK(), found);
        if (!lifts.isEmpty()) {
            addNearest(visible.filter(where("id").in(lifts.keySet())), vector, lifts.size(), found);
        }
        return found.values().stream()
                .map(hit -> scored(hit, lifts.getOrDefault(hit.content().id(), 0.0)))
                .filter(each -> each.score() >= request.getSimilarityThreshold())
                .sorted(Comparator.comparingDouble(Scored::score).reversed())
                .limit(request.getTopK())
                .map(each -> each.document().toDocument(each.score()))
                .toList();
    }

    private static void addNearest(
            Search<StoredDocument> among, float[] vector, int k, Map<String, SearchHit<StoredDocument>> found) {
        // Callers ask for Integer.MAX_VALUE to mean all, which is past what nearest(...) takes.
        int wanted = k <= WORD_MATCHES ? k : (int) Math.max(1, Math.min(k, among.count()));
        among.nearest(StoredEmbedding.NAME, vector, wanted)
                .hits(wanted)
                .forEach(hit -> found.putIfAbsent(hit.content().id(), hit));
    }

    /** Returns how far towards 1 the best matches of the words are lifted, by id. */
    private Map<String, Double> lifts(Search<StoredDocument> visible, String query) {
        String words = WORD.matcher(query.toLowerCase(Locale.ROOT))
                .results()
                .limit(MAX_WORDS)
                .map(MatchResult::group)
                .collect(Collectors.joining(" "));
        List<SearchHit<Id>> hits =
                words.isEmpty() ? List.of() : visible.text(words).as(Id.class).hits(WORD_MATCHES);
        Map<String, Double> lifts = new HashMap<>();
        hits.forEach(hit -> lifts.put(
                hit.content().id(), wordWeight * hit.score() / hits.get(0).score()));
        return lifts;
    }

    /** Both engines score a cosine as half of one more than it. */
    private static Scored scored(SearchHit<StoredDocument> hit, double lift) {
        double cosine = Math.min(1, Math.max(0, 2.0 * hit.score() - 1));
        return new Scored(hit.content(), cosine + (1 - cosine) * lift);
    }
}
