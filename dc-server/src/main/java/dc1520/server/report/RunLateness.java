package dc1520.server.report;

import dc1520.railway.id.StationId;
import dc1520.server.graph.ExecutedCall;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How late a run was at each arrival and departure that a report covers. */
record RunLateness(List<Timing> timings) {

    /**
     * One actual time against the planned one.
     *
     * @param minutes whole minutes late, as the graph shows them; 0 for a train that is early
     * @param lost how many of those it has lost since its previous arrival or departure
     * @param from the station of that previous time, if it was another
     * @param since when it would have come here had it lost nothing more, which is when the loss began to show
     */
    record Timing(StationId station, Instant at, long minutes, long lost, Optional<StationId> from, Instant since) {}

    static RunLateness of(TrainRecord run, Coverage coverage) {
        return new RunLateness(of(run).timings().stream()
                .filter(timing -> coverage.has(timing.station(), timing.at()))
                .toList());
    }

    /** Over the whole run. */
    static RunLateness of(TrainRecord run) {
        List<Timing> all = new ArrayList<>();
        for (ExecutedCall row : run.rows()) {
            run.planned(row).ifPresent(plan -> {
                add(all, plan.station(), plan.arrival(), row.call().arrival());
                add(all, plan.station(), plan.departure(), row.call().departure());
            });
        }
        return new RunLateness(all);
    }

    private static void add(List<Timing> all, StationId station, Optional<Instant> planned, Optional<Instant> actual) {
        TrainRecord.minutes(planned, actual).ifPresent(off -> {
            Optional<Timing> before = all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
            long late = Math.max(0, off);
            long lost = Math.max(0, late - before.map(Timing::minutes).orElse(0L));
            Instant at = actual.orElseThrow();
            Optional<StationId> from = before.map(Timing::station).filter(other -> !other.equals(station));
            all.add(new Timing(station, at, late, lost, from, at.minus(Duration.ofMinutes(lost))));
        });
    }

    long worst() {
        return timings.stream().mapToLong(Timing::minutes).max().orElse(0);
    }

    /** All that it lost, whatever it made up in between. */
    long lost() {
        return timings.stream().mapToLong(Timing::lost).sum();
    }

    /** Where it lost most or, if it came late and lost nothing, where it was first timed. */
    Timing greatestLoss() {
        return timings.stream()
                .reduce((best, next) -> next.lost() > best.lost() ? next : best)
                .orElseThrow();
    }
}
