package dc1520.server.journal.internal.format;

/** The versions of the stored formats, which each row carries. */
public final class FormatVersion {
    /** The version of the commands, calls and plans beside the batches. */
    public static final int ROW = 1;

    /** The version of a batch, with its inputs and notes. In version 1 each note has a row of its own. */
    public static final int BATCH = 2;

    private FormatVersion() {}
}
