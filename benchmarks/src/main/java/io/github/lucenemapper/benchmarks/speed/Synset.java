package io.github.lucenemapper.benchmarks.speed;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import org.hibernate.search.engine.backend.types.Aggregable;
import org.hibernate.search.engine.backend.types.Highlightable;
import org.hibernate.search.engine.backend.types.Projectable;
import org.hibernate.search.engine.backend.types.Sortable;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.DocumentId;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.FullTextField;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.GenericField;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.Indexed;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.KeywordField;
import org.hibernate.search.mapper.pojo.mapping.definition.annotation.SearchEntity;

/** A WordNet record, mapped for both libraries: two text fields, a keyword and a number. */
@SearchEntity
@Indexed
public record Synset(
        @DocumentId String id,

        @FullText(boost = Contestant.BOOST) @FullTextField(projectable = Projectable.YES)
        String words,

        @FullText @FullTextField(projectable = Projectable.YES, highlightable = Highlightable.UNIFIED)
        String gloss,

        @Keyword @KeywordField(projectable = Projectable.YES, aggregable = Aggregable.YES)
        String kind,

        @GenericField(projectable = Projectable.YES, sortable = Sortable.YES, aggregable = Aggregable.YES)
        int topic) {}
