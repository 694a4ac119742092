package dc1520.server.command;

import dc1520.railway.Railway;
import dc1520.railway.id.CrossingId;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Network;
import dc1520.railway.line.Station;
import dc1520.railway.route.Route;
import dc1520.railway.track.Position;
import dc1520.server.command.internal.Obstacle;
import dc1520.server.core.Phrase;
import dc1520.server.indication.LockedRoute;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.States;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds why the interlocking would not set a route or light a call-on. The interlocking decides for itself and refuses
 * in silence; these rules exist so that the dispatcher is told the obstacle at once.
 */
final class RouteCommandRules {
    private final Railway railway;
    private final States states;
    private final LockedRoutes locked;
    private final Obstacles obstacles;

    RouteCommandRules(Railway railway, States states, LockedRoutes locked) {
        this.railway = railway;
        this.states = states;
        this.locked = locked;
        this.obstacles = new Obstacles(railway.line(), states);
    }

    /** Takes the routes of the same station that have been asked for and are not yet set. */
    Optional<Obstacle> against(Route route, List<Route> underWay) {
        boolean again = locked.readyAt(route.signal()).equals(Optional.of(route));
        return Obstacles.first(
                () -> signalBusy(route, again, underWay),
                () -> Obstacles.any(locked.at(route.station()), held -> hostile(route, held)),
                () -> Obstacles.any(underWay, other -> hostileUnderWay(route, other)),
                () -> variantNotLaid(route),
                () -> again ? Optional.empty() : Obstacles.any(route.sections(), obstacles::locked),
                () -> Obstacles.any(route.lockedPoints().entrySet(), need -> point(need.getKey(), need.getValue())),
                () -> Obstacles.any(mustBeClear(route), obstacles::notClear),
                () -> wayOnward(route),
                () -> route.kind() == Route.Kind.DEPARTURE
                        ? route.lineEnd().flatMap(this::lineNotSafe)
                        : Optional.empty());
    }

    /** What keeps an exit signal at stop, though a call-on may pass it: the rest of the first block, or a siding's point. */
    private Optional<Obstacle> lineNotSafe(LineEndId end) {
        Network network = railway.line().network();
        return Obstacles.any(
                        network.blocksFrom(railway.line().end(end).outward()).get(0), obstacles::occupied)
                .or(() -> Obstacles.any(network.leavingBy(end).section().sidings(), obstacles::notAtPlus));
    }

    /** The train routes that a call-on may lead over: the one that is locked, or else any that the points may lie for. */
    List<Route> callOnRoutes(SignalId signal) {
        return locked.readyAt(signal)
                .filter(Route::forTrains)
                .map(List::of)
                .orElseGet(() -> railway.routes().from(signal).stream()
                        .filter(Route::forTrains)
                        .filter(route -> route.points().entrySet().stream().noneMatch(this::liesOtherWay))
                        .toList());
    }

    /** A point without detection leaves the way in doubt. The call-on is then refused only if every way is barred. */
    Optional<Obstacle> againstCallOn(SignalId signal, List<Route> underWay) {
        List<Optional<Obstacle>> found = callOnRoutes(signal).stream()
                .map(route -> againstCallOn(route, underWay))
                .toList();
        if (found.isEmpty()) {
            return Optional.of(Obstacle.other(Phrase.of("veto.no-way-laid", "signal", signal)));
        }
        return found.stream().allMatch(Optional::isPresent) ? found.get(0) : Optional.empty();
    }

    /** A call-on does without track circuits and detection, but never without the locking. */
    private Optional<Obstacle> againstCallOn(Route route, List<Route> underWay) {
        SignalId signal = route.signal();
        boolean lockedWhole = route.sections().stream()
                .allMatch(section -> states.routeLocked(section) && !states.has(section, Flag.RELEASING));
        return Obstacles.first(
                () -> Obstacle.other(Phrase.of("veto.cancelling", "signal", signal))
                        .when(states.has(signal, Flag.CANCELLING)),
                () -> Obstacles.any(locked.at(route.station()), held -> hostile(route, held)),
                () -> Obstacles.any(
                        underWay,
                        other -> Obstacle.locking(Phrase.of("veto.hostile-route", "route", other.id()))
                                .when(!other.equals(route) && railway.routes().hostile(route, other))),
                () -> lockedWhole ? Optional.empty() : Obstacles.any(route.sections(), obstacles::locked),
                () -> Obstacles.any(route.points().keySet(), obstacles::unsettled),
                () -> Obstacles.any(route.lockedPoints().keySet(), obstacles::underLocalControl),
                () -> Obstacles.any(route.sections(), obstacles::underLocalControl),
                () -> Obstacles.any(
                        route.guards().entrySet(),
                        need -> Obstacle.locking(Phrase.of("veto.point-locked", "point", need.getKey()))
                                .when(liesOtherWay(need) && states.has(need.getKey(), Flag.LOCKED))),
                () -> wayOnward(route));
    }

    private boolean liesOtherWay(Map.Entry<PointId, Position> need) {
        return states.detection(need.getKey()).is(need.getValue().opposite());
    }

    /** What bars the track, a crossing or the line that a route leads to. */
    private Optional<Obstacle> wayOnward(Route route) {
        List<SectionId> tracks = Stream.concat(
                        route.sections().stream()
                                .filter(section ->
                                        railway.line().stationTrack(section).isPresent()),
                        route.destinations().stream())
                .toList();
        return Obstacles.first(
                () -> Obstacles.any(
                        tracks,
                        section -> Obstacle.other(Phrase.of("veto.protected", "section", section))
                                .when(states.has(section, Flag.PROTECTED))),
                () -> Obstacles.any(route.crossings(), this::obstructed),
                () -> route.kind() == Route.Kind.DEPARTURE
                        ? route.lineEnd().flatMap(this::lineNotReady)
                        : Optional.empty());
    }

    private Optional<Obstacle> signalBusy(Route route, boolean again, List<Route> underWay) {
        SignalId signal = route.signal();
        return Obstacles.first(
                () -> obstacles.unknown(signal),
                () -> Obstacle.other(Phrase.of("veto.cancelling", "signal", signal))
                        .when(states.has(signal, Flag.CANCELLING)),
                () -> Obstacle.other(Phrase.of("veto.call-on-lit", "signal", signal))
                        .when(states.aspect(signal) == Aspect.CALL_ON),
                () -> Obstacle.other(Phrase.of("veto.route-set", "route", route.id()))
                        .when(underWay.contains(route)
                                || (again && states.aspect(signal).open())));
    }

    /** A route in use hinders only with what it has not released, and with the track that it is entering. */
    private Optional<Obstacle> hostile(Route route, LockedRoute held) {
        Route other = locked.route(held);
        boolean hinders = held.used()
                ? !Collections.disjoint(route.sections(), held.sections())
                        || (!Collections.disjoint(other.destinations(), route.destinations())
                                && railway.routes().hostile(route, other))
                : railway.routes().hostile(route, other);
        return Obstacle.locking(Phrase.of("veto.hostile-route", "route", other.id()))
                .when(hinders && !other.equals(route));
    }

    private Optional<Obstacle> hostileUnderWay(Route route, Route other) {
        boolean oneAtATime = railway.line().station(route.station()).type() == Station.Type.SMALL_STATION;
        return Obstacle.locking(Phrase.of("veto.hostile-route", "route", other.id()))
                .when(railway.routes().hostile(route, other))
                .or(() -> Obstacle.locking(Phrase.of("veto.one-request", "route", other.id()))
                        .when(oneAtATime && locked.readyAt(other.signal()).isEmpty()));
    }

    /** A small-station interlocking takes a variant only after its points have been moved singly. */
    private Optional<Obstacle> variantNotLaid(Route route) {
        if (!route.variant() || railway.line().station(route.station()).type() != Station.Type.SMALL_STATION) {
            return Optional.empty();
        }
        return Obstacles.any(
                route.points().entrySet(),
                need -> Obstacle.other(Phrase.of("veto.variant-by-hand", "point", need.getKey()))
                        .when(!states.detection(need.getKey()).is(need.getValue())));
    }

    private Optional<Obstacle> point(PointId point, Position needed) {
        if (states.detection(point).is(needed)) {
            return obstacles.underLocalControl(point);
        }
        boolean failed = states.detection(point) == Detection.NONE && !states.has(point, Flag.MOVING);
        return Obstacle.other(Phrase.of("veto.no-detection", "point", point))
                .when(failed)
                .or(() -> obstacles.immovable(point));
    }

    private static List<SectionId> mustBeClear(Route route) {
        List<SectionId> sections = new ArrayList<>(route.sections());
        sections.addAll(route.fouling());
        if (route.forTrains() && route.entersDestination()) {
            sections.addAll(route.destinations());
            sections.addAll(route.overlap());
        }
        return sections;
    }

    private Optional<Obstacle> obstructed(CrossingId crossing) {
        return Obstacle.other(Phrase.of("veto.obstruction", "crossing", crossing))
                .when(states.has(crossing, Flag.OBSTRUCTION));
    }

    private Optional<Obstacle> lineNotReady(LineEndId end) {
        LineTrack track = railway.line().lineTrackOf(end).orElseThrow();
        boolean semiAutomatic = track.block() == LineTrack.Block.SEMI_AUTOMATIC;
        boolean needsPermission = track.single() && states.mode(end.station()) == ControlMode.AUTONOMOUS;
        return Obstacles.first(
                () -> track.reversible() ? obstacles.unknown(end) : Optional.empty(),
                () -> Obstacles.any(railway.line().network().sectionOf(track).sidings(), obstacles::unlocked),
                () -> Obstacle.other(Phrase.of("veto.key-staff", "end", end)).when(states.has(end, Flag.KEY_STAFF_OUT)),
                () -> Obstacle.other(Phrase.of("veto.no-consent", "end", end))
                        .when(semiAutomatic
                                && track.reversible()
                                && states.direction(end) != LineDirection.DEPARTURE
                                && !states.has(end, Flag.CONSENT_RECEIVED)),
                () -> Obstacle.other(Phrase.of("veto.direction", "end", end))
                        .when(!semiAutomatic && track.reversible() && states.direction(end) != LineDirection.DEPARTURE),
                () -> Obstacle.other(Phrase.of("veto.no-permission", "end", end))
                        .when(needsPermission && !states.has(end, Flag.DEPARTURE_PERMITTED)));
    }
}
