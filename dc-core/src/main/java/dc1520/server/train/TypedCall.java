package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.StationId;
import dc1520.server.core.Input;
import java.time.Instant;
import java.util.Optional;

/**
 * All that is typed now about one call of a train. It has no time once both have been withdrawn. An area also tells it
 * to its neighbours.
 *
 * @param call its index in the planned run
 * @param direction the way the train faces on the station's plan
 * @param onward the line section by which it left
 */
@JsonTypeName("train-typed-call")
record TypedCall(
        TrainLabel label,
        StationId station,
        int visit,
        Optional<Integer> call,
        String track,
        Direction direction,
        Optional<Instant> arrival,
        Optional<Instant> departure,
        Optional<LineSectionId> onward)
        implements Input {

    boolean withdrawn() {
        return arrival.isEmpty() && departure.isEmpty();
    }

    /** The later of its times. */
    Instant time() {
        return departure.or(() -> arrival).orElseThrow();
    }

    boolean sameCall(TypedCall other) {
        return station.equals(other.station) && visit == other.visit;
    }

    boolean precedes(TypedCall other) {
        return call.isPresent() && other.call.isPresent()
                ? call.get() < other.call.get()
                : !time().isAfter(other.time());
    }
}
