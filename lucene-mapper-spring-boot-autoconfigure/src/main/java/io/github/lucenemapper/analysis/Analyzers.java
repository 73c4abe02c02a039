package io.github.lucenemapper.analysis;

import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.NearestName;
import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.SetupException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/** The analyzers of an application, by name. Threads may share it, and it needs no closing. */
@Internal
public final class Analyzers {

    private static final Map<String, NamedAnalyzer> BUILT_IN = new ConcurrentHashMap<>();

    private final Map<String, NamedAnalyzer> own = new ConcurrentHashMap<>();
    private final Map<String, Analyzer> beans;
    private final NamedAnalyzer byDefault;

    /**
     * Builds the custom analyzers at once, so that a mistake in one stops start-up. A name means a custom analyzer
     * first, then a built-in one, then a bean: a bean that happens to be called {@code english} changes nothing.
     */
    public Analyzers(String defaultName, Map<String, AnalyzerDefinition> custom, Map<String, Analyzer> beans) {
        this.beans = Map.copyOf(beans);
        custom.forEach((name, definition) -> own.put(name, build(name, definition)));
        this.byDefault = named(defaultName);
    }

    /** Returns the built-in analyzers alone, with {@code standard} as the default. */
    public static Analyzers builtIn() {
        return new Analyzers("standard", Map.of(), Map.of());
    }

    /**
     * Returns the analyzer of that name, or the default one for null.
     *
     * @throws SetupException if there is none
     */
    public NamedAnalyzer get(@Nullable String name) {
        return name == null ? byDefault : named(name);
    }

    /** A log may be replayed for a type whose analyzer is gone; the default serves until that type is migrated. */
    public NamedAnalyzer forIndexing(@Nullable String name) {
        try {
            return get(name);
        } catch (SetupException noLongerConfigured) {
            return byDefault;
        }
    }

    /** Returns the built-in {@code standard}, whatever the settings say. */
    public NamedAnalyzer plain() {
        return find("standard");
    }

    private NamedAnalyzer named(String name) {
        NamedAnalyzer known = own.get(name);
        return known != null ? known : own.computeIfAbsent(name, this::find);
    }

    private NamedAnalyzer find(String name) {
        if (BuiltInAnalyzers.names().contains(name)) {
            return BUILT_IN.computeIfAbsent(
                    name,
                    key -> new NamedAnalyzer(key, Objects.requireNonNull(BuiltInAnalyzers.chain(key)), List.of()));
        }
        Analyzer bean = beans.get(name);
        if (bean != null) {
            return new NamedAnalyzer(name, bean);
        }
        Set<String> names = new TreeSet<>(BuiltInAnalyzers.names());
        names.addAll(own.keySet());
        names.addAll(beans.keySet());
        throw new SetupException(
                "There is no analyzer " + Quoted.of(name) + "." + NearestName.hint(name, names),
                "Define it under lucene.analyzers or as an Analyzer bean, or use one of: " + String.join(", ", names)
                        + ".");
    }

    private static NamedAnalyzer build(String name, AnalyzerDefinition definition) {
        try {
            NamedAnalyzer analyzer = new NamedAnalyzer(name, definition.chain(name), definition.synonyms());
            // Many of Lucene's filters check their arguments only when they first run.
            Token.all(analyzer.index(), "A first text");
            return analyzer;
        } catch (IllegalArgumentException e) {
            throw new SetupException(
                    "The analyzer " + Quoted.of(name) + " cannot be built. " + e.getMessage(),
                    "Correct the settings under lucene.analyzers." + name + ".",
                    e);
        }
    }
}
