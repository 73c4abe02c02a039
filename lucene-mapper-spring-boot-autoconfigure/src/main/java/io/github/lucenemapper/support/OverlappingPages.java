package io.github.lucenemapper.support;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.data.repository.PagingAndSortingRepository;
import org.springframework.util.ReflectionUtils;

/**
 * Every object of a repository, in the order of the ids. Offsets are the only paging that all stores have, and a delete
 * meanwhile shifts them past objects that were not read. So each page must overlap the one before it, or is read again
 * from further back.
 */
final class OverlappingPages<T> extends Spliterators.AbstractSpliterator<T> {

    private static final int PAGE_SIZE = 1000;
    private static final int OVERLAP = 20;

    private final PagingAndSortingRepository<T, ?> repository;
    private final Field id;
    private Set<@Nullable Object> previous = Set.of();
    private Iterator<T> unread = Collections.emptyIterator();
    private long position;
    private boolean exhausted;

    OverlappingPages(PagingAndSortingRepository<T, ?> repository, Field id) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.repository = repository;
        this.id = id;
        ReflectionUtils.makeAccessible(id);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        while (!unread.hasNext()) {
            if (exhausted) {
                return false;
            }
            readPage();
        }
        action.accept(unread.next());
        return true;
    }

    private void readPage() {
        for (long back = OVERLAP; ; back += PAGE_SIZE / 2) {
            long offset = Math.max(0, position - back);
            List<T> page = repository
                    .findAll(new AtOffset(offset, Sort.by(id.getName())))
                    .getContent();
            List<@Nullable Object> ids = new ArrayList<>();
            page.forEach(object -> ids.add(ReflectionUtils.getField(id, object)));
            int firstNew = ids.size();
            while (firstNew > 0 && !previous.contains(ids.get(firstNew - 1))) {
                firstNew--;
            }
            if (firstNew > 0 || offset == 0) {
                previous = new HashSet<>(ids);
                unread = page.listIterator(firstNew);
                position = offset + page.size();
                exhausted = page.size() < PAGE_SIZE;
                return;
            }
        }
    }

    @Override
    public @Nullable Spliterator<T> trySplit() {
        return null;
    }

    private static final class AtOffset extends PageRequest {

        private static final long serialVersionUID = 1;

        private final long offset;

        AtOffset(long offset, Sort sort) {
            super((int) (offset / PAGE_SIZE), PAGE_SIZE, sort);
            this.offset = offset;
        }

        @Override
        public long getOffset() {
            return offset;
        }
    }
}
