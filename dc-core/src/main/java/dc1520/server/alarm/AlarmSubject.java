package dc1520.server.alarm;

import dc1520.railway.id.ObjectId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kind and the object of an alarm. An area has at most one alarm for each. */
record AlarmSubject(AlarmKind kind, Optional<ObjectId> object) {
    static AlarmSubject of(AlarmKind kind, ObjectId object) {
        return new AlarmSubject(kind, Optional.of(object));
    }

    /** Written out, since every indication asks the board about several subjects. */
    @Override
    public int hashCode() {
        return 31 * object.hashCode() + kind.ordinal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AlarmSubject subject && kind == subject.kind && object.equals(subject.object);
    }

    @Override
    public String toString() {
        return kind + object.map(id -> " " + id.key()).orElse("");
    }
}
