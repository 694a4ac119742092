package dc1520.gateway;

import dc1520.railway.order.Stage;
import dc1520.railway.wire.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * One station's lasting memory of the commands it has dealt with and the highest epoch it has seen. It keeps the latest
 * few thousand; the deadline of any earlier one is long past.
 */
final class Ledger implements AutoCloseable {
    private static final String KIND = "ledger";
    private static final String EPOCH = "epoch";
    static final int KEPT = 4096;

    private final Path path;
    private final Map<String, Report.Outcome> outcomes = new LinkedHashMap<>();
    private long epoch = Long.MIN_VALUE;
    private RecordFile file;
    private int appended;

    Ledger(Path path) throws IOException {
        this.path = path;
        if (Files.exists(path)) {
            for (String record : RecordFile.read(path, KIND)) {
                String subject = record.substring(0, record.lastIndexOf(' '));
                String value = record.substring(subject.length() + 1);
                if (subject.equals(EPOCH)) {
                    epoch = Math.max(epoch, Long.parseLong(value));
                } else {
                    remember(subject, Report.Outcome.valueOf(value));
                }
            }
        }
        file = rewrite();
    }

    long epoch() {
        return epoch;
    }

    void raiseEpoch(long seen) throws IOException {
        if (seen > epoch) {
            epoch = seen;
            append(EPOCH + " " + seen);
            file.flush();
        }
    }

    Optional<Report.Outcome> outcome(UUID command, Stage stage) {
        return Optional.ofNullable(outcomes.get(command + " " + stage));
    }

    /** Puts on disk that a write is about to be made. A crash from here on leaves the outcome unknown. */
    void intend(UUID command, Stage stage) throws IOException {
        conclude(command, stage, Report.Outcome.UNKNOWN);
        file.flush();
    }

    void conclude(UUID command, Stage stage, Report.Outcome outcome) throws IOException {
        remember(command + " " + stage, outcome);
        append(command + " " + stage + " " + outcome);
    }

    private void remember(String subject, Report.Outcome outcome) {
        outcomes.put(subject, outcome);
        if (outcomes.size() > KEPT) {
            outcomes.remove(outcomes.keySet().iterator().next());
        }
    }

    private void append(String record) throws IOException {
        if (++appended > KEPT) {
            file.close();
            file = rewrite();
            appended = 0;
        }
        file.append(record);
    }

    private RecordFile rewrite() throws IOException {
        List<String> records = new ArrayList<>(List.of(EPOCH + " " + epoch));
        outcomes.forEach((subject, outcome) -> records.add(subject + " " + outcome));
        return RecordFile.create(path, KIND, records);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
