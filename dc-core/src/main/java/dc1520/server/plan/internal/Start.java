package dc1520.server.plan.internal;

import java.time.Instant;

/**
 * How the describer is to find the train of a run that no timetable has.
 *
 * @param at when an announced train is due to leave; otherwise when the train was given its path
 * @param left whether a train that was under way had come to its first call by then
 */
public record Start(Kind kind, Instant at, boolean left) {
    public enum Kind {
        /** It is announced, and so is its track. */
        ANNOUNCED_TRACK,
        /** It is announced, and may appear on any track of its first station or at a line end there. */
        ANNOUNCED_STATION,
        /** It is the occupancy without a number that is on its first track. */
        STANDING,
        /** It carries this run already. */
        UNDER_WAY,
        /** It carries the run that this one continues. */
        CONTINUATION
    }

    public Start(Kind kind, Instant at) {
        this(kind, at, false);
    }

    public boolean announced() {
        return kind == Kind.ANNOUNCED_TRACK || kind == Kind.ANNOUNCED_STATION;
    }

    /** Whether an occupancy that has no number yet is to take the run. */
    public boolean awaitsTrain() {
        return announced() || kind == Kind.STANDING;
    }
}
