package io.github.lucenemapper.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.stereotype.Component;

/**
 * Chooses {@code demo.folder} when it is not set, before the library reads its settings: {@code docs} if the working
 * directory has it, and otherwise a folder of the demo's own.
 */
@Component
class DefaultFolder implements BeanFactoryPostProcessor {

    private static final String SETTING = "demo.folder";
    private static final Path DOCS = Path.of("docs");

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        ConfigurableEnvironment environment = beans.getBean(ConfigurableEnvironment.class);
        if (!environment.containsProperty(SETTING)) {
            Path folder = Files.isDirectory(DOCS)
                    ? DOCS
                    : createOnce(Path.of(environment.getRequiredProperty("demo.data"), "files"));
            environment
                    .getPropertySources()
                    .addLast(new MapPropertySource("defaultFolder", Map.of(SETTING, folder.toString())));
        }
    }

    private static Path createOnce(Path folder) {
        if (Files.isDirectory(folder)) {
            return folder;
        }
        Path absolute = folder.toAbsolutePath().normalize();
        try {
            Files.createDirectories(folder);
            Files.writeString(folder.resolve("Add your own files.txt"), """
                    Copy text, HTML, PDF or Office files into %s, and the search finds them a moment later.
                    To search another folder, start the demo with --demo.folder=PATH.
                    """.formatted(absolute));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot create " + absolute + ". Set --demo.data to a folder that the demo may write to.", e);
        }
        return folder;
    }
}
