package dc1520.field.train;

import dc1520.field.internal.RouteGraph;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Signal;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.route.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Decides, for the traffic of one moment, which routes a train may be given now, the best first. */
final class RouteDecisions {
    /** Routes are set this many metres ahead, so that a driver sees green rather than yellow. */
    private static final double LOOK_AHEAD = 4000;

    /** Only this near is a train given another track than its planned one, or its way out after a stop. */
    private static final double NEAR = 2000;

    private static final Duration BEFORE_DEPARTURE = Duration.ofSeconds(75);

    /** After standing this long a train waits neither for its turn nor for a spare track, which ends any ring of waits. */
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private final Line line;
    private final RunRoutes routes;
    private final RouteGraph graph;
    private final TrafficSituation situation;
    private final TimetableOrder order;
    private final Instant now;

    RouteDecisions(RunRoutes routes, RouteGraph graph, TrafficSituation situation, List<Booking> waiting, Instant now) {
        this.line = routes.line();
        this.routes = routes;
        this.graph = graph;
        this.situation = situation;
        this.order = new TimetableOrder(line, situation, waiting, now);
        this.now = now;
    }

    /**
     * The routes that take a train on from its limit, if it is time for them, whatever other trains do.
     *
     * @param committed whether it may not wait at that limit
     */
    List<Route> wanted(RoutedTrain train, boolean committed) {
        Signal signal = train.limit().orElse(null);
        if (signal == null
                || (train.metres() > LOOK_AHEAD && !committed)
                || train.train().shunter().active()) {
            return List.of();
        }
        RunCall call = train.call().orElse(null);
        if (call == null) {
            return train.track().isPresent() ? List.of() : graph.from(signal.id());
        }
        Predicate<Route> planned = route -> planned(route, call);
        List<Route> onward = routes.usable(signal.id(), call);
        boolean onItsTrack = train.track().isPresent()
                && onward.stream().noneMatch(route -> route.kind() == Route.Kind.TRANSFER && planned.test(route));
        if (onItsTrack && call.planned().stop() && !dueToLeave(train, call)) {
            return List.of();
        }
        boolean anyTrack =
                committed || train.metres() <= NEAR || onward.stream().noneMatch(planned);
        return ranked(anyTrack ? onward : onward.stream().filter(planned).toList(), call);
    }

    List<Route> ranked(List<Route> onward, RunCall call) {
        return onward.stream()
                .sorted(Comparator.comparing((Route route) -> !planned(route, call))
                        .thenComparing(route -> call.planned().stop()
                                && graph.destination(route)
                                        .filter(track -> !track.platform())
                                        .isPresent())
                        .thenComparing(route -> route.kind() == Route.Kind.DEPARTURE
                                && route.lineEnd()
                                        .flatMap(line::lineTrackOf)
                                        .filter(LineTrack::single)
                                        .isPresent())
                        .thenComparing(Route::variant)
                        .thenComparing(route -> route.points().size()))
                .toList();
    }

    /** The centre learns of a departure only when it is typed, so no route toward it is left standing before a train. */
    private boolean dueToLeave(RoutedTrain train, RunCall call) {
        boolean towardCentre = !line.reports(call.station())
                && call.next().filter(next -> line.reports(next.station())).isPresent();
        return towardCentre
                ? train.train().journey().freeToLeave()
                        && train.train().body().headPiece().section().station().equals(call.station())
                : train.metres() <= NEAR && !now.isBefore(call.time().minus(BEFORE_DEPARTURE));
    }

    /** Whether no train should go before this one over the section that a route leads onto. */
    boolean inTurn(RoutedTrain train, Route route) {
        return route.kind() != Route.Kind.DEPARTURE
                || impatient(train)
                || train.call().filter(order::anotherFirst).isEmpty();
    }

    /** Whether a route leaves room for other trains, and can lock none in. */
    boolean safe(RoutedTrain train, Route route) {
        return train.call().map(call -> safe(train, call, route)).orElse(route.kind() != Route.Kind.DEPARTURE);
    }

    /** The same for a route at this or a later call. */
    boolean safe(RoutedTrain train, RunCall call, Route route) {
        if (route.end() instanceof LineEndId end) {
            if (situation.meetsOutOfGauge(call)) {
                return false;
            }
            RunCall next = call.next().orElseThrow();
            boolean single = line.lineTrackOf(end).orElseThrow().single();
            RunCall stop = situation.pastPosts(next);
            return (!single || situation.hasRoom(stop) || (impatient(train) && standstillAround(stop.station())))
                    && line.farEnd(end)
                            .flatMap(far -> line.end(far).entry())
                            .filter(entry -> situation.safeWith(next, entry))
                            .isPresent();
        }
        boolean room = route.kind() != Route.Kind.RECEPTION
                || impatient(train)
                || routes.firstTracks(route).anyMatch(track -> situation.leavesRoom(call, track));
        return room
                && (call.last() || route.nextSignal().stream().allMatch(signal -> situation.safeWith(call, signal)));
    }

    /** While trains there still move, room will come without a train being sent into the last free track. */
    private boolean standstillAround(StationId station) {
        List<StationId> neighbours = line.neighbours(station);
        return situation.trains().stream()
                .filter(train -> train.call()
                        .map(RunCall::station)
                        .filter(at -> at.equals(station) || neighbours.contains(at))
                        .isPresent())
                .allMatch(train -> now.toEpochMilli() - train.train().movedAt() >= PATIENCE.toMillis());
    }

    private boolean impatient(RoutedTrain train) {
        return train.waited(now).compareTo(PATIENCE) >= 0;
    }

    private boolean planned(Route route, RunCall call) {
        return route.kind() == Route.Kind.DEPARTURE
                || routes.allTracks(route).anyMatch(track -> isPlanned(track, call));
    }

    private boolean isPlanned(SectionId track, RunCall call) {
        return line.stationTrack(track)
                .filter(found -> found.name().equals(call.planned().track()))
                .isPresent();
    }
}
