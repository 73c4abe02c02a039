package io.github.lucenemapper.springai;

import java.nio.file.Path;
import org.springframework.ai.embedding.EmbeddingModel;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** An application that has nothing but this module. */
@EnableAutoConfiguration
class Stores {

    static ApplicationContextRunner in(Path folder) {
        return new ApplicationContextRunner()
                .withUserConfiguration(Stores.class)
                .withPropertyValues("lucene.index-path=" + folder);
    }

    static ApplicationContextRunner in(Path folder, EmbeddingModel model) {
        return in(folder).withBean(EmbeddingModel.class, () -> model);
    }
}
