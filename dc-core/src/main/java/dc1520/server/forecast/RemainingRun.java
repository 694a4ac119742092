package dc1520.server.forecast;

import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.routing.Advance;
import dc1520.server.routing.Ways;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The part of a run that is still to be scheduled. Its first visit is the run's call number {@code firstCall}. */
record RemainingRun(PlannedRun run, int firstCall, Optional<Advance> advance) {
    /** A run that has not appeared this long after its time is taken not to be running. */
    private static final Duration GIVEN_UP = Duration.ofMinutes(50);

    /** A run that has yet to start, if it is due before the horizon and has not been given up. */
    static Optional<RemainingRun> expected(PlannedRun run, Instant now, Duration horizon) {
        Instant start = run.first().time();
        return Optional.of(new RemainingRun(run, 0, Optional.empty()))
                .filter(remaining -> start.isAfter(now.minus(GIVEN_UP)) && start.isBefore(now.plus(horizon)));
    }

    /** A run that is out, if it is somewhere on its planned way. */
    static Optional<RemainingRun> running(PlannedRun run, Advance advance, Line line) {
        SectionId head = advance.train().head();
        Optional<LineTrack> between = line.lineTrackOf(head);
        int call = between.isPresent()
                ? between.get()
                        .finish(run.startDirection())
                        .map(end -> Ways.indexOf(run, end.station()))
                        .filter(index -> index > 0)
                        .orElse(-1)
                : Ways.indexOf(run, head.station());
        call += call >= 0 && advance.leaving() ? 1 : 0;
        return call >= 0 && call < run.calls().size()
                ? Optional.of(new RemainingRun(run, call, Optional.of(advance)))
                : Optional.empty();
    }

    PlannedCall call(int visit) {
        return run.calls().get(firstCall + visit);
    }

    int visits() {
        return run.calls().size() - firstCall;
    }

    /** The number that its train carries now, which it is expected to keep. */
    String number() {
        return advance.map(out -> out.train().number()).orElse(run.number());
    }
}
