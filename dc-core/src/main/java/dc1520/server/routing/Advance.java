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
 * @param call the index of its call at the station that it is in or is coming to, if that is known
 * @param routedCall the index of its call at {@code routedTo}
 */
public record Advance(
        Train train,
        boolean leaving,
        StationId routedTo,
        Optional<SectionId> berth,
        List<SectionId> tracks,
        Optional<Integer> call,
        Optional<Integer> routedCall) {

    /** A train that is taken to be on its first visit to each station. */
    public Advance(
            Train train, boolean leaving, StationId routedTo, Optional<SectionId> berth, List<SectionId> tracks) {
        this(train, leaving, routedTo, berth, tracks, Optional.empty(), Optional.empty());
    }

    /** A train with no route onto a track beyond its berth. */
    public Advance(Train train, boolean leaving, StationId routedTo, Optional<SectionId> berth) {
        this(train, leaving, routedTo, berth, berth.stream().toList());
    }
}
