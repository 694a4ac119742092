package dc1520.field.signalling;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dc1520.railway.id.CrossingId;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import java.time.Duration;

/** A failure of signalling equipment. It lasts until it is repaired, except that a loss of shunt ends by itself. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
public sealed interface EquipmentFault {
    /** The object that has failed. */
    ObjectId object();

    /** A broken rail or bond: the section reads occupied. */
    record FalseOccupancy(SectionId object) implements EquipmentFault {}

    /**
     * Poor contact: the section reads clear under a train, once. On an empty section it waits for the next train.
     *
     * @param lasting at most {@link #LONGEST}, which is what the interlocking is built to withstand
     */
    record LossOfShunt(SectionId object, Duration lasting) implements EquipmentFault {
        public static final Duration LONGEST = Duration.ofSeconds(5);

        public LossOfShunt {
            if (lasting.toMillis() <= 0 || lasting.compareTo(LONGEST) > 0) {
                throw new IllegalArgumentException(
                        "A loss of shunt lasts from 1 ms to " + LONGEST.toSeconds() + " s, not " + lasting);
            }
        }
    }

    /** The sections on both sides of an insulated joint read occupied. */
    record ShortedJoint(SectionId object, SectionId neighbour) implements EquipmentFault {}

    /**
     * Axle counters have counted wrongly: the section reads occupied until they are reset and a train has passed through.
     * A repair stands for a maintainer's reset on the spot, which needs no train.
     */
    record Miscount(SectionId object) implements EquipmentFault {}

    /** The point still moves, but is detected in neither position. */
    record LostDetection(PointId object) implements EquipmentFault {}

    /** The point has been run through. It has no detection and does not move. */
    record TrailedPoint(PointId object) implements EquipmentFault {}

    /** Something lies in the open blade: the point stops half way, and can only be thrown back. */
    record JammedPoint(PointId object) implements EquipmentFault {}

    record FailedLamp(SignalId object, Lamp lamp) implements EquipmentFault {}

    /** The crossing's lights work, but the road is never proved closed. */
    record CrossingFault(CrossingId object) implements EquipmentFault {}

    /** A vehicle stands on the crossing, and the obstruction signals are lit. */
    record CrossingObstruction(CrossingId object) implements EquipmentFault {}

    /** One of a station's two feeders is dead. The station changes over to the other if it can. */
    record FeederLoss(StationId object, int feeder) implements EquipmentFault {
        public FeederLoss {
            if (feeder != 1 && feeder != 2) {
                throw new IllegalArgumentException("A station has feeders 1 and 2, not " + feeder);
            }
        }
    }

    /** The key staff has been taken out for a works train, so that nothing else may leave. */
    record KeyStaffOut(LineEndId object) implements EquipmentFault {}

    /** The wires between two stations have failed: only the auxiliary direction change or arrival works. */
    record LineCircuitFault(LineEndId object) implements EquipmentFault {}

    /** A measured value worsens steadily from the moment of injection until the equipment fails. */
    sealed interface Drift extends EquipmentFault {
        Duration untilFailure();
    }

    /** Wet ballast: the relay voltage sinks until the section reads occupied. */
    record RelayVoltageDrift(SectionId object, Duration untilFailure) implements Drift {}

    /** Dry slide chairs: each movement takes longer and draws more current, until the point jams. */
    record MovementTimeDrift(PointId object, Duration untilFailure) implements Drift {}

    /** A damp cable: the insulation sinks until the station reports a fault. */
    record InsulationDrift(StationId object, Duration untilFailure) implements Drift {}
}
