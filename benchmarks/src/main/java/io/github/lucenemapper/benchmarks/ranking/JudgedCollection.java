package io.github.lucenemapper.benchmarks.ranking;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.support.UnicodeText;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A folder with {@code docs.jsonl} (id, title, text), {@code queries.jsonl} (id, text) and {@code qrels.tsv}. */
record JudgedCollection(List<Paper> papers, List<Question> questions) {

    static final int TITLE_BOOST = 4;

    record Paper(
            @Keyword String id,
            @FullText(boost = TITLE_BOOST) String title,
            @FullText String text) {}

    /** A query with the grade of each document that is relevant to it; there is at least one. */
    record Question(String text, Map<String, Integer> grades) {

        static final int DEPTH = 10;

        /** Returns nDCG@10 as trec_eval defines it: the gain is the grade. */
        double ndcg(List<String> ranking) {
            Stream<Integer> ideal = grades.values().stream().sorted(Comparator.reverseOrder());
            return dcg(ranking.stream().map(id -> grades.getOrDefault(id, 0))) / dcg(ideal);
        }

        private static double dcg(Stream<Integer> ranked) {
            List<Integer> gains = ranked.limit(DEPTH).toList();
            return IntStream.range(0, gains.size())
                    .mapToDouble(i -> gains.get(i) * Math.log(2) / Math.log(i + 2.0))
                    .sum();
        }
    }

    /** Leaves out the queries for which no document is judged relevant. */
    static JudgedCollection read(Path folder) throws IOException {
        Map<String, Map<String, Integer>> grades = new HashMap<>();
        forEachLine(folder.resolve("qrels.tsv"), "a query, a document and a whole-number grade", line -> {
            String[] cells = line.split(line.contains("\t") ? " *\t *" : " +", -1);
            if (cells.length != 3) {
                throw new IllegalArgumentException();
            }
            int grade = Integer.parseInt(cells[2]);
            if (grade > 0) {
                grades.computeIfAbsent(cells[0], query -> new HashMap<>()).put(cells[1], grade);
            }
        });
        List<Paper> papers = new ArrayList<>();
        forEachLine(folder.resolve("docs.jsonl"), "JSON with an id, a title and a text", line -> {
            JsonNode json = JsonMapper.shared().readTree(line);
            papers.add(new Paper(
                    json.required("id").asString(),
                    json.path("title").asString(""),
                    json.path("text").asString("")));
        });
        List<Question> questions = new ArrayList<>();
        forEachLine(folder.resolve("queries.jsonl"), "JSON with an id and a text", line -> {
            JsonNode json = JsonMapper.shared().readTree(line);
            Map<String, Integer> judged = grades.get(json.required("id").asString());
            if (judged != null) {
                questions.add(new Question(json.required("text").asString(), judged));
            }
        });
        if (questions.isEmpty()) {
            throw new IOException("No query in " + folder
                    + " has a relevant document. Check that the ids in qrels.tsv are those of queries.jsonl.");
        }
        return new JudgedCollection(papers, questions);
    }

    double meanNdcg(Function<String, List<String>> ranker) {
        return questions.stream()
                .mapToDouble(question -> question.ndcg(ranker.apply(question.text())))
                .average()
                .orElseThrow();
    }

    static void forEachLine(Path file, String expected, Consumer<String> action) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("There is no file " + file + ". docs/ranking.md lists the files that are needed.");
        }
        int number = 0;
        try (BufferedReader reader = UnicodeText.open(Files.newInputStream(file))) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                number++;
                if (!line.isBlank()) {
                    action.accept(line.strip());
                }
            }
        } catch (IllegalArgumentException | JacksonException e) {
            throw new IOException("Line " + number + " of " + file + " is not " + expected + ".", e);
        } catch (CharacterCodingException e) {
            throw new IOException(file + " is not Unicode text. Save it as UTF-8.", e);
        }
    }
}
