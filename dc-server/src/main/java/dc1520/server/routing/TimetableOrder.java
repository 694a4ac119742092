package dc1520.server.routing;

import dc1520.railway.id.StationId;
import dc1520.railway.line.LineTrack;
import dc1520.railway.plan.PlannedRun;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Finds the run that the timetable sends onto a line track ahead of a train, if it is worth waiting for. */
record TimetableOrder(Surroundings around, Berths berths) {
    /** A train waits for one that is expected within this time. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private static final Duration SEARCH = Duration.ofHours(3);

    Optional<PlannedRun> ahead(PlannedRun run, StationId station, LineTrack track) {
        Instant due = run.callAt(station).orElseThrow().time();
        StationId next = Ways.nextStation(run, station).orElseThrow();
        Instant limit = later(due, around.desk().now()).plus(PATIENCE);
        for (PlannedRun other : around.plans().due(station, due.minus(SEARCH), due.plus(SEARCH))) {
            boolean following = Ways.nextStation(other, station).equals(Optional.of(next));
            boolean opposing = track.single() && Ways.previousStation(other, station).equals(Optional.of(next));
            StationId start = following ? station : next;
            if ((following || opposing)
                    && other.callAt(start).orElseThrow().time().isBefore(due)
                    && !gone(other, start)
                    && expected(other, start).filter(limit::isAfter).isPresent()
                    && canGetBy(other, station)) {
                return Optional.of(other);
            }
        }
        return Optional.empty();
    }

    /** Whether a run has left a station, or has its route out of it. */
    private boolean gone(PlannedRun run, StationId station) {
        int index = Ways.indexOf(run, station);
        Optional<Course> course = berths.course(run);
        if (course.isPresent()) {
            return Ways.indexOf(run, course.get().station()) > index;
        }
        return run.calls().stream()
                .skip(index)
                .anyMatch(call -> around.graph().call(run.id(), call.station()).isPresent());
    }

    /** Carries a run's present delay forward. One that is not in sight is taken to be on time until it is overdue. */
    private Optional<Instant> expected(PlannedRun run, StationId station) {
        Instant now = around.desk().now();
        Instant planned = run.callAt(station).orElseThrow().time();
        Optional<Instant> due = berths.course(run).flatMap(Course::due);
        if (due.isEmpty()) {
            return Optional.of(planned).filter(time -> now.isBefore(time.plus(PATIENCE.dividedBy(2))));
        }
        return Optional.of(planned.plus(Duration.between(due.get(), later(due.get(), now))));
    }

    private boolean canGetBy(PlannedRun run, StationId station) {
        Optional<Course> course = berths.course(run);
        if (course.flatMap(Course::berth).filter(track -> track.station().equals(station)).isPresent()) {
            return true;
        }
        if (run.first().station().equals(station)) {
            return around.desk().line().station(station).track(run.first().track()).stream()
                    .allMatch(track -> berths.holder(track.section()).isEmpty());
        }
        return berths.roomFor(run, station);
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
