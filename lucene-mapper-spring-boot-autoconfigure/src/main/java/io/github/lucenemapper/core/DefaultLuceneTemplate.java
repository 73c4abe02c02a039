package io.github.lucenemapper.core;

import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.core.admin.DefaultIndexAdmin;
import io.github.lucenemapper.core.admin.SourceSync;
import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.gateway.RowGateway.RowId;
import io.github.lucenemapper.core.search.BoostFitter;
import io.github.lucenemapper.core.search.SearchFactory;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.core.write.WritePipeline;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.support.BadInput;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Progress;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** The template, on any engine. */
@Internal
public final class DefaultLuceneTemplate implements LuceneTemplate {

    private static final Log LOG = LogFactory.getLog(LuceneTemplate.class);

    private final TypeRegistry types;
    private final WritePipeline pipeline;
    private final RowGateway gateway;
    private final SearchFactory searches;
    private final SourceSync sync;
    private final IndexAdmin admin;

    /** The clock tells boosts what is recent, and is first asked for when one runs. */
    public DefaultLuceneTemplate(MappedIndex index, SourceSync sync, SearchLimits limits, Supplier<Clock> clock) {
        this.sync = sync;
        this.types = index.types();
        this.pipeline = index.pipeline();
        this.gateway = index.gateway();
        this.searches = new SearchFactory(types, gateway, index.embedder(), new BoostFitter(clock), limits);
        this.admin = new DefaultIndexAdmin(index.engine(), types, pipeline, gateway, sync);
    }

    @Override
    public <T> T save(T object) {
        TypeModel<T> model = writableModel(object);
        T identified = model.withId(object);
        pipeline.write(List.of(Change.put(pipeline.row(model, identified))));
        return identified;
    }

    @Override
    public <T> List<T> saveAll(Iterable<T> objects) {
        List<T> saved = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (T object : objects) {
            saved.add(toRow(object, rows.size() + 1L, rows::add));
        }
        pipeline.writeAll(new Progress(LOG, "Saving objects", rows.size()), pipeline.embedded(rows)::forEach);
        return saved;
    }

    @Override
    public long saveAll(Stream<?> objects) {
        try (objects) {
            AtomicLong position = new AtomicLong();
            return pipeline.writeAll(
                    new Progress(LOG, "Saving objects", Progress.UNKNOWN),
                    sink -> objects.sequential().forEach(object -> toRow(object, position.incrementAndGet(), sink)));
        }
    }

    /** Hands the object's row to the sink, and returns the object with its id. */
    private <T> T toRow(T object, long position, Consumer<Row> sink) {
        T identified;
        Row row;
        try {
            TypeModel<T> model = writableModel(object);
            identified = model.withId(object);
            row = pipeline.row(model, identified);
        } catch (InvalidDataAccessApiUsageException e) {
            throw new InvalidDataAccessApiUsageException(
                    "Cannot save object number " + position + ". " + e.getMessage(), e);
        }
        sink.accept(row);
        return identified;
    }

    @SuppressWarnings("unchecked") // The model is that of the object's own class.
    private <T> TypeModel<T> writableModel(@Nullable T object) {
        if (object == null) {
            throw new InvalidDataAccessApiUsageException("The object is null. Pass an object of a mapped class.");
        }
        return (TypeModel<T>) types.writable(types.mappings().userClass(object));
    }

    @Override
    public <T> Optional<T> findById(Object id, Class<T> type) {
        List<T> found = findAllById(Collections.singletonList(id), type);
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    @Override
    public <T> List<T> findAllById(Iterable<?> ids, Class<T> type) {
        return searches.byId(type).objects(ids);
    }

    @Override
    public boolean existsById(Object id, Class<?> type) {
        return !searches.byId(type).rows(Collections.singletonList(id)).isEmpty();
    }

    @Override
    public long count(Class<?> type) {
        return types.subtypes(type).stream()
                .mapToLong(model -> gateway.count(model.schema()))
                .sum();
    }

    @Override
    public void delete(Object object) {
        deleteAll(Collections.singletonList(object));
    }

    @Override
    public void deleteAll(Iterable<?> objects) {
        List<RowId> rows = new ArrayList<>();
        for (Object object : objects) {
            TypeModel<Object> model = writableModel(object);
            rows.add(new RowId(model.schema(), BadInput.refusing(() -> model.idOf(object))));
        }
        gateway.delete(rows);
    }

    @Override
    public void deleteById(Object id, Class<?> type) {
        deleteAllById(Collections.singletonList(id), type);
    }

    @Override
    public void deleteAllById(Iterable<?> ids, Class<?> type) {
        writableSubtypes(type);
        gateway.delete(searches.byId(type).rowIds(ids));
    }

    @Override
    public long deleteMatching(Criteria criteria, Class<?> type) {
        List<TypeModel<?>> models = writableSubtypes(type);
        // Every filter is resolved first, so that a mistake in the criteria deletes nothing.
        List<Filter> filters = searches.filters(criteria, models);
        long deleted = 0;
        for (int i = 0; i < models.size(); i++) {
            deleted += gateway.deleteMatching(models.get(i).schema(), filters.get(i));
        }
        return deleted;
    }

    @Override
    public void deleteAll(Class<?> type) {
        writableSubtypes(type).forEach(model -> gateway.deleteAll(model.schema()));
    }

    private List<TypeModel<?>> writableSubtypes(Class<?> type) {
        List<TypeModel<?>> models = types.subtypes(type);
        models.forEach(model -> types.writable(model.type()));
        return models;
    }

    @Override
    public <T> Search<T> search(Class<T> type) {
        return searches.of(type);
    }

    @Override
    public void refresh(Class<?> type, Collection<?> ids) {
        sync.refresh(type, ids);
    }

    @Override
    public IndexAdmin admin() {
        return admin;
    }
}
