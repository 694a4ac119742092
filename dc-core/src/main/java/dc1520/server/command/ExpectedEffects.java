package dc1520.server.command;

import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.internal.CommandEffects;
import dc1520.railway.route.Route;
import dc1520.server.core.Phrase;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.States;
import java.time.Duration;
import java.util.Optional;

/** Tells which indication confirms each command, and how long the field may take to give it. */
record ExpectedEffects(Railway railway, States states, LockedRoutes locked) {
    boolean achieved(Order order) {
        if (order.object() instanceof RouteId id) {
            Route route = railway.routes().route(id);
            return states.aspect(route.signal()).open()
                    && locked.readyAt(route.signal()).equals(Optional.of(route));
        }
        if (order.type() == CommandType.CANCEL_ROUTE) {
            Indication now = states.of(order.object());
            return now.known() && (now.has(Flag.CANCELLING) || !routeStartsAt((SignalId) now.id()));
        }
        return indicated().shown(order);
    }

    /** Whether a route from this signal is being set, or still holds any section. */
    boolean routeStartsAt(SignalId signal) {
        return states.routeLocked(signal)
                || states.has(signal, Flag.SETTING)
                || locked.at(signal.station()).stream()
                        .anyMatch(held -> locked.route(held).signal().equals(signal));
    }

    /** The object whose indication confirms the command. */
    ObjectId witness(Order order) {
        return order.object() instanceof RouteId id ? railway.routes().route(id).signal() : order.object();
    }

    /** Whether two orders decide the same thing about one object, so that the later takes the place of the earlier. */
    boolean rivals(Order one, Order other) {
        return witness(one).equals(witness(other)) && family(one.type()) == family(other.type());
    }

    /** One type stands for all that decide the same thing. */
    private static CommandType family(CommandType type) {
        return switch (type) {
            case SET_ROUTE, CANCEL_ROUTE, SIGNAL_STOP, CALL_ON -> CommandType.SIGNAL_STOP;
            case POINT_PLUS, POINT_MINUS, AUXILIARY_POINT_PLUS, AUXILIARY_POINT_MINUS -> CommandType.POINT_PLUS;
            case DIRECTION_CHANGE, AUXILIARY_DIRECTION_CHANGE -> CommandType.DIRECTION_CHANGE;
            case DISPATCHER_CONTROL, AUTONOMOUS_CONTROL, RESERVE_CONTROL -> CommandType.DISPATCHER_CONTROL;
            case FLEETING_ON, FLEETING_OFF -> CommandType.FLEETING_ON;
            case POINT_LOCK, POINT_UNLOCK -> CommandType.POINT_LOCK;
            case TRACK_PROTECT, TRACK_UNPROTECT -> CommandType.TRACK_PROTECT;
            case LOCAL_CONTROL_GRANT, LOCAL_CONTROL_WITHDRAW -> CommandType.LOCAL_CONTROL_GRANT;
            case CROSSING_CLOSE, CROSSING_OPEN -> CommandType.CROSSING_CLOSE;
            case CROSSING_SIGNALS_OFF, CROSSING_SIGNALS_ON -> CommandType.CROSSING_SIGNALS_OFF;
            case DEPARTURE_PERMIT, DEPARTURE_FORBID -> CommandType.DEPARTURE_PERMIT;
            case CONSENT_GIVE, CONSENT_WITHDRAW -> CommandType.CONSENT_GIVE;
            case WORKER_WARNING_ON, WORKER_WARNING_OFF -> CommandType.WORKER_WARNING_ON;
            case PASSENGER_WARNING_ON, PASSENGER_WARNING_OFF -> CommandType.PASSENGER_WARNING_ON;
            case POINT_CLEANING_ON, POINT_CLEANING_OFF -> CommandType.POINT_CLEANING_ON;
            case POINT_HEATING_ON, POINT_HEATING_OFF -> CommandType.POINT_HEATING_ON;
            case FEEDER_1, FEEDER_2 -> CommandType.FEEDER_1;
            case ARTIFICIAL_RELEASE, ARRIVAL_GIVE, ARTIFICIAL_ARRIVAL, COUNTER_RESET -> type;
        };
    }

    Duration window(Order order) {
        return indicated().window(order);
    }

    /** Says how far the field got with a command that it did not complete. */
    Phrase shortfall(Order order) {
        if (!(order.object() instanceof RouteId id)) {
            return Phrase.of("failed.no-effect");
        }
        Route route = railway.routes().route(id);
        if (locked.readyAt(route.signal()).equals(Optional.of(route))) {
            return Phrase.of("failed.signal-not-open", "signal", route.signal());
        }
        return Obstacles.any(
                        route.lockedPoints().entrySet(),
                        need -> Phrase.of("failed.point", "point", need.getKey())
                                .when(!states.detection(need.getKey()).is(need.getValue())))
                .orElse(Phrase.of("failed.no-effect"));
    }

    /** The rules that need no memory of which routes are locked, and that a station's own panel follows too. */
    private CommandEffects indicated() {
        return new CommandEffects(railway, states::of);
    }
}
