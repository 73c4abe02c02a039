package io.github.lucenemapper.benchmarks.outage;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Searchable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A small row, so that a commit costs little beside what search adds to it. */
@Entity
@Searchable
class Ticket {

    @Id
    long id;

    @FullText
    String text = "";
}
