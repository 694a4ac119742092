package dc1520.server.train;

import java.time.Duration;
import java.time.Instant;

/** A field time that was either seen or worked out. */
record FieldTime(Instant at, boolean exact) {
    static final FieldTime NEVER = estimated(Instant.EPOCH);

    static FieldTime seen(Instant at) {
        return new FieldTime(at, true);
    }

    static FieldTime estimated(Instant at) {
        return new FieldTime(at, false);
    }

    boolean after(FieldTime other) {
        return at.isAfter(other.at);
    }

    boolean within(Duration margin, Instant other) {
        return !other.isBefore(at.minus(margin)) && !other.isAfter(at.plus(margin));
    }
}
