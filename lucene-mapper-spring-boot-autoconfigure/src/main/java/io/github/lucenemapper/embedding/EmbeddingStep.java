package io.github.lucenemapper.embedding;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.StoredEmbedding;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The step of the write pipeline that gives rows their vectors. A text is embedded only if neither the row nor the row
 * that it replaces has a vector of it, and once however many rows of the batch share it.
 */
@Internal
public record EmbeddingStep(CheckedEmbedder embedder) {

    /** Finds the rows that the index has under some ids: one element for each, null where it has none. */
    @FunctionalInterface
    public interface StoredRows {
        List<@Nullable Row> get(TypeSchema schema, List<String> ids);
    }

    /** Returns the rows in their order, each with the vector of its text, or throws before any is returned. */
    public List<Row> apply(List<Row> rows, StoredRows stored) {
        if (rows.stream().allMatch(row -> row.schema().embeddingField() == null)) {
            return rows;
        }
        List<Row> result = new ArrayList<>(rows);
        Map<String, StoredEmbedding> byText = new HashMap<>();
        Map<TypeSchema, List<Integer>> lacking = new LinkedHashMap<>();
        String[] texts = new String[rows.size()];
        for (int i = 0; i < texts.length; i++) {
            Row row = rows.get(i);
            texts[i] = textOf(row);
            if (!texts[i].isEmpty() && !keep(row, texts[i], byText)) {
                lacking.computeIfAbsent(row.schema(), schema -> new ArrayList<>())
                        .add(i);
            }
        }
        Map<String, Row> unknown = new LinkedHashMap<>();
        lacking.forEach((schema, places) -> {
            List<@Nullable Row> before = stored.get(
                    schema, places.stream().map(i -> rows.get(i).id()).toList());
            for (int i = 0; i < places.size(); i++) {
                keep(before.get(i), texts[places.get(i)], byText);
                unknown.putIfAbsent(texts[places.get(i)], rows.get(places.get(i)));
            }
        });
        unknown.keySet().removeAll(byText.keySet());
        embed(unknown, byText);
        for (int i = 0; i < texts.length; i++) {
            if (rows.get(i).schema().embeddingField() != null) {
                result.set(i, StoredEmbedding.put(rows.get(i), byText.get(texts[i])));
            }
        }
        return result;
    }

    /** Notes the row's vector if it is a sound one of this text. An imported one may be anything. */
    private boolean keep(@Nullable Row row, String text, Map<String, StoredEmbedding> byText) {
        StoredEmbedding known = StoredEmbedding.in(row);
        if (known == null || !known.isOf(embedder.model(), text) || embedder.faultOf(known.vector()) != null) {
            return false;
        }
        byText.put(text, known);
        return true;
    }

    private void embed(Map<String, Row> rowsByText, Map<String, StoredEmbedding> byText) {
        List<String> texts = List.copyOf(rowsByText.keySet());
        for (int from = 0; from < texts.size(); from += CheckedEmbedder.MAX_TEXTS) {
            List<String> batch = texts.subList(from, Math.min(texts.size(), from + CheckedEmbedder.MAX_TEXTS));
            List<float[]> vectors = embedder.documents(batch);
            for (int i = 0; i < batch.size(); i++) {
                String text = batch.get(i);
                float[] vector = embedder.checked(vectors.get(i), String.valueOf(rowsByText.get(text)));
                byText.put(text, StoredEmbedding.of(embedder.model(), text, vector));
            }
        }
    }

    /** Joins the semantic properties, one value on each line. It is empty for a row that gets no vector. */
    private static String textOf(Row row) {
        FieldSchema field = row.schema().embeddingField();
        StringBuilder text = new StringBuilder();
        if (field != null) {
            field.forEachSourceValue(row, value -> {
                String line = value.toString().strip();
                if (!line.isEmpty() && text.length() < CheckedEmbedder.MAX_TEXT_LENGTH) {
                    text.append(text.isEmpty() ? "" : "\n").append(CheckedEmbedder.cut(line));
                }
            });
        }
        return CheckedEmbedder.cut(text);
    }
}
