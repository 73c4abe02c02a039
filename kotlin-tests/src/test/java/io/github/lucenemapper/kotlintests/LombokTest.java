package io.github.lucenemapper.kotlintests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.SearchIgnore;
import io.github.lucenemapper.test.DataLuceneTest;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.NoArgsConstructor;
import lombok.NonNull;
import lombok.Value;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.data.mapping.MappingException;

@DataLuceneTest
class LombokTest {

    @SpringBootConfiguration
    static class NoBeans {}

    @Autowired
    LuceneTemplate template;

    @Value
    @Builder
    static class Built {
        String id;

        @NonNull
        @SearchIgnore
        @Builder.Default
        String secret = "none";

        @FullText(stored = false)
        @Builder.Default
        String notes = "unknown";

        @Builder.Default
        String lang = "en";
    }

    @Test
    void whatIsNotStoredComesBackAsTheBuildersDefault() {
        template.save(new Built("1", "hunter2", "keeps bees", null));

        assertThat(template.findById("1", Built.class)).contains(new Built("1", "none", "unknown", null));
    }

    @Data
    @NoArgsConstructor
    @AllArgsConstructor
    static class Bean {
        String id;

        @NonNull
        @SearchIgnore
        String secret = "none";
    }

    @Data
    @AllArgsConstructor
    static class Initialized {
        final String id;

        @NonNull
        @SearchIgnore
        String secret = "none";

        Initialized(String id) {
            this.id = id;
        }
    }

    @Test
    void constructorThatLeavesTheInitializerIsChosen() {
        template.save(new Bean("1", "hunter2"));
        template.save(new Initialized("1", "hunter2"));

        assertThat(template.findById("1", Bean.class)).contains(new Bean("1", "none"));
        assertThat(template.findById("1", Initialized.class)).contains(new Initialized("1"));
    }

    @Value
    static class Unreadable {
        String id;

        @NonNull
        @SearchIgnore
        String secret;
    }

    record UnreadableRecord(
            String id, @NonNull @SearchIgnore String secret) {}

    @Test
    void classThatCouldNeverBeReadBackIsRefusedBeforeAnythingIsSaved() {
        assertThatThrownBy(() -> template.save(new Unreadable("1", "x")))
                .isInstanceOf(MappingException.class)
                .hasMessageContainingAll("Cannot map Unreadable.secret", "@Builder.Default");
        assertThatThrownBy(() -> template.save(new UnreadableRecord("1", "x")))
                .hasMessageContaining("Cannot map UnreadableRecord.secret");
    }
}
