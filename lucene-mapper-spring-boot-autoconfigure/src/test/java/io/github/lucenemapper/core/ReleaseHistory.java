package io.github.lucenemapper.core;

import io.github.lucenemapper.core.GeneratedRelease.Kind;
import io.github.lucenemapper.core.GeneratedRelease.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Makes each next release of a class by a random change, or by going back to an earlier one. */
final class ReleaseHistory {

    final List<GeneratedRelease> releases = new ArrayList<>();

    /** The lineages of properties that stood side by side and were then made one. */
    final Set<Integer> merged = new HashSet<>();

    private final Random random;
    private int names;

    ReleaseHistory(Random random) {
        this.random = random;
    }

    GeneratedRelease next() {
        GeneratedRelease next = releases.isEmpty()
                ? new GeneratedRelease("Type" + letters(), List.of(), List.of(fresh(), fresh(), fresh()))
                : changed(releases.get(releases.size() - 1));
        releases.add(next);
        return next;
    }

    private GeneratedRelease changed(GeneratedRelease last) {
        return switch (random.nextInt(12)) {
            case 0, 1 -> any(releases);
            case 2 -> new GeneratedRelease("Type" + letters(), maybe(last.formerly(), last.name()), last.slots());
            case 3 -> {
                String earlier = any(releases).name();
                List<String> formerly = earlier.equals(last.name()) ? last.formerly() : with(last.formerly(), earlier);
                yield new GeneratedRelease(last.name(), formerly, last.slots());
            }
            default -> new GeneratedRelease(last.name(), last.formerly(), changed(last.slots()));
        };
    }

    private List<Slot> changed(List<Slot> last) {
        List<Slot> slots = new ArrayList<>(last);
        if (slots.isEmpty()) {
            return List.of(fresh());
        }
        Slot slot = slots.remove(random.nextInt(slots.size()));
        switch (random.nextInt(10)) {
            case 0 -> slots.addAll(List.of(slot, fresh()));
            case 1 -> {}
            case 2 -> slots.add(new Slot(slot.lineage(), slot.name(), slot.formerly(), any(List.of(Kind.values()))));
            case 3 -> slots.add(slots.isEmpty() ? slot : merge(slot, slots.remove(0)));
            case 4, 5, 6 ->
                slots.add(new Slot(slot.lineage(), "p" + letters(), maybe(slot.formerly(), slot.name()), slot.kind()));
            default -> {
                slots.add(slot);
                slots.replaceAll(this::withLateFormerly);
            }
        }
        return slots;
    }

    private Slot merge(Slot kept, Slot gone) {
        merged.addAll(List.of(kept.lineage(), gone.lineage()));
        return new Slot(kept.lineage(), kept.name(), with(kept.formerly(), gone.name()), kept.kind());
    }

    private Slot withLateFormerly(Slot slot) {
        List<String> others = releases.stream()
                .flatMap(release -> release.slots().stream())
                .filter(other -> other.lineage() == slot.lineage())
                .map(Slot::name)
                .filter(name -> !name.equals(slot.name()))
                .toList();
        return others.isEmpty()
                ? slot
                : new Slot(slot.lineage(), slot.name(), with(slot.formerly(), any(others)), slot.kind());
    }

    private Slot fresh() {
        return new Slot(names, "p" + letters(), List.of(), any(List.of(Kind.values())));
    }

    /** No name is the start of another, so that the log can be searched for each. */
    private String letters() {
        names++;
        return "" + (char) ('A' + names / 26) + (char) ('a' + names % 26);
    }

    private List<String> maybe(List<String> formerly, String name) {
        return random.nextBoolean() ? with(formerly, name) : List.of();
    }

    private static List<String> with(List<String> names, String name) {
        return Stream.concat(names.stream(), Stream.of(name)).distinct().toList();
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
