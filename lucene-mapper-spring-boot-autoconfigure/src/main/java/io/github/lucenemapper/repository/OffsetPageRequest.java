package io.github.lucenemapper.repository;

import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/** An unsorted page that starts at any offset, for the last page within a limit, which is shorter than the others. */
record OffsetPageRequest(long offset, int size) implements Pageable {

    @Override
    public int getPageNumber() {
        return (int) (offset / size);
    }

    @Override
    public int getPageSize() {
        return size;
    }

    @Override
    public long getOffset() {
        return offset;
    }

    @Override
    public Sort getSort() {
        return Sort.unsorted();
    }

    @Override
    public Pageable next() {
        return new OffsetPageRequest(offset + size, size);
    }

    @Override
    public Pageable previousOrFirst() {
        return new OffsetPageRequest(Math.max(0, offset - size), size);
    }

    @Override
    public Pageable first() {
        return withPage(0);
    }

    @Override
    public Pageable withPage(int number) {
        return new OffsetPageRequest((long) number * size, size);
    }

    @Override
    public boolean hasPrevious() {
        return offset > 0;
    }
}
