package example;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.repository.SearchRepository;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

@SpringBootApplication
public class Help {

    record Article(String id, @FullText(semantic = true) String title) {}

    interface Articles extends SearchRepository<Article, String> {}

    public static void main(String[] args) {
        try (ConfigurableApplicationContext context = SpringApplication.run(Help.class, args)) {
            Articles articles = context.getBean(Articles.class);
            articles.saveAll(List.of(
                    new Article("1", "Changing the language of the app"),
                    new Article("2", "How to cancel your subscription"),
                    new Article("3", "Forgot your password?")));
            System.out.println("found: "
                    + articles.search().text("stop paying").semantic().list(1).get(0).title());
        }
    }
}
