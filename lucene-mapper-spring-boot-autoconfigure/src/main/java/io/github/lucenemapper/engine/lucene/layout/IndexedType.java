package io.github.lucenemapper.engine.lucene.layout;

import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Tenancy;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/**
 * One generation of a type in the index. Its Lucene field names carry the type and the generation, because Lucene
 * forbids one name with two shapes: so two types may disagree about a property, and a type can be rebuilt beside its
 * old self.
 */
@Internal
public final class IndexedType {

    /** The field whose one term is the generation of a document. */
    public static final String GENERATION_FIELD = "#generation";

    private static final Pattern GENERATION_IN_NAME = Pattern.compile("@(\\d+):");

    private final TypeSchema schema;
    private final int generation;
    private final String analysis;
    private final List<String> removedProperties;
    private final IndexFormat format;
    private final String prefix;
    private final String[] fieldNames;
    private final String idField;
    private final Term generationTerm;

    public IndexedType(
            TypeSchema schema, int generation, IndexFormat format, String analysis, List<String> removedProperties) {
        this.format = format;
        this.schema = schema;
        this.generation = generation;
        this.analysis = analysis;
        this.removedProperties = List.copyOf(removedProperties);
        this.prefix = schema.name() + "@" + generation + ":";
        this.fieldNames = schema.fields().stream()
                .map(field -> prefix + field.name() + suffix(field.role()))
                .toArray(String[]::new);
        FieldSchema id = schema.idField();

        Tenancy tenancy = schema.tenancy();
        // The key of a text id is the id itself, so one term serves both.
        boolean keyIsId =
                id.type() == ValueType.STRING && !id.ignoreCase() && (tenancy == null || !tenancy.reordersIds());
        this.idField = keyIsId ? fieldNames[id.index()] : prefix + "#id";
        this.generationTerm = new Term(GENERATION_FIELD, Integer.toString(generation));
    }

    private static String suffix(FieldRole role) {
        return switch (role) {
            case EXACT -> "";
            case WORDS -> "#words";
            case POINT -> "#point";
            case VECTOR -> "#vector";
            case PRESENCE -> "#presence";
            case COLLATED -> "#collated";
            case ENTRIES -> "#entries";
        };
    }

    /** Returns the generation in a Lucene field's name: none for a shared field, several if a user's name looks like one. */
    public static List<String> possibleGenerationsOf(String fieldName) {
        return GENERATION_IN_NAME
                .matcher(fieldName)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    public TypeSchema schema() {
        return schema;
    }

    /** Returns this generation under a schema that {@link #fits}. */
    public IndexedType withSchema(TypeSchema other) {
        return new IndexedType(other, generation, format, analysis, removedProperties);
    }

    public IndexedType withAnalysis(String other) {
        return new IndexedType(schema, generation, format, other, removedProperties);
    }

    public IndexFormat format() {
        return format;
    }

    /** Tells whether rows of that schema belong here. */
    public boolean fits(TypeSchema other) {
        return schema.fingerprint().equals(other.fingerprint()) && schema.name().equals(other.name());
    }

    /** Returns a number that no other type or mapping in this index has ever had. */
    public int generation() {
        return generation;
    }

    /** Returns the fingerprint of the analyzers that the words were indexed with. */
    public String analysis() {
        return analysis;
    }

    public List<String> removedProperties() {
        return removedProperties;
    }

    /** Returns the Lucene name of a field of this schema, or of any schema with the same fingerprint. */
    public String fieldName(FieldSchema field) {
        return fieldNames[field.index()];
    }

    /** Returns the Lucene name of a derived field. */
    public String derivedName(String name) {
        return prefix + name + "#derived";
    }

    public Term idTerm(String id) {
        return new Term(idField, id);
    }

    /** Returns the name of the field in which {@link #idTerm} lies. */
    public String idField() {
        return idField;
    }

    public Term generationTerm() {
        return generationTerm;
    }

    public Query allDocuments() {
        return new TermQuery(generationTerm);
    }
}
