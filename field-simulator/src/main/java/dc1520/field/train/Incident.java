package dc1520.field.train;

import dc1520.railway.id.ObjectId;
import dc1520.railway.plan.RunId;
import java.time.Instant;

/** Something that happened to a train and should not have. */
public record Incident(Instant at, Kind kind, RunId run, ObjectId place) {
    public enum Kind {
        /** A signal returned to stop inside the braking distance and was passed under emergency braking. */
        OVERRUN,
        /** The train struck other vehicles in its way, or a buffer stop. */
        COLLISION,
        /** It ran through a point that lay against it. */
        TRAILED_POINT,
        /** It ran onto facing blades that lay in neither position, which would derail a real train. */
        SPLIT_POINT,
        /** Its driver did not answer a vigilance check. */
        VIGILANCE_BRAKE
    }
}
