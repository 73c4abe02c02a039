package io.github.lucenemapper.files.extract;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tika.metadata.Message;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.jspecify.annotations.Nullable;

/** What a document says about itself, less what programs fill in when its author says nothing. */
record DocumentProperties(Metadata metadata) {

    private static final Pattern PLACEHOLDER_TITLE = Pattern.compile(
            "(slide|folie|diapositiv[aeo]|dia|slajd|snímek|слайд|幻灯片|スライド|슬라이드) ?1"
                    + "|(doc|document|presentation|book)\\d+|untitled( document| presentation| spreadsheet|[ -]?\\d+)?"
                    + "|no slide title|powerpoint[ -](pr.senta\\p{L}+|演示文稿|プレゼンテーション)"
                    + "|(a?pr.senta\\p{L}+|презентация)( standard)?( d[eio])? powerpoint",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    /** What Office calls a document that it prints to PDF. */
    private static final Pattern PRINT_JOB =
            Pattern.compile("Microsoft (?:Word|Excel|PowerPoint) - (.+?)(?:\\.(?:doc|xls|ppt|rtf)[xm]?)?");

    private static final Pattern PERSON_HEADER =
            Pattern.compile("(?i)Message[-:](From|To|Cc|Bcc|Recipient)(-(Name|Display-Name|Email|Address))?");

    /** An unset date is saved as the start of 1601, 1900 or 1970. */
    private static final Instant EARLIEST = Instant.parse("1900-01-03T00:00:00Z");

    private static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

    @Nullable
    String title() {
        String title = CollectedText.oneLine(metadata.get(TikaCoreProperties.TITLE));
        if (title.isEmpty()) {
            return null;
        }
        if (isMail()) {
            return title;
        }
        Matcher printed = PRINT_JOB.matcher(title);
        String own = printed.matches() ? printed.group(1) : title;
        return PLACEHOLDER_TITLE.matcher(own).matches() ? null : own;
    }

    /** Returns a sender's name, or else address; or a document's authors. */
    @Nullable
    String author() {
        List<String> keys = List.of(
                Message.MESSAGE_FROM_NAME.getName(),
                TikaCoreProperties.CREATOR.getName(),
                Message.MESSAGE_FROM,
                "author");
        return keys.stream()
                .map(key -> values(key).distinct().collect(Collectors.joining(", ")))
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElse(null);
    }

    @Nullable
    Instant date() {
        return Stream.of(TikaCoreProperties.CREATED, TikaCoreProperties.MODIFIED)
                .map(metadata::getDate)
                .filter(Objects::nonNull)
                .map(Date::toInstant)
                .filter(date -> date.isAfter(EARLIEST) && date.isBefore(LATEST) && date.getEpochSecond() != 0)
                .findFirst()
                .orElse(null);
    }

    /** Returns the names and addresses of a mail's sender and recipients, the sender first. */
    List<String> correspondents() {
        List<String> people = new ArrayList<>();
        values(Message.MESSAGE_FROM).forEach(people::add);
        String sender = String.join(" ", people);
        Arrays.stream(metadata.names())
                .filter(PERSON_HEADER.asMatchPredicate())
                .sorted()
                .flatMap(this::values)
                .distinct()
                // An address within Exchange is a directory path that no reader sees.
                .filter(person -> !isPartOf(sender, person) && !person.regionMatches(true, 0, "/o=", 0, 3))
                .forEach(people::add);
        return people;
    }

    private static boolean isPartOf(String sender, String person) {
        return sender.equals(person) || sender.startsWith(person + " <") || sender.endsWith("<" + person + ">");
    }

    private boolean isMail() {
        return metadata.get(Message.MESSAGE_FROM) != null;
    }

    private Stream<String> values(String key) {
        return Arrays.stream(metadata.getValues(key))
                .map(CollectedText::oneLine)
                .filter(value -> !value.isEmpty());
    }
}
