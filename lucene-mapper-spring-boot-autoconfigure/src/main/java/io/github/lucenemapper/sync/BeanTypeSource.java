package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.BadInput;
import io.github.lucenemapper.support.Progress;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/**
 * An {@link IndexSource} bean as the source of one class.
 *
 * @param others is told of each other class that the bean's objects have
 */
record BeanTypeSource(MappedIndex index, TypeModel<?> model, SourceBean bean, Consumer<Class<?>> others)
        implements TypeSource {

    @Override
    public long count() {
        return bean.declared() == model.type() ? bean.count() : Progress.UNKNOWN;
    }

    @Override
    public boolean hasAnyRow() {
        return bean.count() > 0;
    }

    @Override
    public void scan(Sink sink) {
        try (Stream<?> objects = bean.load()) {
            objects.sequential().forEach(object -> {
                Class<?> type = bean.classOf(object);
                if (type == model.type()) {
                    read(model, object, sink);
                } else {
                    others.accept(type);
                }
            });
        }
    }

    private <T> void read(TypeModel<T> typed, Object object, Sink sink) {
        T cast = typed.type().cast(object);
        Row row;
        try {
            row = index.pipeline().row(typed, cast);
        } catch (RuntimeException e) {
            // Without its id nothing tells which indexed object to keep for it, so that failure ends the scan.
            sink.unreadable(BadInput.refusing(() -> typed.schema().rowId(typed.tenantOf(cast), typed.idOf(cast))), e);
            return;
        }
        sink.row(row);
    }

    @Override
    public @Nullable Lookup lookup() {
        Reconciler reconciler = bean.reconciler();
        return reconciler == null ? null : new Lookup(SourceBean.root(model), reconciler);
    }

    @Override
    public boolean isFollowed() {
        return bean.isFollowing();
    }

    @Override
    public boolean isInMemory() {
        return bean.isInMemory();
    }

    @Override
    public boolean mayHideRows() {
        return false;
    }

    @Override
    public void refresh(List<Object> ids) {
        Lookup lookup = lookup();
        if (lookup == null) {
            throw new InvalidDataAccessApiUsageException("Cannot refresh " + name() + ": its IndexSource cannot read "
                    + "single objects. Declare it with IndexSource.of(all, byIds), or call admin().repair(type).");
        }
        SpringTransactionChanges.add(lookup.reconciler(), StaleIds.of(lookup.root(), ids));
    }
}
