package dc1520.launcher.simulation;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.server.graph.ExecutedCall;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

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

    private record Key(String number, StationId station) {
        static Key of(ActualCall call) {
            return new Key(call.number(), call.station());
        }
    }

    static Agreement between(
            List<ActualCall> truth, Collection<ExecutedCall> executed, Predicate<ActualCall> duringOutage) {
        Map<Key, List<ExecutedCall>> unclaimed =
                executed.stream().collect(Collectors.groupingBy(row -> Key.of(row.call())));
        int rows = 0;
        int matched = 0;
        int estimated = 0;
        for (ActualCall real : truth) {
            List<ExecutedCall> candidates = unclaimed.getOrDefault(Key.of(real), List.of());
            Optional<ExecutedCall> found = candidates.isEmpty() ? Optional.empty() : Optional.of(candidates.remove(0));
            boolean right = found.filter(row -> same(real, row.call())).isPresent();
            if (!duringOutage.test(real)) {
                rows++;
                matched += right ? 1 : 0;
            } else if (right || found.filter(ExecutedCall::estimated).isPresent()) {
                estimated++;
            }
        }
        int invented = unclaimed.values().stream().mapToInt(List::size).sum();
        return new Agreement(rows, matched, truth.size() - rows, estimated, invented);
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
        return real.track().equals(seen.track())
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
