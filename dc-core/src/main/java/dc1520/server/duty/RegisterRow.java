package dc1520.server.duty;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedCall;
import dc1520.server.graph.ExecutedCall;
import java.time.Instant;
import java.util.Optional;

/**
 * A line of a station's arrival and departure register.
 *
 * @param leftPrevious when the train left the station before
 * @param reachedNext when it arrived at the station after
 */
public record RegisterRow(
        ExecutedCall here,
        Optional<PlannedCall> planned,
        Optional<StationId> from,
        Optional<Instant> leftPrevious,
        Optional<StationId> to,
        Optional<Instant> reachedNext) {}
