package dc1520.server.details.internal;

import java.time.Instant;

/**
 * Who gave a detail.
 *
 * @param asOf when it was true, which for a message is when that was sent
 */
public record Origin(String author, Kind kind, Instant asOf) {

    /** Of two values that are given at once, the one of the later kind holds. */
    public enum Kind {
        /** By another system, or by this one. */
        REPORTED,
        /** By a person, for a run. */
        TYPED,
        /** By a person, for a train that was on the line. It describes those vehicles, whichever run they turn out to be. */
        OBSERVED
    }

    public boolean typed() {
        return kind != Kind.REPORTED;
    }
}
