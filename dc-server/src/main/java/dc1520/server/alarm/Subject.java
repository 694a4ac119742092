package dc1520.server.alarm;

import dc1520.railway.id.ObjectId;
import java.util.Optional;

/** What an alarm is about. An area has at most one alarm for each. */
record Subject(AlarmKind kind, Optional<ObjectId> object) {
    static Subject of(AlarmKind kind, ObjectId object) {
        return new Subject(kind, Optional.of(object));
    }

    @Override
    public String toString() {
        return kind + object.map(id -> " " + id.key()).orElse("");
    }
}
