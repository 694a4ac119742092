package dc1520.railway.order.internal;

import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.line.Timings;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/** Tells from a station's present indications whether a command has had its effect, and how long that may take. */
public record CommandEffects(Railway railway, Function<ObjectId, Indication> states) {
    /** Relays, a direction change and the gateway's poll all fit into this. */
    private static final Duration FIELD_WORK = Duration.ofSeconds(22);

    private static final Duration CROSSING_CLOSURE = Duration.ofSeconds(60);

    /** In railway time. */
    public Duration window(Order order) {
        Timings timings = railway.line().timings();
        return FIELD_WORK.plus(route(order)
                .map(route -> timings.pointMovement()
                        .multipliedBy(route.lockedPoints().size())
                        .plus(
                                route.crossings().isEmpty()
                                        ? Duration.ZERO
                                        : CROSSING_CLOSURE.plus(timings.barrierDelay())))
                .orElse(timings.pointMovement()));
    }

    /** How a command stands at the moment of its pulse, before the field can have acted on it. */
    public Effect atPulse(Order order) {
        return shown(order) ? Effect.ALREADY_SO : Effect.AWAITED;
    }

    /** How an awaited command stands so long after its pulse. What shows after its window has another cause. */
    public Effect after(Duration elapsed, Order order) {
        if (elapsed.compareTo(window(order)) <= 0) {
            return shown(order) ? Effect.TOOK_EFFECT : Effect.AWAITED;
        }
        return indicationOfEffect(order).map(now -> shortfall(order, now)).orElse(Effect.UNKNOWN);
    }

    private Effect shortfall(Order order, Indication now) {
        boolean locked = route(order)
                .filter(route -> laid(route) && now.has(route.forTrains() ? Flag.TRAIN_ROUTE : Flag.SHUNTING_ROUTE))
                .isPresent();
        return locked && !shown(order, now) ? Effect.SIGNAL_NOT_OPEN : Effect.NO_EFFECT;
    }

    /** Whether the field is in the state that the command asks for. */
    public boolean shown(Order order) {
        return indicationOfEffect(order).filter(now -> shown(order, now)).isPresent();
    }

    private boolean shown(Order order, Indication now) {
        return switch (order.type()) {
            case SET_ROUTE ->
                route(order)
                        .filter(route -> openFor(route, (Aspect) now.state()) && laid(route))
                        .isPresent();
            case CANCEL_ROUTE -> now.has(Flag.CANCELLING) || !routeStartsAt(now);
            case SIGNAL_STOP -> now.state() != Aspect.CALL_ON && !((Aspect) now.state()).open();
            case CALL_ON -> now.state() == Aspect.CALL_ON;
            case FLEETING_ON -> now.has(Flag.FLEETING);
            case FLEETING_OFF -> !now.has(Flag.FLEETING);
            case POINT_PLUS, AUXILIARY_POINT_PLUS -> now.state() == Detection.PLUS;
            case POINT_MINUS, AUXILIARY_POINT_MINUS -> now.state() == Detection.MINUS;
            case POINT_LOCK -> now.has(Flag.HELD);
            case POINT_UNLOCK -> !now.has(Flag.HELD);
            case TRACK_PROTECT -> now.has(Flag.PROTECTED);
            case TRACK_UNPROTECT -> !now.has(Flag.PROTECTED);
            case ARTIFICIAL_RELEASE -> now.has(Flag.RELEASING) || !routeLocked(now);
            case COUNTER_RESET -> now.has(Flag.AWAITING_SWEEP);
            case LOCAL_CONTROL_GRANT -> now.state() == ZoneControl.LOCAL;
            case LOCAL_CONTROL_WITHDRAW -> now.state() == ZoneControl.CENTRAL;
            case CROSSING_CLOSE -> now.has(Flag.CLOSED_BY_COMMAND);
            case CROSSING_OPEN -> !now.has(Flag.CLOSED_BY_COMMAND);
            case CROSSING_SIGNALS_OFF -> now.has(Flag.SIGNALS_OFF);
            case CROSSING_SIGNALS_ON -> !now.has(Flag.SIGNALS_OFF);
            case DIRECTION_CHANGE, AUXILIARY_DIRECTION_CHANGE -> now.state() == LineDirection.DEPARTURE;
            case DEPARTURE_PERMIT -> now.has(Flag.DEPARTURE_PERMITTED);
            case DEPARTURE_FORBID -> !now.has(Flag.DEPARTURE_PERMITTED);
            case CONSENT_GIVE -> now.has(Flag.CONSENT_GIVEN);
            case CONSENT_WITHDRAW -> !now.has(Flag.CONSENT_GIVEN);
            case ARRIVAL_GIVE -> !now.has(Flag.ARRIVED);
            case ARTIFICIAL_ARRIVAL -> now.has(Flag.ARRIVED) || now.state() != LineDirection.RECEPTION;
            case WORKER_WARNING_ON -> now.has(Flag.WORKER_WARNING);
            case WORKER_WARNING_OFF -> !now.has(Flag.WORKER_WARNING);
            case PASSENGER_WARNING_ON -> now.has(Flag.PASSENGER_WARNING);
            case PASSENGER_WARNING_OFF -> !now.has(Flag.PASSENGER_WARNING);
            case POINT_CLEANING_ON -> now.has(Flag.POINT_CLEANING);
            case POINT_CLEANING_OFF -> !now.has(Flag.POINT_CLEANING);
            case POINT_HEATING_ON -> now.has(Flag.POINT_HEATING);
            case POINT_HEATING_OFF -> !now.has(Flag.POINT_HEATING);
            case FEEDER_1 -> !now.has(Flag.ON_FEEDER_2);
            case FEEDER_2 -> now.has(Flag.ON_FEEDER_2);
            case DISPATCHER_CONTROL -> now.state() == ControlMode.DISPATCHER;
            case AUTONOMOUS_CONTROL -> now.state() == ControlMode.AUTONOMOUS;
            case RESERVE_CONTROL -> now.state() == ControlMode.RESERVE;
        };
    }

    private Optional<Route> route(Order order) {
        return order.object() instanceof RouteId id ? railway.routes().find(id) : Optional.empty();
    }

    /** The indication that shows the command's effect, unless it is unknown. */
    private Optional<Indication> indicationOfEffect(Order order) {
        Optional<ObjectId> object =
                order.object() instanceof RouteId ? route(order).map(Route::signal) : Optional.of(order.object());
        return object.map(states).filter(Indication::known);
    }

    private static boolean openFor(Route route, Aspect aspect) {
        return aspect.open() && aspect.openForTrains() == route.forTrains();
    }

    private boolean laid(Route route) {
        return route.points().entrySet().stream()
                .allMatch(need -> ((Detection) states.apply(need.getKey()).state()).is(need.getValue()));
    }

    /** A route that a train has entered no longer shows at its signal, but its sections are still locked. */
    private boolean routeStartsAt(Indication signal) {
        return routeLocked(signal)
                || signal.has(Flag.SETTING)
                || railway.routes().from((SignalId) signal.id()).stream()
                        .filter(this::laid)
                        .flatMap(route -> route.sections().stream())
                        .anyMatch(section -> routeLocked(states.apply(section)));
    }

    private static boolean routeLocked(Indication indication) {
        return indication.has(Flag.TRAIN_ROUTE) || indication.has(Flag.SHUNTING_ROUTE);
    }
}
