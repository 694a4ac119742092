package dc1520.gateway.internal.report;

import dc1520.railway.id.StationId;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import java.time.Duration;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Numbers one station's reports, and remembers when it made the recent ones so that it can judge deadlines. */
public final class ReportSession {
    /** No command may live longer than this, whatever its deadline says. */
    public static final Duration LONGEST_DEADLINE = Duration.ofSeconds(30);

    private final UUID id = UUID.randomUUID();
    private final StationId station;
    private final String dataVersion;
    private final RailwayClock clock;
    private final LongSupplier nanos;
    private final Consumer<Report> out;
    private final NavigableMap<Long, Long> madeAt = new TreeMap<>();
    private long sequence;

    /** @param nanos a monotonic clock */
    public ReportSession(
            StationId station, String dataVersion, RailwayClock clock, LongSupplier nanos, Consumer<Report> out) {
        this.station = station;
        this.dataVersion = dataVersion;
        this.clock = clock;
        this.nanos = nanos;
        this.out = out;
    }

    public void report(Report.Body body) {
        long now = nanos.getAsLong();
        madeAt.put(++sequence, now);
        while (now - madeAt.firstEntry().getValue() > LONGEST_DEADLINE.toNanos()) {
            madeAt.pollFirstEntry();
        }
        out.accept(new Report(station, dataVersion, id, sequence, clock.now(), body));
    }

    public boolean inTime(Instruction.Deadline deadline) {
        Long made = madeAt.get(deadline.sequence());
        long allowed = Math.min(deadline.withinMillis(), LONGEST_DEADLINE.toMillis());
        return made != null
                && deadline.session().equals(id)
                && Duration.ofNanos(nanos.getAsLong() - made).toMillis() < allowed;
    }

    /** Whether the deadline was set before this gateway started. */
    public boolean startedAfter(Instruction.Deadline deadline) {
        return !deadline.session().equals(id);
    }

    public String dataVersion() {
        return dataVersion;
    }
}
