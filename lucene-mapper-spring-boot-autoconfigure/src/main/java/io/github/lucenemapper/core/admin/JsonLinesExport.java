package io.github.lucenemapper.core.admin;

import io.github.lucenemapper.core.gateway.RowGateway;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.UnstoredDigest;
import io.github.lucenemapper.support.Progress;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Writes each row as a line: {@code {"type": ..., "class": ..., "id": ..., "values": {...}}}. */
final class JsonLinesExport {

    static final String TYPE = "type";
    static final String CLASS = "class";
    static final String ID = "id";
    static final String VALUES = "values";

    private static final Log LOG = LogFactory.getLog(JsonLinesExport.class);

    private JsonLinesExport() {}

    /** Throws if the file could not restore the objects. */
    static void requireWhole(RowGateway gateway, List<TypeSchema> types) {
        for (TypeSchema schema : types) {
            if (!schema.unstoredProperties().isEmpty() && gateway.count(schema) > 0) {
                throw new InvalidDataAccessApiUsageException(
                        "Cannot export " + schema.name() + " whole: the index does not "
                                + "store " + String.join(" or ", schema.unstoredProperties())
                                + ". Call exportStoredValuesTo to "
                                + "export without those values, or take a backup.");
            }
        }
    }

    static long write(RowGateway gateway, List<TypeSchema> types, Path file) {
        Progress progress = new Progress(
                LOG,
                "Exporting to " + file,
                types.stream().mapToLong(gateway::count).sum());
        Path partial = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID() + ".partial");
        try {
            Files.createDirectories(partial.toAbsolutePath().getParent());
            try {
                write(gateway, types, partial, progress);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new DataAccessResourceFailureException(
                    "Cannot export to " + file + ": " + e
                            + ". Choose a file that this process may write, on a disk with " + "enough space.",
                    e);
        }
        return progress.finish();
    }

    private static void write(RowGateway gateway, List<TypeSchema> types, Path file, Progress progress)
            throws IOException {
        try (FileOutputStream stream = new FileOutputStream(file.toFile());
                OutputStream out = new BufferedOutputStream(stream)) {
            for (TypeSchema type : types) {
                try (Stream<Row> rows = gateway.rows(type)) {
                    for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                        out.write(JsonMapper.shared().writeValueAsBytes(line(each.next())));
                        out.write('\n');
                        progress.advance(1);
                    }
                }
            }
            out.flush();
            stream.getFD().sync();
        }
    }

    private static ObjectNode line(Row row) {
        return JsonMapper.shared()
                .createObjectNode()
                .put(TYPE, row.schema().name())
                .put(CLASS, row.schema().className())
                .put(ID, row.schema().objectId(row.id()))
                .set(VALUES, RowJson.write(UnstoredDigest.strip(row)));
    }
}
