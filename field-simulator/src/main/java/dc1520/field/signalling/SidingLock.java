package dc1520.field.signalling;

import dc1520.railway.indication.Detection;
import dc1520.railway.line.Siding;

/** The lock on the point of a siding between stations. Local control of its zone unlocks it for the crew on the spot. */
record SidingLock(Equipment equipment, Siding plan) {
    TrackCircuit circuit() {
        return equipment.circuit(plan.circuit());
    }

    boolean locked() {
        return !((LocalZone) equipment.device(plan.lock())).givenOut();
    }

    boolean atPlus() {
        return equipment.point(plan.point()).detection() == Detection.PLUS;
    }

    /** The train that is to work the siding may stand in its circuit. No other may be on its way there. */
    ConditionCheck mayUnlock() {
        OpenLine line = equipment.openLine(plan.circuit()).orElseThrow();
        boolean departureSet = line.section().tracks().stream()
                .flatMap(track -> equipment.openLine(track.blocks().get(0)).stream())
                .anyMatch(OpenLine::departureSet);
        return equipment
                .check()
                .require(Condition.NO_DEPARTURE_TOWARD_SIDING, !departureSet)
                .require(
                        Condition.NO_TRAIN_TOWARD_SIDING,
                        RouteDevices.all(line.blocks(), block -> block == circuit() || block.provedClear()));
    }

    ConditionCheck mayLock() {
        return equipment.check().require(Condition.SIDING_LOCKS_ONLY_AT_PLUS, atPlus());
    }
}
