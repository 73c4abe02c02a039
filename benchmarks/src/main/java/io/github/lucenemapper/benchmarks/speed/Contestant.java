package io.github.lucenemapper.benchmarks.speed;

import io.github.lucenemapper.analysis.Analyzers;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/** One way to keep and search the records. Threads may share it. */
interface Contestant extends Closeable {

    int TOP = 20;

    int SUGGESTIONS = 10;

    /** The weight of the headwords. */
    float BOOST = 4;

    /** The filter of a page: topics up to this one, which are about four fifths of WordNet. */
    int MAX_TOPIC = 26;

    String MAPPER = "mapper";
    String HIBERNATE = "hibernate";
    String LUCENE = "lucene";
    List<String> ALL = List.of(MAPPER, HIBERNATE, LUCENE);

    /** The hits or suggestions, and a page's total and facet. */
    record Answer(List<?> top, long total, Map<String, Long> kinds) {

        Answer(List<?> top) {
            this(top, 0, Map.of());
        }
    }

    record Highlighted(Synset synset, List<String> fragments) {}

    static Contestant open(String name, Path folder) throws IOException {
        return switch (name) {
            case MAPPER -> new MapperContestant(folder);
            case HIBERNATE -> new HibernateContestant(folder);
            case LUCENE -> new LuceneContestant(folder);
            default -> throw new IllegalArgumentException("There is no contestant " + name);
        };
    }

    /** Returns this library's default analysis, which the peers are given too. */
    static Analyzer analyzer() {
        return Analyzers.builtIn().get(null).index();
    }

    /** Inserts or replaces the records on all cores. On return they are durable and visible. */
    void upsert(Stream<Synset> synsets) throws IOException;

    /** Saves a record durably. */
    void save(Synset synset) throws IOException;

    /** Saves a record durably, so that the next search sees it. */
    void saveVisibly(Synset synset) throws IOException;

    @Nullable
    Synset findById(String id) throws IOException;

    /** Searches both text fields. */
    Answer search(Shape shape, String text) throws IOException;

    List<Highlighted> highlighted(String words) throws IOException;

    /** Merges the index into one segment, so that searches and sizes do not depend on the luck of flushes. */
    void merge() throws IOException;
}
