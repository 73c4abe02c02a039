package io.github.lucenemapper.repository;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchPage;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/** The methods that every repository has, answered by the template. */
// Spring Data recognizes redeclared methods by the names of these two type variables.
@SuppressWarnings("TypeParameterNaming")
final class TemplateRepository<T, ID> implements SearchRepository<T, ID> {

    private final LuceneTemplate template;
    private final Class<T> type;

    TemplateRepository(LuceneTemplate template, Class<T> type) {
        this.template = template;
        this.type = type;
    }

    @Override
    public <S extends T> S save(S entity) {
        return template.save(entity);
    }

    @Override
    public <S extends T> List<S> saveAll(Iterable<S> entities) {
        return template.saveAll(entities);
    }

    @Override
    public Optional<T> findById(ID id) {
        return template.findById(id, type);
    }

    @Override
    public boolean existsById(ID id) {
        return template.existsById(id, type);
    }

    @Override
    public List<T> findAll() {
        return findAll(Sort.unsorted());
    }

    @Override
    public List<T> findAll(Sort sort) {
        return RepositoryResults.objects(search().sort(sort), Limit.unlimited()).list(Pageable.unpaged());
    }

    @Override
    public Page<T> findAll(Pageable pageable) {
        return RepositoryResults.objects(search(), Limit.unlimited()).page(pageable);
    }

    @Override
    public List<T> findAllById(Iterable<ID> ids) {
        return template.findAllById(ids, type);
    }

    @Override
    public long count() {
        return template.count(type);
    }

    @Override
    public void deleteById(ID id) {
        template.deleteById(id, type);
    }

    @Override
    public void delete(T entity) {
        template.delete(entity);
    }

    @Override
    public void deleteAllById(Iterable<? extends ID> ids) {
        template.deleteAllById(ids, type);
    }

    @Override
    public void deleteAll(Iterable<? extends T> entities) {
        template.deleteAll(entities);
    }

    @Override
    public void deleteAll() {
        template.deleteAll(type);
    }

    @Override
    public SearchPage<T> search(@Nullable String text, Pageable pageable) {
        return search().text(text).page(pageable);
    }

    @Override
    public Search<T> search() {
        return template.search(type);
    }
}
