package dc1520.railway.plan;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.StationId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * A planned stop or pass at a station or post, and how the train goes on from there. A run's first call has no arrival
 * and its last no departure; a pass has one time, as both.
 *
 * @param track the name of a station track; empty at a post, which has none
 * @param onward the line section to the next call, where more than one joins the two; see {@link PlannedRun#sectionAfter}
 * @param halts the stops on the way to the next call
 * @param newNumber the number under which the train leaves, if it changes here
 */
public record PlannedCall(
        StationId station,
        String track,
        Optional<Instant> arrival,
        Optional<Instant> departure,
        boolean stop,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<LineSectionId> onward,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<HaltCall> halts,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<String> newNumber) {

    public PlannedCall {
        halts = halts == null ? List.of() : halts;
    }

    /** A call after which the train keeps its number, takes the first section to the next call and stops at no halt. */
    public PlannedCall(
            StationId station, String track, Optional<Instant> arrival, Optional<Instant> departure, boolean stop) {
        this(station, track, arrival, departure, stop, Optional.empty(), List.of(), Optional.empty());
    }

    /** When it leaves, or arrives where it ends. */
    public Instant time() {
        return departure.or(() -> arrival).orElseThrow();
    }

    /** The same call on another track. */
    public PlannedCall on(String otherTrack) {
        return new PlannedCall(station, otherTrack, arrival, departure, stop, onward, halts, newNumber);
    }
}
