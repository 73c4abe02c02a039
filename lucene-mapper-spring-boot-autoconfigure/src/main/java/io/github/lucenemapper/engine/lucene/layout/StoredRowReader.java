package io.github.lucenemapper.engine.lucene.layout;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Reads the rows of documents. One thread uses it at a time. */
@Internal
public final class StoredRowReader {

    /** Binary doc values: the generation, and then the row, unless that is large. */
    static final String ROW_FIELD = "#row";

    private final List<LeafReaderContext> leaves;
    private final Catalog catalog;
    private @Nullable Segment segment;
    private @Nullable IndexedType lastType;

    StoredRowReader(List<LeafReaderContext> leaves, Catalog catalog) {
        this.leaves = leaves;
        this.catalog = catalog;
    }

    /** Returns the row of a document, whose number counts from the start of the whole index. */
    public Row read(int doc) throws IOException {
        Segment current = segmentOf(doc);
        BytesRef bytes = current.docValue(doc);
        ValueInput in = new ValueInput(bytes.bytes, bytes.offset, bytes.length);
        TypeSchema schema = type(in.readCount()).schema();
        if (in.atEnd()) {
            byte[] large = LargeRows.unpack(current.storedValue(doc));
            in = new ValueInput(large, 0, large.length);
        }
        return RowCodec.read(schema, in);
    }

    public String id(int doc) throws IOException {
        String id = idIfCheap(doc);
        return id != null ? id : read(doc).id();
    }

    /** Returns the id of a document's row, or null if the row is so large that it would have to be decompressed. */
    public @Nullable String idIfCheap(int doc) throws IOException {
        BytesRef bytes = segmentOf(doc).docValue(doc);
        ValueInput in = new ValueInput(bytes.bytes, bytes.offset, bytes.length);
        in.readCount();
        return in.atEnd() ? null : in.readText();
    }

    private Segment segmentOf(int doc) throws IOException {
        Segment current = segment;
        if (current == null || !current.canReach(doc)) {
            current = new Segment(leaves.get(ReaderUtil.subIndex(doc, leaves)));
            segment = current;
        }
        return current;
    }

    private IndexedType type(int generation) {
        IndexedType type = lastType;
        if (type == null || type.generation() != generation) {
            type = Objects.requireNonNull(catalog.find(generation), "A query reached beyond its types");
            lastType = type;
        }
        return type;
    }

    private static final class Segment {

        private final LeafReaderContext leaf;
        private final BinaryDocValues values;
        private @Nullable StoredFields stored;

        Segment(LeafReaderContext leaf) throws IOException {
            this.leaf = leaf;
            this.values = DocValues.getBinary(leaf.reader(), ROW_FIELD);
        }

        boolean canReach(int doc) {
            int local = doc - leaf.docBase;
            return local >= 0
                    && local >= values.docID()
                    && local < leaf.reader().maxDoc();
        }

        BytesRef docValue(int doc) throws IOException {
            if (!values.advanceExact(doc - leaf.docBase)) {
                throw new CorruptIndexException(
                        "Document " + doc + " has no row", leaf.reader().toString());
            }
            return values.binaryValue();
        }

        BytesRef storedValue(int doc) throws IOException {
            if (stored == null) {
                stored = leaf.reader().storedFields();
            }
            return stored.document(doc - leaf.docBase).getBinaryValue(LargeRows.FIELD);
        }
    }
}
