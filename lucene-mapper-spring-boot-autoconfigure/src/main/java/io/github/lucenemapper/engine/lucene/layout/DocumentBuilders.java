package io.github.lucenemapper.engine.lucene.layout;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.support.Internal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.DelegatingAnalyzerWrapper;

/** The document builders of an index's generations, and the index writer's analyzer for the fields that they make. */
@Internal
public final class DocumentBuilders extends DelegatingAnalyzerWrapper {

    private final Map<Integer, DocumentBuilder> builders = new ConcurrentHashMap<>();
    private final Map<String, Analyzer> byField = new ConcurrentHashMap<>();
    private volatile Analyzers analyzers;

    public DocumentBuilders(Analyzers analyzers) {
        super(PER_FIELD_REUSE_STRATEGY);
        this.analyzers = analyzers;
    }

    public DocumentBuilder of(IndexedType type) {
        DocumentBuilder known = builders.get(type.generation());
        return known != null ? known : prepareIfAbsent(type);
    }

    private synchronized DocumentBuilder prepareIfAbsent(IndexedType type) {
        DocumentBuilder known = builders.get(type.generation());
        return known != null ? known : prepare(type, analyzers);
    }

    /** Sets the analyzers of a generation, which are those of the application context that creates it. */
    public synchronized DocumentBuilder prepare(IndexedType type, Analyzers own) {
        DocumentBuilder builder = new DocumentBuilder(type, own);
        byField.putAll(builder.analyzers());
        builders.put(type.generation(), builder);
        return builder;
    }

    public synchronized void forget(IndexedType type) {
        DocumentBuilder builder = builders.remove(type.generation());
        if (builder != null) {
            byField.keySet().removeAll(builder.analyzers().keySet());
        }
    }

    /** Goes on with other instances of the same analyzers. */
    public synchronized void use(Analyzers equal) {
        analyzers = equal;
        builders.clear();
    }

    @Override
    protected Analyzer getWrappedAnalyzer(String fieldName) {
        Analyzer known = byField.get(fieldName);
        return known != null ? known : analyzers.get(null).index();
    }
}
