package io.github.lucenemapper.compatibility.app;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchDeserializer;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.SearchSerializer;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.mapping.PropertyCodec;
import io.github.lucenemapper.repository.SearchQuery;
import io.github.lucenemapper.repository.SearchRepository;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import java.io.File;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.util.BitSet;
import java.util.Calendar;
import java.util.List;
import java.util.Set;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.data.geo.Point;
import org.springframework.data.repository.NoRepositoryBean;

/** The application's configuration and its mapped types. */
@SpringBootConfiguration
@EnableAutoConfiguration
public class Archive {

    /** Starts the application, with its database and any embedded index in the folder. */
    public static ConfigurableApplicationContext start(Path folder, String... engineSettings) {
        return new SpringApplicationBuilder(Archive.class)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .properties(
                        "spring.datasource.url=jdbc:h2:file:" + folder.resolve("database") + ";WRITE_DELAY=0",
                        "spring.jpa.hibernate.ddl-auto=update",
                        "lucene.on-mapping-change=fail")
                .properties(engineSettings)
                .run();
    }

    @Bean
    PropertyCodec<Shelfmark> shelfmarks() {
        return PropertyCodec.of(Shelfmark.class, Shelfmark::text, Shelfmark::new);
    }

    /** The same properties under each analyzer. Nothing can bring back {@code hidden}: it is unstored and has no source. */
    public abstract static class Writing {
        String id;

        @FullText(boost = 3)
        @Keyword
        String title;

        @FullText
        String body;

        @FullText(stored = false)
        String hidden;

        @FullText(searchedByDefault = false, termVectors = true)
        String remark;

        @Keyword(ignoreCase = true)
        String code;

        List<String> tags;
        Integer year;
        Publisher publisher;
    }

    public static class Article extends Writing {}

    @Searchable(analyzer = "english")
    public static class Story extends Writing {}

    public record Publisher(String name, Point place) {}

    public record Shelfmark(String text) {}

    /** The kinds of property that {@code Everything} lacks. */
    public record Oddities(
            Key id,
            Path path,
            File file,
            BitSet bits,
            Calendar calendar,
            Timestamp stamp,
            Shelfmark mark,
            Thread.State state) {

        public record Key(String series, int number) {}

        @SearchSerializer("state")
        static String write(Thread.State state) {
            return "state " + state;
        }

        @SearchDeserializer("state")
        static Thread.State read(String text) {
            return Thread.State.valueOf(text.substring("state ".length()));
        }
    }

    @Entity(name = "ArchivedVolume")
    @Searchable
    public static class Volume {
        @Id
        Long id;

        @FullText
        String title;

        @SearchField
        @ElementCollection(fetch = FetchType.EAGER)
        Set<String> tags;
    }

    @NoRepositoryBean
    interface Writings<T extends Writing> extends SearchRepository<T, String> {

        List<T> findByBodyContaining(String words);

        List<T> findByHiddenContainingAndYearGreaterThan(String words, int year);

        List<T> findByTitleContainingIgnoreCase(String part);

        List<T> findByTagsContainingOrCode(String tag, String code);

        List<T> findByPublisherNameStartingWithAndYearNotNull(String start);

        @SearchQuery("body:?0 OR (title:?1* AND year:[1950 TO *])")
        List<T> about(String words, String start);
    }

    interface Articles extends Writings<Article> {}

    interface Stories extends Writings<Story> {}
}
