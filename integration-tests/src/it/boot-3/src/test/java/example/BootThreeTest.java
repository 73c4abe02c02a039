package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.repository.SearchRepository;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class BootThreeTest {

    @SpringBootApplication
    static class Library {}

    @Entity
    @Searchable
    static class Book {
        @Id
        Long id;

        @FullText
        String title;
    }

    interface Books extends SearchRepository<Book, Long> {}

    @Test
    void startUpStopsAndSaysThatBootFourIsNeeded(CapturedOutput output) {
        assertThatThrownBy(() -> SpringApplication.run(Library.class).close())
                .hasMessageContaining("needs Spring Boot 4, but this application runs on Spring Boot 3.5.16");
        assertThat(output).contains("APPLICATION FAILED TO START", "Upgrade to Spring Boot 4.0 or later");
    }
}
