package io.github.lucenemapper.contract;

import io.github.lucenemapper.search.Search;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddedExplanationTest extends ExplanationContract {

    /** This is not in the contract, as it would cost a cluster hundreds of requests. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "the desert",
                "+desert spi* -war",
                "lost in deserts",
                "dune OR desrt",
                "what is the war for the spice of that desrt planet about"
            })
    void sharesAddUpInEveryWayOfReadingAText(String text) {
        novels();
        template().save(new Review(1, "Lost in deserts", "A lone desert, and much spice"));
        Search<Stocked> both = template().search(Stocked.class).explain().text(text);

        assertSharesAddUp(both);
        assertSharesAddUp(both.forgiving());
        assertSharesAddUp(both.typos().prefix());
    }
}
