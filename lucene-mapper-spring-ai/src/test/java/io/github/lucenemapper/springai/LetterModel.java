package io.github.lucenemapper.springai;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.springframework.ai.document.Document;
import org.springframework.ai.embedding.Embedding;
import org.springframework.ai.embedding.EmbeddingModel;
import org.springframework.ai.embedding.EmbeddingRequest;
import org.springframework.ai.embedding.EmbeddingResponse;
import org.springframework.ai.embedding.EmbeddingResponseMetadata;

/** A model whose vector counts a text's letters, so that cosines can be worked out on paper. */
final class LetterModel implements EmbeddingModel {

    final List<String> embedded = new CopyOnWriteArrayList<>();
    private final String name;

    LetterModel(String name) {
        this.name = name;
    }

    @Override
    public EmbeddingResponse call(EmbeddingRequest request) {
        List<String> texts = request.getInstructions();
        embedded.addAll(texts);
        EmbeddingResponseMetadata metadata = new EmbeddingResponseMetadata();
        metadata.setModel(name);
        return new EmbeddingResponse(
                IntStream.range(0, texts.size())
                        .mapToObj(i -> new Embedding(letters(texts.get(i)), i))
                        .toList(),
                metadata);
    }

    @Override
    public float[] embed(Document document) {
        return embed(document.getText());
    }

    private static float[] letters(String text) {
        float[] counts = new float[26];
        text.chars().filter(letter -> letter >= 'a' && letter <= 'z').forEach(letter -> counts[letter - 'a']++);
        return counts;
    }
}
