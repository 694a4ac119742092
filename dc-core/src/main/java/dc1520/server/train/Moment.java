package dc1520.server.train;

import java.time.Duration;
import java.time.Instant;

/** A field time that was either seen or worked out. */
record Moment(Instant at, boolean exact) {
    static final Moment NEVER = estimated(Instant.EPOCH);

    static Moment seen(Instant at) {
        return new Moment(at, true);
    }

    static Moment estimated(Instant at) {
        return new Moment(at, false);
    }

    boolean after(Moment other) {
        return at.isAfter(other.at);
    }

    boolean within(Duration margin, Instant other) {
        return !other.isBefore(at.minus(margin)) && !other.isAfter(at.plus(margin));
    }
}
