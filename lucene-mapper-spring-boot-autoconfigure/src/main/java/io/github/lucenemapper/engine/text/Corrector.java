package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Corrects the words of a text that no visible object has, and the spaces between them. */
@Internal
public final class Corrector {

    /** So many of a word's nearest neighbours choose among its corrections. Further ones say little about it. */
    private static final int MAX_CONTEXT = 4;

    private Corrector() {}

    /** Returns the text with its unknown words corrected and all else as typed, if there is a correction. */
    public static Optional<String> didYouMean(VisibleObjects visible, Analyzers analyzers, TextRequest request) {
        List<TypoCandidate> words = TypoCandidate.in(request, analyzers, visible.types());
        return visible.settle(() -> {
            List<Correction> respaced = Spacing.corrections(visible, request);
            List<Spelling> spellings = words.stream()
                    .filter(word -> respaced.stream().noneMatch(word::isWithin))
                    .map(word -> new Spelling(visible, word))
                    .toList();
            List<Correction> corrections = new ArrayList<>(respaced);
            for (int i = 0; i < spellings.size(); i++) {
                Spelling word = spellings.get(i);
                Correction correction = word.isDoubtful() ? word.correction(context(visible, spellings, i)) : null;
                if (correction != null) {
                    corrections.add(correction);
                }
            }
            corrections.sort(Comparator.comparingInt(Correction::start));
            return Correction.apply(request.text(), corrections);
        });
    }

    /** Returns as many of the other words as some object has together, the nearest first. */
    private static List<Spelling> context(VisibleObjects visible, List<Spelling> spellings, int word) {
        List<Integer> nearestFirst = IntStream.range(0, spellings.size())
                .filter(other -> other != word)
                .boxed()
                .sorted(Comparator.comparingInt(other -> Math.abs(other - word)))
                .toList();
        List<Spelling> together = new ArrayList<>();
        for (int i = 0; i < nearestFirst.size() && together.size() < MAX_CONTEXT; i++) {
            together.add(spellings.get(nearestFirst.get(i)));
            if (!visible.exists(type -> Spelling.together(together, type))) {
                together.remove(together.size() - 1);
            }
        }
        return together;
    }
}
