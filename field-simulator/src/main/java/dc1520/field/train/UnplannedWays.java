package dc1520.field.train;

import dc1520.field.internal.RouteGraph;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.route.Route;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the calls that a train makes on a way that no timetable gives. */
record UnplannedWays(Line line, RouteGraph graph) {
    /** An instructor's run names only its two ends. This gives it a pass at each station between. */
    PlannedRun complete(PlannedRun run) {
        StationTrack track =
                line.station(run.first().station()).track(run.first().track()).orElseThrow();
        return run.calls().size() == 2
                ? over(run, run.first(), graph.leaving(track, run.startDirection()), 1)
                        .orElse(run)
                : run;
    }

    /** The rest of a run from a signal that is off its way, back to the first of its calls that can be reached. */
    Optional<PlannedRun> detour(PlannedRun run, int reached, SignalId signal) {
        PlannedCall here = pass(signal.station(), run.calls().get(reached).time());
        return IntStream.range(reached + 1, run.calls().size())
                .mapToObj(rejoins -> over(run, here, graph.from(signal), rejoins))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<PlannedRun> over(PlannedRun run, PlannedCall start, List<Route> routes, int rejoins) {
        List<PlannedCall> calls = new ArrayList<>();
        for (DirectedSection section :
                graph.way(routes, run.calls().get(rejoins).station())) {
            PlannedCall call = calls.isEmpty() ? start : pass(section.from().orElseThrow(), start.time());
            calls.add(new PlannedCall(
                    call.station(),
                    call.track(),
                    call.arrival(),
                    call.departure(),
                    call.stop(),
                    Optional.of(section.section().id()),
                    call.halts(),
                    call.newNumber()));
        }
        if (calls.isEmpty()) {
            return Optional.empty();
        }
        calls.addAll(run.calls().subList(rejoins, run.calls().size()));
        return Optional.of(run.over(List.copyOf(calls)));
    }

    private static PlannedCall pass(StationId station, Instant at) {
        return new PlannedCall(station, "", Optional.of(at), Optional.of(at), false);
    }
}
