package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.text.DerivedField;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Turns rows into documents, and hits back into rows. */
@Internal
public final class JsonDocuments {

    private static final Pattern UNPAIRED_SURROGATE = Pattern.compile("\\p{Cs}");

    private final AnalyzedSchema type;
    private final Row row;
    private final ObjectNode document = Json.object();
    private final Map<String, Map<String, Integer>> countsByBlend = new HashMap<>();

    private JsonDocuments(AnalyzedSchema type, Row row) {
        this.type = type;
        this.row = row;
    }

    /** Returns the document of a row in the current format. */
    public static ObjectNode of(AnalyzedSchema type, Row row) {
        return new JsonDocuments(type, row).build();
    }

    /** Returns a document without the fields that an index of this format would refuse. */
    public static JsonNode inFormat(IndexFormat format, JsonNode document) {
        if (format.hasDerivedFields()) {
            return document;
        }
        ObjectNode older = Json.object();
        document.forEachEntry(older::set);
        return older.remove(List.of(FieldNames.FORMAT, FieldNames.DERIVED));
    }

    /** Returns the query for the documents that were written in the current format. */
    public static ObjectNode current() {
        return Json.object("term", Json.object().put(FieldNames.FORMAT, IndexFormat.CURRENT.number()));
    }

    /** Returns the row of a hit, or of a document that was asked for by id and {@link #hasRow has one}. */
    public static Row row(TypeSchema schema, JsonNode hit) {
        JsonNode stored =
                Json.parse(hit.required("_source").required(FieldNames.ROW).stringValue());
        return RowJson.read(schema, stored.required("id").stringValue(), stored.required("values"));
    }

    public static boolean hasRow(JsonNode document) {
        return document.path("_source").path(FieldNames.ROW).isString();
    }

    public static ObjectNode deletionMarker() {
        return Json.object().put(FieldNames.DELETED, true);
    }

    /** Returns the query for the {@link #deletionMarker}s, which every search must leave out. */
    public static ObjectNode markers() {
        return Json.object("term", deletionMarker());
    }

    private ObjectNode build() {
        document.put(FieldNames.ROW, storedText())
                .put(FieldNames.TYPE, type.schema().name());
        for (FieldSchema field : type.schema().fields()) {
            type.schema().forEachValue(field, row, value -> add(field, value));
        }
        document.set(
                FieldNames.id(type.schema()),
                document.required(type.name(type.schema().idField())));
        countsByBlend.forEach((blend, counts) -> document.put(blend, Tokens.ofCounts(counts)));
        addDerived();
        return document;
    }

    private void addDerived() {
        ObjectNode derived =
                document.put(FieldNames.FORMAT, IndexFormat.CURRENT.number()).putObject(FieldNames.DERIVED);
        for (DerivedField field : type.derived()) {
            ArrayNode terms = derived.putArray(FieldNames.withinDerived(field.name()));
            field.terms().accept(row, terms::add);
        }
    }

    /** As text, because OpenSearch parses and rewrites {@code _source}, which would round numbers. */
    private String storedText() {
        String json = Json.object()
                .put("id", row.id())
                .set("values", RowJson.write(row))
                .toString();
        return UNPAIRED_SURROGATE
                .matcher(json)
                .replaceAll(half -> Matcher.quoteReplacement(
                        "\\u" + Integer.toHexString(half.group().charAt(0))));
    }

    private void add(FieldSchema field, Object value) {
        ArrayNode values = document.withArrayProperty(type.name(field));
        switch (field.role()) {
            case EXACT, PRESENCE, COLLATED, ENTRIES -> addKey(values, field, value);
            case WORDS -> addWords(values, field, (String) value);
            case POINT -> values.add(Json.value(value)); // Longitude, then latitude, on both sides.
            case VECTOR -> document.set(type.name(field), Json.value(type.indexesVectors() ? value : true));
        }
    }

    private void addKey(ArrayNode values, FieldSchema field, Object value) {
        Object key = field.key(value);
        if (key instanceof String text) {
            values.add(text);
            if (!field.ignoreCase() && FieldNames.hasFolded(field)) {
                document.withArrayProperty(type.companion(field)).add(field.foldedKey(value));
            }
            if (FieldSchema.isShortened(text)) {
                document.withArrayProperty(FieldNames.SHORTENED)
                        .add(FieldNames.shortened(type.name(field), field.termsOf(value)));
            }
        } else {
            values.add((Long) key);
        }
    }

    private void addWords(ArrayNode values, FieldSchema field, String text) {
        NamedAnalyzer analyzer = type.analyzer(field);
        List<String> terms = new ArrayList<>();
        values.add(tokens(analyzer.index(), text, terms::add));
        for (CombinedField blend : type.blends()) {
            Integer weight = blend.weights().get(field);
            if (weight != null) {
                Map<String, Integer> counts = countsByBlend.computeIfAbsent(blend.name(), name -> new HashMap<>());
                terms.forEach(term -> counts.merge(term, weight, Integer::sum));
            }
        }
        Set<String> words = new HashSet<>(analyzer.changesWords() ? List.of() : terms);
        if (analyzer.changesWords()) {
            Token.scan(analyzer.words(), text, token -> {
                words.add(token.term());
                return true;
            });
        }
        ArrayNode list = document.withArrayProperty(type.companion(field));
        words.forEach(word -> list.add(Tokens.escape(word)));
    }

    private static String tokens(Analyzer analyzer, String text, Consumer<String> terms) {
        StringBuilder tokens = new StringBuilder();
        int[] position = {-1};
        Token.scan(analyzer, text, token -> {
            Tokens.append(tokens, token.term(), token.position() - position[0]);
            position[0] = token.position();
            terms.accept(token.term());
            return true;
        });
        return tokens.toString();
    }
}
