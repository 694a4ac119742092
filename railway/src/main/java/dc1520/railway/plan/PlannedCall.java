package dc1520.railway.plan;

import dc1520.railway.id.StationId;
import java.time.Instant;
import java.util.Optional;

/**
 * A planned stop or pass. A run's first call has no arrival and its last no departure; a pass has one time, as both.
 *
 * @param track the name of a station track
 */
public record PlannedCall(
        StationId station, String track, Optional<Instant> arrival, Optional<Instant> departure, boolean stop) {

    /** When it leaves, or arrives where it ends. */
    public Instant time() {
        return departure.or(() -> arrival).orElseThrow();
    }
}
