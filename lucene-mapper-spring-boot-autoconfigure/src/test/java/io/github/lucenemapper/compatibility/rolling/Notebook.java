package io.github.lucenemapper.compatibility.rolling;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.Searchable;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** An application that uses only the released API, and obeys one command a line, so that either jar can run it. */
@EnableAutoConfiguration(excludeName = "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration")
public class Notebook {

    public static final String ANSWER = "answer: ";

    @Searchable
    public record Jotting(String id, String text) {}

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
                .properties("lucene.on-mapping-change=fail")
                .properties(settings)
                .run();
    }

    /** Returns what a search finds after the command. */
    public static String obey(ConfigurableApplicationContext application, String command) {
        LuceneTemplate lucene = application.getBean(LuceneTemplate.class);
        String[] words = command.split(" ");
        switch (words[0]) {
            case "save" -> lucene.save(new Jotting(words[1], words[2]));
            case "delete" -> lucene.deleteById(words[1], Jotting.class);
            case "rebuild" -> lucene.admin().rebuild(Jotting.class, Stream.of(new Jotting(words[1], words[2])));
            case "jar" -> {
                return String.valueOf(LuceneTemplate.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation());
            }
            default -> {}
        }
        return lucene.search(Jotting.class).text("old new").list(99).stream()
                .map(jotting -> jotting.id() + "=" + jotting.text())
                .sorted()
                .toList()
                .toString();
    }
}
