package dc1520.server.runtime;

import dc1520.railway.id.StationId;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Report;
import dc1520.server.indication.Received;
import dc1520.server.journal.Progress;
import dc1520.server.link.Arrival;
import dc1520.server.link.internal.ClockReading;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Turns an area's reports into inputs: corrects their times for the gateways' clocks, marks backlogs, and finds silent
 * stations.
 */
final class ReportIntake {
    /**
     * A report that waited longer gives no clock sample under a simulator, whose clock may have stopped or changed
     * speed meanwhile.
     */
    private static final Duration LONGEST_SIMULATED_WAIT = Duration.ofSeconds(5);

    private record Station(StationLinkMonitor link, GatewayClock gateway) {}

    private final RailwayClock clock;
    private final Map<StationId, Station> stations = new LinkedHashMap<>();

    ReportIntake(RailwayClock clock, Collection<StationId> watched, Progress inherited) {
        this.clock = clock;
        for (StationId id : watched) {
            GatewayClock gateway =
                    new GatewayClock(Optional.ofNullable(inherited.clocks().get(id)));
            stations.put(id, new Station(new StationLinkMonitor(), gateway));
        }
    }

    /** @param queuedLong whether the report has waited for the area's thread */
    Received take(Arrival.FromField arrival, boolean queuedLong, long nanos) {
        Report report = arrival.report();
        Station station = Objects.requireNonNull(stations.get(report.station()));
        Instant now = clock.now();
        double speed = clock.speed();
        arrival.clock().ifPresent(reading -> measure(station.gateway(), report, reading, now, nanos));
        station.gateway().madeBefore(report.at(), now, speed);
        Duration ahead = station.gateway().ahead();
        Instant at = report.at().minus(ahead);
        boolean backlog = station.link().heard(nanos, Duration.between(at, now), speed, arrival.waited() || queuedLong);
        return new Received(
                new Report(
                        report.station(), report.dataVersion(), report.session(), report.sequence(), at, report.body()),
                backlog,
                ahead.toMillis());
    }

    /** Gives the consumer each station that has fallen silent since the last call. */
    void findSilent(long nanos, Consumer<StationId> silent) {
        stations.forEach((id, station) -> {
            if (station.link().fellSilent(nanos)) {
                silent.accept(id);
            }
        });
    }

    Map<StationId, Progress.ClockError> clocks() {
        Map<StationId, Progress.ClockError> clocks = new LinkedHashMap<>();
        stations.forEach((id, station) -> station.gateway().save().ifPresent(error -> clocks.put(id, error)));
        return clocks;
    }

    private void measure(GatewayClock gateway, Report report, ClockReading reading, Instant now, long nanos) {
        long waited = nanos - reading.arrivedNanos();
        if (RailwayClock.WALL.equals(clock) || waited < LONGEST_SIMULATED_WAIT.toNanos()) {
            double speed = clock.speed();
            Instant arrived = now.minusNanos(Math.round(waited * speed));
            gateway.measure(report.session(), reading.laterSession(), reading.shown(), arrived, speed);
        }
    }
}
