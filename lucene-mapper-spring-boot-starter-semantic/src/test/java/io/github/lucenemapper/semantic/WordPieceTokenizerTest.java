package io.github.lucenemapper.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WordPieceTokenizerTest {

    private final WordPieceTokenizer small = new WordPieceTokenizer(
            Map.of("[CLS]", 1, "[SEP]", 2, "[UNK]", 3, "un", 4, "##able", 5, "##a", 6, "cafe", 7, "$", 8, "中", 9), 6);

    @Test
    void givesTheNumbersOfBertsVocabulary() throws IOException {
        assertThat(MiniLmModel.tokenizer().encode("Hello, World!")).containsExactly(101, 7592, 1010, 2088, 999, 102);
    }

    @Test
    void takesTheLongestPiecesAndGivesUpOnAWholeWord() {
        assertThat(small.encode("unable")).containsExactly(1, 4, 5, 2);
        assertThat(small.encode("unablex un")).containsExactly(1, 3, 4, 2);
        assertThat(small.encode("un" + "a".repeat(200))).containsExactly(1, 3, 2);
    }

    @Test
    void dropsCaseAccentsAndInvisibleCharacters() {
        assertThat(small.encode("CA\u00adFÉ\u00a0un\0")).containsExactly(1, 7, 4, 2);
        assertThat(small.encode(" \n")).containsExactly(1, 2);
    }

    @Test
    void partsSymbolsAndIdeographsFromTheirNeighbours() {
        assertThat(small.encode("$un中中")).containsExactly(1, 8, 4, 9, 9, 2);
    }

    @Test
    void endsALongTextWithTheMarker() {
        assertThat(small.encode("un unable unable unable")).containsExactly(1, 4, 4, 5, 4, 2);
    }
}
