package io.github.lucenemapper.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A page of the manual. */
record Page(String text) {

    static Page named(String name) {
        try {
            return new Page(Files.readString(Path.of("../docs", name)).replace("\r\n", "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> blocks(String language) {
        return matches("(?s)```" + language + "\n(.*?)```").stream()
                .map(block -> block.group(1))
                .toList();
    }

    /** Returns every match, and fails if there is none. */
    List<MatchResult> matches(String pattern) {
        List<MatchResult> matches =
                Pattern.compile(pattern).matcher(text).results().toList();
        assertThat(matches).as(pattern).isNotEmpty();
        return matches;
    }
}
