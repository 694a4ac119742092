package dc1520.field.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.RunId;
import java.time.Instant;
import java.util.Optional;

/**
 * A train's stay on a station track, timed from where its head and tail really are.
 *
 * @param arrival when its tail cleared the throat; a run has none where it starts
 * @param passing whether it is not booked to stop and had found its exit signal open on arrival
 * @param registered whether the duty officer has written its arrival down
 */
record TrackVisit(SectionId track, Optional<Instant> arrival, boolean starts, boolean passing, boolean registered) {
    static TrackVisit starting(SectionId track) {
        return new TrackVisit(track, Optional.empty(), true, false, false);
    }

    static TrackVisit entering(SectionId track) {
        return new TrackVisit(track, Optional.empty(), false, false, false);
    }

    TrackVisit arrived(Instant at, boolean freeToPass) {
        return new TrackVisit(track, Optional.of(at), starts, freeToPass, registered);
    }

    TrackVisit movedTo(SectionId other) {
        return new TrackVisit(other, arrival, starts, false, registered);
    }

    TrackVisit inRegister() {
        return new TrackVisit(track, arrival, starts, passing, true);
    }

    /** Whether it would count as a pass if the train left now. */
    boolean passAt(Instant now) {
        return arrival.map(at -> passing && !now.isAfter(at.plus(ActualCall.PASS_WITHIN)))
                .orElse(!starts);
    }

    /** The row of a train that is still here, or ends here. */
    Optional<ActualCall> soFar(RunId run, String number, String trackName) {
        return arrival.map(at -> row(run, number, trackName, arrival, Optional.empty()));
    }

    /** The row of a train whose head passes the exit signal now. */
    ActualCall departed(RunId run, String number, String trackName, Instant now) {
        return row(run, number, trackName, passAt(now) ? Optional.of(now) : arrival, Optional.of(now));
    }

    private ActualCall row(RunId run, String number, String trackName, Optional<Instant> from, Optional<Instant> to) {
        return new ActualCall(run, number, track.station(), trackName, from, to);
    }
}
