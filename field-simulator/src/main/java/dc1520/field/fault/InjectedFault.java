package dc1520.field.fault;

import dc1520.railway.id.ObjectId;
import java.time.Instant;
import java.util.Optional;

/**
 * A fault and how long it lasts.
 *
 * @param until when it was or will be repaired; empty while it waits for an instructor
 */
public record InjectedFault(FaultKind kind, ObjectId object, Instant from, Optional<Instant> until) {
    public boolean activeAt(Instant instant) {
        return !instant.isBefore(from) && until.map(instant::isBefore).orElse(true);
    }

    boolean is(FaultKind otherKind, ObjectId otherObject) {
        return kind == otherKind && object.equals(otherObject);
    }

    InjectedFault endingAt(Optional<Instant> end) {
        return new InjectedFault(kind, object, from, end);
    }
}
