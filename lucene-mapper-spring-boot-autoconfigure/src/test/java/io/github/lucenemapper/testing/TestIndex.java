package io.github.lucenemapper.testing;

import io.github.lucenemapper.CurrentTenant;
import io.github.lucenemapper.IndexSource;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.core.DefaultLuceneTemplate;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.types.Feeder;
import io.github.lucenemapper.core.types.Sources;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.embedding.CheckedEmbedder;
import io.github.lucenemapper.embedding.Embedder;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.engine.lucene.LuceneEngine;
import io.github.lucenemapper.engine.lucene.store.IndexStore;
import io.github.lucenemapper.engine.lucene.store.StoreSettings;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.mapping.PropertyCodec;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.sync.DefaultSourceSync;
import io.github.lucenemapper.sync.SyncSettings;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A template without Spring. */
public final class TestIndex implements AutoCloseable {

    private final MappedIndex index;
    private final DefaultSourceSync sync;
    private final LuceneTemplate template;

    private TestIndex(Engine engine, Options options) {
        CheckedEmbedder embedder = new CheckedEmbedder(() -> options.embedder);
        this.index = MappedIndex.of(
                engine,
                new Mappings(options.codecs, embedder::model, schema -> RowGateway.hasRowsUnder(engine, schema)),
                new Sources(() -> options.feeders, options.sources),
                embedder,
                new MappedIndex.Settings(options.migrate, options.objectSize, options.classLoader));
        this.sync = new DefaultSourceSync(index, SyncSettings.defaults());
        this.template = new DefaultLuceneTemplate(index, sync, options.limits, options.clock, options.tenant);
        try {
            index.start(options.declared);
        } catch (RuntimeException e) {
            engine.close();
            throw e;
        }
    }

    public static TestIndex inMemory() {
        return embedded(null, new Options());
    }

    public static TestIndex in(Path folder) {
        return embedded(folder, new Options());
    }

    /** Opens the embedded engine in a folder, or in memory for null. */
    public static TestIndex embedded(Path folder, Options options) {
        return on(new IndexStore(new StoreSettings(folder, null, true, Duration.ZERO), options.analyzers), options);
    }

    public static TestIndex on(IndexStore store, Options options) {
        return on(new LuceneEngine(store, options.limits), options);
    }

    public static TestIndex on(Engine engine, Options options) {
        return new TestIndex(engine, options);
    }

    public LuceneTemplate template() {
        return template;
    }

    /** Puts these types into format 1, as the first release indexed them. They must be empty; later saves stay in it. */
    public TestIndex inFormatOne(Class<?>... classes) {
        putInFormatOne(engine(), types(), classes);
        return this;
    }

    /** Does what {@link #inFormatOne} does, in an application context. */
    public static void putInFormatOne(Engine engine, TypeRegistry types, Class<?>... classes) {
        for (Class<?> type : classes) {
            TypeSchema schema = types.model(type).schema();
            if (engine.count(schema) > 0) {
                throw new IllegalStateException(schema.name() + " has objects already");
            }
            try (Loader empty = engine.rebuild(schema, schema.name(), List.of(), IndexFormat.ONE)) {
                empty.commit();
            }
        }
    }

    public MappedIndex mapped() {
        return index;
    }

    public TypeRegistry types() {
        return index.types();
    }

    public Engine engine() {
        return index.engine();
    }

    @Override
    public void close() {
        sync.close();
        index.engine().close();
    }

    /** What an application would set or declare. */
    public static final class Options {

        public Analyzers analyzers = Analyzers.builtIn();
        public SearchLimits limits = SearchLimits.defaults();
        public List<PropertyCodec<?>> codecs = new ArrayList<>();
        public List<Feeder> feeders = new ArrayList<>();
        public Map<Class<?>, Supplier<IndexSource<?>>> sources = new HashMap<>();
        public List<Class<?>> declared = new ArrayList<>();
        public Embedder embedder;
        public Supplier<Clock> clock = Clock::systemUTC;
        public CurrentTenant tenant = () -> null;
        public boolean migrate = true;
        public long objectSize = 64 << 20;
        public ClassLoader classLoader = TestIndex.class.getClassLoader();

        public Options analyzer(String name) {
            analyzers = new Analyzers(name, Map.of(), Map.of());
            return this;
        }

        /** Makes the classes known at start-up, as a repository does. */
        public Options declare(Class<?>... types) {
            declared.addAll(List.of(types));
            return this;
        }

        public <T> Options source(Class<T> type, IndexSource<T> source) {
            sources.put(type, () -> source);
            return this;
        }
    }
}
