package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.lucene.layout.Catalog;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.RowCodec;
import io.github.lucenemapper.engine.lucene.layout.ValueInput;
import io.github.lucenemapper.engine.lucene.layout.ValueOutput;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.CorruptIndexException;

/** One change to the index, and its form in the write log. */
sealed interface Operation {

    int PUT = 1;
    int DELETE = 2;
    int DELETE_ALL = 3;

    TypeSchema schema();

    /** The encoded row has its unstored values, which a replay must index too. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Put(Row row, byte[] encoded) implements Operation {

        Put(Row row) {
            this(row, RowCodec.write(row));
        }

        @Override
        public TypeSchema schema() {
            return row.schema();
        }
    }

    record Delete(TypeSchema schema, String id) implements Operation {}

    record DeleteAll(TypeSchema schema) implements Operation {}

    static Operation of(Change change) {
        Row row = change.row();
        return row == null ? new Delete(change.schema(), change.id()) : new Put(row);
    }

    /** Returns one log payload, so that a crash keeps all the operations or none. */
    static byte[] encode(List<? extends Operation> operations) {
        ValueOutput out = new ValueOutput();
        for (Operation operation : operations) {
            out.writeText(operation.schema().name());
            if (operation instanceof Put put) {
                out.writeByte(PUT);
                out.writeBytes(put.encoded());
            } else if (operation instanceof Delete delete) {
                out.writeByte(DELETE);
                out.writeText(delete.id());
            } else {
                out.writeByte(DELETE_ALL);
            }
        }
        return out.toBytes();
    }

    /** Reads a payload through the catalog of the commit that the log follows, whatever the classes look like today. */
    static List<Operation> decode(byte[] payload, Catalog catalog) throws IOException {
        List<Operation> operations = new ArrayList<>();
        ValueInput in = new ValueInput(payload, 0, payload.length);
        while (!in.atEnd()) {
            String name = in.readText();
            IndexedType type = catalog.find(name);
            if (type == null) {
                throw new CorruptIndexException("The log names a type that the index lacks: " + name, "write log");
            }
            operations.add(
                    switch (in.readByte()) {
                        case PUT -> new Put(RowCodec.read(type.schema(), in.readBytes()));
                        case DELETE -> new Delete(type.schema(), in.readText());
                        case DELETE_ALL -> new DeleteAll(type.schema());
                        default -> throw new CorruptIndexException("The log holds an unknown operation", "write log");
                    });
        }
        return operations;
    }
}
