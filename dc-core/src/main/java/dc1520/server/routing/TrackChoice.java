package dc1520.server.routing;

import dc1520.railway.id.SignalId;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.route.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Ranks the routes that would take a run onward from a signal. */
record TrackChoice(Surroundings around, Ways ways) {
    /** A track counts as wanted by another run that is due on it within this time. */
    private static final Duration SOON = Duration.ofMinutes(8);

    /** The planned track first; then one that nobody wants, with a platform where it stops, by the simplest way. */
    List<Route> ranked(SignalId signal, PlannedRun run, PlannedCall call) {
        boolean boards = Ways.boards(run, call);
        boolean pinned = around.workingPlan()
                .decisions()
                .pinned(run.id(), call.station())
                .isPresent();
        return ways.onward(signal, run).stream()
                .filter(route -> !pinned || planned(route, run))
                .sorted(Comparator.comparing((Route route) -> !planned(route, run))
                        .thenComparing(route -> boards
                                && !track(route).map(StationTrack::platform).orElse(true))
                        .thenComparing(route -> wanted(route, run))
                        .thenComparing(Route::variant)
                        .thenComparing(route -> route.points().size()))
                .toList();
    }

    /** Whether a route keeps a run to the track decided for it or, where there is none, its planned one. */
    boolean planned(Route route, PlannedRun run) {
        String wanted = around.workingPlan()
                .decisions()
                .track(run.id(), route.station())
                .orElseGet(() -> run.callAt(route.station()).orElseThrow().track());
        return route.kind() == Route.Kind.DEPARTURE
                || ways.tracksOf(route)
                        .flatMap(section -> around.desk().line().stationTrack(section).stream())
                        .anyMatch(track -> track.name().equals(wanted));
    }

    private boolean wanted(Route route, PlannedRun run) {
        Instant now = around.desk().now();
        return route.kind() != Route.Kind.DEPARTURE
                && around.plans().due(route.station(), now, now.plus(SOON)).stream()
                        .filter(other -> !other.id().equals(run.id()))
                        .anyMatch(other -> planned(route, other));
    }

    private Optional<StationTrack> track(Route route) {
        return around.desk().line().stationTrack(route.destination());
    }
}
