package io.github.lucenemapper.jpa;

import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.Searchable;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.OnDelete;
import org.hibernate.annotations.OnDeleteAction;
import org.hibernate.annotations.SQLDelete;
import org.hibernate.annotations.SQLRestriction;

/** A small entity model that is as awkward as real ones. */
final class Press {

    static final List<Class<?>> CLASSES = List.of(
            Publisher.class,
            Magazine.class,
            Writer.class,
            Essay.class,
            Letter.class,
            Subscriber.class,
            Reading.class,
            Reading.Key.class,
            Ledger.class,
            Ratio.class);

    private Press() {}

    /** Not indexed. The database deletes its magazines with it, and so their essays, letters and readings. */
    @Entity(name = "Publisher")
    static class Publisher {
        @Id
        Long id;
    }

    @Entity(name = "Magazine")
    static class Magazine {
        @Id
        Long id;

        @ManyToOne(fetch = FetchType.LAZY)
        @OnDelete(action = OnDeleteAction.CASCADE)
        Publisher publisher;
    }

    @Entity(name = "Writer")
    @SQLDelete(sql = "update writer set gone = true where id = ?")
    @SQLRestriction("gone = false")
    static class Writer {
        @Id
        Long id;

        @Keyword
        String name;

        boolean gone;
    }

    /** It has no version, so an update writes back every column as it was loaded. */
    @Entity(name = "Essay")
    @Searchable
    static class Essay {
        @Id
        Long id;

        @Keyword
        String title;

        int views;

        @SearchField
        @ManyToOne(fetch = FetchType.LAZY)
        Writer writer;

        @ManyToOne(fetch = FetchType.LAZY)
        @OnDelete(action = OnDeleteAction.CASCADE)
        Magazine magazine;

        @SearchField
        @OneToMany(mappedBy = "essay")
        List<Letter> letters = new ArrayList<>();
    }

    /** Indexed as a part of its essay, and deleted by the database with its sender. */
    @Entity(name = "Letter")
    static class Letter {
        @Id
        Long id;

        @Keyword
        String body;

        int likes;

        @ManyToOne(fetch = FetchType.LAZY)
        @OnDelete(action = OnDeleteAction.SET_NULL)
        Essay essay;

        @ManyToOne(fetch = FetchType.LAZY)
        @OnDelete(action = OnDeleteAction.CASCADE)
        Publisher sender;
    }

    /** Its id ignores case, except on PostgreSQL. */
    @Entity(name = "Subscriber")
    @Searchable
    static class Subscriber {
        @Id
        String email;

        @Keyword
        String name;
    }

    /** Its id has more digits than the table keeps. */
    @Entity(name = "Reading")
    @Searchable
    static class Reading {
        @Embeddable
        record Key(int meter, Instant taken) implements java.io.Serializable {}

        @EmbeddedId
        Key id;

        @Keyword
        String remark;

        @ManyToOne(fetch = FetchType.LAZY)
        @OnDelete(action = OnDeleteAction.CASCADE)
        Magazine magazine;
    }

    @Entity(name = "Ledger")
    @Searchable
    static class Ledger {
        @Id
        Long id;

        @Version
        @SearchField
        int version;

        @Keyword
        String label;

        @SearchField
        @ManyToOne
        Writer keeper;
    }

    /** A row with no divisor cannot be selected. MariaDB divides by zero, but refuses the second value. */
    @Entity(name = "Ratio")
    @Searchable
    static class Ratio {
        @Id
        Long id;

        int divisor;

        @SearchField
        @Formula("(select 100 / divisor union all select 1 from ledger l where divisor = 0 and l.id < 0)")
        Integer share;
    }
}
