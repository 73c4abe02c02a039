package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.Rollout.ClassVersion;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The versions of classes that this instance uses, each under its {@code Generation.version()}. Threads share it. */
final class UsedVersions {

    private final Map<String, ClassVersion> classes = new ConcurrentHashMap<>();
    private final Set<String> prepared = ConcurrentHashMap.newKeySet();

    void add(String version, ClassVersion classVersion) {
        classes.put(version, classVersion);
    }

    void markPrepared(String version) {
        prepared.add(version);
    }

    boolean contains(String version) {
        return classes.containsKey(version);
    }

    Optional<ClassVersion> find(String version) {
        return Optional.ofNullable(classes.get(version));
    }

    boolean followsSource(String version) {
        return find(version).filter(ClassVersion::followsSource).isPresent();
    }

    /** Returns those whose types have been prepared, and which therefore ought to have a generation. */
    Set<String> prepared() {
        return Set.copyOf(prepared);
    }
}
