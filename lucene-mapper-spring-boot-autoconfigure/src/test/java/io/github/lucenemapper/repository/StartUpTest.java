package io.github.lucenemapper.repository;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.testing.TestIndex;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;

@ExtendWith(OutputCaptureExtension.class)
class StartUpTest {

    record Memo(String id, String text) {}

    interface Memos extends SearchRepository<Memo, String> {}

    @Entity
    static class Invoice {
        @Id
        Long id;

        @SearchField
        String customer;
    }

    interface Invoices extends SearchRepository<Invoice, Long> {}

    @Test
    void classThatMovedToAnotherPackageKeepsItsObjects(@TempDir Path folder, CapturedOutput output) {
        try (TestIndex index = TestIndex.in(folder)) {
            index.template().save(new Memo("1", "kept"));
            String schema = index.types().model(Memo.class).schema().toJson();
            index.engine().register(TypeSchema.fromJson(schema.replace(Memo.class.getName(), "old.Memo")));
        }

        try (ConfigurableApplicationContext context =
                RepositoryContext.of(Memos.class, "lucene.index-path=" + folder)) {
            assertThat(context.getBean(Memos.class).findAll()).containsExactly(new Memo("1", "kept"));
            assertThat(output).doesNotContain("orphaned");
        }
    }

    @Test
    void entityThatDoesNotFollowItsDatabaseIsPointedOut(CapturedOutput output) {
        RepositoryContext.of(Invoices.class).close();

        assertThat(output).contains("put @Searchable on Invoice");
    }
}
