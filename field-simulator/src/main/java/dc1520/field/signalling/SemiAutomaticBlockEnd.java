package dc1520.field.signalling;

import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.LineEnd;
import dc1520.railway.order.CommandType;
import java.util.Set;

/**
 * An end of semi-automatic block. The receiving end gives consent, one train uses it up, and the receiving end gives
 * arrival. On a one-way track, and beyond the edge of the line, consent stands whenever the track is idle.
 */
final class SemiAutomaticBlockEnd extends BlockEnd {
    SemiAutomaticBlockEnd(Interlocking station, LineEnd plan, OpenLine line) {
        super(station, plan, line);
    }

    @Override
    LineDirection direction() {
        if (is(DeviceRelay.CONSENT_RECEIVED) || is(DeviceRelay.TRAIN_SENT)) {
            return LineDirection.DEPARTURE;
        }
        return is(DeviceRelay.CONSENT_GIVEN) || is(DeviceRelay.TRAIN_EXPECTED)
                ? LineDirection.RECEPTION
                : LineDirection.NONE;
    }

    @Override
    void checkDeparture(ConditionCheck check) {
        super.checkDeparture(check.require(Condition.CONSENT_RECEIVED, is(DeviceRelay.CONSENT_RECEIVED)));
    }

    @Override
    boolean admitFromBeyond() {
        return far().isEmpty() && is(DeviceRelay.CONSENT_GIVEN);
    }

    @Override
    void noteTrainReceived() {
        set(DeviceRelay.TRAIN_RECEIVED, is(DeviceRelay.TRAIN_EXPECTED));
    }

    @Override
    ConditionCheck workBlock(CommandType command) {
        return switch (command) {
            case CONSENT_GIVE ->
                line.plan().allows(outbound().opposite())
                        ? mayConsent().ifPassed(() -> consent(true))
                        : ConditionCheck.inapplicable();
            case CONSENT_WITHDRAW ->
                equipment
                        .check()
                        .require(
                                Condition.CONSENT_NOT_IN_USE,
                                !far().map(BlockEnd::departureSet).orElse(false))
                        .ifPassed(() -> consent(false));
            case ARRIVAL_GIVE ->
                overTheWires().require(Condition.TRAIN_HAS_ARRIVED, arrived()).ifPassed(this::giveArrival);
            case ARTIFICIAL_ARRIVAL ->
                is(DeviceRelay.TRAIN_EXPECTED)
                        ? ConditionCheck.done().ifPassed(this::giveArrival)
                        : ConditionCheck.inapplicable();
            default -> ConditionCheck.inapplicable();
        };
    }

    private ConditionCheck mayConsent() {
        return overTheWires()
                .require(Condition.ONE_TRAIN_IN_SECTION, !trainInSection())
                .require(Condition.KEY_STAFFS_RETURNED, !line.anyEndHasFault(EquipmentFault.KeyStaffOut.class))
                .require(
                        Condition.NO_OPPOSING_CONSENT,
                        far().isPresent() ? !is(DeviceRelay.CONSENT_RECEIVED) : !departureSet());
    }

    private ConditionCheck overTheWires() {
        return equipment
                .check()
                .require(Condition.LINE_CIRCUIT_WHOLE, !line.anyEndHasFault(EquipmentFault.LineCircuitFault.class));
    }

    private void consent(boolean given) {
        set(DeviceRelay.CONSENT_GIVEN, given);
        far().ifPresent(far -> far.set(DeviceRelay.CONSENT_RECEIVED, given));
    }

    private void giveArrival() {
        set(DeviceRelay.TRAIN_EXPECTED, false);
        set(DeviceRelay.TRAIN_RECEIVED, false);
        far().ifPresent(far -> far.set(DeviceRelay.TRAIN_SENT, false));
    }

    private boolean arrived() {
        return is(DeviceRelay.TRAIN_RECEIVED) && TrackCircuit.allProvedClear(line.blocks());
    }

    private boolean trainInSection() {
        return is(DeviceRelay.TRAIN_SENT) || is(DeviceRelay.TRAIN_EXPECTED);
    }

    @Override
    void update() {
        boolean occupied = !TrackCircuit.allReadClear(line.blocks());
        if (is(DeviceRelay.CONSENT_RECEIVED)
                && occupied
                && anyDeparture(route -> route.locking().entered())) {
            set(DeviceRelay.CONSENT_RECEIVED, false);
            set(DeviceRelay.TRAIN_SENT, true);
            far().ifPresent(SemiAutomaticBlockEnd::expectTrain);
        }
        if (line.ends().size() == 1) {
            standInForFarEnd(occupied);
        } else if (!line.plan().allows(outbound().opposite())) {
            set(DeviceRelay.CONSENT_RECEIVED, !trainInSection());
        }
    }

    private void standInForFarEnd(boolean occupied) {
        if (is(DeviceRelay.CONSENT_GIVEN) && occupied) {
            expectTrain(this);
        }
        if (TrackCircuit.allProvedClear(line.blocks())) {
            set(DeviceRelay.TRAIN_SENT, false);
        }
        set(DeviceRelay.CONSENT_RECEIVED, !is(DeviceRelay.CONSENT_GIVEN) && !trainInSection());
    }

    private static void expectTrain(BlockEnd receiving) {
        receiving.set(DeviceRelay.CONSENT_GIVEN, false);
        receiving.set(DeviceRelay.TRAIN_EXPECTED, true);
    }

    @Override
    Set<Flag> blockFlags() {
        Set<Flag> flags = super.blockFlags();
        flag(flags, Flag.LINE_BUSY, trainInSection());
        flag(flags, Flag.ARRIVED, arrived());
        return flags;
    }
}
