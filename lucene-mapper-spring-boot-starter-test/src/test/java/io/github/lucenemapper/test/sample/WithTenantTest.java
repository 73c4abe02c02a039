package io.github.lucenemapper.test.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.CurrentTenant;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.SearchTenant;
import io.github.lucenemapper.test.DataLuceneTest;
import io.github.lucenemapper.test.WithTenant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Import;

@DataLuceneTest
@Import(WithTenantTest.SignedIn.class)
class WithTenantTest {

    record Note(String id, @SearchTenant String tenant) {}

    static final class SignedIn implements CurrentTenant {
        @Override
        public String id() {
            return "application";
        }
    }

    @Autowired
    LuceneTemplate lucene;

    private String tenantOfANewNote() {
        return lucene.save(new Note("1", null)).tenant();
    }

    @Test
    void withoutTheAnnotationTheApplicationDecides() {
        assertThat(tenantOfANewNote()).isEqualTo("application");
    }

    @Nested
    @WithTenant("acme")
    class OnAClass {

        @BeforeEach
        void fill() {
            lucene.save(new Note("0", null));
            lucene.forTenant("initech").save(new Note("0", null));
        }

        @Test
        void itHoldsForEachTestAndItsSetUp() {
            assertThat(tenantOfANewNote()).isEqualTo("acme");
            assertThat(lucene.count(Note.class)).isEqualTo(2);
            assertThat(lucene.acrossTenants().count(Note.class)).isEqualTo(3);
        }

        @Test
        @WithTenant("globex")
        void aMethodOverridesIt() {
            assertThat(lucene.search(Note.class).list(9)).containsExactly(new Note("0", "globex"));
        }
    }

    @Test
    @WithTenant("")
    void anEmptyOneIsNoTenant() {
        assertThatThrownBy(this::tenantOfANewNote).hasMessageContaining("no current tenant");
    }
}
