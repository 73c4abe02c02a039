package io.github.lucenemapper.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.autoconfigure.LuceneProperties;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/** Every key of the release, and every value of its enums, still binds. Lines are only ever added to the list. */
class ReleasedSettingsTest {

    @ParameterizedTest
    @CsvFileSource(resources = "/released-settings.txt", delimiter = '=')
    void releasedSettingStillBinds(String key, String value) {
        assertThat(binds(key, value)).isTrue();
        assertThatThrownBy(() -> binds(key + "-gone", value)).isInstanceOf(BindException.class);
    }

    private static boolean binds(String key, String value) {
        return new Binder(new MapConfigurationPropertySource(Map.of(key, value)))
                .bind(
                        "lucene",
                        Bindable.of(LuceneProperties.class),
                        new NoUnboundElementsBindHandler(BindHandler.DEFAULT))
                .isBound();
    }
}
