package io.github.lucenemapper.testing;

import io.github.lucenemapper.autoconfigure.AnalysisAutoConfiguration;
import io.github.lucenemapper.autoconfigure.EmbeddedEngineAutoConfiguration;
import io.github.lucenemapper.autoconfigure.LuceneAutoConfiguration;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.JdbcClientAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.JdbcTemplateAutoConfiguration;
import org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration;
import org.springframework.data.jdbc.repository.config.AbstractJdbcConfiguration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** An application with Spring Data JDBC and without JPA. It repairs nothing at start-up that it need not. */
@ImportAutoConfiguration({
    DataSourceAutoConfiguration.class,
    JdbcTemplateAutoConfiguration.class,
    JdbcClientAutoConfiguration.class,
    DataSourceTransactionManagerAutoConfiguration.class,
    TransactionAutoConfiguration.class,
    AnalysisAutoConfiguration.class,
    EmbeddedEngineAutoConfiguration.class,
    LuceneAutoConfiguration.class
})
public class JdbcApplication extends AbstractJdbcConfiguration {

    public static SpringApplicationBuilder of(String url, Class<?>... configurations) {
        return new SpringApplicationBuilder(JdbcApplication.class)
                .sources(configurations)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .properties("spring.datasource.url=" + url, "lucene.repair.on-start=never");
    }

    /** Runs SQL as another application would. */
    public static void execute(String url, String sql) {
        DriverManagerDataSource database = new DriverManagerDataSource(url);
        if (url.startsWith("jdbc:h2:mem:")) {
            database.setUsername("sa"); // As Boot does.
            database.setPassword("");
        }
        new JdbcTemplate(database).execute(sql);
    }
}
