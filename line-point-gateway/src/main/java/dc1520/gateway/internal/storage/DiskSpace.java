package dc1520.gateway.internal.storage;

import dc1520.gateway.internal.DiskFault;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Measures the free space on the data folder's disk, and stops the spool from using the part that is reserved for the
 * ledgers.
 */
public final class DiskSpace {
    /** Between two measurements, and between two tries of a write that has failed. */
    public static final Duration RETRY = Duration.ofSeconds(1);

    private static final Logger LOG = LoggerFactory.getLogger(DiskSpace.class);
    private static final long MIB = 1 << 20;

    /** Room for a ledger at its longest, and for the copy that is written to replace it. */
    private static final long FOR_A_LEDGER = MIB;

    private static final long FOR_OTHER_FILES = 4 * MIB;
    private static final long LARGEST_WARNING_MARGIN = 256 * MIB;

    /** In bytes. The total is 0 where the file system does not tell. */
    record Space(long total, long free) {}

    private final Path folder;
    private final int stations;
    private final Supplier<Space> measure;
    private final LongSupplier nanos;
    private long measuredAt;
    private long total;
    private long free;
    private boolean low;
    private boolean simulatedFailure;

    public DiskSpace(Path folder, int stations, LongSupplier nanos) {
        this(folder, stations, () -> spaceOf(folder.toFile()), nanos);
    }

    DiskSpace(Path folder, int stations, Supplier<Space> measure, LongSupplier nanos) {
        this.folder = folder;
        this.stations = stations;
        this.measure = measure;
        this.nanos = nanos;
        measuredAt = nanos.getAsLong() - RETRY.toNanos();
    }

    private static Space spaceOf(File folder) {
        return new Space(folder.getTotalSpace(), folder.getUsableSpace());
    }

    /** The monotonic clock by which writers time their retries. */
    long nanos() {
        return nanos.getAsLong();
    }

    /** The whole MiB that are free, if they are few enough to warn of. */
    synchronized Optional<Long> lowMib() {
        measureIfDue();
        return low ? Optional.of(free / MIB) : Optional.empty();
    }

    /** Writers call it first, so that a {@link DiskFault} fails them as a real fault would. */
    synchronized void beforeWrite() throws IOException {
        measureIfDue();
        if (simulatedFailure) {
            throw new IOException("simulated disk failure");
        }
    }

    /** Counts bytes that the spool is about to write, and refuses those that would take the ledgers' room. */
    synchronized void beforeSpooling(long bytes) throws IOException {
        beforeWrite();
        if (total > 0 && free - bytes < reserve()) {
            throw new IOException("no room but that kept for commands");
        }
        free -= bytes;
    }

    private long reserve() {
        return Math.min(total / 4, FOR_OTHER_FILES + stations * FOR_A_LEDGER);
    }

    private void measureIfDue() {
        if (nanos() - measuredAt < RETRY.toNanos()) {
            return;
        }
        measuredAt = nanos();
        Space space = measure.get();
        total = space.total();
        long warnBelow = reserve() + Math.min(LARGEST_WARNING_MARGIN, total / 10);
        free = DiskFault.LOW.presentIn(folder) ? Math.min(space.free(), warnBelow - 1) : space.free();
        simulatedFailure = DiskFault.FAILED.presentIn(folder);
        boolean wasLow = low;
        low = total > 0 && free < warnBelow;
        if (low && !wasLow) {
            LOG.warn("The disk of {} is nearly full: {} MiB are free", folder, free / MIB);
        }
    }
}
