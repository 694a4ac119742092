package dc1520.server.inbound.internal;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;

/**
 * A run that a name may mean.
 *
 * @param station where its train is or else is to start, if the area knows
 * @param distance from the time that was asked about to its journey
 * @param starts by its plan
 */
public record TrainMatch(
        RunId run,
        String number,
        Optional<StationId> station,
        Basis basis,
        Standing standing,
        Duration distance,
        Optional<Instant> starts) {

    public static final Comparator<TrainMatch> BEST_FIRST = Comparator.comparing(
                    (TrainMatch match) -> match.basis() == Basis.NUMBER || match.basis() == Basis.FORMER_NUMBER)
            .thenComparing(match -> match.standing() == Standing.GONE)
            .thenComparing(TrainMatch::distance)
            .thenComparing(TrainMatch::basis)
            .thenComparing(TrainMatch::standing);

    public enum Basis {
        RUN,
        INDEX,
        NUMBER,
        FORMER_NUMBER
    }

    public enum Standing {
        /** Its head is at one of the area's own stations. */
        HERE,
        NEARBY,
        PLANNED,
        /** It is cancelled, or its train has left or has gone on under another run. */
        GONE
    }
}
