package io.github.lucenemapper.compatibility.rolling;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Searchable;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * An application that uses only the released API, and obeys one command a line, so that either jar can run it. It keeps
 * each text twice: in the index alone, and as an entity.
 */
@EnableAutoConfiguration
public class Notebook {

    public static final String ANSWER = "answer: ";

    @Searchable
    public record Jotting(String id, String text) {}

    @Entity(name = "Entry")
    @Searchable
    public static class Entry {
        @Id
        String id;

        @FullText
        String text;
    }

    public static void main(String[] settings) {
        try (ConfigurableApplicationContext application = start(settings)) {
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .forEach(command -> System.out.println(ANSWER + obey(application, command)));
        }
    }

    public static ConfigurableApplicationContext start(String... settings) {
        return new SpringApplicationBuilder(Notebook.class)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .properties("lucene.on-mapping-change=fail", "spring.jpa.hibernate.ddl-auto=update")
                .properties(settings)
                .run();
    }

    /** Returns what a search finds after the command, and what it finds among the entities if that differs. */
    public static String obey(ConfigurableApplicationContext application, String command) {
        LuceneTemplate lucene = application.getBean(LuceneTemplate.class);
        String[] words = command.split(" ");
        switch (words[0]) {
            case "save" -> {
                lucene.save(new Jotting(words[1], words[2]));
                Entry entry = new Entry();
                entry.id = words[1];
                entry.text = words[2];
                commit(application, entities -> entities.merge(entry));
            }
            case "delete" -> {
                lucene.deleteById(words[1], Jotting.class);
                commit(application, entities -> entities.remove(entities.find(Entry.class, words[1])));
            }
            case "rebuild" -> {
                lucene.admin().rebuild(Jotting.class, Stream.of(new Jotting(words[1], words[2])));
                JdbcClient jdbc = application.getBean(JdbcClient.class);
                jdbc.sql("delete from entry").update();
                jdbc.sql("insert into entry (id, text) values (?, ?)")
                        .params(words[1], words[2])
                        .update();
                lucene.admin().rebuild(Entry.class);
            }
            case "jar" -> {
                return String.valueOf(LuceneTemplate.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation());
            }
            default -> {}
        }
        String jottings = found(lucene, Jotting.class);
        String entries = found(lucene, Entry.class);
        return jottings.equals(entries) ? jottings : jottings + ", but the entities are " + entries;
    }

    private static void commit(ConfigurableApplicationContext application, Consumer<EntityManager> work) {
        application
                .getBean(TransactionTemplate.class)
                .executeWithoutResult(status -> work.accept(application.getBean(EntityManager.class)));
    }

    private static String found(LuceneTemplate lucene, Class<?> type) {
        return lucene.search(type).text("old new").as(Jotting.class).list(99).stream()
                .map(jotting -> jotting.id() + "=" + jotting.text())
                .sorted()
                .toList()
                .toString();
    }
}
