package io.github.lucenemapper.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.testing.Seeds;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceFormsTest {

    private static final List<String> WORDS = List.of(
            "Café",
            "cafe\u0301",
            "STRASSE",
            "Straße",
            "Bär",
            "Baer",
            "l'homme",
            "O’Malley",
            "Hobbit's",
            "Ant-Man",
            "3.14",
            "the",
            "ISTANBUL",
            "ﬁsh",
            "図書館",
            "Москва",
            "a_b",
            "rock",
            "Rocket");
    private static final List<String> GAPS = List.of(" ", " ", ", ", "\n", "\r\n  ", " - ", "/", "\u00a0", " ... ... ");

    @ParameterizedTest
    @ValueSource(strings = {"standard", "english", "german", "french", "turkish"})
    void aLongTextGivesWhatAnalyzingAllOfItDoes(String name) {
        NamedAnalyzer analyzer = Analyzers.builtIn().get(name);
        Random random = Seeds.random("surfaceForms");
        for (int round = 0; round < 300; round++) {
            StringBuilder text = new StringBuilder();
            while (text.length() < 1_500) {
                text.append(random.nextInt(3) == 0 ? WORDS.get(random.nextInt(WORDS.size())) : "w" + random.nextInt(99))
                        .append(GAPS.get(random.nextInt(GAPS.size())));
            }
            List<String> all = SurfaceForms.words(analyzer, text.toString()).stream()
                    .map(Token::term)
                    .toList();
            int start = random.nextInt(all.size() - 3);
            List<String> words = all.subList(start, start + 1 + random.nextInt(3));

            assertThat(SurfaceForms.find(analyzer, text.toString(), words))
                    .as("%s", words)
                    .isEqualTo(SurfaceForms.findIn(analyzer, text.toString(), words));
        }
    }
}
