package dc1520.server.routing.internal;

import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.plan.internal.RoutableWays;
import dc1520.server.train.Train;
import java.util.List;
import java.util.Optional;

/**
 * Where a train is, and how far its routes lead.
 *
 * @param leaving whether its head is past the exit signal of the station that it is in
 * @param sections the line section that it is on, if any, and those that it has routes onto
 * @param station the station at which its routes end, or which they lead toward
 * @param stand the track there on which it stands or will be received
 * @param present the index of its call at the station that its head is in, or is coming to
 * @param call the index of its call at {@code station}; empty if it has no plan, or is off it
 */
public record RoutedWay(
        Train train,
        boolean leaving,
        List<DirectedSection> sections,
        StationId station,
        Optional<RoutableWays.Stand> stand,
        Optional<Integer> present,
        Optional<Integer> call) {}
