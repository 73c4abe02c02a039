package io.github.lucenemapper.core.admin;

import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.core.write.WritePipeline;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.StoredEmbedding;
import io.github.lucenemapper.schema.UnstoredDigest;
import io.github.lucenemapper.support.HeapBudget;
import io.github.lucenemapper.support.NearestName;
import io.github.lucenemapper.support.Progress;
import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.UnicodeText;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.data.mapping.MappingException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.JsonNode;

/** Reads what {@link JsonLinesExport} wrote, twice: first to check every line, then to save. */
final class JsonLinesImport {

    private static final Log LOG = LogFactory.getLog(JsonLinesImport.class);
    private static final int MAX_WARNINGS = 20;
    private static final String ONE_PER_LINE = "Write one object on each line, with no brackets or commas around it.";

    private final TypeRegistry types;
    private final WritePipeline pipeline;
    private final Path file;
    private final Predicate<TypeModel<?>> accepted;
    private final Map<String, TypeModel<?>> models = new HashMap<>();

    /** Only a tenant's import leaves any type unaccepted: those that all tenants share. */
    JsonLinesImport(TypeRegistry types, WritePipeline pipeline, Path file, Predicate<TypeModel<?>> accepted) {
        this.accepted = accepted;
        this.types = types;
        this.pipeline = pipeline;
        this.file = file;
    }

    long run(SourceSync sync) {
        Progress checked = new Progress(LOG, "Checking " + file, Progress.UNKNOWN);
        Map<String, String> unknown = new TreeMap<>();
        read(row -> {
            checked.advance(1);
            for (String name : row.carried().keySet()) {
                if (unknown.size() < MAX_WARNINGS
                        && !name.equals(Row.DEFAULTED)
                        && !name.equals(UnstoredDigest.NAME)
                        && !name.equals(StoredEmbedding.NAME)) {
                    unknown.computeIfAbsent(
                            row.schema().name() + " has no property " + Quoted.of(name) + ".",
                            key -> NearestName.hint(name, row.schema().knownPaths()));
                }
            }
        });
        unknown.forEach((problem, hint) -> LOG.warn(problem + hint + " Its values in " + file
                + " are kept, but cannot be read or searched, and go when each object is next saved."));
        return sync.importRows(
                models.values().stream().<Class<?>>map(TypeModel::type).toList(),
                () -> pipeline.writeAll(new Progress(LOG, "Importing " + file, checked.count()), this::read));
    }

    private void read(Consumer<Row> sink) {
        try (InputStream in = Files.newInputStream(file);
                Reader text = UnicodeText.open(in)) {
            JsonLines lines = new JsonLines(text, HeapBudget.OF_THIS_JVM.bytes());
            for (int first; (first = lines.nextLine()) >= 0; ) {
                if (first == '[') {
                    throw bad(lines.number(), "it starts a JSON array. " + ONE_PER_LINE, null);
                }
                sink.accept(row(lines));
            }
        } catch (CharacterCodingException e) {
            throw bad(firstLineThatIsNotUtf8(), "it is neither UTF-8 nor UTF-16. Save the file as UTF-8.", e);
        } catch (IOException e) {
            throw new DataAccessResourceFailureException(
                    "Cannot import " + file + ": " + e + ". Name an exported file that this process may read.", e);
        }
    }

    private Row row(JsonLines line) throws IOException {
        long number = line.number();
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
        } catch (JacksonIOException e) {
            throw e.getCause();
        } catch (StreamConstraintsException e) {
            throw bad(number, "it is nested too deeply, or has a number with too many digits.", e);
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            String where = at == null ? "" : " (see column " + at.getColumnNr() + ")";
            throw bad(number, "it is not one whole JSON object" + where + ". " + ONE_PER_LINE, e);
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
        if (!accepted.test(model)) {
            throw new MappingException("all tenants share " + type
                    + ", so one tenant cannot import it. Remove its lines, or import through acrossTenants().admin().");
        }
        return types.model(model.type());
    }

    /** The decoder reads ahead, so its failure does not tell the line. JSON has no NUL, which can therefore mark it. */
    private long firstLineThatIsNotUtf8() {
        CharsetDecoder marking = StandardCharsets.UTF_8
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith("\0");
        try (Reader text = new InputStreamReader(Files.newInputStream(file), marking)) {
            return new JsonLines(text, Long.MAX_VALUE).numberOfLineWith('\0');
        } catch (IOException e) {
            return 1;
        }
    }

    private DataAccessException bad(long line, String reason, @Nullable Exception cause) {
        return new InvalidDataAccessApiUsageException(
                "Cannot import line " + line + " of " + file + ": " + reason + " Nothing was imported.", cause);
    }
}
