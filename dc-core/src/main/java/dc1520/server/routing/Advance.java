package dc1520.server.routing;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.server.train.Train;
import java.util.List;
import java.util.Optional;

/**
 * How far a train has got, for a forecast to start from.
 *
 * @param leaving whether its head is past the exit signal of the station that it is in
 * @param routedTo the last station that its routes reach or lead toward
 * @param berth the track that it stands on or is being received on, in the station that it is in
 * @param tracks the station tracks that it stands on or has routes onto, in order
 */
public record Advance(
        Train train, boolean leaving, StationId routedTo, Optional<SectionId> berth, List<SectionId> tracks) {
    /** A train with no route onto a track beyond its berth. */
    public Advance(Train train, boolean leaving, StationId routedTo, Optional<SectionId> berth) {
        this(train, leaving, routedTo, berth, berth.stream().toList());
    }
}
