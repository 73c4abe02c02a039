package io.github.lucenemapper.search;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.analysis.AnalyzerDefinition;
import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.contract.TextFixture.Note;
import io.github.lucenemapper.search.text.TextNode;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.testing.Soup;
import io.github.lucenemapper.testing.TestIndex;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.data.domain.PageRequest;

/**
 * The Jazzer target for typed text. The first byte picks the options and the rest is the text, which is parsed, run,
 * highlighted and completed. docs/reliability-tests.md has the command.
 */
public final class SearchBoxFuzzer {

    private static final String BODY =
            "<b>Running</b> & the red shoes of Éclair's café, in 東京都の図書館 with C++ and Wi-Fi in New York, J.R.R. PaymentGateway_v2.7 학교"
                    + " by van der Berg, 2.5 mg, WH-1000XM4, +1 415 555 0172, 2024-03-05";

    private static final TestIndex INDEX = open();

    private SearchBoxFuzzer() {}

    private static TestIndex open() {
        TestIndex.Options options = new TestIndex.Options();
        AnalyzerDefinition english =
                new AnalyzerDefinition(null, null, List.of(), null, List.of("nyc, new york", "a b, c => red"));
        options.analyzers = new Analyzers("english", Map.of("english", english), Map.of());
        TestIndex index = TestIndex.embedded(null, options);
        index.template().save(new Note("shown", "It", BODY, List.of("a", "b c"), "shown"));
        index.template().save(new Note("hidden", "qzxjkvw", BODY, List.of(), "hidden"));
        return index;
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        // UTF-8 cannot hold half a surrogate pair, so two control characters stand for the halves.
        String typed = new String(input, 1, input.length - 1, StandardCharsets.UTF_8)
                .replace('\1', '\uD83D')
                .replace('\2', '\uDE00');
        Search<Note> search = INDEX.template()
                .search(Note.class)
                .text(typed)
                .filter(where("secret").is("shown"));
        search = (input[0] & 1) == 0 ? search : search.allWords();
        search = (input[0] & 2) == 0 ? search : search.prefix();
        search = (input[0] & 12) != 12 ? search : search.typos();
        search = (input[0] & 192) == 0 ? search : search.forgiving();
        try {
            check(typed, search, input[0]);
        } catch (InvalidQueryException e) {
            assertThat(e).hasMessageContaining("query-depth");
        }
    }

    private static void check(String typed, Search<Note> search, byte options) {
        for (TextNode.Leaf leaf : TextRequest.parse(typed, Set.of(), "title"::equals, SearchLimits.defaults())
                .root()
                .wanted()) {
            assertThat(typed.startsWith(leaf.text(), leaf.offset())).isTrue();
        }
        SearchPage<Note> page = search.highlight(HighlightOptions.defaults().withFragmentSize(30), "body")
                .page(PageRequest.of(0, 5));
        assertThat(page.ignoredWords()).allMatch(typed::contains);
        for (SearchHit<Note> hit : page) {
            assertThat(hit.content().id()).isEqualTo("shown");
            hit.highlights("body").forEach(fragment -> Soup.assertFragmentOf(List.of(BODY), fragment));
            hit.highlights("body", typed).forEach(fragment -> Soup.assertFragmentOf(List.of(typed), fragment));
        }
        if ((options & 48) == 48) {
            String offered = search.suggest(3) + " " + page.didYouMean();
            assertThat(typed.contains("qzxjkvw") || !offered.contains("qzxjkvw"))
                    .isTrue();
        }
    }

    public static void fuzzerTearDown() {
        INDEX.close();
    }
}
