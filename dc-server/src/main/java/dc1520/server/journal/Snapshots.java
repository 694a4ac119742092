package dc1520.server.journal;

import dc1520.server.journal.internal.format.SnapshotCodec;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;

/** How often an area's state is stored, and in what form. */
public final class Snapshots {
    /** The most railway time that a recovery or a replay has to run through. */
    public static final Duration PERIOD = Duration.ofMinutes(5);

    private Snapshots() {}

    /** A stream that packs what is written to it as a stored snapshot is packed. */
    public static OutputStream packing(OutputStream out) throws IOException {
        return SnapshotCodec.packing(out);
    }
}
