package io.github.lucenemapper.mapping;

import static io.github.lucenemapper.mapping.Models.MAPPINGS;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.plain.LuceneMapper;
import io.github.lucenemapper.schema.Row;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassLoadersTest {

    private static final String PREFIX = Reloaded.class.getName();
    private static final LuceneMapper PLAIN = LuceneMapper.create();

    /** An application's classes: package-private, with a private field, a subclass, an enum and JSON. */
    static class Reloaded {
        enum Mood {
            GLAD
        }

        interface Part {}

        record Wheel(int size) implements Part {}

        interface View {
            Mood mood();
        }

        private String id = "1";
        Mood mood = Mood.GLAD;
        List<Part> parts = List.of(new Wheel(3));
        Map<Mood, Wheel> byMood = Map.of(Mood.GLAD, new Wheel(4));
        AtomicReference<Wheel> spare = new AtomicReference<>(new Wheel(5));
    }

    @TempDir
    Path folder;

    /** Loads the application's classes from a jar of their own, before its parent, as the restart class loader does. */
    private URLClassLoader restart() throws IOException {
        Path jar = Files.createTempFile(folder, "application", ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Class<?> type : ClassLoadersTest.class.getNestMembers()) {
                String entry = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new JarEntry(entry));
                try (InputStream in = type.getResourceAsStream("/" + entry)) {
                    in.transferTo(out);
                }
            }
        }
        return new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (!name.startsWith(ClassLoadersTest.class.getName())) {
                    return super.loadClass(name, resolve);
                }
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : findClass(name);
            }
        };
    }

    private static Object sample(ClassLoader loader) throws ReflectiveOperationException {
        Constructor<?> constructor = loader.loadClass(PREFIX).getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    @Test
    void rowsOfOneLoaderReadAsTheClassesOfTheNext() throws Exception {
        try (URLClassLoader first = restart();
                URLClassLoader second = restart()) {
            Row row = Models.row(sample(first));
            TypeModel<?> model = MAPPINGS.model(second.loadClass(PREFIX));

            Object back = model.read(row, Float.NaN);

            assertThat(model.schema()).isEqualTo(row.schema());
            assertThat(back.getClass().getClassLoader()).isSameAs(second);
            assertThat(back)
                    .extracting("parts")
                    .isEqualTo(org.springframework.test.util.ReflectionTestUtils.getField(sample(second), "parts"));
        }
    }

    private WeakReference<ClassLoader> useAndDiscard() throws Exception {
        try (URLClassLoader loader = restart()) {
            Object sample = sample(loader);
            // Often enough for the JVM to specialise the handles.
            for (int i = 0; i < 300; i++) {
                Models.roundTrip(sample);
                PLAIN.fromDocument(PLAIN.toDocument(sample), sample.getClass());
            }
            Models.modelOf(sample).adopt(null, Models.row(sample).byName());
            Models.modelOf(sample)
                    .projection(loader.loadClass(PREFIX + "$View"))
                    .read(Models.row(sample), 1);
            return new WeakReference<>(loader);
        }
    }

    @Test
    void longLivedMappersDoNotPinADiscardedLoader() throws Exception {
        WeakReference<ClassLoader> loader = useAndDiscard();

        for (int i = 0; i < 10 && loader.get() != null; i++) {
            System.gc();
        }

        assertThat(loader.get()).isNull();
    }
}
