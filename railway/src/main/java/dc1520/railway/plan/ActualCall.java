package dc1520.railway.plan;

import dc1520.railway.id.StationId;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** A row of the executed graph: what a train really did at a station. A pass has one time, as both. */
public record ActualCall(
        RunId run,
        String number,
        StationId station,
        String track,
        Optional<Instant> arrival,
        Optional<Instant> departure) {

    /**
     * A train passes, rather than stops, if it is not booked to stop, its exit signal is open when it arrives, and its
     * head reaches that signal within this time of its arrival or before its tail has left the throat.
     */
    public static final Duration PASS_WITHIN = Duration.ofMinutes(3);
}
