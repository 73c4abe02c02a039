package io.github.lucenemapper.kotlintests

import io.github.lucenemapper.kotlintests.DefaultsTest.Cover
import io.github.lucenemapper.kotlintests.DefaultsTest.First
import io.github.lucenemapper.annotation.Searchable
import io.github.lucenemapper.search.Criteria.where
import java.nio.file.Path
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import org.springframework.core.KotlinDetector

class WithoutKotlinReflectTest {

    @Searchable(name = "Book")
    data class Grown(val id: Isbn, val title: String, val stars: Int = 3, val state: State = State.Draft, val discount: Cents? = Cents(1))

    object Main {
        @JvmStatic
        fun main(arguments: Array<String>) {
            assertThat(KotlinDetector.isKotlinReflectPresent()).isFalse()
            val folder = Path.of(arguments[0], "index")
            Application(folder).use { it.save(First("1", "Dune", null, Cover("red"))) }
            Application(folder).use {
                val dune = Grown(Isbn("1"), "Dune")
                assertThat(it.find<Grown>(where("discount").`is`(Cents(1)))).containsExactly(dune)
                assertThat(it.template.findById(Isbn("1"), Grown::class.java)).contains(dune)
                assertThatThrownBy { it.all<DefaultsTest.Ignored>() }.hasMessageContainingAll("Cannot map", "Ignored.secret")
                assertThatThrownBy { it.all<ValueClassesTest.Counter>() }.hasMessageContaining("org.jetbrains.kotlin:kotlin-reflect")
            }
        }
    }

    @Test
    fun `classes work, or say what to add`(@TempDir folder: Path) {
        runMain(Main::class, classPath.filter { "kotlin-reflect" !in it }, folder)
    }
}
