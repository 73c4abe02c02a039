package io.github.lucenemapper.kotlintests

import io.github.lucenemapper.LuceneTemplate
import io.github.lucenemapper.annotation.Keyword
import io.github.lucenemapper.annotation.SearchDeserializer
import io.github.lucenemapper.annotation.SearchIgnore
import io.github.lucenemapper.annotation.SearchSerializer
import io.github.lucenemapper.annotation.Searchable
import io.github.lucenemapper.kotlintests.ClassKindsTest.Size
import io.github.lucenemapper.search.Criteria.where
import java.nio.file.Path
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.BeforeAll
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.TestInstance
import org.junit.jupiter.api.condition.EnabledIfSystemProperty
import org.junit.jupiter.api.extension.ExtendWith
import org.junit.jupiter.api.io.TempDir
import org.springframework.boot.test.system.CapturedOutput
import org.springframework.boot.test.system.OutputCaptureExtension
import org.springframework.data.geo.Box
import org.springframework.data.geo.Point
import org.springframework.data.jdbc.core.mapping.AggregateReference
import org.springframework.util.FileSystemUtils

/** The released jar writes an index of Kotlin classes. `-Dreleased=PATH` names a built checkout of the release. */
@EnabledIfSystemProperty(named = "released", matches = ".+", disabledReason = "It needs the released jar. Run .ci/run compatibility.")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@ExtendWith(OutputCaptureExtension::class)
class ReleasedKotlinIndexTest {

    data class Plain(val id: Isbn, val price: Cents, val sequel: Isbn?, val state: State, val stars: Int = 3)

    @Searchable(name = "Meter")
    data class Meter(val id: UInt, val reading: UInt, val total: ULong)

    @Searchable(name = "Meter")
    data class ReorderedMeter(val id: UInt, val total: ULong, val reading: UInt)

    sealed interface Reading

    data class Counted(val count: UInt, val size: Size) : Reading {
        companion object {
            @SearchSerializer("size")
            fun write(size: Size) = "${size.width}x${size.height}"

            @SearchDeserializer("size")
            fun read(text: String) = text.split("x").let { Size(it[0].toInt(), it[1].toInt()) }
        }
    }

    data class Log(val id: String, val last: Reading)

    data class Computed(val id: String, val price: Cents) {
        @get:Keyword
        val doubled: Cents get() = Cents(2 * price.amount)
    }

    class Spot(x: Double, y: Double) : Point(x, y)

    @Searchable(name = "Shop")
    data class Shop(val id: String, val spot: Spot, val owner: AggregateReference<Plain, Long>)

    @Searchable(name = "Shop")
    data class ReorderedShop(val id: String, val owner: AggregateReference<Plain, Long>, val spot: Spot)

    data class Unreadable(val id: String, @SearchIgnore val secret: String)

    object Release {
        val objects = listOf(
            Plain(Isbn("1"), Cents(900), Isbn("2"), State.Draft),
            Meter(4_000_000_001u, 4_000_000_000u, ULong.MAX_VALUE),
            Log("1", Counted(4_000_000_000u, Size(4, 3))),
            Computed("1", Cents(2)),
            ClassKindsTest.Picture("1", Size(4, 3), Size(5, 4)),
            Shop("1", Spot(2.35, 48.86), AggregateReference.to(7L)),
        )

        @JvmStatic
        fun main(arguments: Array<String>) {
            assertThat(LuceneTemplate::class.java.protectionDomain.codeSource.location.path).endsWith(".jar")
            Application(Path.of(arguments[0], "index")).use { it.save(*objects.toTypedArray(), Unreadable("1", "x")) }
        }
    }

    private lateinit var released: Path

    @BeforeAll
    fun letTheReleaseWrite(@TempDir folder: Path) {
        val library = "lucene-mapper-spring-boot-autoconfigure"
        val jar = Path.of(System.getProperty("released"), library, "target", "$library-0.1.0-SNAPSHOT.jar")
        runMain(Release::class, classPath.map { if (library in it) "$jar" else it }, folder)
        released = folder.resolve("index")
    }

    private fun open(folder: Path, vararg settings: String): Application {
        FileSystemUtils.copyRecursively(released, folder)
        return Application(folder, *settings)
    }

    @Test
    fun `everything opens whole with no migration`(@TempDir folder: Path, output: CapturedOutput) {
        open(folder, "lucene.on-mapping-change=fail").use {
            for (saved in Release.objects) {
                assertThat(it.template.search(saved.javaClass).list(9)).containsExactly(saved)
                it.save(saved)
                assertThat(it.template.search(saved.javaClass).list(9)).containsExactly(saved)
            }
            assertThat(it.template.findById(4_000_000_001u, Meter::class.java)).isPresent()
            assertThat(it.find<Meter>(where("reading").`is`(4_000_000_000u))).hasSize(1)
            assertThat(it.find<Plain>(where("price").`is`(Cents(900)))).hasSize(1)
            assertThat(it.template.count(Unreadable::class.java)).isOne()
        }
        assertThat(output.all).contains("Meter keeps the mapping", "Unreadable.secret").doesNotContain("Plain keeps")
    }

    @Test
    fun `change of the mapping brings today's`(@TempDir folder: Path) {
        open(folder).use {
            assertThat(it.find<ReorderedMeter>(where("reading").greaterThan(5u)))
                .containsExactly(ReorderedMeter(4_000_000_001u, ULong.MAX_VALUE, 4_000_000_000u))
            assertThat(it.template.findById(4_000_000_001u, ReorderedMeter::class.java)).isPresent()
            val inFrance = where("spot").within(Box(Point(-5.0, 42.0), Point(8.0, 51.0)))
            assertThat(it.find<ReorderedShop>(inFrance.and(where("owner").`is`(7))))
                .containsExactly(ReorderedShop("1", AggregateReference.to(7L), Spot(2.35, 48.86)))
        }
    }
}
