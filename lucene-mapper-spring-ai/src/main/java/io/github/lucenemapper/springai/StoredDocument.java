package io.github.lucenemapper.springai;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.Searchable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.ai.document.Document;
import org.springframework.ai.document.DocumentMetadata;
import tools.jackson.core.JacksonException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/**
 * A Spring AI document as the index holds it. The class and its properties are stored names.
 *
 * @param metadata as JSON
 * @param terms the metadata again, as {@link MetadataTerms} for filters
 */
@Searchable(name = StoredDocument.TYPE)
record StoredDocument(
        String id,
        @FullText(semantic = true) String text,
        @SearchField(indexed = false) String metadata,
        @Keyword List<String> terms) {

    static final String TYPE = "VectorStoreDocument";

    private static final TypeReference<HashMap<String, Object>> METADATA = new TypeReference<>() {};

    static StoredDocument of(Document document) {
        String text = document.getText();
        if (text == null) {
            throw new IllegalArgumentException("The document " + document.getId() + " has no text. Store text only.");
        }
        try {
            String json = JsonMapper.shared().writeValueAsString(document.getMetadata());
            return new StoredDocument(document.getId(), text, json, MetadataTerms.of(document.getMetadata()));
        } catch (JacksonException e) {
            throw new IllegalArgumentException(
                    "The metadata of the document " + document.getId() + " has no JSON form: " + e.getMessage(), e);
        }
    }

    Document toDocument(double score) {
        Map<String, Object> values = JsonMapper.shared().readValue(metadata, METADATA);
        values.put(DocumentMetadata.DISTANCE.value(), 1 - score);
        return Document.builder()
                .id(id)
                .text(text)
                .metadata(values)
                .score(score)
                .build();
    }
}
