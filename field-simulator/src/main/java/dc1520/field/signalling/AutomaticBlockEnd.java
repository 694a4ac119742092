package dc1520.field.signalling;

import dc1520.railway.id.Direction;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.LineEnd;
import dc1520.railway.order.CommandType;

/** An end of automatic block. The track is always set one way, and the end that wants to send turns it. */
final class AutomaticBlockEnd extends BlockEnd {
    AutomaticBlockEnd(Interlocking station, LineEnd plan, OpenLine line) {
        super(station, plan, line);
        set(DeviceRelay.DEPARTING, plan.outbound() == line.plan().rightWay().orElse(Direction.ODD));
    }

    @Override
    LineDirection direction() {
        return is(DeviceRelay.DEPARTING) ? LineDirection.DEPARTURE : LineDirection.RECEPTION;
    }

    @Override
    void checkDeparture(ConditionCheck check) {
        super.checkDeparture(check.require(Condition.DIRECTION_SET, is(DeviceRelay.DEPARTING)));
    }

    @Override
    ConditionCheck workBlock(CommandType command) {
        if (command != CommandType.DIRECTION_CHANGE && command != CommandType.AUXILIARY_DIRECTION_CHANGE) {
            return ConditionCheck.inapplicable();
        }
        if (is(DeviceRelay.DEPARTING)) {
            return ConditionCheck.done();
        }
        return command == CommandType.DIRECTION_CHANGE
                ? mayTurn().unlessRefused(() -> start(DeviceTimer.REQUEST, TrackCircuit.PROVING_TIME.plusSeconds(1)))
                : mayTurnWhileOccupied().ifPassed(() -> turn(true));
    }

    @Override
    boolean admitFromBeyond() {
        if (far().isPresent()) {
            return false;
        }
        return !is(DeviceRelay.DEPARTING)
                || mayTurn().ifPassed(() -> turn(false)).passed();
    }

    @Override
    void update() {
        if (started(DeviceTimer.REQUEST)
                && !fired(DeviceTimer.REQUEST)
                && mayTurn().ifPassed(() -> turn(true)).refused()) {
            stop(DeviceTimer.REQUEST);
        }
    }

    private ConditionCheck mayTurn() {
        return mayTurnWhileOccupied()
                .require(Condition.LINE_CLEAR, TrackCircuit.allReadClear(line.blocks()))
                .require(Condition.LINE_CIRCUIT_WHOLE, !line.anyEndHasFault(EquipmentFault.LineCircuitFault.class))
                .await(Condition.LINE_PROVED_CLEAR, TrackCircuit.noneJustCleared(line.blocks()));
    }

    private ConditionCheck mayTurnWhileOccupied() {
        return equipment
                .check()
                .require(Condition.LINE_REVERSIBLE, line.plan().reversible())
                .require(Condition.NO_DEPARTURE_SET, !line.departureSet())
                .require(Condition.KEY_STAFFS_RETURNED, !line.anyEndHasFault(EquipmentFault.KeyStaffOut.class));
    }

    private void turn(boolean departing) {
        stop(DeviceTimer.REQUEST);
        set(DeviceRelay.DEPARTING, departing);
        far().ifPresent(far -> far.set(DeviceRelay.DEPARTING, !departing));
    }
}
