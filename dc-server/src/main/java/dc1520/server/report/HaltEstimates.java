package dc1520.server.report;

import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedCall;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Estimates when a train stood at the halts between two stations, since nothing reports that. It is taken to stand as
 * long as planned, and to gain or lose its time evenly while it moves.
 */
final class HaltEstimates {
    private HaltEstimates() {}

    /**
     * @param from the planned call that has the halts
     * @param to the planned call after it
     */
    static List<HaltCall> between(PlannedCall from, PlannedCall to, Instant left, Instant reached) {
        long planned = seconds(from.time(), to.arrival().orElseThrow());
        long standing = from.halts().stream()
                .mapToLong(stop -> seconds(stop.arrival(), stop.departure()))
                .sum();
        long taken = Math.max(0, seconds(left, reached));
        boolean keepsStands = taken > standing && planned > standing;
        double perStand = keepsStands ? 1 : (double) taken / Math.max(1, planned);
        double perMove = keepsStands ? (double) (taken - standing) / (planned - standing) : perStand;
        List<HaltCall> estimates = new ArrayList<>();
        Instant before = from.time();
        double elapsed = 0;
        for (HaltCall stop : from.halts()) {
            double arrival = elapsed + perMove * seconds(before, stop.arrival());
            elapsed = arrival + perStand * seconds(stop.arrival(), stop.departure());
            estimates.add(new HaltCall(
                    stop.halt(), left.plusSeconds(Math.round(arrival)), left.plusSeconds(Math.round(elapsed))));
            before = stop.departure();
        }
        return estimates;
    }

    private static long seconds(Instant from, Instant to) {
        return Duration.between(from, to).toSeconds();
    }
}
