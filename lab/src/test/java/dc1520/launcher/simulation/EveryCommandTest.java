package dc1520.launcher.simulation;

import static dc1520.launcher.simulation.SimulatedDesk.RAILWAY;
import static dc1520.launcher.simulation.SimulatedDesk.departure;
import static dc1520.launcher.simulation.SimulatedDesk.end;
import static dc1520.launcher.simulation.SimulatedDesk.object;
import static dc1520.launcher.simulation.SimulatedDesk.route;
import static dc1520.railway.order.CommandType.ARTIFICIAL_ARRIVAL;
import static dc1520.railway.order.CommandType.AUTONOMOUS_CONTROL;
import static dc1520.railway.order.CommandType.CONSENT_GIVE;
import static dc1520.railway.order.CommandType.CROSSING_CLOSE;
import static dc1520.railway.order.CommandType.CROSSING_SIGNALS_OFF;
import static dc1520.railway.order.CommandType.DEPARTURE_PERMIT;
import static dc1520.railway.order.CommandType.DIRECTION_CHANGE;
import static dc1520.railway.order.CommandType.DISPATCHER_CONTROL;
import static dc1520.railway.order.CommandType.FEEDER_2;
import static dc1520.railway.order.CommandType.FLEETING_ON;
import static dc1520.railway.order.CommandType.LOCAL_CONTROL_GRANT;
import static dc1520.railway.order.CommandType.PASSENGER_WARNING_ON;
import static dc1520.railway.order.CommandType.POINT_CLEANING_ON;
import static dc1520.railway.order.CommandType.POINT_HEATING_ON;
import static dc1520.railway.order.CommandType.POINT_LOCK;
import static dc1520.railway.order.CommandType.POINT_MINUS;
import static dc1520.railway.order.CommandType.SET_ROUTE;
import static dc1520.railway.order.CommandType.SIGNAL_STOP;
import static dc1520.railway.order.CommandType.TRACK_PROTECT;
import static dc1520.railway.order.CommandType.WORKER_WARNING_ON;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.fault.FaultKind;
import dc1520.field.signalling.EquipmentFault;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.CrossingState;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.order.CommandType;
import dc1520.railway.route.Route;
import dc1520.server.control.Change;
import dc1520.server.indication.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each command goes through the core, the coils and the interlocking, and is judged by the interlocking's own state. */
class EveryCommandTest {
    private static final StationId B = new StationId("b");
    private static final RouteId RECEPTION = route("c", "Н-IП");
    private static final SignalId ENTRY = (SignalId) object("c:signal:Н");
    private static final PointId POINT = (PointId) object("c:point:1");
    private static final SectionId THROAT =
            RAILWAY.line().point(POINT).sections().get(0);
    private static final ObjectId TRACK = object("c:section:IП");
    private static final ObjectId ZONE =
            RAILWAY.line().station(B).zones().get(0).id();
    private static final ObjectId CROSSING =
            RAILWAY.line().station(B).crossings().get(0).id();
    private static final LineEndId RECEIVING = end("d", "c");

    private final SimulatedDesk desk = new SimulatedDesk();

    /** The switch has no default, so a new type does not compile until it has its case. */
    @ParameterizedTest
    @EnumSource(value = CommandType.class, mode = EnumSource.Mode.EXCLUDE, names = "RESERVE_CONTROL")
    void hasItsEffectInTheField(CommandType type) {
        Effect effect = switch (type) {
            case SET_ROUTE -> new Effect(RECEPTION, ENTRY, shown -> ((Aspect) shown.state()).open());
            case CANCEL_ROUTE ->
                after(SET_ROUTE, RECEPTION, new Effect(ENTRY, THROAT, shown -> !shown.has(Flag.TRAIN_ROUTE)));
            case SIGNAL_STOP -> after(SET_ROUTE, RECEPTION, is(ENTRY, Aspect.RED));
            case FLEETING_ON -> after(SET_ROUTE, RECEPTION, gains(ENTRY, Flag.FLEETING));
            case FLEETING_OFF ->
                after(SET_ROUTE, RECEPTION, loses(ENTRY, Flag.FLEETING)).after(desk, FLEETING_ON);
            case CALL_ON -> is(ENTRY, Aspect.CALL_ON);
            case POINT_MINUS -> is(POINT, Detection.MINUS);
            case POINT_PLUS -> is(POINT, Detection.PLUS).after(desk, POINT_MINUS);
            case AUXILIARY_POINT_MINUS -> falselyOccupied(THROAT, is(POINT, Detection.MINUS));
            case AUXILIARY_POINT_PLUS ->
                falselyOccupied(THROAT, is(POINT, Detection.PLUS).after(desk, POINT_MINUS));
            case POINT_LOCK -> gains(POINT, Flag.HELD);
            case POINT_UNLOCK -> loses(POINT, Flag.HELD).after(desk, POINT_LOCK);
            case TRACK_PROTECT -> gains(TRACK, Flag.PROTECTED);
            case TRACK_UNPROTECT -> loses(TRACK, Flag.PROTECTED).after(desk, TRACK_PROTECT);
            case ARTIFICIAL_RELEASE ->
                after(SET_ROUTE, RECEPTION, after(SIGNAL_STOP, ENTRY, loses(THROAT, Flag.TRAIN_ROUTE)));
            case COUNTER_RESET -> miscounted();
            case LOCAL_CONTROL_GRANT -> is(ZONE, ZoneControl.LOCAL);
            case LOCAL_CONTROL_WITHDRAW -> is(ZONE, ZoneControl.CENTRAL).after(desk, LOCAL_CONTROL_GRANT);
            case CROSSING_CLOSE -> is(CROSSING, CrossingState.CLOSED);
            case CROSSING_OPEN -> is(CROSSING, CrossingState.OPEN).after(desk, CROSSING_CLOSE);
            case CROSSING_SIGNALS_OFF -> gains(CROSSING, Flag.SIGNALS_OFF);
            case CROSSING_SIGNALS_ON -> loses(CROSSING, Flag.SIGNALS_OFF).after(desk, CROSSING_SIGNALS_OFF);
            case DIRECTION_CHANGE -> is(receivingEnd(), LineDirection.DEPARTURE);
            case AUXILIARY_DIRECTION_CHANGE ->
                falselyOccupied(
                        RAILWAY.line()
                                .lineTrackOf(receivingEnd())
                                .orElseThrow()
                                .blocks()
                                .get(0),
                        is(receivingEnd(), LineDirection.DEPARTURE));
            case DEPARTURE_PERMIT -> autonomous(gains(end("b", "c"), Flag.DEPARTURE_PERMITTED));
            case DEPARTURE_FORBID ->
                autonomous(loses(end("b", "c"), Flag.DEPARTURE_PERMITTED)).after(desk, DEPARTURE_PERMIT);
            case CONSENT_GIVE -> new Effect(RECEIVING, end("c", "d"), shown -> shown.has(Flag.CONSENT_RECEIVED));
            case CONSENT_WITHDRAW -> loses(RECEIVING, Flag.CONSENT_GIVEN).after(desk, CONSENT_GIVE);
            case ARRIVAL_GIVE -> trainSent(true, loses(RECEIVING, Flag.LINE_BUSY));
            case ARTIFICIAL_ARRIVAL -> trainSent(false, loses(RECEIVING, Flag.LINE_BUSY));
            case WORKER_WARNING_ON -> gains(B, Flag.WORKER_WARNING);
            case WORKER_WARNING_OFF -> loses(B, Flag.WORKER_WARNING).after(desk, WORKER_WARNING_ON);
            case PASSENGER_WARNING_ON -> gains(B, Flag.PASSENGER_WARNING);
            case PASSENGER_WARNING_OFF -> loses(B, Flag.PASSENGER_WARNING).after(desk, PASSENGER_WARNING_ON);
            case POINT_CLEANING_ON -> gains(B, Flag.POINT_CLEANING);
            case POINT_CLEANING_OFF -> loses(B, Flag.POINT_CLEANING).after(desk, POINT_CLEANING_ON);
            case POINT_HEATING_ON -> gains(B, Flag.POINT_HEATING);
            case POINT_HEATING_OFF -> loses(B, Flag.POINT_HEATING).after(desk, POINT_HEATING_ON);
            case FEEDER_2 -> gains(B, Flag.ON_FEEDER_2);
            case FEEDER_1 -> loses(B, Flag.ON_FEEDER_2).after(desk, FEEDER_2);
            case AUTONOMOUS_CONTROL -> is(B, ControlMode.AUTONOMOUS);
            case DISPATCHER_CONTROL -> autonomous(is(B, ControlMode.DISPATCHER));
            case RESERVE_CONTROL -> throw new AssertionError("Only the panel gives it: see ReservePanelTest");
        };
        assertThat(desk.truth(effect.witness()))
                .as("before")
                .matches(effect.shown().negate());
        if (type == AUTONOMOUS_CONTROL || type == DISPATCHER_CONTROL) {
            desk.agree(Change.valueOf(type.name()), B);
        } else {
            desk.carryOut(type, effect.object());
        }
        for (int second = 0; second < 200 && !effect.shown().test(desk.truth(effect.witness())); second++) {
            desk.after(1);
        }
        assertThat(desk.truth(effect.witness())).as("after").matches(effect.shown());
        assertThat(desk.after(1).core().capability(Picture.class).of(effect.witness()))
                .as("at the centre")
                .matches(effect.shown());
    }

    @ParameterizedTest
    @CsvSource({"RECEPTION, false", "DEPARTURE, false", "SHUNTING, false", "RECEPTION, true", "DEPARTURE, true"})
    void everyKindOfRouteClearsItsSignal(Route.Kind kind, boolean wrongTrack) {
        Route route = RAILWAY.routes().at(B).stream()
                .filter(each -> each.kind() == kind && each.wrongTrack() == wrongTrack)
                .findFirst()
                .orElseThrow();
        if (kind == Route.Kind.DEPARTURE && desk.truth(route.end()).state() != LineDirection.DEPARTURE) {
            desk.carryOut(DIRECTION_CHANGE, route.end());
        }
        assertThat(desk.carryOut(SET_ROUTE, route.id()).open(route.id())).isTrue();
    }

    private record Effect(ObjectId object, ObjectId witness, Predicate<Indication> shown) {
        Effect after(SimulatedDesk desk, CommandType first) {
            desk.carryOut(first, object);
            return this;
        }
    }

    private static Effect is(ObjectId object, Enum<?> state) {
        return new Effect(object, object, shown -> shown.state() == state);
    }

    private static Effect gains(ObjectId object, Flag flag) {
        return new Effect(object, object, shown -> shown.has(flag));
    }

    private static Effect loses(ObjectId object, Flag flag) {
        return new Effect(object, object, shown -> shown.known() && !shown.has(flag));
    }

    private Effect after(CommandType first, ObjectId object, Effect effect) {
        desk.carryOut(first, object);
        return effect;
    }

    private Effect falselyOccupied(SectionId section, Effect effect) {
        desk.field.signalling().inject(new EquipmentFault.FalseOccupancy(section));
        desk.after(2);
        return effect;
    }

    private Effect miscounted() {
        SectionId counted =
                (SectionId) FaultKind.MISCOUNT.objectsOn(RAILWAY.line()).get(0);
        desk.field.signalling().inject(new EquipmentFault.Miscount(counted));
        desk.after(2);
        return gains(counted, Flag.AWAITING_SWEEP);
    }

    private Effect autonomous(Effect effect) {
        desk.agree(Change.AUTONOMOUS_CONTROL, B);
        return effect;
    }

    /** Wheels leave c for d, where their arrival is seen or is not. */
    private Effect trainSent(boolean seenToArrive, Effect effect) {
        desk.carryOut(CONSENT_GIVE, RECEIVING);
        List<SectionId> way = new ArrayList<>(set(departure("c", "d")).sections());
        way.addAll(RAILWAY.line().lineTrackOf(RECEIVING).orElseThrow().blocks());
        if (seenToArrive) {
            Route reception = set(route("d", "Н-IП"));
            way.addAll(reception.sections());
            way.add(reception.destination());
        }
        for (int i = 0; i <= way.size(); i++) {
            if (i < way.size()) {
                desk.field.signalling().occupy(way.get(i), true);
            }
            desk.after(8);
            if (i > 0) {
                desk.field.signalling().occupy(way.get(i - 1), false);
            }
            desk.after(8);
        }
        return effect;
    }

    private Route set(RouteId route) {
        desk.carryOut(SET_ROUTE, route);
        return RAILWAY.routes().route(route);
    }

    private LineEndId receivingEnd() {
        return desk.truth(end("b", "c")).state() == LineDirection.RECEPTION ? end("b", "c") : end("c", "b");
    }
}
