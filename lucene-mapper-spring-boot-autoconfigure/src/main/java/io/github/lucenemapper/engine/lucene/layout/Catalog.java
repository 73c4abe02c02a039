package io.github.lucenemapper.engine.lucene.layout;

import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataAccessException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The types of an index. It is immutable, and is kept in the data of each Lucene commit. */
@Internal
public final class Catalog {

    /**
     * The version of the catalog, the rows and the log. Each type's {@link IndexFormat} is apart from it, so that an
     * older release still opens the index: it drops that entry, and so marks the types that it writes as format 1.
     */
    public static final int FORMAT = 1;

    public static final Catalog EMPTY = new Catalog(Map.of(), Map.of(), 1);

    private static final String FORMAT_KEY = "lucene-mapper.format";
    private static final String CATALOG_KEY = "lucene-mapper.catalog";

    private final Map<String, IndexedType> byName;
    private final Map<Integer, IndexedType> byGeneration = new HashMap<>();
    private final Map<String, Integer> spares;
    private final int nextGeneration;

    private Catalog(Map<String, IndexedType> byName, Map<String, Integer> spares, int nextGeneration) {
        this.byName = byName;
        this.spares = spares;
        this.nextGeneration = nextGeneration;
        byName.values().forEach(type -> byGeneration.put(type.generation(), type));
    }

    public Collection<IndexedType> types() {
        return Collections.unmodifiableCollection(byName.values());
    }

    public @Nullable IndexedType find(String name) {
        return byName.get(name);
    }

    public @Nullable IndexedType find(int generation) {
        return byGeneration.get(generation);
    }

    /** Returns the generation that holds rows of this schema, and fails if the type has another shape by now. */
    public IndexedType require(TypeSchema schema) {
        IndexedType type = byName.get(schema.name());
        if (type == null || !type.fits(schema)) {
            throw changedElsewhere(schema);
        }
        return type;
    }

    public static DataAccessException changedElsewhere(TypeSchema schema) {
        return new ConcurrencyFailureException("Another application context has changed the mapping of " + schema.name()
                + " in this index. Give contexts whose classes differ a lucene.index-path each.");
    }

    public int nextGeneration() {
        return nextGeneration;
    }

    /** Returns a catalog in which {@link #nextGeneration} counts as used. */
    public Catalog withGenerationTaken() {
        return new Catalog(byName, spares, nextGeneration + 1);
    }

    /**
     * Returns the generation that the next rebuild of a type fills if its mapping stays, or null. Lucene never forgets a
     * field name while its writer is open, so a type alternates between two generations.
     */
    public @Nullable Integer spare(String name) {
        return spares.get(name);
    }

    /** Records a spare generation, whose fields must have the shapes of the type's own. It lasts until {@link #without}. */
    public Catalog withSpare(String name, int generation) {
        Map<String, Integer> changed = new HashMap<>(spares);
        changed.put(name, generation);
        return new Catalog(byName, changed, nextGeneration);
    }

    public Catalog with(IndexedType type) {
        Map<String, IndexedType> types = new TreeMap<>(byName);
        types.put(type.schema().name(), type);
        return new Catalog(types, spares, nextGeneration);
    }

    public Catalog without(String name) {
        Map<String, IndexedType> types = new TreeMap<>(byName);
        types.remove(name);
        Map<String, Integer> others = new HashMap<>(spares);
        others.remove(name);
        return new Catalog(types, others, nextGeneration);
    }

    public Map<String, String> toCommitData() {
        ObjectNode json = JsonMapper.shared().createObjectNode().put("nextGeneration", nextGeneration);
        ArrayNode types = json.putArray("types");
        for (IndexedType type : byName.values()) {
            ObjectNode entry =
                    types.addObject().put("generation", type.generation()).put("analysis", type.analysis());
            entry.put("format", type.format().number());
            Integer spare = spare(type.schema().name());
            if (spare != null) {
                entry.put("spare", spare);
            }
            type.removedProperties().forEach(entry.putArray("removedProperties")::add);
            entry.set("schema", JsonMapper.shared().readTree(type.schema().toJson()));
        }
        return Map.of(FORMAT_KEY, Integer.toString(FORMAT), CATALOG_KEY, json.toString());
    }

    /** Returns the format version of a commit, or 0 if this library did not write it. */
    public static int formatOf(Map<String, String> commitData) {
        return Integer.parseInt(commitData.getOrDefault(FORMAT_KEY, "0"));
    }

    public static Catalog fromCommitData(Map<String, String> commitData) {
        String text = commitData.get(CATALOG_KEY);
        if (text == null) {
            return EMPTY;
        }
        JsonNode json = JsonMapper.shared().readTree(text);
        Map<String, IndexedType> types = new TreeMap<>();
        Map<String, Integer> spares = new HashMap<>();
        for (JsonNode entry : json.required("types")) {
            TypeSchema schema = TypeSchema.fromJson(entry.required("schema").toString());
            if (entry.has("spare")) {
                spares.put(schema.name(), entry.required("spare").intValue());
            }
            types.put(
                    schema.name(),
                    new IndexedType(
                            schema,
                            entry.required("generation").intValue(),
                            IndexFormat.of(entry.path("format").intValue(1)),
                            entry.required("analysis").stringValue(),
                            entry.required("removedProperties")
                                    .valueStream()
                                    .map(JsonNode::stringValue)
                                    .toList()));
        }
        return new Catalog(types, spares, json.required("nextGeneration").intValue());
    }
}
