package io.github.lucenemapper.kotlintests

import io.github.lucenemapper.annotation.FullText
import io.github.lucenemapper.annotation.SearchIgnore
import io.github.lucenemapper.annotation.SearchScore
import io.github.lucenemapper.annotation.Searchable
import io.github.lucenemapper.plain.LuceneMapper
import io.github.lucenemapper.search.Criteria.where
import java.nio.file.Path
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.AutoClose
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import org.springframework.data.mapping.MappingException

class DefaultsTest {

    @AutoClose
    private val app = Application()

    data class Cover(val colour: String)

    @Searchable(name = "Book")
    data class First(val id: String, val title: String, val shelf: String?, val cover: Cover)

    data class Jacket(val colour: String, val glossy: Boolean = true)

    @Searchable(name = "Book")
    data class Second(
        val id: String,
        val title: String,
        val cover: Jacket,
        val shelf: String = "unsorted",
        val stars: Int = 3,
        val lang: String = "en",
        val note: String? = "none",
        val tags: List<String> = listOf("new"),
        val slug: String = title.lowercase(),
        val isbn: Isbn = Isbn("0"),
        val copies: UInt = 4_000_000_000u,
    ) {
        var lent: Int = 7
    }

    @Searchable(name = "Book")
    data class Demanding(val id: String, val title: String, val lang: String)

    @Test
    fun `added properties take their defaults and are found by them`(@TempDir folder: Path) {
        Application(folder).use { it.save(First("1", "Dune", null, Cover("red"))) }

        Application(folder).use {
            val found = it.find<Second>(where("stars").`is`(3).and(where("lang").`is`("en"))).single()
            assertThat(found).isEqualTo(Second("1", "Dune", Jacket("red")))
            assertThat(found.lent).isEqualTo(7)
        }
    }

    @Test
    fun `added property without a default stops the migration and loses nothing`(@TempDir folder: Path) {
        val dune = First("1", "Dune", "A", Cover("red"))
        Application(folder).use { it.save(dune) }

        Application(folder).use {
            assertThatThrownBy { it.all<Demanding>() }.hasMessageContainingAll("Demanding.lang", "default value")
        }
        Application(folder).use { assertThat(it.all<First>()).containsExactly(dune) }
    }

    @Test
    fun `saved null and zero are not replaced by defaults`() {
        val book = Second("1", "Dune", Jacket("red", false), stars = 0, note = null, tags = emptyList(), copies = 0u)

        assertThat(app.readBack(book)).isEqualTo(book)
    }

    data class Account(
        val id: String,
        @SearchIgnore val secret: String = "none",
        @FullText(stored = false) val biography: String = "unknown",
        @Transient val session: String = "closed",
        @org.springframework.data.annotation.Transient val visits: Int = 1,
        @SearchIgnore val pin: UInt = 9u,
        @SearchScore val score: Float = -1f,
    )

    @Test
    fun `what is not stored comes back as its default`() {
        app.save(Account("1", "hunter2", "keeps bees", "open", 5, 1234u))

        assertThat(app.template.findById("1", Account::class.java)).contains(Account("1"))
        assertThat(app.template.search(Account::class.java).text("bees").list(9).single().score).isPositive()
    }

    data class Ignored(val id: String, @SearchIgnore val secret: String)

    data class Unstored(val id: String, @FullText(stored = false) val secret: String, val other: Int = 1)

    data class Passing(val id: String, @Transient val secret: String)

    data class Holder(val id: String, val inner: Ignored)

    @Test
    fun `class that could never be read back is refused before anything is saved`() {
        for (unreadable in listOf(Ignored("1", "x"), Unstored("1", "x"), Passing("1", "x"), Holder("1", Ignored("2", "x")))) {
            assertThatThrownBy { app.save(unreadable) }
                .isInstanceOf(MappingException::class.java)
                .hasMessageContainingAll("Cannot map", ".secret", "default value")
        }
    }

    @Test
    fun `plain mapper has the defaults too, and may still write what it cannot read`() {
        val mapper = LuceneMapper.create()

        assertThat(mapper.fromDocument(mapper.toDocument(Account("1", "x")), Account::class.java)).isEqualTo(Account("1"))
        assertThatThrownBy { mapper.fromDocument(mapper.toDocument(Ignored("1", "x")), Ignored::class.java) }
            .hasMessageContainingAll("Cannot read", "Ignored.secret")
    }

    data class Wide(
        val id: String,
        val a1: Int = 1, val a2: Int = 1, val a3: Int = 1, val a4: Int = 1, val a5: Int = 1, val a6: Int = 1,
        val b1: Int = 1, val b2: Int = 1, val b3: Int = 1, val b4: Int = 1, val b5: Int = 1, val b6: Int = 1,
        val c1: Int = 1, val c2: Int = 1, val c3: Int = 1, val c4: Int = 1, val c5: Int = 1, val c6: Int = 1,
        val d1: Int = 1, val d2: Int = 1, val d3: Int = 1, val d4: Int = 1, val d5: Int = 1, val d6: Int = 1,
        val e1: Int = 1, val e2: Int = 1, val e3: Int = 1, val e4: Int = 1, val e5: Int = 1, val e6: Int = 1,
        @SearchIgnore val lastOfFirstMask: Int = 31,
        @SearchIgnore val firstOfSecondMask: Int = 32,
        val kept: Int = 33,
    )

    @Test
    fun `defaults work beyond 32 parameters`() {
        assertThat(app.readBack(Wide("1", a1 = 5, lastOfFirstMask = 0, firstOfSecondMask = 0, kept = 6)))
            .isEqualTo(Wide("1", a1 = 5, kept = 6))
    }

    class Greeting(val id: String, text: String, loud: Boolean = false) {
        val text = if (loud) "$text!" else "$text."
        lateinit var author: String
        internal var seen = 0

        fun isSigned() = ::author.isInitialized
    }

    @Test
    fun `properties in a class's body are read back as they were`() {
        val found = app.readBack(Greeting("1", "Hello", loud = true).apply { seen = 2 })

        assertThat(listOf(found.text, found.seen, found.isSigned())).containsExactly("Hello!", 2, false)
    }

    data class Draft(val id: String? = null, val title: String, @SearchIgnore val editor: String = "nobody")

    @Test
    fun `generated id comes in a whole copy`() {
        val saved = app.template.save(Draft(title = "Dune", editor = "me"))

        assertThat(saved.id).isNotBlank()
        assertThat(saved).isEqualTo(Draft(saved.id, "Dune", "me"))
    }

    @JvmRecord
    data class Entry(val id: String, @SearchIgnore val secret: String = "none")

    @Test
    fun `record has its defaults`() {
        assertThat(app.readBack(Entry("1", "x"))).isEqualTo(Entry("1"))
    }
}
