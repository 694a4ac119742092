package dc1520.field.signalling;

import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.LineEnd;
import dc1520.railway.order.CommandType;
import java.util.Set;

/**
 * An end of semi-automatic block. The receiving end gives consent, one train uses it up, and the receiving end gives
 * arrival. A station beyond the edge of the line consents whenever the track is idle.
 */
final class SemiAutomaticEnd extends BlockEnd {
    SemiAutomaticEnd(Interlocking station, LineEnd plan, OpenLine line) {
        super(station, plan, line);
    }

    @Override
    LineDirection direction() {
        if (is(Relay.CONSENT_RECEIVED) || is(Relay.TRAIN_SENT)) {
            return LineDirection.DEPARTURE;
        }
        return is(Relay.CONSENT_GIVEN) || is(Relay.TRAIN_EXPECTED) ? LineDirection.RECEPTION : LineDirection.NONE;
    }

    @Override
    void checkDeparture(Check check) {
        super.checkDeparture(check.require(Condition.CONSENT_RECEIVED, is(Relay.CONSENT_RECEIVED)));
    }

    @Override
    boolean admitFromBeyond() {
        return far().isEmpty() && is(Relay.CONSENT_GIVEN);
    }

    @Override
    void noteTrainReceived() {
        set(Relay.TRAIN_RECEIVED, is(Relay.TRAIN_EXPECTED));
    }

    @Override
    Check workBlock(CommandType command) {
        return switch (command) {
            case CONSENT_GIVE ->
                line.plan().allows(departing().opposite())
                        ? mayConsent().ifPassed(() -> consent(true))
                        : Check.inapplicable();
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
                is(Relay.TRAIN_EXPECTED) ? Check.done().ifPassed(this::giveArrival) : Check.inapplicable();
            default -> Check.inapplicable();
        };
    }

    private Check mayConsent() {
        return overTheWires()
                .require(Condition.ONE_TRAIN_IN_SECTION, !trainInSection())
                .require(Condition.KEY_STAFFS_RETURNED, !line.anyEndSuffers(EquipmentFault.KeyStaffOut.class))
                .require(
                        Condition.NO_OPPOSING_CONSENT,
                        far().isPresent() ? !is(Relay.CONSENT_RECEIVED) : !departureSet());
    }

    private Check overTheWires() {
        return equipment
                .check()
                .require(Condition.LINE_CIRCUIT_WHOLE, !line.anyEndSuffers(EquipmentFault.LineCircuitFault.class));
    }

    private void consent(boolean given) {
        set(Relay.CONSENT_GIVEN, given);
        far().ifPresent(far -> far.set(Relay.CONSENT_RECEIVED, given));
    }

    private void giveArrival() {
        set(Relay.TRAIN_EXPECTED, false);
        set(Relay.TRAIN_RECEIVED, false);
        far().ifPresent(far -> far.set(Relay.TRAIN_SENT, false));
    }

    private boolean arrived() {
        return is(Relay.TRAIN_RECEIVED) && TrackCircuit.allProvedClear(line.blocks());
    }

    private boolean trainInSection() {
        return is(Relay.TRAIN_SENT) || is(Relay.TRAIN_EXPECTED);
    }

    @Override
    void update() {
        boolean occupied = !TrackCircuit.allReadClear(line.blocks());
        if (is(Relay.CONSENT_RECEIVED)
                && occupied
                && anyDeparture(route -> route.passage().entered())) {
            set(Relay.CONSENT_RECEIVED, false);
            set(Relay.TRAIN_SENT, true);
            far().ifPresent(SemiAutomaticEnd::expectTrain);
        }
        if (line.ends().size() == 1) {
            standInForFarEnd(occupied);
        }
    }

    private void standInForFarEnd(boolean occupied) {
        if (is(Relay.CONSENT_GIVEN) && occupied) {
            expectTrain(this);
        }
        if (TrackCircuit.allProvedClear(line.blocks())) {
            set(Relay.TRAIN_SENT, false);
        }
        set(Relay.CONSENT_RECEIVED, !is(Relay.CONSENT_GIVEN) && !trainInSection());
    }

    private static void expectTrain(BlockEnd receiving) {
        receiving.set(Relay.CONSENT_GIVEN, false);
        receiving.set(Relay.TRAIN_EXPECTED, true);
    }

    @Override
    Set<Flag> blockFlags() {
        Set<Flag> flags = super.blockFlags();
        flag(flags, Flag.LINE_BUSY, trainInSection());
        flag(flags, Flag.ARRIVED, arrived());
        return flags;
    }
}
