package io.github.lucenemapper.kotlintests

import io.github.lucenemapper.LuceneTemplate
import io.github.lucenemapper.autoconfigure.AnalysisAutoConfiguration
import io.github.lucenemapper.autoconfigure.EmbeddedEngineAutoConfiguration
import io.github.lucenemapper.autoconfigure.LuceneAutoConfiguration
import io.github.lucenemapper.repository.RepositoryScanner
import io.github.lucenemapper.search.Criteria
import java.io.File
import java.nio.file.Files
import java.nio.file.Path
import java.util.concurrent.TimeUnit
import kotlin.reflect.KClass
import org.assertj.core.api.Assertions.assertThat
import org.springframework.boot.test.util.TestPropertyValues
import org.springframework.context.annotation.AnnotationConfigApplicationContext

/** The index in a folder or in memory, and at most one repository. */
class Application(folder: Path? = null, vararg settings: String, repository: KClass<*>? = null) : AutoCloseable {

    val context = AnnotationConfigApplicationContext().apply {
        TestPropertyValues.of(settings.asList() + listOfNotNull(folder?.let { "lucene.index-path=$it" })).applyTo(this)
        register(
            AnalysisAutoConfiguration::class.java,
            EmbeddedEngineAutoConfiguration::class.java,
            LuceneAutoConfiguration::class.java,
        )
        repository?.let { RepositoryScanner(this, environment, this).register(it.java) }
        refresh()
    }

    val template: LuceneTemplate = context.getBean(LuceneTemplate::class.java)

    fun save(vararg objects: Any) = objects.forEach { template.save(it) }

    inline fun <reified T : Any> all(): List<T> = template.search(T::class.java).list(100)

    inline fun <reified T : Any> find(criteria: Criteria): List<T> = template.search(T::class.java).filter(criteria).list(100)

    inline fun <reified T : Any> readBack(saved: T): T = template.save(saved).let { all<T>().single() }

    override fun close() = context.close()
}

val classPath: List<String> = System.getProperty("java.class.path").split(File.pathSeparator)

/** Runs a main class to its successful end in another JVM. */
fun runMain(main: KClass<*>, classPath: List<String>, folder: Path) {
    val log = Files.createTempFile(folder, "output", ".log")
    val java = Path.of(System.getProperty("java.home"), "bin", "java").toString()
    val path = classPath.joinToString(File.pathSeparator)
    val process = ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-Xmx256m", "-cp", path, main.java.name, "$folder")
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start()
    try {
        assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue()
        assertThat(process.exitValue()).describedAs("%s", Files.readString(log)).isZero()
    } finally {
        process.destroyForcibly()
    }
}
