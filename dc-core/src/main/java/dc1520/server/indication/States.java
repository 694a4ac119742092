package dc1520.server.indication;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.Occupancy;

/** The state of each object, by kind. */
public interface States {
    Indication of(ObjectId id);

    default Occupancy occupancy(SectionId id) {
        return (Occupancy) of(id).state();
    }

    default Detection detection(PointId id) {
        return (Detection) of(id).state();
    }

    default Aspect aspect(SignalId id) {
        return (Aspect) of(id).state();
    }

    default LineDirection direction(LineEndId id) {
        return (LineDirection) of(id).state();
    }

    default ControlMode mode(StationId id) {
        return (ControlMode) of(id).state();
    }

    default boolean has(ObjectId id, Flag flag) {
        return of(id).has(flag);
    }

    /** Whether a section is locked in a route, or a signal's route is locked and unused. */
    default boolean routeLocked(ObjectId id) {
        Indication indication = of(id);
        return indication.has(Flag.TRAIN_ROUTE) || indication.has(Flag.SHUNTING_ROUTE);
    }
}
