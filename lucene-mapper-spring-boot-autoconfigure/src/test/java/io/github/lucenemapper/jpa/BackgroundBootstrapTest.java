package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.jpa.shop.Book;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spring may build the entity manager factory on another thread, and Hibernate asks for beans from there. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BackgroundBootstrapTest {

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void applicationStartsAndItsFirstWriteIsIndexed(boolean lazy) {
        try (RunningShop shop = new RunningShop(
                List.of(RestartTest.EarlyAndLateWriter.class),
                DatabaseContract.Database.H2.newUrl(),
                "spring.main.lazy-initialization=" + lazy,
                "spring.data.jpa.repositories.bootstrap-mode=deferred",
                "spring.jpa.bootstrap=async")) {
            shop.bean(RestartTest.EarlyAndLateWriter.class);
            assertThat(shop.lucene().search(Book.class).text("early").list(5)).hasSize(1);
        }
    }
}
