package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.support.Internal;
import java.util.HexFormat;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One index of a type. A rebuild fills a new generation beside the old one.
 *
 * @param alias the type's alias, which points at the generations that serve
 * @param suffix 16 hexadecimal digits that set this generation apart from all others, and give its format
 * @param shape a hash of the mapping and the analysis that its documents are written with
 * @param description the id of its {@link TypeDescription} in the catalog's index
 */
@Internal
public record Generation(String type, String alias, String suffix, String shape, String description) {

    /**
     * Returns a new suffix, whose first digit is the format, or 8 for format 1, whose release writes 8 to b there. That
     * release rewrites the catalog without any entry that it does not know, but keeps the suffix.
     */
    static String newSuffix(IndexFormat format) {
        String random = HexFormat.of().toHexDigits(UUID.randomUUID().getLeastSignificantBits());
        return (format == IndexFormat.ONE ? 8 : format.number()) + random.substring(1);
    }

    public IndexFormat format() {
        int digit = HexFormat.fromHexDigit(suffix.charAt(0));
        return digit >= 8 ? IndexFormat.ONE : IndexFormat.of(digit);
    }

    /** Returns what identifies the version of the class that it serves, through any number of rebuilds. */
    public String version() {
        return version(type, shape);
    }

    static String version(String type, String shape) {
        return type + "@" + shape;
    }

    public String index() {
        return alias + "-" + suffix;
    }

    /** Returns the alias of the type that an index belongs to. */
    public static String aliasOf(String index) {
        return index.substring(0, index.lastIndexOf('-'));
    }

    /** Returns the alias of this generation alone. Unlike a write to the index, one to an alias never recreates it. */
    public String writeAlias() {
        return index() + "-write";
    }

    /** Returns the alias for reads, which stays through a rebuild and vanishes when the shape changes. */
    public String readAlias() {
        return alias + "-read-" + shape;
    }

    static String everyReadAlias(IndexSettings settings) {
        return settings.pattern() + "-read-*";
    }

    /** Returns the alias that it has until it begins to serve. */
    String pendingAlias() {
        return index() + "-pending";
    }

    public Generation describedBy(String newDescription) {
        return new Generation(type, alias, suffix, shape, newDescription);
    }

    ObjectNode toJson() {
        return Json.object()
                .put("type", type)
                .put("alias", alias)
                .put("suffix", suffix)
                .put("shape", shape)
                .put("description", description);
    }

    static Generation fromJson(JsonNode json) {
        return new Generation(
                json.required("type").stringValue(),
                json.required("alias").stringValue(),
                json.required("suffix").stringValue(),
                json.required("shape").stringValue(),
                json.required("description").stringValue());
    }
}
