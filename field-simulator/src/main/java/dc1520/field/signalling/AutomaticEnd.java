package dc1520.field.signalling;

import dc1520.railway.id.Parity;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.LineEnd;
import dc1520.railway.order.CommandType;

/** An end of automatic block. The track is always set one way, and the end that wants to send turns it. */
final class AutomaticEnd extends BlockEnd {
    AutomaticEnd(Interlocking station, LineEnd plan, OpenLine line) {
        super(station, plan, line);
        set(Relay.DEPARTING, plan.departing() == line.plan().usual().orElse(Parity.ODD));
    }

    @Override
    LineDirection direction() {
        return is(Relay.DEPARTING) ? LineDirection.DEPARTURE : LineDirection.RECEPTION;
    }

    @Override
    void checkDeparture(Check check) {
        super.checkDeparture(check.require(Condition.DIRECTION_SET, is(Relay.DEPARTING)));
    }

    @Override
    Check workBlock(CommandType command) {
        if (command != CommandType.DIRECTION_CHANGE && command != CommandType.AUXILIARY_DIRECTION_CHANGE) {
            return Check.inapplicable();
        }
        if (is(Relay.DEPARTING)) {
            return Check.done();
        }
        return command == CommandType.DIRECTION_CHANGE
                ? mayTurn().unlessRefused(() -> start(Delay.REQUEST, TrackCircuit.PROVING_TIME.plusSeconds(1)))
                : mayTurnWhileOccupied().ifPassed(() -> turn(true));
    }

    @Override
    boolean admitFromBeyond() {
        if (far().isPresent()) {
            return false;
        }
        return !is(Relay.DEPARTING) || mayTurn().ifPassed(() -> turn(false)).passed();
    }

    @Override
    void update() {
        if (started(Delay.REQUEST)
                && !fired(Delay.REQUEST)
                && mayTurn().ifPassed(() -> turn(true)).refused()) {
            stop(Delay.REQUEST);
        }
    }

    private Check mayTurn() {
        return mayTurnWhileOccupied()
                .require(Condition.LINE_CLEAR, TrackCircuit.allReadClear(line.blocks()))
                .require(Condition.LINE_CIRCUIT_WHOLE, !line.anyEndSuffers(EquipmentFault.LineCircuitFault.class))
                .await(Condition.LINE_PROVED_CLEAR, TrackCircuit.noneJustCleared(line.blocks()));
    }

    private Check mayTurnWhileOccupied() {
        return equipment
                .check()
                .require(Condition.LINE_REVERSIBLE, line.plan().reversible())
                .require(Condition.NO_DEPARTURE_SET, !line.departureSet())
                .require(Condition.KEY_STAFFS_RETURNED, !line.anyEndSuffers(EquipmentFault.KeyStaffOut.class));
    }

    private void turn(boolean departing) {
        stop(Delay.REQUEST);
        set(Relay.DEPARTING, departing);
        far().ifPresent(far -> far.set(Relay.DEPARTING, !departing));
    }
}
