package io.github.lucenemapper.compatibility.app;

import static io.github.lucenemapper.search.Criteria.where;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.compatibility.app.Archive.Article;
import io.github.lucenemapper.compatibility.app.Archive.Articles;
import io.github.lucenemapper.compatibility.app.Archive.Oddities;
import io.github.lucenemapper.compatibility.app.Archive.Stories;
import io.github.lucenemapper.compatibility.app.Archive.Story;
import io.github.lucenemapper.compatibility.app.Archive.Volume;
import io.github.lucenemapper.compatibility.app.Archive.Writing;
import io.github.lucenemapper.compatibility.app.Archive.Writings;
import io.github.lucenemapper.files.IndexedFile;
import io.github.lucenemapper.mapping.Everything;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.testing.Seeds;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Metrics;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Runs seeded searches and notes which objects each one matches. Order and scores may improve, so they are left out. */
public final class Inquiry {

    private final Random random = Seeds.random("Inquiry");
    private final Words words = new Words(random);
    private final Properties answers = new Properties();
    private final LuceneTemplate template;
    private final Content content;

    private Inquiry(LuceneTemplate template, Content content) {
        this.template = template;
        this.content = content;
    }

    /** Returns the sorted ids of the matches, under a description of each search. */
    public static Properties answers(ApplicationContext application, Content content) {
        Inquiry inquiry = new Inquiry(application.getBean(LuceneTemplate.class), content);
        inquiry.searchWritings(Article.class, application.getBean(Articles.class));
        inquiry.searchWritings(Story.class, application.getBean(Stories.class));
        inquiry.filterEveryKindOfValue();
        inquiry.searchEntitiesAndFiles();
        return inquiry.answers;
    }

    private <T extends Writing> void searchWritings(Class<T> type, Writings<T> repository) {
        Search<T> all = template.search(type);
        List<Writing> samples =
                content.writings.stream().filter(type::isInstance).toList();
        String name = type.getSimpleName();
        for (int i = 0; i < 130; i++) {
            String text = typed(i, pick(samples));
            String about = name + ".text(" + text + ")";
            Search<T> search = all.text(text);
            if (random.nextInt(3) == 0) {
                about += ".typos()";
                search = search.typos();
            }
            if (random.nextInt(3) == 0) {
                about += ".prefix()";
                search = search.prefix();
            }
            if (random.nextInt(3) == 0) {
                about += ".allWords()";
                search = search.allWords();
            }
            if (random.nextInt(4) == 0) {
                String property = pick(List.of("title", "hidden", "remark", "tags", "publisher.name"));
                about += ".in(" + property + ")";
                search = search.in(property);
            }
            note(about, search, each -> each.id);
        }
        for (int i = 0; i < 30; i++) {
            String query = syntax(i, pick(samples));
            note(name + ".syntax(" + query + ")", all.syntax(query), each -> each.id);
        }
        for (int i = 0; i < 6; i++) {
            filterWritings(name, all, pick(samples));
            callRepository(name, repository, pick(samples));
        }
    }

    private String typed(int round, Writing sample) {
        return switch (round % 13) {
            case 0, 1, 2 -> words.word();
            case 3 -> words.text(4);
            case 4 -> words.misspelt();
            case 5 -> words.word() + " " + words.misspelt();
            case 6 -> words.word() + " " + words.unfinished();
            case 7 -> '"' + words.partOf(sample.body) + '"';
            case 8 -> "+" + words.word() + " " + words.word() + " -" + words.word();
            case 9 -> words.unfinished() + "*";
            case 10 -> "(" + words.word() + " OR " + words.word() + ") AND " + words.word();
            case 11 -> "title:" + words.word() + " " + words.word();
            default -> sample.title;
        };
    }

    private String syntax(int round, Writing sample) {
        return switch (round % 10) {
            case 0 -> words.plain() + " " + words.plain();
            case 1 -> "+" + words.plain() + " -hidden:" + words.plain();
            case 2 -> "body:\"" + words.partOf(sample.body) + '"';
            case 3 -> "body:\"" + words.plain() + " " + words.plain() + "\"~9";
            case 4 -> "title:" + words.plain().substring(0, 3) + "*";
            case 5 -> "body:" + words.plain().replaceFirst("(?<=.).", "?");
            case 6 -> "body:/" + words.plain().substring(0, 2) + ".*[gs]/";
            case 7 -> words.misspelt() + "~1";
            case 8 -> "year:[1930 TO 1990} AND (" + words.plain() + " OR NOT tags:*)";
            default -> "hidden:\"" + words.word() + '"';
        };
    }

    private void filterWritings(String name, Search<? extends Writing> all, Writing sample) {
        String some = words.partOf(sample.body);
        String word = words.word();
        String start = words.unfinished();
        Map<String, Criteria> filters = Map.of(
                "body matchesWords " + some, where("body").matchesWords(some),
                "hidden matchesWords " + word, where("hidden").matchesWords(word),
                "tags matchesWords " + word, where("tags").matchesWords(word),
                "title is " + sample.title, where("title").is(sample.title),
                "title ignoreCase startsWith " + start,
                        where("title").ignoreCase().startsWith(start),
                "code is " + word, where("code").is(word.toUpperCase(Locale.ROOT)),
                "tags containsText " + start, where("tags").containsText(start),
                "place near " + sample.id,
                        where("publisher.place")
                                .within(sample.publisher.place(), new Distance(200, Metrics.KILOMETERS)));
        filters.forEach((about, filter) -> note(name + ".filter(" + about + ")", all.filter(filter), each -> each.id));
    }

    private void callRepository(String name, Writings<?> repository, Writing sample) {
        String some = words.partOf(sample.body);
        String word = words.word();
        String start = words.unfinished();
        Map<String, List<? extends Writing>> calls = Map.of(
                "findByBodyContaining " + some, repository.findByBodyContaining(some),
                "findByHiddenContaining " + word, repository.findByHiddenContainingAndYearGreaterThan(word, 1920),
                "findByTitleContainingIgnoreCase " + start, repository.findByTitleContainingIgnoreCase(start),
                "findByTagsContainingOrCode " + word, repository.findByTagsContainingOrCode(word, word),
                "findByPublisherNameStartingWith " + start,
                        repository.findByPublisherNameStartingWithAndYearNotNull(start),
                "about " + word + ", " + start, repository.about(word, start),
                "search " + some,
                        repository.search(some, PageRequest.of(0, 1_000)).objects());
        calls.forEach((about, found) -> note(name + " " + about, found.stream().map(each -> each.id)));
    }

    private void filterEveryKindOfValue() {
        Search<Everything> all = template.search(Everything.class);
        String ordered = """
                tiny small letter whole single real boxedLong text size decimal big instant date time dateTime offsetTime
                offsetDateTime zoned duration year yearMonth monthDay day legacy""";
        for (String property : ordered.split("\\s")) {
            Object value = valueOf(property);
            note("Everything." + property + " is", all.filter(where(property).is(value)), Everything::id);
            note(
                    "Everything." + property + " atMost",
                    all.filter(where(property).atMost(value)),
                    Everything::id);
        }
        for (String property : "truth uuid uri locale currency charset period zone offset".split(" ")) {
            note("Everything." + property + " is", all.filter(where(property).is(valueOf(property))), Everything::id);
        }
        for (String property : "maybe maybeInt point part.made parts.weight".split(" ")) {
            note(
                    "Everything." + property + " isNull",
                    all.filter(where(property).isNull()),
                    Everything::id);
        }
        for (String property : "text ints list sizes queue".split(" ")) {
            note(
                    "Everything." + property + " isEmpty",
                    all.filter(where(property).isEmpty()),
                    Everything::id);
        }
        note("Everything.nearest", all.nearest("vector", new float[] {1, 0, 0}, 100), Everything::id);
        Oddities sample = pick(content.oddities);
        Map.of(
                        "path",
                        sample.path(),
                        "file",
                        sample.file(),
                        "calendar",
                        sample.calendar(),
                        "stamp",
                        sample.stamp(),
                        "mark",
                        sample.mark())
                .forEach((property, value) -> note(
                        "Oddities." + property + " is",
                        template.search(Oddities.class).filter(where(property).is(value)),
                        Oddities::id));
    }

    private Object valueOf(String property) {
        Method accessor = ClassUtils.getMethod(Everything.class, property);
        return pick(content.everything.stream()
                .map(each -> ReflectionUtils.invokeMethod(accessor, each))
                .filter(Objects::nonNull)
                .toList());
    }

    private void searchEntitiesAndFiles() {
        for (int i = 0; i < 12; i++) {
            String text = words.text(3);
            note("Volume.text(" + text + ")", template.search(Volume.class).text(text), each -> each.id);
            note(
                    "IndexedFile.text(" + text + ")",
                    template.search(IndexedFile.class).text(text),
                    IndexedFile::path);
        }
        note("IndexedFile.text(part1)", template.search(IndexedFile.class).text("part1"), IndexedFile::path);
    }

    /** Lists and counts take different paths through an engine, so both are noted. */
    private <T> void note(String about, Search<T> search, Function<T, Object> id) {
        answers.setProperty(about, sorted(search.list(1_000).stream().map(id)) + " of " + search.count());
    }

    private void note(String about, Stream<?> ids) {
        answers.setProperty(about, sorted(ids));
    }

    private static String sorted(Stream<?> ids) {
        return ids.map(String::valueOf).sorted().toList().toString();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
