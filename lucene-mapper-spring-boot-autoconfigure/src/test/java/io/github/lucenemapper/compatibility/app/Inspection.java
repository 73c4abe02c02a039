package io.github.lucenemapper.compatibility.app;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.compatibility.app.Archive.Article;
import io.github.lucenemapper.compatibility.app.Archive.Oddities;
import io.github.lucenemapper.compatibility.app.Archive.Story;
import io.github.lucenemapper.compatibility.app.Archive.Volume;
import io.github.lucenemapper.compatibility.app.Archive.Writing;
import io.github.lucenemapper.files.FolderReport;
import io.github.lucenemapper.files.IndexedFile;
import io.github.lucenemapper.mapping.Everything;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;

/** Checks a running application against the {@link Content} that it should hold. */
public final class Inspection {

    private static final String NEW_WORD = "zeppelin";

    private final ApplicationContext application;
    private final LuceneTemplate template;
    private final Content content;

    public Inspection(ApplicationContext application, Content content) {
        this.application = application;
        this.template = application.getBean(LuceneTemplate.class);
        this.content = content;
    }

    record VolumeInIndex(Long id, String title, Set<String> tags) {}

    public void readEveryObject() {
        assertThat(template.admin().stats().orphaned()).isEmpty();
        assertThat(template.search(Writing.class).stream().map(Inspection::stored))
                .containsExactlyInAnyOrderElementsOf(
                        content.writings.stream().map(Inspection::stored).toList());
        assertThat(template.count(Everything.class)).isEqualTo(content.everything.size());
        for (Everything saved : content.everything) {
            assertThat(template.findById(saved.id(), Everything.class)
                            .orElseThrow()
                            .content())
                    .containsExactlyElementsOf(saved.content());
        }
        assertThat(template.search(Oddities.class).list(99))
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("calendar")
                .containsExactlyInAnyOrderElementsOf(content.oddities);
        for (Oddities saved : content.oddities) {
            assertThat(template.findById(saved.id(), Oddities.class)
                            .orElseThrow()
                            .calendar())
                    .isEqualByComparingTo(saved.calendar());
        }
        assertThat(template.search(Volume.class).as(VolumeInIndex.class).list(99))
                .containsExactlyInAnyOrderElementsOf(content.volumes.stream()
                        .map(each -> new VolumeInIndex(each.id, each.title, each.tags))
                        .toList());
        assertThat(template.search(IndexedFile.class).stream()
                        .filter(file -> file.path().endsWith(".txt"))
                        .collect(Collectors.toMap(
                                IndexedFile::path, file -> file.content().strip())))
                .isEqualTo(content.files);
    }

    private static List<Object> stored(Writing each) {
        return Arrays.asList(
                each.getClass(),
                each.id,
                each.title,
                each.body,
                each.remark,
                each.code,
                each.tags,
                each.year,
                each.publisher);
    }

    public void shapeResults() {
        new Shaping(template, content).check();
    }

    /** Adds, replaces and deletes through the template, the database and the folder. */
    public void write(Path documents) throws IOException {
        Article added = new Article();
        added.id = "added";
        added.hidden = NEW_WORD;
        template.save(added);
        Story changed = template.findById("w1", Story.class).orElseThrow();
        changed.title = NEW_WORD;
        template.saveAll(Stream.of(changed));
        template.deleteById("w2", Story.class);
        template.save(content.everything.get(0));

        Content.inTransaction(application, entities -> {
            entities.find(Volume.class, 1L).title = NEW_WORD;
            entities.remove(entities.find(Volume.class, 2L));
        });

        Files.writeString(documents.resolve("added.txt"), NEW_WORD);
        Files.delete(documents.resolve(content.files.keySet().iterator().next()));
        FolderReport report = Content.indexFiles(application, documents);
        assertThat(report.added()).as("%s", report).isOne();
        assertThat(report.removed()).as("%s", report).isOne();
    }

    public void findWhatWasWritten() {
        assertThat(template.search(Object.class).text(NEW_WORD).list(9))
                .map(found -> found.getClass().getSimpleName())
                .containsExactlyInAnyOrder("Article", "Story", "Volume", "IndexedFile");
        assertThat(template.existsById("w2", Story.class)).isFalse();
        assertThat(template.count(Writing.class)).isEqualTo(content.writings.size());
        assertThat(template.count(Everything.class)).isEqualTo(content.everything.size());
        assertThat(template.count(Volume.class)).isEqualTo(content.volumes.size() - 1);
        Writing untouched = content.writings.get(3);
        assertThat(template.search(Article.class)
                        .filter(where("hidden").matchesWords(untouched.hidden))
                        .list(999))
                .as("the unstored words that the release indexed")
                .anyMatch(found -> found.id.equals(untouched.id));
    }
}
