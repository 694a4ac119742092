package dc1520.server.routing;

import dc1520.railway.id.StationId;
import dc1520.railway.line.LineTrack;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Finds the run that should take a line track ahead of a train: by the working plan, or else by the timetable. */
record TrainOrder(Surroundings around, DeadlockAvoidance avoidance) {
    /** A train waits for one that is expected within this time. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private static final Duration SEARCH = Duration.ofHours(3);

    Optional<PlannedRun> ahead(PlannedRun run, StationId station, LineTrack track) {
        StationId next = Ways.nextStation(run, station).orElseThrow();
        List<RunId> decided = around.workingPlan().decisions().sequence(station, next);
        if (decided.contains(run.id())) {
            return decided.subList(0, decided.indexOf(run.id())).stream()
                    .flatMap(id -> around.plans().run(id).stream())
                    .filter(other -> start(other, station, next, track)
                            .filter(start -> !gone(other, start) && inSight(other))
                            .isPresent())
                    .filter(other -> canGetBy(other, station))
                    .findFirst();
        }
        return around.switches().policy() == Policy.TIMETABLE
                ? byTimetable(run, station, next, track)
                : Optional.empty();
    }

    /** Where a run enters this line track, if it does. */
    private static Optional<StationId> start(PlannedRun run, StationId station, StationId next, LineTrack track) {
        if (Ways.nextStation(run, station).equals(Optional.of(next))) {
            return Optional.of(station);
        }
        return Ways.previousStation(run, station).filter(previous -> track.single() && previous.equals(next));
    }

    /** A plan may be old, so a run that is long overdue and nowhere to be seen is not waited for. */
    private boolean inSight(PlannedRun run) {
        return avoidance.path(run).isPresent()
                || around.desk().now().isBefore(run.last().time().plus(PATIENCE));
    }

    private Optional<PlannedRun> byTimetable(PlannedRun run, StationId station, StationId next, LineTrack track) {
        Instant due = run.callAt(station).orElseThrow().time();
        Instant limit = later(due, around.desk().now()).plus(PATIENCE);
        for (PlannedRun other : around.plans().due(station, due.minus(SEARCH), due.plus(SEARCH))) {
            boolean earlier = start(other, station, next, track)
                    .filter(start -> other.callAt(start).orElseThrow().time().isBefore(due) && !gone(other, start))
                    .flatMap(start -> expected(other, start))
                    .filter(limit::isAfter)
                    .isPresent();
            if (earlier && canGetBy(other, station)) {
                return Optional.of(other);
            }
        }
        return Optional.empty();
    }

    /** Whether a run has left a station, or has its route out of it. */
    private boolean gone(PlannedRun run, StationId station) {
        int index = Ways.indexOf(run, station);
        Optional<RoutedPath> path = avoidance.path(run);
        if (path.isPresent()) {
            return Ways.indexOf(run, path.get().station()) > index;
        }
        return run.calls().stream()
                .skip(index)
                .anyMatch(call -> around.graph().call(run.id(), call.station()).isPresent());
    }

    /** Carries a run's present delay forward. One that is not in sight is taken to be on time until it is overdue. */
    private Optional<Instant> expected(PlannedRun run, StationId station) {
        Instant now = around.desk().now();
        Instant planned = run.callAt(station).orElseThrow().time();
        Optional<Instant> due = avoidance.path(run).flatMap(RoutedPath::due);
        if (due.isEmpty()) {
            return Optional.of(planned).filter(time -> now.isBefore(time.plus(PATIENCE.dividedBy(2))));
        }
        return Optional.of(planned.plus(Duration.between(due.get(), later(due.get(), now))));
    }

    private boolean canGetBy(PlannedRun run, StationId station) {
        Optional<RoutedPath> path = avoidance.path(run);
        if (path.flatMap(RoutedPath::berth)
                .filter(track -> track.station().equals(station))
                .isPresent()) {
            return true;
        }
        if (run.first().station().equals(station)) {
            return around.desk().line().station(station).track(run.first().track()).stream()
                    .allMatch(track -> avoidance.holder(track.section()).isEmpty());
        }
        return avoidance.roomFor(run, station);
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
