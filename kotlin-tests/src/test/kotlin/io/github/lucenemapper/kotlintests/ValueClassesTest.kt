package io.github.lucenemapper.kotlintests

import io.github.lucenemapper.annotation.FullText
import io.github.lucenemapper.annotation.Keyword
import io.github.lucenemapper.search.Criteria.where
import java.nio.file.Path
import java.util.UUID
import kotlin.random.Random
import kotlin.random.nextUInt
import kotlin.random.nextULong
import kotlin.time.Duration
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.minutes
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.AutoClose
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import org.springframework.data.domain.Pageable
import org.springframework.data.domain.Sort

@JvmInline value class Isbn(val text: String)

@JvmInline value class Cents(val amount: Long)

@JvmInline value class Price(val cents: Cents)

@JvmInline value class Serial(val number: UInt)

@JvmInline value class Key(val uuid: UUID)

@JvmInline value class Tagged<T>(val value: T)

@JvmInline value class Remark(val text: String?)

class ValueClassesTest {

    @AutoClose
    private val app = Application()

    data class Offer(
        val id: Isbn,
        val price: Cents,
        val discount: Cents? = null,
        val sequel: Isbn? = null,
        val related: List<Isbn> = emptyList(),
        val byShop: Map<Isbn, Price> = emptyMap(),
        val list: Price? = null,
        val length: Duration = 1.hours,
        val remark: Remark = Remark("new"),
        @FullText val blurbs: List<Isbn> = emptyList(),
    ) {
        @get:Keyword
        val doubled: Cents get() = Cents(2 * price.amount)
    }

    private val cheap = Offer(Isbn("a"), Cents(5), remark = Remark(null), length = 5.minutes)
    private val dear = Offer(
        Isbn("b"), Cents(900), Cents(10), Isbn("a"), listOf(Isbn("c")), mapOf(Isbn("d") to Price(Cents(1))), Price(Cents(1000)),
        blurbs = listOf(Isbn("sandy planet")),
    )

    @Test
    fun `value class is its content wherever it stands`() {
        app.save(cheap, dear)

        assertThat(app.all<Offer>()).containsExactly(cheap, dear)
        for (criteria in listOf(
            where("id").`is`(Isbn("b")),
            where("price").greaterThan(Cents(5)),
            where("price").`is`(900),
            where("discount").`in`(listOf(Cents(10))),
            where("discount").isNotNull(),
            where("sequel").`is`(Isbn("a")),
            where("related").`is`(Isbn("c")),
            where("list").atLeast(Price(Cents(1000))),
            where("length").greaterThan(30.minutes),
            where("doubled").`is`(Cents(1800)),
            where("remark").`is`(Remark("new")),
        )) {
            assertThat(app.find<Offer>(criteria)).describedAs("%s", criteria).containsExactly(dear)
        }
        assertThat(app.template.search(Offer::class.java).text("planet").list(9)).containsExactly(dear)
    }

    data class ByNumber(val id: Cents)

    data class ByUnsigned(val id: ULong)

    data class BySerial(val id: Serial?)

    data class ByKey(val id: Key? = null)

    @Test
    fun `value class is an id`() {
        val generated = app.template.save(ByKey())
        for ((saved, id) in listOf(
            cheap to cheap.id,
            ByNumber(Cents(7)) to Cents(7),
            ByUnsigned(ULong.MAX_VALUE) to ULong.MAX_VALUE,
            BySerial(Serial(UInt.MAX_VALUE)) to Serial(UInt.MAX_VALUE),
            generated to generated.id!!,
        )) {
            app.save(saved)
            assertThat(app.template.findById(id, saved.javaClass)).contains(saved)
            app.template.deleteById(id, saved.javaClass)
            assertThat(app.template.count(saved.javaClass)).isZero()
        }
    }

    @Test
    fun `id of another value class is refused`() {
        assertThatThrownBy { app.template.findById(Cents(1), Offer::class.java) }.hasMessageContaining("of the type Isbn")
    }

    data class Counter(val id: String, val tiny: UByte, val small: UShort, val usual: UInt, val huge: ULong, val maybe: UInt?, val serial: Serial)

    private fun counter(id: Int, bits: UInt, huge: ULong) = Counter("$id", bits.toUByte(), bits.toUShort(), bits, huge, bits, Serial(bits))

    @Test
    fun `unsigned numbers filter and sort as they compare`() {
        val random = Random(java.lang.Long.getLong("seed", 1))
        val counters = List(30) { counter(it, random.nextUInt(), random.nextULong()) } +
            counter(30, 0u, 0u) + counter(31, UInt.MAX_VALUE, ULong.MAX_VALUE)
        app.template.saveAll(counters)

        fun <T : Comparable<T>> check(property: String, of: (Counter) -> T) {
            val sorted = app.template.search(Counter::class.java).sort(Sort.by(property)).list(99)
            assertThat(sorted.map(of)).describedAs(property).isEqualTo(counters.map(of).sorted())
            for (bound in counters.map(of)) {
                assertThat(app.find<Counter>(where(property).atLeast(bound)))
                    .describedAs("%s at least %s", property, bound)
                    .containsExactlyInAnyOrderElementsOf(counters.filter { of(it) >= bound })
            }
        }
        check("tiny") { it.tiny }
        check("small") { it.small }
        check("usual") { it.usual }
        check("huge") { it.huge }
        check("maybe") { it.maybe!! }
        check("serial") { it.serial.number }
    }

    @Test
    fun `unsigned number is shown, typed and exported as it is meant`(@TempDir folder: Path) {
        val counter = counter(1, 4_000_000_000u, ULong.MAX_VALUE)
        app.save(counter)
        val search = app.template.search(Counter::class.java)

        assertThat(search.facet("usual").page(Pageable.ofSize(1)).facet("usual").single().value()).isEqualTo("4000000000")
        assertThat(search.syntax("usual:4000000000 AND huge:18446744073709551615").list(9)).containsExactly(counter)
        assertThat(app.find<Counter>(where("usual").`is`(4_000_000_000L))).containsExactly(counter)
        val export = folder.resolve("export.jsonl")
        app.template.admin().exportTo(export)
        assertThat(export).content().contains("4000000000")
        Application().use {
            it.template.admin().importFrom(export)
            assertThat(it.all<Counter>()).containsExactly(counter)
        }
    }

    @OptIn(ExperimentalUnsignedTypes::class)
    class Samples(val id: String, val values: UIntArray, val bytes: UByteArray)

    @Test
    @OptIn(ExperimentalUnsignedTypes::class)
    fun `array's elements are unsigned`() {
        app.save(Samples("1", uintArrayOf(4_000_000_000u), ubyteArrayOf(200u)))

        val found = app.find<Samples>(where("values").greaterThan(5u)).single()
        assertThat(found.values.toList() + found.bytes.single().toUInt()).containsExactly(4_000_000_000u, 200u)
    }

    data class OfferView(val id: Isbn, val price: Cents?, val discount: Long?)

    interface Priced {
        val id: Isbn
        val price: Cents
        val discount: Cents?
    }

    @Test
    fun `projections hold value classes`() {
        app.save(dear)
        val search = app.template.search(Offer::class.java)

        assertThat(search.`as`(OfferView::class.java).list(9)).containsExactly(OfferView(Isbn("b"), Cents(900), 10))
        assertThat(search.`as`(Priced::class.java).list(9).flatMap { listOf(it.id, it.price, it.discount) })
            .containsExactly(Isbn("b"), Cents(900), Cents(10))
    }

    data class Generic(val id: String, val one: Tagged<String>, val many: List<Tagged<Int>>)

    @Test
    fun `generic value class is read back`() {
        val saved = Generic("1", Tagged("x"), listOf(Tagged(1)))

        assertThat(app.readBack(saved)).isEqualTo(saved)
        assertThat(app.find<Generic>(where("many").`is`(Tagged(1)))).containsExactly(saved)
    }

    data class Remarks(val id: String, val remark: Remark?)

    @Test
    fun `wrapped null that would come back as null is refused`() {
        assertThatThrownBy { app.save(Remarks("1", Remark(null))) }.hasMessageContainingAll("Remarks.remark", "holds null")
    }
}
