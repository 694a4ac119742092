package dc1520.gateway.internal.kafka;

import dc1520.gateway.internal.report.ReportSink;
import dc1520.railway.id.StationId;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Report;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.LongSupplier;

/**
 * Gives the send time for a report's Kafka header: what the gateway's clock would show now, had nobody set it since the
 * report was made. The centre compares that with its own time, and so learns the error in the report's time even if the
 * clock was set while the report waited.
 */
public final class SendTimes {
    /** A clock that moves this much more or less than the monotonic one between two readings has been set. */
    private static final Duration STEP = Duration.ofSeconds(2);

    private static final int STEPS_KEPT = 1000;

    private final RailwayClock clock;
    private final LongSupplier nanos;

    /** For each session, the sum of the steps that came before a report, from the first report with that sum. */
    private final Map<UUID, NavigableMap<Long, Duration>> stepsBefore = new HashMap<>();

    private Duration steps = Duration.ZERO;
    private Instant lastTime;
    private long lastNanos;
    private double lastSpeed;

    /** @param nanos a monotonic clock */
    public SendTimes(RailwayClock clock, LongSupplier nanos) {
        this.clock = clock;
        this.nanos = nanos;
        lastTime = clock.now();
        lastNanos = nanos.getAsLong();
        lastSpeed = clock.speed();
    }

    /** A sink that takes note of each report as it is made, and passes it on. */
    public ReportSink before(ReportSink next) {
        return new ReportSink() {
            @Override
            public void add(Report report) {
                made(report);
                next.add(report);
            }

            @Override
            public Report.Trouble takeTrouble(StationId station) {
                return next.takeTrouble(station);
            }
        };
    }

    synchronized void made(Report report) {
        now();
        NavigableMap<Long, Duration> sums = stepsBefore.computeIfAbsent(report.session(), session -> new TreeMap<>());
        if (sums.isEmpty() || !sums.lastEntry().getValue().equals(steps)) {
            sums.put(report.sequence(), steps);
            if (sums.size() > STEPS_KEPT) {
                sums.pollFirstEntry();
            }
        }
    }

    /** Empty for a report of an earlier run of the gateway, since nothing tells what was done to the clock meanwhile. */
    synchronized Optional<Instant> of(Report report) {
        Instant now = now();
        return Optional.ofNullable(stepsBefore.get(report.session()))
                .map(sums -> sums.floorEntry(report.sequence()))
                .map(before -> now.minus(steps).plus(before.getValue()));
    }

    /** The clock as it is. A fast simulator's is never taken to have been set. */
    synchronized Instant now() {
        Instant time = clock.now();
        long moment = nanos.getAsLong();
        double speed = clock.speed();
        Duration step = Duration.between(lastTime, time).minusNanos(moment - lastNanos);
        if (speed == 1 && lastSpeed == 1 && step.abs().compareTo(STEP) >= 0) {
            steps = steps.plus(step);
        }
        lastTime = time;
        lastNanos = moment;
        lastSpeed = speed;
        return time;
    }
}
