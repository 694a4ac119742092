package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.server.core.Input;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * All that is typed now about one call of a train. It has no time once both have been withdrawn. An area also tells it
 * to its neighbours.
 *
 * @param call its index in the planned run
 * @param direction the way the train faces on the station's plan
 * @param onward the line section by which it left
 * @param leftBy the line ends that it may have left by, likeliest first; empty where nothing tells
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
        Optional<LineSectionId> onward,
        List<LineEndId> leftBy)
        implements Input {

    TypedCall {
        leftBy = leftBy == null ? List.of() : leftBy;
    }

    TypedCall leavingBy(List<LineEndId> ends) {
        return new TypedCall(label, station, visit, call, track, direction, arrival, departure, onward, ends);
    }

    /** The line section that it has left for. */
    Optional<DirectedSection> way(Line line) {
        return departure
                .flatMap(any -> onward)
                .flatMap(id -> line.network().leaving(station).stream()
                        .filter(way -> way.section().id().equals(id))
                        .findFirst());
    }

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
