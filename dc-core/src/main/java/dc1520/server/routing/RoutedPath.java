package dc1520.server.routing;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RoutableWays;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.route.Route;
import dc1520.server.train.Train;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The way that a train can go on the routes that are set or asked for.
 *
 * @param present its call at the station that its head is in, or is coming to
 * @param call its call at the station at which its way ends
 * @param tracks the station tracks that it stands on or has routes onto, in order
 * @param station the station at which its way ends
 * @param directions its direction on the plan of each station of its way
 * @param line the line track on which its way ends, outside that station
 * @param limit the signal at which its way ends
 * @param following whether another train is nearer to that signal
 * @param distance metres from the end of its head section to that signal
 * @param closed the routes on its way that are locked with their signals at stop
 * @param kept the tracks that it may have to stay on besides its berth: one whose route out has only been asked for,
 *     and the parts of a divided track that it covers
 * @param sections the line section that it is on, if any, and those that it has routes onto
 */
record RoutedPath(
        Train train,
        Optional<PlannedRun> run,
        Optional<RunCall> present,
        Optional<RunCall> call,
        List<SectionId> tracks,
        StationId station,
        Map<StationId, Direction> directions,
        Optional<OnLine> line,
        Optional<SignalId> limit,
        boolean following,
        double distance,
        List<Route> closed,
        List<SectionId> kept,
        List<DirectedSection> sections) {

    /** A line track, and a train's direction along it. */
    record OnLine(LineTrack track, Direction direction) {}

    /** The signal at which its way ends, unless another train is nearer to it. */
    Optional<SignalId> signal() {
        return following ? Optional.empty() : limit;
    }

    /** The track on which it will have to stand until it is given another route. */
    Optional<SectionId> berth() {
        if (line.isPresent() || tracks.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(tracks.get(tracks.size() - 1))
                .filter(track -> track.station().equals(station));
    }

    /** Its berth, and the way that it will face there. */
    Optional<RoutableWays.Stand> stand(Line described) {
        return berth().flatMap(described::stationTrack).map(track -> new RoutableWays.Stand(track, facing(described)));
    }

    /** Whether its way ends on a line track that opposing trains take too. */
    boolean onSingleTrack() {
        return line.filter(on -> on.track().single()).isPresent();
    }

    Direction directionAt(StationId at) {
        return directions.getOrDefault(at, train.direction());
    }

    /** The way that it will face at the end of its routes. */
    Direction facing(Line described) {
        return limit.map(signal -> described.signal(signal).direction()).orElseGet(() -> directionAt(station));
    }

    /** Whether its run ends at the station that it has reached. */
    boolean ending() {
        return call.filter(RunCall::last).isPresent();
    }

    /** Whether it will then be taken off the line, as it is unless it is stabled or turns back. */
    boolean takenOff() {
        return call.filter(at -> at.last() && !at.run().stays()).isPresent();
    }

    /** When it should leave the station that it has reached. */
    Optional<Instant> due() {
        return call.map(RunCall::time);
    }

    /** Its call at the station that it has reached, unless it faces against its plan there. */
    Optional<RunCall> onPlan(Line described) {
        Direction facing = directionAt(station);
        return call.filter(at -> at.entering(described) == facing || at.leaving(described) == facing);
    }
}
