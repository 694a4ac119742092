package dc1520.server.command;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Siding;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.server.command.internal.Obstacle;
import dc1520.server.core.Phrase;
import dc1520.server.indication.LockedRoute;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.States;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Names what makes the interlocking refuse a responsible command or a cancellation, and why a command that was pulsed
 * had no effect. Beforehand it names only what is certain, since these commands are the way out of a failure.
 */
record FieldObstacles(
        Line line, States states, LockedRoutes locked, RouteCommandRules routeRules, ExpectedEffects effects) {

    /** Takes the routes of the same station that have been asked for and are not yet set. */
    Optional<Obstacle> beforehand(Order order, Supplier<List<Route>> underWay) {
        return switch (order.type()) {
            case CALL_ON -> routeRules.againstCallOn((SignalId) order.object(), underWay.get());
            case CANCEL_ROUTE -> {
                SignalId signal = (SignalId) order.object();
                yield closesSomething(signal) ? Optional.empty() : stuck(signal);
            }
            case AUXILIARY_POINT_PLUS, AUXILIARY_POINT_MINUS -> obstacles().unsettled((PointId) order.object());
            case AUXILIARY_DIRECTION_CHANGE -> lineHeld((LineEndId) order.object());
            case LOCAL_CONTROL_GRANT -> line.network().siding(order.object()).flatMap(this::trainsNear);
            case ARTIFICIAL_ARRIVAL -> consentUnused(order).filter(any -> !states.has(order.object(), Flag.LINE_BUSY));
            default -> Optional.empty();
        };
    }

    /** Why a command that the interlocking has carried out will still not do what is expected of it. */
    Optional<Phrase> afterSuccess(Order order) {
        return order.type() == CommandType.FLEETING_ON
                ? locked.latestFrom((SignalId) order.object())
                        .filter(held -> !locked.route(held).canFleet())
                        .map(held -> Phrase.of("executed.no-fleeting", "route", held.id()))
                : Optional.empty();
    }

    /** Why a command has failed, as far as the indications tell. */
    Phrase afterFailure(Order order) {
        return cause(order)
                .map(Obstacle::text)
                .or(() -> Phrase.of("failed.no-obstacle").when(order.type().responsible()))
                .orElseGet(() -> effects.shortfall(order));
    }

    private Optional<Obstacle> cause(Order order) {
        return switch (order.type()) {
            case CALL_ON -> beforehand(order, List::of).or(() -> callOnFault((SignalId) order.object()));
            case CANCEL_ROUTE ->
                stuck((SignalId) order.object())
                        .or(() -> Optional.of(
                                Obstacle.other(Phrase.of("failed.not-cancelled", "signal", order.object()))));
            case AUXILIARY_POINT_PLUS, AUXILIARY_POINT_MINUS ->
                obstacles()
                        .fixed((PointId) order.object())
                        .or(() -> beforehand(order, List::of))
                        .or(() -> Optional.of(Obstacle.other(Phrase.of("failed.point", "point", order.object()))));
            case POINT_PLUS, POINT_MINUS ->
                obstacles()
                        .immovable((PointId) order.object())
                        .or(() -> obstacles().unsettled((PointId) order.object()));
            case DIRECTION_CHANGE, CONSENT_GIVE ->
                lineHeld((LineEndId) order.object()).or(() -> blockFault((LineEndId) order.object()));
            case ARRIVAL_GIVE -> blockFault((LineEndId) order.object());
            case ARTIFICIAL_ARRIVAL -> consentUnused(order);
            case TRACK_PROTECT -> routeOnto((SectionId) order.object());
            default -> beforehand(order, List::of);
        };
    }

    private Optional<Obstacle> consentUnused(Order order) {
        return Obstacle.other(Phrase.of("veto.no-train-sent", "end", order.object()))
                .when(states.has(order.object(), Flag.CONSENT_GIVEN));
    }

    /** A cancellation that cannot release its route is still sent where it would close the signal. */
    private boolean closesSomething(SignalId signal) {
        Aspect aspect = states.aspect(signal);
        return aspect.open() || aspect == Aspect.CALL_ON || states.has(signal, Flag.SETTING);
    }

    /** A route is cancelled only while all that it holds reads clear. */
    private Optional<Obstacle> stuck(SignalId signal) {
        return locked.latestFrom(signal)
                .flatMap(held -> Obstacles.any(
                        held.sections(),
                        section -> Obstacle.other(Phrase.of("veto.route-stuck", "route", held.id(), "section", section))
                                .when(states.occupancy(section) == Occupancy.OCCUPIED)));
    }

    /** A section beyond a signal that is locked in no route which the centre has recognised. */
    Optional<Obstacle> lockedWithoutRoute(Order order) {
        if (order.type() != CommandType.CANCEL_ROUTE || effects.routeStartsAt((SignalId) order.object())) {
            return Optional.empty();
        }
        SignalId signal = (SignalId) order.object();
        return Obstacles.any(
                routeRules.callOnRoutes(signal),
                route -> Obstacles.any(
                        route.sections(),
                        section -> Obstacle.other(Phrase.of("veto.section-stuck", "signal", signal, "section", section))
                                .when(states.routeLocked(section)
                                        && locked.holding(section).isEmpty())));
    }

    /** A point without detection may lie well or be stuck half way, and only the interlocking can tell. */
    private Optional<Obstacle> callOnFault(SignalId signal) {
        return Obstacle.other(Phrase.of("failed.lamp", "signal", signal))
                .when(states.has(signal, Flag.LAMP_FAILED))
                .or(() -> Obstacles.any(
                        routeRules.callOnRoutes(signal),
                        route -> Obstacles.any(route.points().keySet(), obstacles()::undetected)));
    }

    /** No command turns a line while a departure is set onto it or a key staff is out, at either end. */
    private Optional<Obstacle> lineHeld(LineEndId end) {
        List<LineEndId> ends =
                Stream.concat(Stream.of(end), line.farEnd(end).stream()).toList();
        return Obstacles.any(ends, this::departureSet).or(() -> Obstacles.any(ends, this::keyStaffOut));
    }

    /** A siding is not unlocked while a departure is set onto its section, or a train is elsewhere on its track. */
    private Optional<Obstacle> trainsNear(Siding siding) {
        LineTrack track = line.lineTrackOf(siding.circuit()).orElseThrow();
        List<LineEndId> ends = line.network().sectionOf(track).tracks().stream()
                .flatMap(each -> Stream.concat(each.low().stream(), each.high().stream()))
                .toList();
        return Obstacles.any(ends, this::departureSet)
                .or(() -> Obstacles.any(
                        track.blocks().stream()
                                .filter(circuit -> !circuit.equals(siding.circuit()))
                                .toList(),
                        obstacles()::occupied));
    }

    private Optional<Obstacle> departureSet(LineEndId end) {
        return locked.at(end.station()).stream()
                .map(locked::route)
                .filter(route -> route.end().equals(end))
                .findFirst()
                .map(route -> Obstacle.locking(
                        Phrase.of("veto.departure-set", "route", route.id(), "station", stationOf(end))));
    }

    private Optional<Obstacle> keyStaffOut(LineEndId end) {
        return Obstacle.other(Phrase.of("veto.key-staff-at", "end", end, "station", stationOf(end)))
                .when(states.has(end, Flag.KEY_STAFF_OUT));
    }

    private Optional<Obstacle> blockFault(LineEndId end) {
        return Obstacle.other(Phrase.of("failed.block", "end", end)).when(states.has(end, Flag.FAULT));
    }

    private Optional<Obstacle> routeOnto(SectionId track) {
        return locked.at(track.station()).stream()
                .filter(held -> locked.route(held).end() instanceof SectionId
                        && locked.route(held).destinations().contains(track))
                .map(LockedRoute::id)
                .findFirst()
                .map(route -> Obstacle.locking(Phrase.of("veto.hostile-route", "route", route)));
    }

    private String stationOf(LineEndId end) {
        return line.station(end.station()).name();
    }

    private Obstacles obstacles() {
        return new Obstacles(line, states);
    }
}
