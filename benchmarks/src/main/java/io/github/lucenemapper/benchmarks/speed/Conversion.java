package io.github.lucenemapper.benchmarks.speed;

import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.plain.LuceneMapper;
import io.github.lucenemapper.schema.Row;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Object to fields and back: the prepared method handles beside code written for the one class. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 2)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class Conversion extends Timing {

    private final LuceneMapper mapper = LuceneMapper.create();
    private final TypeModel<Synset> model = new Mappings(List.of()).model(Synset.class);
    private Synset[] synsets;
    private int next;

    @Setup
    public void load() throws IOException {
        synsets = Arena.ofThisJvm().synsets.stream().limit(1024).toArray(Synset[]::new);
        Synset first = synsets[0];
        if (!mapper.toDocument(first).toString().equals(toDocument(first).toString())) {
            throw new IllegalStateException(
                    "The documents differ: " + mapper.toDocument(first) + " and " + toDocument(first));
        }
    }

    private Synset any() {
        next = next + 1 == synsets.length ? 0 : next + 1;
        return synsets[next];
    }

    @Benchmark
    public Synset documentMapped(Blackhole sink) {
        Document document = mapper.toDocument(any());
        sink.consume(document);
        return mapper.fromDocument(document, Synset.class);
    }

    @Benchmark
    public Synset documentByHand(Blackhole sink) {
        Document document = toDocument(any());
        sink.consume(document);
        return new Synset(
                document.get("id"),
                document.get("words"),
                document.get("gloss"),
                document.get("kind"),
                document.getField("topic").numericValue().intValue());
    }

    @Benchmark
    public Synset rowMapped(Blackhole sink) {
        Row row = model.write(any());
        sink.consume(row);
        return model.read(row, Float.NaN);
    }

    @Benchmark
    public Synset rowByHand(Blackhole sink) {
        Synset synset = any();
        Row row = new Row(model.schema(), synset.id(), new Object[] {
            synset.id(), synset.words(), synset.gloss(), synset.kind(), (long) synset.topic()
        });
        sink.consume(row);
        Object[] values = row.values();
        return new Synset(
                (String) values[0],
                (String) values[1],
                (String) values[2],
                (String) values[3],
                ((Long) values[4]).intValue());
    }

    private static Document toDocument(Synset synset) {
        Document document = new Document();
        document.add(new StringField("id", synset.id(), Field.Store.YES));
        document.add(new TextField("words", synset.words(), Field.Store.YES));
        document.add(new TextField("gloss", synset.gloss(), Field.Store.YES));
        document.add(new StringField("kind", synset.kind(), Field.Store.YES));
        document.add(new StoredField("topic", synset.topic()));
        document.add(new StringField("topic", Integer.toString(synset.topic()), Field.Store.NO));
        document.add(new IntPoint("topic", synset.topic()));
        return document;
    }
}
