package io.github.lucenemapper.compatibility.app;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.compatibility.app.Archive.Article;
import io.github.lucenemapper.compatibility.app.Archive.Oddities;
import io.github.lucenemapper.compatibility.app.Archive.Publisher;
import io.github.lucenemapper.compatibility.app.Archive.Shelfmark;
import io.github.lucenemapper.compatibility.app.Archive.Story;
import io.github.lucenemapper.compatibility.app.Archive.Volume;
import io.github.lucenemapper.compatibility.app.Archive.Writing;
import io.github.lucenemapper.files.Folder;
import io.github.lucenemapper.files.FolderIndexer;
import io.github.lucenemapper.files.FolderReport;
import io.github.lucenemapper.mapping.Everything;
import io.github.lucenemapper.mapping.RandomValues;
import io.github.lucenemapper.testing.Seeds;
import jakarta.persistence.EntityManager;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.data.geo.Point;
import org.springframework.transaction.support.TransactionTemplate;

/** What the application holds. It is the same in every JVM that has the same seed. */
public final class Content {

    private static final int WRITINGS = 150;
    private static final int FILES = 12;

    private final Random random = Seeds.random("Content");
    private final Words words = new Words(random);
    private final RandomValues values = new RandomValues(random);

    final List<Writing> writings = new ArrayList<>();
    final List<Everything> everything = new ArrayList<>();
    final List<Oddities> oddities = new ArrayList<>();
    final List<Volume> volumes = new ArrayList<>();
    final Map<String, String> files = new TreeMap<>();

    /** Objects that {@link #revise} replaces, and those that it deletes. */
    private final List<Object> drafts = new ArrayList<>();

    private final List<Object> revisions = new ArrayList<>();
    private final List<Object> discarded = new ArrayList<>();

    public Content() {
        for (Supplier<Writing> kind : List.<Supplier<Writing>>of(Article::new, Story::new)) {
            for (int i = 0; i < WRITINGS; i++) {
                Writing writing = writing(kind, "w" + i);
                writings.add(writing);
                if (i % 15 == 0) {
                    drafts.add(writing(kind, writing.id));
                    revisions.add(writing);
                    discarded.add(writing(kind, "discarded" + i));
                }
            }
        }
        Map<Long, Everything> byId = new TreeMap<>();
        Set<Long> revised = new TreeSet<>();
        while (byId.size() < 50) {
            Everything next = values.of(Everything.class);
            Everything replaced = byId.put(next.id(), next);
            if (replaced != null && revised.add(next.id())) {
                drafts.add(replaced);
            }
        }
        everything.addAll(byId.values());
        revised.stream().map(byId::get).forEach(revisions::add);
        IntStream.range(0, 6).mapToObj(this::oddities).forEach(oddities::add);
        IntStream.range(0, 30).mapToObj(this::volume).forEach(volumes::add);
        IntStream.range(0, FILES)
                .forEach(i -> files.put("part" + i % 3 + "/annual_report-" + i + ".txt", words.text(30)));
    }

    private Writing writing(Supplier<Writing> kind, String id) {
        Writing writing = kind.get();
        writing.id = id;
        writing.title = words.text(4);
        writing.body = words.text(25);
        writing.hidden = words.text(8);
        writing.remark = words.text(5);
        writing.code = words.word();
        writing.tags =
                Stream.generate(() -> words.text(2)).limit(random.nextInt(4)).toList();
        writing.year = random.nextInt(8) == 0 ? null : 1900 + random.nextInt(120);
        writing.publisher =
                new Publisher(words.text(2), new Point(random.nextDouble() * 10, 45 + random.nextDouble() * 10));
        return writing;
    }

    private Oddities oddities(int number) {
        Calendar calendar =
                GregorianCalendar.from(Instant.ofEpochSecond(random.nextInt()).atZone(ZoneId.of("Asia/Tokyo")));
        return new Oddities(
                new Oddities.Key(words.word(), number),
                Path.of("a", words.plain()),
                new File("..", words.plain()),
                BitSet.valueOf(new long[] {random.nextLong()}),
                calendar,
                Timestamp.from(Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000))),
                new Shelfmark(words.word()),
                Thread.State.values()[number]);
    }

    private Volume volume(long id) {
        Volume volume = new Volume();
        volume.id = id;
        volume.title = words.text(8);
        volume.tags = new HashSet<>(List.of(words.word(), words.word()));
        return volume;
    }

    /** Writes the folder of documents. One of them cannot be read, so that a failure is recorded too. */
    public void writeFiles(Path folder) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
        Files.writeString(folder.resolve("torn.pdf"), "%PDF-1.7\n1 0 obj");
    }

    public static FolderReport indexFiles(ApplicationContext application, Path folder) {
        return application.getBean(FolderIndexer.class).index(Folder.of("documents", folder));
    }

    /** Fills an empty index and database. */
    public void saveAll(ApplicationContext application, Path documents) {
        indexFiles(application, documents);
        inTransaction(application, entities -> volumes.forEach(entities::persist));
        LuceneTemplate template = application.getBean(LuceneTemplate.class);
        template.saveAll(Stream.of(writings, everything, oddities).flatMap(List::stream));
        revise(template);
    }

    /** Saves outdated objects and then corrects them, which leaves saves, replacements and deletes in the log. */
    void revise(LuceneTemplate template) {
        template.saveAll(Stream.concat(drafts.stream(), discarded.stream()));
        template.saveAll(revisions);
        template.deleteAll(discarded);
    }

    static void inTransaction(ApplicationContext application, Consumer<EntityManager> work) {
        application
                .getBean(TransactionTemplate.class)
                .executeWithoutResult(status -> work.accept(application.getBean(EntityManager.class)));
    }
}
