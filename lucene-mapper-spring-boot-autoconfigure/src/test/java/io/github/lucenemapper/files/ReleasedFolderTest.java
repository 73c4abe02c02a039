package io.github.lucenemapper.files;

import static io.github.lucenemapper.search.Criteria.where;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import org.springframework.data.domain.Sort;

/** An index of files as the first release left it: with its schema, its stamps, and the text that it extracted. */
class ReleasedFolderTest extends FolderFixture {

    private static final String NO_MIGRATION = "lucene.on-mapping-change=fail";
    private static final Instant SENT = Instant.parse("2024-03-04T10:00:00Z");

    @BeforeEach
    void indexAsTheReleaseDid() throws IOException {
        write("mail.eml", "From: Anna Berg <anna@harbour.example>\nDate: Mon, 4 Mar 2024 11:00:00 +0100\n\nTimber");
        write("notes.txt", "Timber");
        TypeSchema released = TypeSchema.fromJson(
                new ClassPathResource("released-schema.json", ReleasedFolderTest.class).getContentAsString(UTF_8));
        start();
        Engine engine = context.getBean(Engine.class);
        engine.register(released);
        for (FoundFile file : FolderWalk.list(folder(), null).files()) {
            String stamp = file.stamp().replaceFirst("\\d+", "1");
            Object[] values = {
                file.id(), "docs", file.path(), "", file.name(), "text/plain", 1L, SENT, "Timber", stamp, null
            };
            engine.write(List.of(Change.put(new Row(released, file.id(), values))));
        }
    }

    @Test
    void servesWithoutAMigrationAndIsReadAgainOnce() {
        start(NO_MIGRATION);
        assertThat(files("timber")).hasSize(2).allMatch(file -> file.author() == null && file.date() == null);
        assertThat(template()
                        .search(IndexedFile.class)
                        .filter(where("author").is("Anna Berg"))
                        .count())
                .isZero();
        assertThat(template().search(IndexedFile.class).sort(Sort.by("date")).list(10))
                .hasSize(2);

        assertThat(indexer().index(folder())).hasToString("0 added, 2 updated, 0 removed, 0 unchanged, 0 failed");

        for (int start = 0; start < 2; start++) {
            assertThat(template()
                            .search(IndexedFile.class)
                            .text("anna timber")
                            .filter(where("author").is("Anna Berg").and("date").is(SENT))
                            .list(10))
                    .extracting(IndexedFile::path, IndexedFile::author, IndexedFile::date)
                    .containsExactly(tuple("mail.eml", "Anna Berg", SENT));
            start(NO_MIGRATION);
        }
        assertThat(indexer().index(folder()).unchanged()).isEqualTo(2);
    }

    @Test
    void unchangedFileThatCannotBeReadAgainKeepsItsText() {
        start(NO_MIGRATION, "lucene.limits.file-text-length=10");

        for (int run = 0; run < 2; run++) {
            assertThat(indexer().index(folder()).failures())
                    .singleElement()
                    .asString()
                    .startsWith("mail.eml: Its text is too long");
            assertThat(find("timber")).containsExactly("mail.eml", "notes.txt");
        }
    }

    private Folder folder() {
        return Folder.of("docs", docs);
    }
}
