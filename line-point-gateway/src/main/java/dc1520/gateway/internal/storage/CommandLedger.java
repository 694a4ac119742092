package dc1520.gateway.internal.storage;

import dc1520.railway.order.Stage;
import dc1520.railway.wire.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Records on disk the commands that one station has dealt with, and the highest epoch it has seen. It keeps the latest
 * few thousand; the deadline of any earlier one is long past. While its file cannot be written it goes on in memory,
 * and writes the whole file again when it can.
 */
public final class CommandLedger implements AutoCloseable {
    private static final String KIND = "ledger";
    private static final String EPOCH = "epoch";
    static final int KEPT = 4096;

    private final Path path;
    private final DiskSpace disk;
    private final WriteRetry failure;
    private final Map<String, Report.Outcome> outcomes = new LinkedHashMap<>();
    private long epoch = Long.MIN_VALUE;
    private @Nullable RecordFile file;
    private boolean loaded;
    private int appended;

    CommandLedger(Path path) {
        this(path, new DiskSpace(path.resolveSibling("."), 1, System::nanoTime));
    }

    public CommandLedger(Path path, DiskSpace disk) {
        this.path = path;
        this.disk = disk;
        failure = new WriteRetry(disk, "The ledger " + path, "Only a stop or an abort is given until it can be.");
        rewrite();
    }

    public long epoch() {
        return epoch;
    }

    /** The next command that is flushed takes it to the disk. */
    public void raiseEpoch(long seen) {
        if (seen > epoch) {
            epoch = seen;
            append(EPOCH + " " + seen, false);
        }
    }

    public Optional<Report.Outcome> outcome(UUID command, Stage stage) {
        return Optional.ofNullable(outcomes.get(command + " " + stage));
    }

    /**
     * Puts on disk that a write is about to be made, and tells whether it could. A crash from here on leaves the
     * outcome unknown.
     */
    public boolean intend(UUID command, Stage stage) {
        retryIfDue();
        record(command, stage, Report.Outcome.UNKNOWN, true);
        return file != null;
    }

    /** It does not wait for the disk. */
    public void conclude(UUID command, Stage stage, Report.Outcome outcome) {
        record(command, stage, outcome, false);
    }

    /** Why the file cannot be written, if it cannot. */
    public Optional<String> failure() {
        return failure.cause();
    }

    public void retryIfDue() {
        if (failure.retryDue()) {
            rewrite();
        }
    }

    private void record(UUID command, Stage stage, Report.Outcome outcome, boolean flush) {
        remember(command + " " + stage, outcome);
        append(command + " " + stage + " " + outcome, flush);
    }

    private void remember(String subject, Report.Outcome outcome) {
        outcomes.put(subject, outcome);
        if (outcomes.size() > KEPT) {
            outcomes.remove(outcomes.keySet().iterator().next());
        }
    }

    private void append(String record, boolean flush) {
        if (file == null) {
            return;
        }
        if (++appended > KEPT) {
            rewrite();
            return;
        }
        try {
            disk.beforeWrite();
            file.append(record);
            if (flush) {
                file.flush();
            }
        } catch (IOException unwritten) {
            abandonFile();
            failure.failed(unwritten);
        }
    }

    /** A file that could not be read is not replaced until it has been. */
    private void rewrite() {
        abandonFile();
        try {
            if (!loaded) {
                load();
            }
            disk.beforeWrite();
            List<String> records = new ArrayList<>(List.of(EPOCH + " " + epoch));
            outcomes.forEach((subject, outcome) -> records.add(subject + " " + outcome));
            file = RecordFile.create(path, KIND, records);
            appended = 0;
            failure.recovered();
        } catch (IOException unwritten) {
            failure.failed(unwritten);
        }
    }

    private void load() throws IOException {
        List<String> records = RecordFile.readIfPresent(path, KIND);
        Map<String, Report.Outcome> since = new LinkedHashMap<>(outcomes);
        outcomes.clear();
        for (String record : records) {
            String subject = record.substring(0, record.lastIndexOf(' '));
            String value = record.substring(subject.length() + 1);
            if (subject.equals(EPOCH)) {
                epoch = Math.max(epoch, Long.parseLong(value));
            } else {
                remember(subject, Report.Outcome.valueOf(value));
            }
        }
        since.forEach((subject, outcome) -> remember(subject, outcomes.getOrDefault(subject, outcome)));
        loaded = true;
    }

    private void abandonFile() {
        if (file != null) {
            file.abandon();
        }
        file = null;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
