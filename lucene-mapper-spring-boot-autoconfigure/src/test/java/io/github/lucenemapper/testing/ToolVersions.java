package io.github.lucenemapper.testing;

import io.github.lucenemapper.IndexSource;
import io.github.lucenemapper.annotation.Searchable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FilterType;
import org.springframework.data.annotation.Id;
import org.springframework.data.jdbc.repository.config.EnableJdbcRepositories;
import org.springframework.data.relational.core.mapping.Table;
import org.springframework.data.repository.CrudRepository;

/** Two versions of a {@link JdbcApplication} that follows one table on H2. Only the second reads the column blurb. */
public final class ToolVersions {

    public static final String TABLE = "create table tool (id identity primary key, name varchar, blurb varchar)";

    @Table("TOOL")
    @Searchable(name = "Tool")
    public record Named(@Id Long id, String name) {}

    @Table("TOOL")
    @Searchable(name = "Tool")
    public record Described(@Id Long id, String name, String blurb) {}

    public interface NamedTools extends CrudRepository<Named, Long> {}

    public interface DescribedTools extends CrudRepository<Described, Long> {}

    @EnableJdbcRepositories(
            considerNestedRepositories = true,
            includeFilters = @ComponentScan.Filter(type = FilterType.ASSIGNABLE_TYPE, classes = NamedTools.class))
    public static class First {
        @Bean
        IndexSource<Named> toolSource(NamedTools tools) {
            return IndexSource.following(tools);
        }
    }

    @EnableJdbcRepositories(
            considerNestedRepositories = true,
            includeFilters = @ComponentScan.Filter(type = FilterType.ASSIGNABLE_TYPE, classes = DescribedTools.class))
    public static class Second {
        @Bean
        IndexSource<Described> toolSource(DescribedTools tools) {
            return IndexSource.following(tools);
        }
    }

    private ToolVersions() {}
}
