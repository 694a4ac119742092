package dc1520.server.routing.internal;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.plan.internal.RoutableWays;
import dc1520.railway.plan.internal.RunCall;
import java.util.List;
import java.util.Optional;

/**
 * How far open signals let a train run.
 *
 * @param call its call at the station of the first signal at stop; empty if it has no plan, or is off it
 * @param tracks the station tracks that it is on or will run onto, in order
 * @param stand the one of them on which it will have to stand
 * @param entry the entry signal at which it will have to stand, unless another train is nearer to that
 * @param distance metres from the end of its head section to the signal at stop
 */
public record OpenWay(
        Optional<RunCall> call,
        List<SectionId> tracks,
        Optional<RoutableWays.Stand> stand,
        Optional<SignalId> entry,
        double distance) {}
