package dc1520.launcher.simulation;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.RunId;
import dc1520.server.graph.ExecutedCall;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * How well the executed graph matches what the simulated trains really did.
 *
 * @param rows the rows of the simulator's record, apart from those made during a link outage
 * @param matched how many of them the graph has with the right number and track, and both times within 2 s
 * @param outageRows the rows made while their station's link was down
 * @param outageRowsEstimated how many of those the graph has, either right or marked as estimated
 * @param invented rows of the graph that stand for nothing in the simulator's record
 */
public record Agreement(int rows, int matched, int outageRows, int outageRowsEstimated, int invented) {
    private static final Duration TOLERANCE = Duration.ofSeconds(2);

    private record Key(RunId run, StationId station, int visit) {}

    /** @param truth each run's rows in the order of its journey */
    static Agreement between(
            List<ActualCall> truth, Collection<ExecutedCall> executed, Predicate<ActualCall> duringOutage) {
        Map<Key, ExecutedCall> graph = new HashMap<>();
        executed.forEach(row -> graph.put(new Key(row.call().run(), row.call().station(), row.visit()), row));
        Map<Key, Integer> visits = new HashMap<>();
        int claimed = 0;
        int rows = 0;
        int matched = 0;
        int estimated = 0;
        for (ActualCall real : truth) {
            int visit = visits.merge(new Key(real.run(), real.station(), 0), 1, Integer::sum) - 1;
            Optional<ExecutedCall> found = Optional.ofNullable(graph.get(new Key(real.run(), real.station(), visit)));
            claimed += found.isPresent() ? 1 : 0;
            boolean right = found.filter(row -> same(real, row.call())).isPresent();
            if (!duringOutage.test(real)) {
                rows++;
                matched += right ? 1 : 0;
            } else if (right || found.filter(ExecutedCall::estimated).isPresent()) {
                estimated++;
            }
        }
        return new Agreement(rows, matched, truth.size() - rows, estimated, executed.size() - claimed);
    }

    public Agreement plus(Agreement other) {
        return new Agreement(
                rows + other.rows,
                matched + other.matched,
                outageRows + other.outageRows,
                outageRowsEstimated + other.outageRowsEstimated,
                invented + other.invented);
    }

    private static boolean same(ActualCall real, ActualCall seen) {
        return real.number().equals(seen.number())
                && real.track().equals(seen.track())
                && near(real.arrival(), seen.arrival())
                && near(real.departure(), seen.departure());
    }

    private static boolean near(Optional<Instant> real, Optional<Instant> seen) {
        if (real.isEmpty() || seen.isEmpty()) {
            return real.equals(seen);
        }
        return Duration.between(real.get(), seen.get()).abs().compareTo(TOLERANCE) <= 0;
    }
}
