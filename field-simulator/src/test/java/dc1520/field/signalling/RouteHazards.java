package dc1520.field.signalling;

import static dc1520.field.signalling.Hazard.inYard;
import static dc1520.field.signalling.Hazard.onSingleTrack;
import static dc1520.railway.order.CommandType.ARTIFICIAL_RELEASE;
import static dc1520.railway.order.CommandType.AUTONOMOUS_CONTROL;
import static dc1520.railway.order.CommandType.CALL_ON;
import static dc1520.railway.order.CommandType.DIRECTION_CHANGE;
import static dc1520.railway.order.CommandType.LOCAL_CONTROL_GRANT;
import static dc1520.railway.order.CommandType.POINT_LOCK;
import static dc1520.railway.order.CommandType.POINT_MINUS;
import static dc1520.railway.order.CommandType.TRACK_PROTECT;

import dc1520.field.signalling.EquipmentFault.CrossingObstruction;
import dc1520.field.signalling.EquipmentFault.FailedLamp;
import dc1520.field.signalling.EquipmentFault.KeyStaffOut;
import dc1520.field.signalling.EquipmentFault.LostDetection;
import dc1520.field.signalling.EquipmentFault.TrailedPoint;
import dc1520.railway.indication.Aspect;
import java.util.List;
import java.util.Set;

/** What each condition for setting a route and clearing a signal prevents. */
final class RouteHazards {
    static final List<Hazard> ALL = List.of(
            onSingleTrack(
                    Condition.ONE_REQUEST_AT_A_TIME,
                    b -> b.at("c").request("Н-2П").startsSetting("Н2-Ч")),
            new Hazard(Condition.BASIC_ROUTES_ONLY, Layouts.SMALL_YARD, Set.of(), b -> b.opens("Н-IП/2")),
            onSingleTrack(
                    Condition.SECTIONS_NOT_LOCKED,
                    b -> b.command(DIRECTION_CHANGE, "Н")
                            .setRoute("Н-IП")
                            .stop("Н")
                            .opens("ЧI-Н")),
            onSingleTrack(
                            Condition.HOSTILE_SIGNALS_AT_STOP,
                            b -> b.command(DIRECTION_CHANGE, "Н")
                                    .setRoute("Н-IП")
                                    .opens("ЧI-Н"))
                    .backingUp(Condition.SECTIONS_NOT_LOCKED),
            onSingleTrack(
                    Condition.POINTS_NOT_LOCKED_OTHER_WAY,
                    b -> b.command(POINT_LOCK, "1").startsSetting("Н-2П")),
            inYard(
                    Condition.NO_FOULING_ROUTE,
                    b -> b.setRoute("НД-IIП").stop("НД").opens("Н-IП")),
            inYard(Condition.NO_FOULING_ROUTE, b -> b.setRoute("Н-IП").stop("Н").opens("НД-IIП")),
            onSingleTrack(
                    Condition.NO_ROUTE_IN_OVERLAP,
                    b -> b.at("a").setRoute("Н-IП").stop("Н").opens("Ч-2П")),
            onSingleTrack(
                    Condition.NO_OPPOSING_ROUTE,
                    b -> b.setRoute("Н-IП").stop("Н").opens("Ч-IП")),
            onSingleTrack(
                    Condition.NO_OPPOSING_ROUTE,
                    b -> b.setRoute("Н-IП").stop("Н").opens("М2-IП")),
            inYard(
                    Condition.POINTS_NOT_UNDER_LOCAL_CONTROL,
                    b -> b.command(LOCAL_CONTROL_GRANT, "МУ1").opens("НД-4П")),
            inYard(
                    Condition.OUTSIDE_LOCAL_ZONES,
                    b -> b.command(LOCAL_CONTROL_GRANT, "МУ1").opens("НД-IIП")),
            onSingleTrack(
                    Condition.POINTS_CAN_MOVE,
                    b -> b.inject(new TrailedPoint(b.point("1"))).startsSetting("Н-2П")),
            onSingleTrack(
                    Condition.RUNNING_POINTS_DETECTED,
                    b -> b.inject(new LostDetection(b.point("1"))).opens("Н-IП")),
            inYard(
                    Condition.FLANK_POINTS_DETECTED,
                    b -> b.inject(new LostDetection(b.point("11"))).opens("НД-4П")),
            onSingleTrack(Condition.SECTIONS_CLEAR, b -> b.occupy("1-3СП").opens("Н-IП")),
            onSingleTrack(Condition.SECTIONS_CLEAR, b -> b.occupy("5СП").opens("М1-2П")),
            inYard(Condition.FOULING_SECTIONS_CLEAR, b -> b.occupy("7-11СП").opens("НД-IIП")),
            onSingleTrack(Condition.OVERLAP_CLEAR, b -> b.at("a").occupy("2СП").opens("Н-IП")),
            onSingleTrack(Condition.TRACK_CLEAR, b -> b.occupy("IП").opens("Н-IП")),
            onSingleTrack(
                    Condition.ROUTE_PROVED_CLEAR,
                    b -> b.occupy("IП")
                            .clear("IП")
                            .request("Ч-IП")
                            .after(5)
                            .aspect("Ч")
                            .open()),
            onSingleTrack(
                    Condition.TRACK_NOT_PROTECTED,
                    b -> b.command(TRACK_PROTECT, "IП").opens("Н-IП")),
            onSingleTrack(
                    Condition.NO_CANCELLATION_RUNNING,
                    b -> b.setRoute("Н-IП").occupy("Н1П").cancel("Н").opens("Н-IП")),
            onSingleTrack(
                    Condition.NO_ARTIFICIAL_RELEASE_RUNNING,
                    b -> b.setRoute("Н-IП").command(ARTIFICIAL_RELEASE, "1-3СП").opens("Н-IП")),
            onSingleTrack(Condition.NO_CALL_ON_LIT, b -> b.command(CALL_ON, "Н").opens("Н-IП")),
            onSingleTrack(
                    Condition.NO_CROSSING_OBSTRUCTED,
                    b -> b.inject(new CrossingObstruction(b.crossing("10км"))).opens("Н-IП")),
            onSingleTrack(
                    Condition.CROSSINGS_CLOSED,
                    b -> b.request("Н-IП").after(12).aspect("Н").open()),
            onSingleTrack(
                    Condition.PROCEED_LAMPS_WHOLE,
                    b -> b.setRoute("Н-IП")
                            .failLamp("Н", Lamp.YELLOW)
                            .repair(new FailedLamp(b.signal("Н"), Lamp.YELLOW))
                            .aspect("Н")
                            .open()),
            onSingleTrack(
                    Condition.NO_CLEARING_BY_ITSELF,
                    b -> b.setRoute("Н-IП")
                            .occupy("IП")
                            .clear("IП")
                            .after(60)
                            .aspect("Н")
                            .open()),
            onSingleTrack(
                    Condition.FIRST_BLOCK_CLEAR, b -> b.at("a").occupy("Ч1П").opens("НI-Ч")),
            onSingleTrack(
                    Condition.FIRST_BLOCK_SIGNAL_LIT,
                    b -> b.at("a").occupy("Ч2П").failLamp("5Ч", Lamp.RED).opens("НI-Ч")),
            onSingleTrack(Condition.DIRECTION_SET, b -> b.opens("ЧI-Н")),
            onSingleTrack(
                    Condition.KEY_STAFF_IN_PLACE,
                    b -> b.at("a").inject(new KeyStaffOut(b.end("Ч"))).opens("НI-Ч")),
            onSingleTrack(Condition.CONSENT_RECEIVED, b -> b.opens("НI-Ч")),
            onSingleTrack(
                    Condition.DEPARTURE_PERMITTED,
                    b -> b.at("a").command(AUTONOMOUS_CONTROL, "a").opens("НI-Ч")),
            onSingleTrack(
                    Condition.CALL_ON_ONLY_AT_STOP,
                    b -> b.setRoute("Н-IП").command(CALL_ON, "Н").aspect("Н") == Aspect.CALL_ON),
            onSingleTrack(
                    Condition.CALL_ON_POINTS_AT_REST,
                    b -> b.command(POINT_MINUS, "1").command(CALL_ON, "Н").aspect("Н") == Aspect.CALL_ON));

    private RouteHazards() {}
}
