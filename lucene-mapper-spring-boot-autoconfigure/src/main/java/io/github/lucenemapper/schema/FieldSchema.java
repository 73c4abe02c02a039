package io.github.lucenemapper.schema;

import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One field of the index, and the keys of its values. A {@code String} property has two of the same name, one {@link
 * FieldRole#EXACT} and one {@link FieldRole#WORDS}.
 *
 * <p>The methods that return a {@link KeyRange} take what a caller passes: the property's own type, its text, another
 * type of number, or another type of time (a day among instants is that whole day at UTC). They throw an {@link
 * IllegalArgumentException} that says what was expected. Pass values through {@link TypeModel#queryValue} first.
 */
@Internal
public final class FieldSchema {

    /** Text longer than this has a shortened key: this many chars, a marker, and a hash. */
    public static final int MAX_KEY_LENGTH = TextKeys.MAX_LENGTH;

    private final FieldSpec spec;
    private final int index;
    private final ValuePath[] paths;
    private final ValueType type;
    private final List<String> constants;
    private final @Nullable KeyCodec keys;
    private final boolean multiValued;
    private final boolean stored;
    private final KeyTerms terms;

    /** For one entry of a map, the field that holds all entries, and the entry's key in the map. */
    private final @Nullable FieldSchema map;

    private final @Nullable String mapKey;

    FieldSchema(FieldSpec spec, int index, List<PropertySchema> properties, Set<String> htmlPaths) {
        this.spec = spec;
        this.index = index;
        paths = spec.sources().stream()
                .map(path -> new ValuePath(properties, path, htmlPaths.contains(path)))
                .toArray(ValuePath[]::new);
        boolean presence = spec.role() == FieldRole.PRESENCE;
        if (presence) {
            type = ValueType.BOOLEAN;
        } else if (spec.embeddingModel() != null) {
            type = ValueType.VECTOR;
        } else {
            type = paths.length == 0 || spec.role() == FieldRole.WORDS
                    ? ValueType.STRING
                    : paths[0].leaf().type();
        }
        constants = type == ValueType.ENUM ? paths[0].leaf().constants() : List.of();
        if (type == ValueType.ENUM) {
            keys = new EnumKeys(constants);
        } else {
            keys = spec.ignoreCase() ? TextKeys.IGNORING_CASE : type.keys();
        }
        multiValued = spec.embeddingModel() == null
                && (repeats(paths, presence)
                        || (!presence && Arrays.stream(paths).anyMatch(ValuePath::isMap)));
        stored = Arrays.stream(paths).allMatch(ValuePath::stored);
        terms = new KeyTerms("", spec.role() != FieldRole.ENTRIES && keys != null && keys.numeric());
        map = null;
        mapKey = null;
    }

    private FieldSchema(FieldSchema map, String mapKey) {
        this.map = map;
        this.mapKey = mapKey;
        spec = FieldSpec.exact(map.name() + "." + mapKey, map.sources(), map.ignoreCase());
        index = map.index;
        paths = map.paths;
        type = map.type;
        constants = map.constants;
        keys = map.keys;
        multiValued = repeats(paths, false);
        stored = map.stored;
        terms = KeyTerms.ofEntry(mapKey, map.keys().numeric());
    }

    private static boolean repeats(ValuePath[] paths, boolean presence) {
        return paths.length > 1
                || Arrays.stream(paths).anyMatch(path -> presence ? path.insideList() : path.holdsList());
    }

    /** Returns one entry of an {@link FieldRole#ENTRIES} field, as an exact field. Its keys lie in this one, as its {@link #terms} say. */
    public FieldSchema entry(String key) {
        return new FieldSchema(this, key);
    }

    /** Returns the field of the index that holds this one's keys: itself, unless it is an {@link #entry}. */
    public FieldSchema holder() {
        return map == null ? this : map;
    }

    public KeyTerms terms() {
        return terms;
    }

    public String name() {
        return spec.name();
    }

    /** The position of its {@link #holder} in {@link TypeSchema#fields}. */
    public int index() {
        return index;
    }

    public FieldRole role() {
        return spec.role();
    }

    /** The type of the values that {@link TypeSchema#forEachValue} gives, or of those in its entries. */
    public ValueType type() {
        return type;
    }

    /** The paths of the properties that feed this field; none if it holds the text of the row's id. */
    public List<String> sources() {
        return spec.sources();
    }

    /** An enum's constants, each at the position that is its key. */
    public List<String> constants() {
        return constants;
    }

    public boolean multiValued() {
        return multiValued;
    }

    /** Whether every property that feeds this field is stored. */
    public boolean stored() {
        return stored;
    }

    public boolean ignoreCase() {
        return spec.ignoreCase();
    }

    /** The analyzer's name, or null for the default one. */
    public @Nullable String analyzer() {
        return spec.analyzer();
    }

    public float boost() {
        return spec.boost();
    }

    public boolean searchedByDefault() {
        return spec.searchedByDefault();
    }

    public boolean termVectors() {
        return spec.termVectors();
    }

    /** Whether this is a field of words whose values are HTML. */
    public boolean html() {
        return spec.html();
    }

    /** Whether the text of this field of words may differ from the row values that feed it. */
    public boolean convertsValues() {
        return spec.role() == FieldRole.WORDS
                && Arrays.stream(paths).anyMatch(path -> path.isMap() || !path.isPlainText());
    }

    public int dimensions() {
        return spec.dimensions();
    }

    /** The name of the model that embeds this field's sources, or null unless this is the field of a {@link StoredEmbedding}. */
    public @Nullable String embeddingModel() {
        return spec.embeddingModel();
    }

    /** The order of a {@link FieldRole#COLLATED} field, or else null. */
    public @Nullable Collation collation() {
        return spec.collation();
    }

    /** Whether the keys are {@code Long}s. If not, they are {@code String}s that order by their UTF-8 bytes. */
    public boolean numericKeys() {
        return terms.numeric();
    }

    /** The exact, order-preserving key of a row value. It always fits in one Lucene term. */
    public Object key(Object rowValue) {
        if (rowValue instanceof Map.Entry<?, ?> entry) {
            return termsOf(entry).term(key(entry.getValue()));
        }
        Collation collation = spec.collation();
        return collation == null ? keys().key(rowValue) : collation.key((String) rowValue, ignoreCase());
    }

    /** Returns the key of the value that has this text in a field of words, or null if it is no value of this field. */
    public @Nullable Object keyOfText(String text) {
        if (type.isText()) {
            return key(text);
        }
        try {
            return equalTo(ValueText.parseable(text)).single();
        } catch (IllegalArgumentException ofAnotherProperty) {
            return null;
        }
    }

    /** What a facet shows for a key. {@link #equalTo} takes it back, unless the key is shortened. */
    public String text(Object key) {
        return keys().text(key);
    }

    public KeyRange equalTo(Object value) {
        KeyCodec.Place place = locate(value);
        return place.ceiling() == null || place.floor() == null
                ? KeyRange.NONE
                : new KeyRange(place.ceiling(), true, place.floor(), true);
    }

    public KeyRange atLeast(Object value) {
        Object ceiling = locate(value).ceiling();
        return ceiling == null ? KeyRange.NONE : new KeyRange(ceiling, true, null, true);
    }

    public KeyRange atMost(Object value) {
        Object floor = locate(value).floor();
        return floor == null ? KeyRange.NONE : new KeyRange(null, true, floor, true);
    }

    /** For numeric keys the end is inclusive, as it is in every other range of them. */
    public KeyRange greaterThan(Object value) {
        Object floor = locate(value).floor();
        if (floor instanceof Long key) {
            return key == Long.MAX_VALUE ? KeyRange.NONE : new KeyRange(key + 1, true, null, true);
        }
        return floor == null ? KeyRange.ALL : new KeyRange(floor, false, null, true);
    }

    /** For numeric keys the end is inclusive, as it is in every other range of them. */
    public KeyRange lessThan(Object value) {
        Object ceiling = locate(value).ceiling();
        if (ceiling instanceof Long key) {
            return key == Long.MIN_VALUE ? KeyRange.NONE : new KeyRange(null, true, key - 1, true);
        }
        return ceiling == null ? KeyRange.ALL : new KeyRange(null, true, ceiling, false);
    }

    /** Returns the key that a row value with a text key would have if this field ignored case. */
    public String foldedKey(Object rowValue) {
        if (rowValue instanceof Map.Entry<?, ?> entry) {
            return (String) termsOf(entry).term(foldedKey(entry.getValue()));
        }
        String key = (String) key(rowValue);
        if (spec.collation() != null) {
            return Collation.withoutCase(key);
        }
        return isShortened(key) && rowValue instanceof String whole ? (String) key(fold(whole)) : fold(key);
    }

    /** Returns the terms that a value of this field is written in. */
    public KeyTerms termsOf(Object value) {
        return value instanceof Map.Entry<?, ?> entry
                ? KeyTerms.ofEntry((String) entry.getKey(), keys().numeric())
                : terms;
    }

    /** Folds case as the keys of an {@link #ignoreCase} field are folded. */
    public static String fold(String text) {
        return TextKeys.fold(text);
    }

    /** Whether a text key holds only the start of its value. */
    public static boolean isShortened(String key) {
        return TextKeys.isShortened(key);
    }

    FieldSpec spec() {
        return spec;
    }

    void forEachValue(Row row, Consumer<Object> action) {
        if (spec.embeddingModel() == null) {
            forEachSourceValue(row, action);
            return;
        }
        StoredEmbedding embedding = StoredEmbedding.in(row);
        if (embedding != null) {
            action.accept(embedding.vector());
        }
    }

    /** Gives the non-null values that feed this field, with lists flattened; for words and embeddings, as plain text. */
    public void forEachSourceValue(Row row, Consumer<Object> action) {
        if (paths.length == 0) {
            TypeSchema schema = row.schema();
            action.accept(name().equals(Tenancy.OBJECT_ID) ? schema.objectId(row.id()) : schema.idValue(row.id()));
        }
        for (ValuePath path : paths) {
            if (spec.role() == FieldRole.PRESENCE) {
                path.forEachPresence(row, action);
            } else if (spec.role() == FieldRole.WORDS || spec.embeddingModel() != null) {
                path.forEachText(row, action);
            } else if (spec.role() == FieldRole.ENTRIES) {
                path.forEachEntry(row, (key, value) -> action.accept(Map.entry(key, value)));
            } else if (mapKey != null) {
                path.forEachEntry(row, (key, value) -> {
                    if (key.equals(mapKey)) {
                        action.accept(value);
                    }
                });
            } else {
                path.forEachValue(row, action);
            }
        }
    }

    private KeyCodec.Place locate(Object value) {
        KeyCodec known = keys();
        try {
            return known.locate(value);
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
            throw new IllegalArgumentException(Quoted.of(value) + " is not " + known.expected(), e);
        }
    }

    private KeyCodec keys() {
        if (keys == null) {
            throw new IllegalStateException(this + " has no keys");
        }
        return keys;
    }

    /** An entry is made anew each time that it is looked up. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (map != null
                        && other instanceof FieldSchema that
                        && map.equals(that.map)
                        && terms.equals(that.terms));
    }

    @Override
    public int hashCode() {
        return map == null ? System.identityHashCode(this) : 31 * map.hashCode() + terms.hashCode();
    }

    @Override
    public String toString() {
        return name() + " (" + role() + ")";
    }
}
