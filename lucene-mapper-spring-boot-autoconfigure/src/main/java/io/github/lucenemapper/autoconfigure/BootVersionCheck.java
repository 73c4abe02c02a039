package io.github.lucenemapper.autoconfigure;

import io.github.lucenemapper.support.SetupException;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Stops start-up on a Spring Boot older than 4, where the library would fail with a missing class or silently index
 * nothing. It runs before any auto-configuration is read, and may use only what Boot 3 has too.
 */
final class BootVersionCheck implements ApplicationContextInitializer<ConfigurableApplicationContext> {

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        String version = SpringBootVersion.getVersion();
        if (version != null && version.matches("[123]\\..*")) {
            throw new SetupException(
                    "Lucene Mapper needs Spring Boot 4, but this application runs on Spring Boot " + version + ".",
                    "Upgrade to Spring Boot 4.0 or later, or remove the Lucene Mapper starter.");
        }
    }
}
