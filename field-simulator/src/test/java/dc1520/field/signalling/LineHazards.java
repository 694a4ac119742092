package dc1520.field.signalling;

import static dc1520.field.signalling.Hazard.inYard;
import static dc1520.field.signalling.Hazard.onSingleTrack;
import static dc1520.railway.order.CommandType.ARRIVAL_GIVE;
import static dc1520.railway.order.CommandType.AUXILIARY_DIRECTION_CHANGE;
import static dc1520.railway.order.CommandType.CONSENT_GIVE;
import static dc1520.railway.order.CommandType.CONSENT_WITHDRAW;
import static dc1520.railway.order.CommandType.COUNTER_RESET;
import static dc1520.railway.order.CommandType.DIRECTION_CHANGE;
import static dc1520.railway.order.CommandType.LOCAL_CONTROL_GRANT;
import static dc1520.railway.order.CommandType.LOCAL_CONTROL_WITHDRAW;

import dc1520.field.signalling.EquipmentFault.CrossingObstruction;
import dc1520.field.signalling.EquipmentFault.KeyStaffOut;
import dc1520.field.signalling.EquipmentFault.LineCircuitFault;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.track.Position;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What each condition of automatic and semi-automatic block prevents. */
final class LineHazards {
    static final List<Hazard> ALL = List.of(
            withSiding(
                    Condition.SIDINGS_LOCKED,
                    b -> b.command(LOCAL_CONTROL_GRANT, "Карьер").opens("a:НI-Ч")),
            withSiding(
                    Condition.SIDING_POINTS_DETECTED,
                    b -> b.inject(new EquipmentFault.LostDetection(b.point("101")))
                            .opens("a:НI-Ч")),
            withSiding(
                    Condition.BLOCK_SIDINGS_SECURED,
                    b -> b.command(LOCAL_CONTROL_GRANT, "Карьер").aspect("1").open()),
            withSiding(
                    Condition.NO_DEPARTURE_TOWARD_SIDING,
                    b -> unlocked(b.setRoute("a:НI-Ч").command(LOCAL_CONTROL_GRANT, "Карьер"))),
            withSiding(
                    Condition.NO_TRAIN_TOWARD_SIDING,
                    b -> unlocked(b.occupy("a:A1").command(LOCAL_CONTROL_GRANT, "Карьер"))),
            withSiding(Condition.SIDING_LOCKS_ONLY_AT_PLUS, b -> {
                b.command(LOCAL_CONTROL_GRANT, "Карьер").signalling().throwLocally(b.point("101"), Position.MINUS);
                return !unlocked(b.after(5).command(LOCAL_CONTROL_WITHDRAW, "Карьер"));
            }),
            withSiding(
                    Condition.RESET_PROVED_BY_TRAIN,
                    b -> b.inject(new EquipmentFault.Miscount(b.section("C")))
                                    .command(COUNTER_RESET, "C")
                                    .after(60)
                                    .shows(b.section("C"))
                                    .state()
                            == Occupancy.CLEAR),
            onSingleTrack(
                    Condition.BLOCK_PROVED_CLEAR,
                    b -> b.occupy("Н1П").aspect("1Н").open()),
            onSingleTrack(
                    Condition.BLOCK_PROVED_CLEAR,
                    b -> b.occupy("Н1П").clear("Н1П").after(5).aspect("1Н").open()),
            onSingleTrack(Condition.BLOCK_DIRECTION_SET, b -> b.aspect("6Н").open()),
            onSingleTrack(
                    Condition.RED_LAMP_TRANSFER,
                    b -> b.occupy("Н1П").failLamp("1Н", Lamp.RED).aspect("a:3Ч").open()),
            onSingleTrack(
                    Condition.BLOCK_CROSSINGS_UNOBSTRUCTED,
                    b -> b.inject(new CrossingObstruction(b.crossing("6км")))
                            .aspect("a:3Ч")
                            .open()),
            inYard(Condition.LINE_REVERSIBLE, b -> b.turns(DIRECTION_CHANGE, "Ч")),
            onSingleTrack(Condition.LINE_CLEAR, b -> b.occupy("a:Ч2П").turns(DIRECTION_CHANGE, "Н")),
            onSingleTrack(
                    Condition.LINE_PROVED_CLEAR,
                    b -> b.occupy("a:Ч2П").clear("a:Ч2П").turns(DIRECTION_CHANGE, "Н")),
            onSingleTrack(Condition.NO_DEPARTURE_SET, b -> b.request("a:Н2-Ч").turns(DIRECTION_CHANGE, "Н")),
            onSingleTrack(Condition.NO_DEPARTURE_SET, b -> b.setRoute("a:НI-Ч").turns(AUXILIARY_DIRECTION_CHANGE, "Н")),
            onSingleTrack(
                    Condition.KEY_STAFFS_RETURNED,
                    b -> b.inject(new KeyStaffOut(b.end("a:Ч"))).turns(DIRECTION_CHANGE, "Н")),
            onSingleTrack(Condition.KEY_STAFFS_RETURNED, b -> consents(b.inject(new KeyStaffOut(b.end("Ч"))))),
            onSingleTrack(
                    Condition.LINE_CIRCUIT_WHOLE,
                    b -> b.inject(new LineCircuitFault(b.end("a:Ч"))).turns(DIRECTION_CHANGE, "Н")),
            onSingleTrack(Condition.ONE_TRAIN_IN_SECTION, b -> consents(sendTrain(b))),
            onSingleTrack(Condition.NO_OPPOSING_CONSENT, b -> consents(b.command(CONSENT_GIVE, "Ч"))),
            onSingleTrack(
                    Condition.CONSENT_NOT_IN_USE,
                    b -> !b.command(CONSENT_GIVE, "c:Н")
                            .setRoute("НI-Ч")
                            .command(CONSENT_WITHDRAW, "c:Н")
                            .shows(b.end("c:Н"))
                            .has(Flag.CONSENT_GIVEN)),
            onSingleTrack(
                    Condition.TRAIN_HAS_ARRIVED,
                    b -> sendTrain(b)
                                    .command(ARRIVAL_GIVE, "c:Н")
                                    .shows(b.end("c:Н"))
                                    .state()
                            == LineDirection.NONE));

    private LineHazards() {}

    /** Sends a train from b onto the semi-automatic block toward c. */
    static Bench sendTrain(Bench b) {
        return b.command(CONSENT_GIVE, "c:Н").setRoute("НI-Ч").run("IП", "2-4СП", "ЧП", "Ч1П");
    }

    private static boolean consents(Bench b) {
        return b.command(CONSENT_GIVE, "c:Н").shows(b.end("c:Н")).has(Flag.CONSENT_GIVEN);
    }

    private static Hazard withSiding(Condition condition, Predicate<Bench> happens) {
        return new Hazard(condition, OpenLineTest.FOUR_ASPECTS, Set.of(), happens);
    }

    private static boolean unlocked(Bench b) {
        return b.shows(b.zone("Карьер")).state() == ZoneControl.LOCAL;
    }
}
