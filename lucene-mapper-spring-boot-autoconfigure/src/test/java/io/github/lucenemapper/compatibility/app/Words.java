package io.github.lucenemapper.compatibility.app;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded text from a small vocabulary, full of near neighbours that a change to analysis or matching would join or part. */
final class Words {

    private static final List<String> VOCABULARY = List.of("""
            the of and a to in is not it who run runs running runner ran organ organs organize organization university
            universe universal desert deserts dessert deserted planet planets plant plane plan planning harry hurry potter
            pottery porter power bank powerbank banking ant man antman Ant-Man spider-man O'Malley omalley malley don't
            king's kings king J.R.R. jrr U.S.A. usa annual_budget annual budget PaymentGateway payment gateway RT2050 rt
            2050 KX-4471 kx4471 4471 3.14 1,000 1000 1984 1985 café cafe Müller muller naïve Straße strasse ÉCOLE e-mail
            email mail C++ C# wi-fi wifi example.com москва Москве 東京 東京都 京都 whale whales whaling while white mouse
            mice child children happy happiness happily generous general generally
            """.strip().split("\\s+"));

    private final Random random;

    Words(Random random) {
        this.random = random;
    }

    String word() {
        return VOCABULARY.get(random.nextInt(VOCABULARY.size()));
    }

    /** A word that means nothing but itself in any syntax. */
    String plain() {
        return Stream.generate(this::word)
                .filter(word -> word.matches("[a-z]{4,}"))
                .findFirst()
                .orElseThrow();
    }

    String text(int most) {
        return Stream.generate(this::word).limit(1 + random.nextInt(most)).collect(Collectors.joining(" "));
    }

    /** Up to three words that stand together in the text. */
    String partOf(String text) {
        List<String> words = List.of(text.split(" "));
        int from = random.nextInt(words.size());
        return String.join(" ", words.subList(from, Math.min(words.size(), from + 2 + random.nextInt(2))));
    }

    String misspelt() {
        StringBuilder word = new StringBuilder(plain());
        int at = random.nextInt(word.length() - 1);
        return switch (random.nextInt(3)) {
            case 0 -> word.deleteCharAt(at).toString();
            case 1 -> word.insert(at, 'e').toString();
            default -> word.insert(at + 2, word.charAt(at)).deleteCharAt(at).toString();
        };
    }

    String unfinished() {
        String word = word();
        return word.substring(0, 1 + random.nextInt(word.length()));
    }
}
