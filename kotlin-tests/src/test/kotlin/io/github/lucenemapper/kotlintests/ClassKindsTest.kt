package io.github.lucenemapper.kotlintests

import io.github.lucenemapper.annotation.Keyword
import io.github.lucenemapper.annotation.SearchDeserializer
import io.github.lucenemapper.annotation.SearchSerializer
import io.github.lucenemapper.search.Criteria.where
import kotlin.properties.Delegates
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.AutoClose
import org.junit.jupiter.api.Test

sealed class State(val label: String) {
    object Draft : State("draft")

    data object Withdrawn : State("withdrawn")

    class Published(val year: Int) : State("published") {
        companion object {
            @JvmField val INSTANCE = Published(0)
        }
    }

    companion object Unknown : Marker
}

interface Marker

private object Hidden : Marker

class ClassKindsTest {

    @AutoClose
    private val app = Application()

    data class Post(val id: String, val state: State, val history: List<State>, val markers: Map<String, Marker>, val only: State.Draft)

    @Test
    fun `objects come back as their one instance`() {
        val markers = mapOf("companion" to State.Unknown, "private" to Hidden)
        val found = app.readBack(Post("1", State.Draft, listOf(State.Withdrawn, State.Published(1965)), markers, State.Draft))

        assertThat(found.state).isSameAs(State.Draft).isSameAs(found.only)
        assertThat(found.history[0]).isSameAs(State.Withdrawn)
        assertThat((found.history[1] as State.Published).year).isEqualTo(1965)
        assertThat(found.markers).isEqualTo(markers)
        assertThat(app.find<Post>(where("state.label").`is`("draft"))).hasSize(1)
    }

    class Person(val id: String, val name: String) {
        val shout by lazy { name.uppercase() }

        @get:Keyword
        val initial by lazy { name.take(1) }

        var age by Delegates.observable(0) { _, _, _ -> }
    }

    @Test
    fun `delegated properties are their values`() {
        val found = app.readBack(Person("1", "Ada").apply { age = 36 })

        assertThat(listOf(found.shout, found.age)).containsExactly("ADA", 36)
        assertThat(app.find<Person>(where("initial").`is`("A").and(where("age").`is`(36)))).hasSize(1)
    }

    class Misplaced(val id: String) {
        @delegate:Keyword
        val code by lazy { id }
    }

    @Test
    fun `annotation on a delegate names the right place`() {
        assertThatThrownBy { app.save(Misplaced("1")) }.hasMessageContainingAll("Misplaced.code", "@get:")
    }

    data class Size(val width: Int, val height: Int)

    data class Picture(val id: String, val size: Size, val frame: Size) {
        companion object Formats {
            @SearchSerializer("size")
            private fun write(size: Size) = "${size.width}x${size.height}"

            @SearchDeserializer("size")
            fun read(text: String) = text.split("x").let { Size(it[0].toInt(), it[1].toInt()) }

            @JvmStatic
            @SearchSerializer("frame")
            fun writeFrame(size: Size) = write(size)

            @JvmStatic
            @SearchDeserializer("frame")
            fun readFrame(text: String) = read(text)
        }
    }

    @Test
    fun `companion's serializers count with or without JvmStatic`() {
        val picture = Picture("1", Size(4, 3), Size(5, 4))
        app.save(picture)

        assertThat(app.find<Picture>(where("size").`is`("4x3").and(where("frame").`is`(Size(5, 4))))).containsExactly(picture)
    }

    data class Edition(val id: String, val isbn: Isbn, val price: Cents) {
        companion object {
            @SearchSerializer("isbn")
            fun write(isbn: Isbn) = "urn:${isbn.text}"

            @SearchDeserializer("isbn")
            fun read(text: String) = Isbn(text.removePrefix("urn:"))

            @SearchSerializer("price")
            fun writePrice(price: Cents) = "${price.amount} cents"

            @SearchDeserializer("price")
            fun readPrice(text: String) = Cents(text.substringBefore(' ').toLong())
        }
    }

    @Test
    fun `serializer may take a value class`() {
        val edition = Edition("1", Isbn("7"), Cents(250))
        app.save(edition)

        assertThat(app.find<Edition>(where("isbn").`is`(Isbn("7")).and(where("price").`is`(Cents(250))))).containsExactly(edition)
    }
}
