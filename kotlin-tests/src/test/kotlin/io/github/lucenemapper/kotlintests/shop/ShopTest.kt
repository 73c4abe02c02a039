package io.github.lucenemapper.kotlintests.shop

import io.github.lucenemapper.annotation.FullText
import io.github.lucenemapper.annotation.Keyword
import io.github.lucenemapper.annotation.Searchable
import io.github.lucenemapper.repository.SearchRepository
import jakarta.persistence.Entity
import jakarta.persistence.GeneratedValue
import jakarta.persistence.Id
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.springframework.beans.factory.annotation.Autowired
import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.boot.test.context.SpringBootTest
import org.springframework.data.jpa.repository.JpaRepository

@SpringBootApplication
class Shop

@JvmInline
value class Isbn(val text: String)

data class Book(val id: Isbn, @FullText val title: String, val stars: Int = 3)

interface Books : SearchRepository<Book, Isbn> {
    fun findByStarsGreaterThan(stars: Int): List<Book>
}

@Entity
@Searchable
class Tool(@FullText var name: String, @Keyword var sold: UInt, var supplier: String, @Id @GeneratedValue var id: Long? = null)

interface ToolTable : JpaRepository<Tool, Long>

interface Tools : SearchRepository<Tool, Long> {
    fun findBySoldGreaterThan(sold: UInt): List<Tool>
}

/** An application with the compiler plugins that Spring Initializr sets up. */
@SpringBootTest
class ShopTest @Autowired constructor(val books: Books, val table: ToolTable, val tools: Tools) {

    @Test
    fun `first object is found`() {
        val dune = books.save(Book(Isbn("0441172717"), "Dune"))

        assertThat(books.search().text("dune").list(10)).containsExactly(dune)
        assertThat(books.findByStarsGreaterThan(2)).containsExactly(dune)
    }

    @Test
    fun `entities are followed`() {
        table.saveAll(listOf(Tool("claw hammer", 4_000_000_000u, "north"), Tool("hand saw", 2u, "south")))

        assertThat(tools.search().text("saw").list(10).map { it.supplier }).containsExactly("south")
        assertThat(tools.findBySoldGreaterThan(5u).map { it.name }).containsExactly("claw hammer")
    }
}
