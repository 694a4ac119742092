package dc1520.field.signalling;

import static dc1520.field.signalling.Hazard.inYard;
import static dc1520.field.signalling.Hazard.onSingleTrack;
import static dc1520.railway.order.CommandType.ARTIFICIAL_RELEASE;
import static dc1520.railway.order.CommandType.AUXILIARY_POINT_MINUS;
import static dc1520.railway.order.CommandType.CALL_ON;
import static dc1520.railway.order.CommandType.LOCAL_CONTROL_GRANT;
import static dc1520.railway.order.CommandType.POINT_LOCK;
import static dc1520.railway.order.CommandType.POINT_MINUS;
import static dc1520.railway.order.CommandType.POINT_PLUS;
import static dc1520.railway.order.CommandType.TRACK_PROTECT;

import dc1520.field.signalling.EquipmentFault.TrailedPoint;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.order.Stage;
import dc1520.railway.track.Position;
import java.util.List;

/** What each condition for release, points, zones and responsible commands prevents. */
final class StationHazards {
    static final List<Hazard> ALL = List.of(
            onSingleTrack(
                    Condition.PREVIOUS_SECTION_RELEASED,
                    b -> b.setRoute("Н-2П")
                            .occupy("НП", "1-3СП", "5СП")
                            .clear("1-3СП")
                            .after(10)
                            .released("1-3СП")),
            onSingleTrack(
                            Condition.SECTION_WAS_OCCUPIED,
                            b -> b.setRoute("Н-IП").occupy("1-3СП").after(200).released("НП"))
                    .backingUp(Condition.APPROACH_LEFT),
            onSingleTrack(
                    Condition.SECTION_PROVED_CLEAR,
                    b -> b.setRoute("Н-IП")
                            .occupy("НП", "1-3СП")
                            .clear("НП")
                            .after(5)
                            .released("НП")),
            onSingleTrack(
                    Condition.NEXT_SECTION_OCCUPIED,
                    b -> b.setRoute("Н-IП").occupy("НП").clear("НП").after(10).released("НП")),
            onSingleTrack(
                    Condition.APPROACH_LEFT,
                    b -> b.setRoute("Н-IП")
                            .occupy("Н1П")
                            .run("НП", "1-3СП")
                            .after(60)
                            .released("НП")),
            onSingleTrack(
                    Condition.TRACK_CIRCUITS_POWERED,
                    b -> b.occupy("IП").setRoute("М1-IП").blackout().after(200).released("1-3СП")),
            onSingleTrack(
                    Condition.OVERLAP_HELD_AFTER_ARRIVAL,
                    b -> b.at("a")
                            .setRoute("Н-IП")
                            .run("Н1П", "НП", "1СП", "IП")
                            .startsSetting("Н2-Ч")),
            onSingleTrack(
                    Condition.CANCEL_ONLY_WHEN_CLEAR,
                    b -> b.setRoute("Н-IП").occupy("НП").cancel("Н").after(200).released("1-3СП")),
            onSingleTrack(
                    Condition.APPROACH_LOCKING,
                    b -> b.setRoute("Н-IП").occupy("Н1П").cancel("Н").after(179).released("НП")),
            onSingleTrack(
                    Condition.ARTIFICIAL_RELEASE_DELAYED,
                    b -> b.setRoute("Н-IП")
                            .command(ARTIFICIAL_RELEASE, "НП")
                            .after(179)
                            .released("НП")),
            onSingleTrack(Condition.POINT_NOT_IN_ROUTE, b -> b.setRoute("Н-IП").goesMinus(POINT_MINUS, "1")),
            onSingleTrack(Condition.POINT_NOT_IN_ROUTE, b -> b.setRoute("Н-IП").goesMinus(AUXILIARY_POINT_MINUS, "1")),
            inYard(Condition.POINT_NOT_IN_ROUTE, b -> b.setRoute("НД-4П").goesMinus(POINT_MINUS, "11")),
            onSingleTrack(
                    Condition.POINT_NOT_HELD, b -> b.command(POINT_LOCK, "1").goesMinus(POINT_MINUS, "1")),
            onSingleTrack(
                    Condition.POINT_NOT_GUARDING_ZONE,
                    b -> b.command(LOCAL_CONTROL_GRANT, "МУ1").goesMinus(POINT_MINUS, "1")),
            onSingleTrack(
                    Condition.POINT_WORKED_BY_ITS_OPERATOR,
                    b -> b.command(LOCAL_CONTROL_GRANT, "МУ1").goesMinus(POINT_MINUS, "5")),
            onSingleTrack(
                    Condition.POINT_WORKED_BY_ITS_OPERATOR,
                    b -> b.signalling()
                            .throwLocally(b.point("5"), Position.MINUS)
                            .isEmpty()),
            onSingleTrack(Condition.POINT_SECTIONS_CLEAR, b -> b.occupy("1-3СП").goesMinus(POINT_MINUS, "1")),
            inYard(Condition.POINT_SECTIONS_CLEAR, b -> b.occupy("3-5СП").goesMinus(POINT_MINUS, "1/3")),
            onSingleTrack(
                    Condition.POINT_SECTIONS_PROVED_CLEAR,
                    b -> b.occupy("1-3СП").clear("1-3СП").goesMinus(POINT_MINUS, "1")),
            onSingleTrack(
                    Condition.POINT_AT_REST,
                    b -> !b.command(POINT_MINUS, "1").after(1).goesMinus(POINT_PLUS, "1")),
            onSingleTrack(
                    Condition.POINT_NOT_TRAILED,
                    b -> b.inject(new TrailedPoint(b.point("1"))).goesMinus(POINT_MINUS, "1")),
            inYard(Condition.NO_ROUTE_INTO_ZONE, b -> granted(b.setRoute("НД-IIП"))),
            inYard(Condition.ZONE_POINTS_FREE, b -> granted(b.setRoute("НД-4П"))),
            onSingleTrack(
                    Condition.ZONE_FLANKS_PROTECTING,
                    b -> granted(b.command(POINT_MINUS, "1").after(4).occupy("1-3СП"))),
            onSingleTrack(
                    Condition.NO_ROUTE_ONTO_PROTECTED_TRACK,
                    b -> b.setRoute("Н-IП")
                            .command(TRACK_PROTECT, "IП")
                            .shows(b.section("IП"))
                            .has(Flag.PROTECTED)),
            onSingleTrack(
                    Condition.ONE_PREPARATION_AT_A_TIME,
                    b -> b.stage(Stage.PRELIMINARY, CALL_ON, "Н")
                            .stage(Stage.PRELIMINARY, POINT_LOCK, "1")
                            .shows(b.point("1"))
                            .has(Flag.PREPARED)),
            onSingleTrack(
                    Condition.PREPARED_FOR_THIS_ORDER,
                    b -> b.stage(Stage.PRELIMINARY, CALL_ON, "Ч")
                                    .stage(Stage.EXECUTIVE, CALL_ON, "Н")
                                    .aspect("Н")
                            == Aspect.CALL_ON));

    private StationHazards() {}

    private static boolean granted(Bench b) {
        return b.command(LOCAL_CONTROL_GRANT, "МУ1")
                        .after(20)
                        .shows(b.zone("МУ1"))
                        .state()
                == ZoneControl.LOCAL;
    }
}
