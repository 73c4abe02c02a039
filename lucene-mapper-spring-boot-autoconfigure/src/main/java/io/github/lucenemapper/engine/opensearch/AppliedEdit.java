package io.github.lucenemapper.engine.opensearch;

/**
 * An edit that the serving generation has taken, with its place in the order of that document's writes.
 *
 * @param version its external version
 * @param copyVersion the same order, from the shard's sequence numbers, and above the version of loaded rows. Instances
 *     that write no external versions copy to a rebuild under these, so all others that share it with them must too.
 */
record AppliedEdit(DocumentEdit edit, long version, long copyVersion) {

    static AppliedEdit at(DocumentEdit edit, long version, long sequenceNumber) {
        return new AppliedEdit(edit, version, 2 * sequenceNumber + 2);
    }

    /** Places an edit, whose own sequence number is unknown, directly after the write that has this one. */
    static AppliedEdit after(DocumentEdit edit, long version, long sequenceNumber) {
        return new AppliedEdit(edit, version, 2 * sequenceNumber + 3);
    }

    /** Tells whether OpenSearch answered that it applied this edit, and gave its sequence number. */
    boolean isConfirmed() {
        return copyVersion % 2 == 0;
    }
}
