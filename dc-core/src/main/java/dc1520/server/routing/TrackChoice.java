package dc1520.server.routing;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.route.Route;
import dc1520.server.core.internal.RuleChange;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Ranks the routes that would take a run onward from a signal. */
record TrackChoice(Surroundings around, RunRoutes routes) {

    /** A track counts as wanted by another run that is due on it within this time. */
    private static final Duration SOON = Duration.ofMinutes(8);

    /**
     * The planned track first; then one that nobody wants, with a platform where it stops, by the simplest way. A line
     * track of its own direction comes before one that serves both.
     */
    List<Route> ranked(SignalId signal, RunCall call) {
        boolean boards = Ways.boards(call.run(), call.planned());
        boolean pinned = fixed(call).isPresent();
        List<Route> usable = around.desk().applies(RuleChange.ROUTING_OBEYS_THE_CONSIST)
                ? routes.usable(signal, call)
                : routes.onward(signal, call);
        return usable.stream()
                .filter(route -> !pinned || planned(route, call) || leavesPlannedTrack(route, call))
                .filter(route -> !staysAt(call) || planned(route, call) || mayTurnBack(route))
                .sorted(Comparator.comparing((Route route) -> !planned(route, call))
                        .thenComparing(route -> boards
                                && !track(route).map(StationTrack::platform).orElse(true))
                        .thenComparing(route -> wanted(route, call))
                        .thenComparing(this::ontoSingleTrack)
                        .thenComparing(Route::variant)
                        .thenComparing(route -> route.points().size()))
                .toList();
    }

    /** The track that a run must have at a call, whatever else is free. */
    Optional<String> fixed(RunCall call) {
        return around.workingPlan().decisions().pinned(call.run().id(), call.station());
    }

    /** Whether a route keeps a run to the track decided for it or, where there is none, its planned one. */
    boolean planned(Route route, RunCall call) {
        return route.kind() == Route.Kind.DEPARTURE
                || (transfers() ? routes.allTracks(route) : routes.firstTracks(route))
                        .anyMatch(section -> isPlanned(section, call));
    }

    /** Whether the run's track lies beyond this signal, so that the track in front of it is only run over. */
    boolean trackBeyond(SignalId signal, RunCall call) {
        return transfers()
                && routes.onward(signal, call).stream()
                        .anyMatch(route -> route.kind() == Route.Kind.TRANSFER
                                && planned(route, call)
                                && !leavesPlannedTrack(route, call));
    }

    private boolean leavesPlannedTrack(Route route, RunCall call) {
        return transfers()
                && around.desk()
                        .railway()
                        .routes()
                        .origin(route)
                        .filter(track -> isPlanned(track.section(), call))
                        .isPresent();
    }

    private boolean isPlanned(SectionId section, RunCall call) {
        Decisions decisions = around.workingPlan().decisions();
        RunId run = call.run().id();
        String wanted = (staysAt(call) ? decisions.pinned(run, call.station()) : decisions.track(run, call.station()))
                .orElseGet(() -> call.planned().track());
        return routes.line()
                .stationTrack(section)
                .filter(track -> track.name().equals(wanted))
                .isPresent();
    }

    private boolean mayTurnBack(Route route) {
        return track(route)
                .map(track -> track.sends(route.finalDirection().opposite()))
                .orElse(true);
    }

    /** The track on which a train is stabled or turns back was chosen for that, so the policy does not choose another. */
    private static boolean staysAt(RunCall call) {
        return call.last() && call.run().stays();
    }

    private boolean wanted(Route route, RunCall call) {
        Instant now = around.desk().now();
        return route.kind() != Route.Kind.DEPARTURE
                && around.plans().callsDue(route.station(), now, now.plus(SOON)).stream()
                        .anyMatch(other -> !other.of(call.run().id()) && planned(route, other));
    }

    private boolean ontoSingleTrack(Route route) {
        return route.kind() == Route.Kind.DEPARTURE
                && route.lineEnd()
                        .flatMap(routes.line()::lineTrackOf)
                        .filter(LineTrack::single)
                        .isPresent();
    }

    private Optional<StationTrack> track(Route route) {
        return routes.trackEntered(route);
    }

    private boolean transfers() {
        return around.desk().applies(RuleChange.PLANNED_TRACK_REACHED_OVER_TRANSFERS);
    }
}
