package io.github.lucenemapper.springai;

import io.github.lucenemapper.embedding.Embedder;
import io.github.lucenemapper.support.SetupException;
import java.util.List;
import org.springframework.ai.embedding.EmbeddingModel;
import org.springframework.ai.embedding.EmbeddingResponse;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/** An {@link Embedder} on a Spring AI model. Only a model's answers say what it is called, so one word is embedded to ask. */
final class EmbeddingModelEmbedder implements Embedder {

    private final EmbeddingModel model;
    private final SingletonSupplier<EmbeddingResponse> probe = SingletonSupplier.of(this::probe);

    EmbeddingModelEmbedder(EmbeddingModel model) {
        this.model = model;
    }

    private EmbeddingResponse probe() {
        try {
            return model.embedForResponse(List.of("probe"));
        } catch (RuntimeException e) {
            throw new SetupException(
                    "The EmbeddingModel did not answer when it was asked for its name and its dimensions: " + e,
                    "Mend its settings, or declare an Embedder bean that states both and calls it.",
                    e);
        }
    }

    @Override
    public String model() {
        String name = probe.obtain().getMetadata().getModel();
        return StringUtils.hasText(name) ? name : ClassUtils.getUserClass(model).getName();
    }

    @Override
    public int dimensions() {
        return probe.obtain().getResult().getOutput().length;
    }

    @Override
    public List<float[]> embedDocuments(List<String> texts) {
        return model.embed(texts);
    }

    @Override
    public float[] embedQuery(String text) {
        return model.embed(text);
    }
}
