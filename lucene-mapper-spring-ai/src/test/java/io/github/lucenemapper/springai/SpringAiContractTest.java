package io.github.lucenemapper.springai;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.ai.test.vectorstore.BaseVectorStoreTests;
import org.springframework.ai.vectorstore.VectorStore;

/** Spring AI's own tests of a store, on the local model. */
class SpringAiContractTest extends BaseVectorStoreTests {

    @TempDir
    Path folder;

    @Override
    protected void executeTest(Consumer<VectorStore> test) {
        Stores.in(folder).run(context -> test.accept(context.getBean(VectorStore.class)));
    }
}
