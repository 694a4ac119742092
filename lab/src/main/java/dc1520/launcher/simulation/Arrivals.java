package dc1520.launcher.simulation;

import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells from the simulator's record when each run came to its end. */
final class Arrivals {

    private final Map<RunId, List<ActualCall>> byRun;

    Arrivals(List<ActualCall> truth) {
        byRun = truth.stream().collect(Collectors.groupingBy(ActualCall::run));
    }

    Optional<Instant> atEnd(PlannedRun run) {
        return byRun.getOrDefault(run.id(), List.of()).stream()
                .filter(call -> call.station().equals(run.last().station()))
                .skip(run.visit(run.calls().size() - 1))
                .flatMap(call -> call.arrival().stream())
                .findFirst();
    }

    /** A train that never arrived is late by all the time until the simulation ended. */
    long secondsLate(PlannedRun run, Instant end) {
        return Math.max(
                0, Duration.between(run.last().time(), atEnd(run).orElse(end)).toSeconds());
    }
}
