package io.github.lucenemapper.kotlintests

import io.github.lucenemapper.repository.SearchQuery
import io.github.lucenemapper.repository.SearchRepository
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withContext
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import reactor.core.publisher.Flux
import reactor.core.publisher.Mono

class RepositoriesTest {

    data class Book(val id: Isbn, val title: String, val price: Cents, val copies: UInt, val discount: Cents? = null, val isNew: Boolean = false)

    interface Books : SearchRepository<Book, Isbn>

    interface Derived : Books {
        fun findByTitle(title: String): Book?

        fun findByPriceLessThan(price: Cents): List<Book>

        fun findByCopiesGreaterThan(copies: UInt): List<Book>

        fun findByDiscount(discount: Cents?): List<Book>

        fun findByIdIn(ids: List<Isbn>): List<Book>

        fun countByIdNot(id: Isbn): Long

        fun findByIsNewTrue(): List<Book>

        fun findByPriceGreaterThan(price: Cents = Cents(10)): List<Book>

        @SearchQuery("copies:[:least TO *] AND id:?1")
        fun plenty(least: UInt, id: Isbn): List<Book>

        fun deleteByCopies(copies: UInt)

        suspend fun titled(title: String): Book? = withContext(Dispatchers.IO) { findByTitle(title) }
    }

    @Test
    fun `methods take value classes and unsigned numbers`() {
        Application(repository = Derived::class).use {
            val books = it.context.getBean(Derived::class.java)
            val dune = books.save(Book(Isbn("1"), "Dune", Cents(900), 4_000_000_000u, Cents(50), true))
            val emma = books.save(Book(Isbn("2"), "Emma", Cents(5), 3u))

            assertThat(books.findById(Isbn("1"))).contains(dune)
            assertThat(books.findByTitle("Ulysses")).isNull()
            assertThat(books.findByPriceLessThan(Cents(10))).containsExactly(emma)
            assertThat(books.findByPriceGreaterThan()).containsExactly(dune)
            assertThat(books.findByCopiesGreaterThan(3_000_000_000u)).containsExactly(dune)
            assertThat(books.findByDiscount(Cents(50))).containsExactly(dune)
            assertThat(books.findByDiscount(null)).containsExactly(emma)
            assertThat(books.findByIdIn(listOf(Isbn("2")))).containsExactly(emma)
            assertThat(books.countByIdNot(Isbn("2"))).isOne()
            assertThat(books.findByIsNewTrue()).containsExactly(dune)
            assertThat(books.plenty(3_000_000_000u, Isbn("1"))).containsExactly(dune)
            assertThat(runBlocking { books.titled("Emma") }).isEqualTo(emma)
            books.deleteByCopies(4_000_000_000u)
            assertThat(books.count()).isOne()
        }
    }

    interface Suspending : Books {
        suspend fun findByTitle(title: String): List<Book>
    }

    interface SuspendingQuery : Books {
        @SearchQuery("title:?0")
        suspend fun findByTitle(title: String): Book?
    }

    interface Flowing : Books {
        fun findByTitle(title: String): Flow<Book>
    }

    interface Fluxes : Books {
        fun findByTitle(title: String): Flux<Book>
    }

    interface Monos : Books {
        fun findByTitle(title: String): Mono<Book>
    }

    interface Sequences : Books {
        fun findByTitle(title: String): Sequence<Book>
    }

    @Test
    fun `method that does not block stops start-up and is told what to write`() {
        for ((repository, advice) in mapOf(
            Suspending::class to "withContext(Dispatchers.IO)",
            SuspendingQuery::class to "withContext(Dispatchers.IO)",
            Flowing::class to "Return a List",
            Fluxes::class to "Mono.fromCallable",
            Monos::class to "Mono.fromCallable",
            Sequences::class to "asSequence()",
        )) {
            assertThatThrownBy { Application(repository = repository) }
                .hasStackTraceContaining("SetupException: The repository method ${repository.simpleName}.findByTitle(")
                .rootCause()
                .hasMessageContainingAll("is not supported", advice)
        }
    }
}
