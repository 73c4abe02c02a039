package io.github.lucenemapper.core;

import io.github.lucenemapper.CurrentTenant;
import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.core.admin.DefaultIndexAdmin;
import io.github.lucenemapper.core.admin.SourceSync;
import io.github.lucenemapper.core.admin.TenantAdmin;
import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.core.gateway.RowGateway.RowId;
import io.github.lucenemapper.core.search.BoostFitter;
import io.github.lucenemapper.core.search.IdLookup;
import io.github.lucenemapper.core.search.SearchFactory;
import io.github.lucenemapper.core.tenant.TenantScope;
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
import org.springframework.util.StringUtils;

/** The template, on any engine. */
@Internal
public final class DefaultLuceneTemplate implements LuceneTemplate {

    private static final Log LOG = LogFactory.getLog(LuceneTemplate.class);

    private final TypeRegistry types;
    private final MappedIndex index;
    private final SearchFactory searches;
    private final Supplier<TenantScope> scopes;
    private final SourceSync sync;
    private final IndexAdmin admin;
    private final IndexAdmin wholeAdmin;

    /** The clock tells boosts what is recent, and is first asked for when one runs. */
    public DefaultLuceneTemplate(
            MappedIndex index, SourceSync sync, SearchLimits limits, Supplier<Clock> clock, CurrentTenant tenant) {
        this.index = index;
        this.sync = sync;
        this.types = index.types();
        this.scopes = () -> TenantScope.of(
                schema -> index.types().currentTenant(schema).orElse(tenant).id());
        this.searches = new SearchFactory(
                types, () -> index.gateway().in(scopes.get()), index.embedder(), new BoostFitter(clock), limits);
        this.admin = new DefaultIndexAdmin(index.engine(), types, index.pipeline(), index.gateway(), sync);
        this.wholeAdmin = admin;
    }

    private DefaultLuceneTemplate(DefaultLuceneTemplate whole, TenantScope scope, IndexAdmin admin) {
        this.index = whole.index;
        this.sync = whole.sync;
        this.types = whole.types;
        this.scopes = () -> scope;
        this.searches = whole.searches.through(index.gateway().in(scope));
        this.admin = admin;
        this.wholeAdmin = whole.wholeAdmin;
    }

    @Override
    public LuceneTemplate forTenant(String tenant) {
        if (!StringUtils.hasText(tenant)) {
            throw new InvalidDataAccessApiUsageException(
                    "The tenant is null or blank. Pass its id, or call acrossTenants() to cover them all.");
        }
        TenantScope scope = TenantScope.of(schema -> tenant);
        return new DefaultLuceneTemplate(
                this,
                scope,
                new TenantAdmin(
                        index.engine(),
                        types,
                        index.pipeline().in(scope),
                        index.gateway().in(scope),
                        sync));
    }

    @Override
    public LuceneTemplate acrossTenants() {
        return new DefaultLuceneTemplate(this, TenantScope.ALL, wholeAdmin);
    }

    /** Each call takes one pipeline or one gateway, and so has one tenant from its start to its end. */
    private WritePipeline pipeline() {
        return index.pipeline().in(scopes.get());
    }

    private RowGateway gateway() {
        return index.gateway().in(scopes.get());
    }

    @Override
    public <T> T save(T object) {
        TypeModel<T> model = writableModel(object);
        WritePipeline pipeline = pipeline();
        T identified = pipeline.completed(model, object);
        pipeline.write(List.of(Change.put(pipeline.row(model, identified))));
        return identified;
    }

    @Override
    public <T> List<T> saveAll(Iterable<T> objects) {
        WritePipeline pipeline = pipeline();
        List<T> saved = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (T object : objects) {
            saved.add(toRow(pipeline, object, rows.size() + 1L, rows::add));
        }
        pipeline.writeAll(new Progress(LOG, "Saving objects", rows.size()), pipeline.embedded(rows)::forEach);
        return saved;
    }

    @Override
    public long saveAll(Stream<?> objects) {
        try (objects) {
            WritePipeline pipeline = pipeline();
            AtomicLong position = new AtomicLong();
            return pipeline.writeAll(
                    new Progress(LOG, "Saving objects", Progress.UNKNOWN),
                    sink -> objects.sequential()
                            .forEach(object -> toRow(pipeline, object, position.incrementAndGet(), sink)));
        }
    }

    /** Hands the object's row to the sink, and returns the object with its id. */
    private <T> T toRow(WritePipeline pipeline, T object, long position, Consumer<Row> sink) {
        T identified;
        Row row;
        try {
            TypeModel<T> model = writableModel(object);
            identified = pipeline.completed(model, object);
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
        RowGateway gateway = gateway();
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
        RowGateway gateway = gateway();
        List<RowId> rows = new ArrayList<>();
        for (Object object : objects) {
            TypeModel<Object> model = writableModel(object);
            rows.add(
                    BadInput.refusing(() -> gateway.rowId(model.schema(), model.tenantOf(object), model.idOf(object))));
        }
        gateway.delete(rows);
    }

    @Override
    public void deleteById(Object id, Class<?> type) {
        deleteAllById(Collections.singletonList(id), type);
    }

    @Override
    public void deleteAllById(Iterable<?> ids, Class<?> type) {
        IdLookup<?> lookup = searches.byId(type);
        writableSubtypes(type, lookup.gateway());
        lookup.gateway().delete(lookup.rowIds(ids));
    }

    @Override
    public long deleteMatching(Criteria criteria, Class<?> type) {
        RowGateway gateway = gateway();
        List<TypeModel<?>> models = writableSubtypes(type, gateway);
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
        RowGateway gateway = gateway();
        writableSubtypes(type, gateway).forEach(model -> gateway.deleteAll(model.schema()));
    }

    /** It also asks for the tenant, so that without one nothing is deleted, not even of a shared type. */
    private List<TypeModel<?>> writableSubtypes(Class<?> type, RowGateway gateway) {
        List<TypeModel<?>> models = types.subtypes(type);
        models.forEach(
                model -> gateway.scope().tenantOf(types.writable(model.type()).schema()));
        return models;
    }

    @Override
    public <T> Search<T> search(Class<T> type) {
        return searches.of(type);
    }

    @Override
    public void refresh(Class<?> type, Collection<?> ids) {
        sync.refresh(type, ids, scopes.get());
    }

    @Override
    public IndexAdmin admin() {
        return admin;
    }
}
