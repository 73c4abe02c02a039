package io.github.lucenemapper.testing;

import io.github.lucenemapper.embedding.Embedder;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/** An embedder that knows three topics, and records what it was given. A vector counts the words of each topic. */
public final class TopicEmbedder implements Embedder {

    private static final List<List<String>> TOPICS = List.of(
            List.of("cancel", "subscription", "stop", "paying", "invoice"),
            List.of("password", "login", "locked"),
            List.of("parcel", "shipping", "delivery"));

    public final List<String> documents = new CopyOnWriteArrayList<>();
    public final List<String> queries = new CopyOnWriteArrayList<>();

    /** Sees every vector before it is returned, and may spoil it or throw. */
    public volatile UnaryOperator<float[]> tamper = UnaryOperator.identity();

    private final String model;

    public TopicEmbedder(String model) {
        this.model = model;
    }

    @Override
    public String model() {
        return model;
    }

    @Override
    public int dimensions() {
        return TOPICS.size() + 1;
    }

    @Override
    public List<float[]> embedDocuments(List<String> texts) {
        documents.addAll(texts);
        return texts.stream().map(this::vectorOf).toList();
    }

    @Override
    public float[] embedQuery(String text) {
        queries.add(text);
        return vectorOf(text);
    }

    private float[] vectorOf(String text) {
        float[] vector = {0, 0, 0, 0.5f};
        for (String word : text.toLowerCase(Locale.ROOT).split("\\W+")) {
            for (int topic = 0; topic < TOPICS.size(); topic++) {
                vector[topic] += TOPICS.get(topic).contains(word) ? 1 : 0;
            }
        }
        return tamper.apply(vector);
    }
}
