package dc1520.field.signalling;

import static dc1520.field.signalling.Hazard.inYard;
import static dc1520.field.signalling.Hazard.onSingleTrack;
import static dc1520.railway.order.CommandType.ARRIVAL_GIVE;
import static dc1520.railway.order.CommandType.AUXILIARY_DIRECTION_CHANGE;
import static dc1520.railway.order.CommandType.CONSENT_GIVE;
import static dc1520.railway.order.CommandType.CONSENT_WITHDRAW;
import static dc1520.railway.order.CommandType.DIRECTION_CHANGE;

import dc1520.field.signalling.EquipmentFault.CrossingObstruction;
import dc1520.field.signalling.EquipmentFault.KeyStaffOut;
import dc1520.field.signalling.EquipmentFault.LineCircuitFault;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import java.util.List;

/** What each condition of automatic and semi-automatic block prevents. */
final class LineHazards {
    static final List<Hazard> ALL = List.of(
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
}
