package io.github.lucenemapper.core.admin;

import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.core.write.WritePipeline;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.support.NearestName;
import io.github.lucenemapper.support.Progress;
import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.UnicodeText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.data.mapping.MappingException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Reads what {@link JsonLinesExport} wrote, twice: first to check every line, then to save. */
final class JsonLinesImport {

    private static final Log LOG = LogFactory.getLog(JsonLinesImport.class);
    private static final int MAX_WARNINGS = 20;

    private final TypeRegistry types;
    private final WritePipeline pipeline;
    private final Path file;
    private final Map<String, TypeModel<?>> models = new HashMap<>();

    JsonLinesImport(TypeRegistry types, WritePipeline pipeline, Path file) {
        this.types = types;
        this.pipeline = pipeline;
        this.file = file;
    }

    long run() {
        Progress checked = new Progress(LOG, "Checking " + file, Progress.UNKNOWN);
        Map<String, String> unknown = new TreeMap<>();
        read(row -> {
            checked.advance(1);
            for (String name : row.carried().keySet()) {
                if (unknown.size() < MAX_WARNINGS) {
                    unknown.computeIfAbsent(
                            row.schema().name() + " has no property " + Quoted.of(name) + ".",
                            key -> NearestName.hint(name, row.schema().knownPaths()));
                }
            }
        });
        unknown.forEach((problem, hint) -> LOG.warn(problem + hint + " Its values in " + file
                + " are kept, but cannot be read or searched, and go when each object is next saved."));
        return pipeline.writeAll(new Progress(LOG, "Importing " + file, checked.count()), this::read);
    }

    private void read(Consumer<Row> sink) {
        try (InputStream in = Files.newInputStream(file);
                BufferedReader lines = UnicodeText.open(in)) {
            long number = 1;
            for (String line; (line = lines.readLine()) != null; number++) {
                // Joining two saved files leaves a byte-order mark in the middle.
                String record = line.startsWith("\uFEFF") ? line.substring(1) : line;
                if (!record.isBlank()) {
                    sink.accept(row(record, number));
                }
            }
        } catch (CharacterCodingException e) {
            throw bad(firstLineThatIsNotUtf8(), "it is neither UTF-8 nor UTF-16. Save the file as UTF-8.", e);
        } catch (IOException e) {
            throw new DataAccessResourceFailureException(
                    "Cannot import " + file + ": " + e + ". Name an exported file that this process may read.", e);
        }
    }

    private Row row(String line, long number) {
        try {
            JsonNode record = RowJson.parse(line);
            JsonNode values = record.path(JsonLinesExport.VALUES);
            String type = text(record, JsonLinesExport.TYPE);
            if (type == null || !values.isObject()) {
                throw new MappingException(
                        "it is not of the form {\"type\": \"Book\", \"values\": {...}}, which exportTo writes.");
            }
            TypeModel<?> model = models.computeIfAbsent(type, name -> model(name, text(record, JsonLinesExport.CLASS)));
            String id = text(record, JsonLinesExport.ID);
            return pipeline.checked(
                    id != null && types.isOwnedElsewhere(model.type())
                            ? RowJson.read(model.schema(), id, values)
                            : model.adopt(id, RowJson.byName(values)));
        } catch (JacksonException e) {
            throw bad(number, "it is not one JSON object: " + Quoted.of(e.getOriginalMessage()) + ".", e);
        } catch (MappingException | InvalidDataAccessApiUsageException e) {
            throw bad(number, String.valueOf(e.getMessage()), e);
        }
    }

    private static @Nullable String text(JsonNode record, String name) {
        JsonNode value = record.path(name);
        return value.isString() || value.isNumber() ? value.asString() : null;
    }

    private TypeModel<?> model(String type, @Nullable String exportedClass) {
        TypeModel<?> model = types.reader(type, exportedClass);
        if (model == null || model.schema().isHidden()) {
            throw new MappingException(
                    "no class of this application is mapped as " + Quoted.of(type) + ". Name the type in "
                            + "@Searchable(formerly) on the class that should read it, or remove its lines.");
        }
        return types.model(model.type());
    }

    /** The decoder reads ahead, so its failure does not tell the line. */
    private long firstLineThatIsNotUtf8() {
        long number = 1;
        try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            for (String line; (line = lines.readLine()) != null; number++) {
                StandardCharsets.UTF_8.newDecoder().decode(StandardCharsets.ISO_8859_1.encode(line));
            }
        } catch (IOException found) {
            return number;
        }
        return 1;
    }

    private DataAccessException bad(long line, String reason, Exception cause) {
        return new InvalidDataAccessApiUsageException(
                "Cannot import line " + line + " of " + file + ": " + reason + " Nothing was imported.", cause);
    }
}
