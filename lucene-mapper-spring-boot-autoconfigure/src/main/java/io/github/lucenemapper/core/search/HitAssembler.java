package io.github.lucenemapper.core.search;

import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.mapping.ObjectReader;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.plan.Planner;
import io.github.lucenemapper.plan.SearchedTypes;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.HighlightOptions;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchInternals;
import io.github.lucenemapper.support.HtmlText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.data.mapping.MappingException;

/** Turns the matches of one search into objects and hits. An entity that has vanished from its source gives none. */
final class HitAssembler<T> {

    private static final int STREAM_BATCH = 256;

    private final ObjectLoader loader;
    private final Searcher searcher;
    private final Planner planner;
    private final SearchPlan plan;
    private final HitOptions<T> presentation;
    private final Explainer explainer;
    private final Map<String, ObjectReader<T>> projections = new HashMap<>();

    /** Checks the projection and the properties to highlight. */
    HitAssembler(
            ObjectLoader loader,
            Searcher searcher,
            SearchedTypes types,
            Planner planner,
            SearchPlan plan,
            HitOptions<T> presentation,
            Explainer explainer) {
        this.loader = loader;
        this.searcher = searcher;
        this.planner = planner;
        this.plan = plan;
        this.presentation = presentation;
        this.explainer = explainer;
        presentation.highlights().keySet().forEach(planner::highlighted);
        if (presentation.projected()) {
            for (TypeModel<?> model : types.models()) {
                try {
                    projections.put(model.schema().name(), model.projection(presentation.result()));
                } catch (MappingException e) {
                    throw new InvalidQueryException(String.valueOf(e.getMessage()), e);
                }
            }
        }
    }

    List<T> objects(List<RowMatch> matches) {
        List<T> objects = new ArrayList<>(matches.size());
        for (Object content : contents(matches)) {
            if (content != null) {
                objects.add(presentation.result().cast(content));
            }
        }
        return objects;
    }

    /** Takes matches in batches, so that entities are loaded many at a time. */
    Stream<T> objects(Stream<RowMatch> matches) {
        Spliterator<RowMatch> source = matches.spliterator();
        Spliterator<T> objects = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
            private Iterator<T> batch = Collections.emptyIterator();
            private boolean more = true;

            @Override
            public boolean tryAdvance(Consumer<? super T> action) {
                try {
                    while (more && !batch.hasNext()) {
                        List<RowMatch> next = new ArrayList<>();
                        while (more && next.size() < STREAM_BATCH) {
                            more = source.tryAdvance(next::add);
                        }
                        batch = objects(next).iterator();
                    }
                    if (!batch.hasNext()) {
                        return false;
                    }
                    action.accept(batch.next());
                    return true;
                } catch (RuntimeException e) {
                    matches.close();
                    throw e;
                }
            }
        };
        return StreamSupport.stream(objects, false).onClose(matches::close);
    }

    List<SearchHit<T>> hits(List<RowMatch> matches) {
        return hits(matches, index -> {});
    }

    /** Tells {@code kept} the index of each match that gave a hit. */
    List<SearchHit<T>> hits(List<RowMatch> matches, IntConsumer kept) {
        List<? extends @Nullable Object> contents = contents(matches);
        Map<HighlightOptions, Searcher.FieldHighlighter> highlighters = new HashMap<>();
        List<List<String>> explanations =
                presentation.explained() ? explainer.explain(matches) : Collections.nCopies(matches.size(), List.of());
        List<SearchHit<T>> hits = new ArrayList<>(matches.size());
        for (int i = 0; i < matches.size(); i++) {
            Object content = contents.get(i);
            if (content != null) {
                RowMatch match = matches.get(i);
                TypeSchema schema = schemaOf(match.row());
                hits.add(SearchInternals.hit(
                        presentation.result().cast(content),
                        Float.isNaN(match.score()) ? 0 : match.score(),
                        schema.name(),
                        highlights(schema, match.row(), highlighters),
                        explanations.get(i),
                        (property, text) -> highlight(schema, property, text)));
                kept.accept(i);
            }
        }
        return hits;
    }

    private List<? extends @Nullable Object> contents(List<RowMatch> matches) {
        if (presentation.projected()) {
            return matches.stream()
                    .map(match -> Objects.requireNonNull(
                                    projections.get(match.row().schema().name()))
                            .read(match.row(), match.score()))
                    .toList();
        }
        List<Row> rows = new ArrayList<>(matches.size());
        float[] scores = new float[matches.size()];
        for (RowMatch match : matches) {
            scores[rows.size()] = match.score();
            rows.add(match.row());
        }
        return loader.load(rows, scores);
    }

    /** A row has the schema that was recorded, whose boosts may be older than the plan's. */
    private TypeSchema schemaOf(Row row) {
        for (Target target : plan.targets()) {
            if (target.schema().name().equals(row.schema().name())) {
                return target.schema();
            }
        }
        throw new IllegalStateException("A search matched " + row.schema() + ", which is not among its types");
    }

    private Map<String, List<String>> highlights(
            TypeSchema schema, Row row, Map<HighlightOptions, Searcher.FieldHighlighter> highlighters) {
        if (presentation.highlights().isEmpty()) {
            return Map.of();
        }
        Map<String, List<String>> highlights = new LinkedHashMap<>();
        for (String property : presentation.highlights().keySet()) {
            FieldSchema field = schema.field(property, FieldRole.WORDS);
            List<String> values = new ArrayList<>();
            if (field != null) {
                schema.forEachValue(field, row, value -> values.add(value.toString()));
            }
            highlights.put(
                    property,
                    field == null || values.isEmpty()
                            ? List.of()
                            : highlighters
                                    .computeIfAbsent(presentation.optionsOf(property), this::highlighter)
                                    .of(schema, field, values));
        }
        return highlights;
    }

    private List<String> highlight(TypeSchema schema, String property, String text) {
        planner.words(property);
        FieldSchema field = schema.field(property, FieldRole.WORDS);
        return field == null
                ? List.of()
                : highlighter(presentation.optionsOf(property))
                        .of(schema, field, List.of(field.html() ? HtmlText.of(text) : text));
    }

    private Searcher.FieldHighlighter highlighter(HighlightOptions options) {
        return searcher.highlighter(plan, options);
    }
}
